package org.d3d4j.replay.trace;

import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeApi;
import org.d3d4j.abi.NativeInterface;
import org.jspecify.annotations.Nullable;

/** Recorded GUIDs, and the interfaces that they name. */
public final class Guids {
    private Guids() {}

    /** Reads a {@code GUID} struct, or a pointer to one. */
    public static GUID read(Value value) {
        Leaves in = value.cursor();
        long high = in.nextLong() << 32 | (in.nextLong() & 0xffff) << 16 | (in.nextLong() & 0xffff);
        long low = 0;
        for (int i = 0; i < 8; i++) {
            low = low << 8 | (in.nextLong() & 0xff);
        }
        return new GUID(high, low);
    }

    /** Null if the identifier is not one of Direct3D 8 or 9. */
    public static @Nullable Class<? extends IUnknown> interfaceOf(GUID id) {
        for (int version = 9; version >= 8; version--) {
            for (NativeInterface candidate : NativeApi.of(version).interfaces()) {
                if (candidate.iid().equals(id)) {
                    return candidate.javaType();
                }
            }
        }
        return null;
    }
}
