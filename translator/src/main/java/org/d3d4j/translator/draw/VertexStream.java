package org.d3d4j.translator.draw;

import java.nio.ByteBuffer;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.jspecify.annotations.Nullable;

/** Where one stream of the current draw lies: in a buffer, or in the caller's memory. */
final class VertexStream {
    static final ByteBuffer EMPTY = ByteBuffer.allocate(0);

    @Nullable
    GeometryBuffer buffer;

    ByteBuffer bytes = EMPTY;
    long offset;
    long stride;
    /** How many bytes of a vertex the program reads. */
    int size;
    /** 0 for data that steps by vertex, else after how many instances it steps. */
    int divisor;

    /** Whether the vertices, or instances, from {@code first} to {@code last} are all there. */
    boolean holds(long first, long last) {
        return first >= 0 && last <= Integer.MAX_VALUE && offset + last * stride + size <= bytes.limit();
    }

    /** How many vertices start inside the memory. */
    long available() {
        return stride == 0 ? Long.MAX_VALUE : Math.max(0, (bytes.limit() - offset + stride - 1) / stride);
    }

    /** Copies a vertex over zeros, as far as it exists. In the caller's memory it also ends with its stride. */
    void copy(long vertex, byte[] to, int at) {
        if (vertex < 0 || vertex > Integer.MAX_VALUE) {
            return;
        }
        long from = offset + vertex * stride;
        long length = Math.min(buffer == null && stride != 0 ? Math.min(size, stride) : size, bytes.limit() - from);
        if (length > 0) {
            bytes.get((int) from, to, at, (int) length);
        }
    }

    void release() {
        buffer = null;
        bytes = EMPTY;
    }
}
