package org.d3d4j.spi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns the array overloads of the API into bytes, through per-thread scratch memory so that a draw allocates nothing. */
public final class Buffers {
    private static final ThreadLocal<Buffers> SCRATCH = ThreadLocal.withInitial(Buffers::new);

    private ByteBuffer vertices = ByteBuffer.allocate(0);
    private ByteBuffer indices = ByteBuffer.allocate(0);

    private Buffers() {}

    /** The most that a draw of so many primitives can read. */
    public static long vertexBytes(int primitiveCount, int stride) {
        return (3 * Integer.toUnsignedLong(primitiveCount) + 1) * Math.min(Integer.toUnsignedLong(stride), 1 << 24);
    }

    /** Valid until this thread's next call for vertices. */
    public static ByteBuffer vertices(float[] data, long maxBytes) {
        int count = (int) Math.min(data.length, maxBytes / 4 + 1);
        ByteBuffer bytes = vertexScratch(count * 4L);
        for (int i = 0; i < count; i++) {
            bytes.putFloat(i * 4, data[i]);
        }
        return bytes;
    }

    /** Valid until this thread's next call for vertices. */
    public static ByteBuffer vertices(int[] data, long maxBytes) {
        int count = (int) Math.min(data.length, maxBytes / 4 + 1);
        return fill(vertexScratch(count * 4L), data, count);
    }

    /** Valid until this thread's next call for indices. */
    public static ByteBuffer indices(short[] data) {
        ByteBuffer bytes = indexScratch(data.length * 2L);
        for (int i = 0; i < data.length; i++) {
            bytes.putShort(i * 2, data[i]);
        }
        return bytes;
    }

    /** Valid until this thread's next call for indices. */
    public static ByteBuffer indices(int[] data) {
        return fill(indexScratch(data.length * 4L), data, data.length);
    }

    /** The little-endian tokens from the buffer's position to its limit. */
    public static int[] tokens(ByteBuffer bytes) {
        int[] tokens = new int[bytes.remaining() / 4];
        bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(tokens);
        return tokens;
    }

    private static ByteBuffer fill(ByteBuffer bytes, int[] data, int count) {
        for (int i = 0; i < count; i++) {
            bytes.putInt(i * 4, data[i]);
        }
        return bytes;
    }

    private static ByteBuffer vertexScratch(long size) {
        Buffers scratch = SCRATCH.get();
        scratch.vertices = sized(scratch.vertices, size);
        return scratch.vertices;
    }

    private static ByteBuffer indexScratch(long size) {
        Buffers scratch = SCRATCH.get();
        scratch.indices = sized(scratch.indices, size);
        return scratch.indices;
    }

    private static ByteBuffer sized(ByteBuffer old, long size) {
        int bytes = Math.toIntExact(size);
        ByteBuffer buffer = old.capacity() >= bytes ? old : ByteBuffer.allocate(Math.max(bytes, old.capacity() * 2));
        return buffer.order(ByteOrder.LITTLE_ENDIAN).clear().limit(bytes);
    }
}
