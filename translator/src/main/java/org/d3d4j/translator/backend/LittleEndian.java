package org.d3d4j.translator.backend;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads a caller's buffer as Direct3D does, whatever its byte order is set to. */
public final class LittleEndian {
    private LittleEndian() {}

    public static int getInt(ByteBuffer bytes, int at) {
        int value = bytes.getInt(at);
        return bytes.order() == ByteOrder.LITTLE_ENDIAN ? value : Integer.reverseBytes(value);
    }

    public static float getFloat(ByteBuffer bytes, int at) {
        return Float.intBitsToFloat(getInt(bytes, at));
    }

    /** A 32-bit index above 2^31 comes back negative. */
    public static int getIndex(ByteBuffer bytes, int at, int indexSize) {
        if (indexSize == 4) {
            return getInt(bytes, at);
        }
        char value = bytes.getChar(at);
        return bytes.order() == ByteOrder.LITTLE_ENDIAN ? value : Character.reverseBytes(value);
    }
}
