package org.d3d4j.translator.draw;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Geometry;
import org.d3d4j.translator.backend.LittleEndian;
import org.d3d4j.translator.core.DeviceContext;
import org.jspecify.annotations.Nullable;

/** The slow way that suits any draw: copies each vertex out of its streams, with zeros for what does not exist. */
final class VertexGather {
    private static final int MAX_BYTES = 64 << 20;
    private static final int MAX_STRIDE = 2048;

    private final VertexStream[] streams;
    private final DrawState draw;
    private final Geometry geometry;
    private final DeviceContext context;
    private ByteBuffer scratch = VertexStream.EMPTY;

    VertexGather(VertexStream[] streams, DrawState draw, Geometry geometry, DeviceContext context) {
        this.streams = streams;
        this.draw = draw;
        this.geometry = geometry;
        this.context = context;
    }

    void draw(int streamCount, long baseVertex, int instances) {
        ByteBuffer indices = geometry.indices;
        int indexSize = geometry.indexSize;
        int indexOffset = geometry.indexOffset;
        if (!fits(streamCount, instances)) {
            return;
        }
        for (int instance = 0; instance < instances; instance++) {
            fill(streamCount, baseVertex, indices, indexOffset, indexSize, instance);
            context.backend().draw(draw, geometry);
        }
    }

    /** Makes the geometry a streamed draw with no indices, and tells whether it was small enough. */
    boolean fill(
            int streamCount,
            long baseVertex,
            @Nullable ByteBuffer indices,
            int indexOffset,
            int indexSize,
            int instance) {
        if (!fits(streamCount, 1)) {
            return false;
        }
        int stride = stride(streamCount);
        int bytes = geometry.count * stride;
        if (scratch.capacity() < bytes) {
            scratch = ByteBuffer.allocate(bytes);
        }
        byte[] out = scratch.array();
        Arrays.fill(out, 0, bytes, (byte) 0);
        draw.words[DrawState.STREAM_COUNT] = streamCount;
        for (int i = 0, offset = 0; i < streamCount; offset += padded(streams[i++].size)) {
            VertexStream stream = streams[i];
            draw.setStream(i, DrawState.STREAMED, offset, stride, 0);
            for (int n = 0; n < geometry.count; n++) {
                long index = indices == null
                        ? n
                        : Integer.toUnsignedLong(
                                LittleEndian.getIndex(indices, indexOffset + n * indexSize, indexSize));
                stream.copy(
                        stream.divisor == 0 ? baseVertex + index : instance / stream.divisor, out, n * stride + offset);
            }
        }
        geometry.vertices = scratch;
        geometry.vertexOffset = 0;
        geometry.vertexCount = geometry.count;
        geometry.vertexBytes = bytes;
        geometry.stride = stride;
        geometry.baseVertex = 0;
        geometry.indexSize = 0;
        geometry.indices = null;
        geometry.instances = 1;
        geometry.screenPosition = -1;
        return true;
    }

    private boolean fits(int streamCount, int instances) {
        int stride = stride(streamCount);
        if (stride > MAX_STRIDE || (double) geometry.count * stride * instances > MAX_BYTES) {
            context.diagnostics()
                    .warn(
                            "Draw: skipped, as it reads outside its buffers or has an odd layout, and is too large to repair");
            return false;
        }
        return true;
    }

    private int stride(int streamCount) {
        int stride = 0;
        for (int i = 0; i < streamCount; i++) {
            stride += padded(streams[i].size);
        }
        return Math.max(4, stride);
    }

    private static int padded(int size) {
        return (size + 3) & ~3;
    }
}
