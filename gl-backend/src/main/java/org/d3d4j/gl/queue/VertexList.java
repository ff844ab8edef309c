package org.d3d4j.gl.queue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.d3d4j.translator.backend.Geometry;

/** The streamed vertices of a chunk. They gather on the heap, where a small copy is far cheaper than to native memory. */
final class VertexList {
    byte[] bytes = new byte[64 * 1024];
    int size;

    /** Returns the number of the draw's first vertex, counting in its stride from the start of the list. */
    int add(Geometry geometry, ByteBuffer source) {
        int first = (size + geometry.stride - 1) / geometry.stride;
        int at = first * geometry.stride;
        size = Math.addExact(at, geometry.vertexBytes);
        if (size > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size, bytes.length * 2));
        }
        if (source.hasArray()) {
            System.arraycopy(
                    source.array(), source.arrayOffset() + geometry.vertexOffset, bytes, at, geometry.vertexBytes);
        } else {
            source.get(geometry.vertexOffset, bytes, at, geometry.vertexBytes);
        }
        return first;
    }
}
