package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Geometry;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a draw's vertices reach the backend. Data that lasts is drawn from the backend's buffers. The caller's
 * memory and small parts of changing buffers are streamed with the draw, where neighbouring draws can join them. What
 * fits neither way, or reaches outside its buffer, is gathered vertex by vertex.
 */
final class GeometrySource {
    /** Beyond this, copying a dynamic buffer's vertices for each draw costs more than one upload. */
    private static final int MAX_STREAMED_BYTES = 16 * 1024;
    /** The largest stride that every driver takes. */
    private static final int MAX_STRIDE = 2048;
    /** A stream with no stride has no end, so nothing else bounds a draw from it. */
    private static final int MAX_UNBOUNDED = 1 << 20;

    private final DeviceState state;
    private final Backend backend;
    private final DrawState draw;
    private final Geometry geometry = new Geometry();
    private final IndexRanges range = new IndexRanges();
    private final VertexStream[] streams = new VertexStream[VertexInputs.MAX_ATTRIBUTES];
    private final VertexGather gather;
    private int[] numbers = {};
    private int streamCount;
    private int screenPositionOffset;

    GeometrySource(DeviceState state, DeviceContext context, DrawState draw) {
        this.state = state;
        this.draw = draw;
        backend = context.backend();
        for (int i = 0; i < streams.length; i++) {
            streams[i] = new VertexStream();
        }
        gather = new VertexGather(streams, draw, geometry, context);
    }

    void setLayout(VertexInputs.Layout layout, VertexInputs inputs) {
        numbers = layout.streams();
        streamCount = numbers.length;
        for (int i = 0; i < streamCount; i++) {
            streams[i].size = layout.sizes()[i];
        }
        screenPositionOffset = inputs.screenPositionOffset;
    }

    void useStreams() {
        for (int i = 0; i < streamCount; i++) {
            useBuffer(streams[i], numbers[i]);
        }
    }

    void useMemory(ByteBuffer vertices, int stride) {
        for (int i = 0; i < streamCount; i++) {
            VertexStream stream = streams[i];
            if (numbers[i] != 0) {
                useBuffer(stream, numbers[i]);
            } else {
                stream.buffer = null;
                stream.bytes = vertices;
                stream.offset = vertices.position();
                stream.stride = Integer.toUnsignedLong(stride);
                stream.divisor = 0;
            }
        }
    }

    void draw(int type, long first, int primitives) {
        long available = Long.MAX_VALUE;
        for (int i = 0; i < streamCount; i++) {
            long inStream = streams[i].divisor == 0 ? streams[i].available() : Long.MAX_VALUE;
            if (inStream != Long.MAX_VALUE) {
                available = available == Long.MAX_VALUE ? inStream : Math.max(available, inStream);
            }
        }
        // Past the end all vertices are the same, so only the primitive that crosses it can show.
        if (setPrimitives(type, primitives, available == Long.MAX_VALUE ? MAX_UNBOUNDED : available - first + 2)) {
            geometry.indexSize = 0;
            geometry.indices = null;
            submit(first, first + geometry.count - 1, first, null, 1);
        }
    }

    void drawIndexed(int type, int primitives, GeometryBuffer buffer, int startIndex, int baseVertex) {
        ByteBuffer indices = buffer.bytes();
        long offset = Integer.toUnsignedLong(startIndex) * buffer.indexSize();
        if (setIndices(type, primitives, indices, offset, buffer.indexSize())) {
            if (buffer.isVolatile()) {
                range.scan(indices, (int) offset, geometry.count, buffer.indexSize());
            } else {
                range.find(buffer, (int) offset, geometry.count);
            }
            submit(range.min + baseVertex, range.max + baseVertex, baseVertex, buffer, instances());
        }
    }

    void drawIndexed(int type, int primitives, ByteBuffer indices, int indexSize) {
        if (setIndices(type, primitives, indices, indices.position(), indexSize)) {
            range.scan(indices, indices.position(), geometry.count, indexSize);
            submit(range.min, range.max, 0, null, instances());
        }
    }

    /** Runs the vertex half alone, and returns four floats for each output of each vertex. */
    float[] capture(long first, int count, int outputs) {
        geometry.type = D3DPT_POINTLIST;
        geometry.count = count;
        geometry.indexSize = 0;
        geometry.indices = null;
        float[] captured = new float[Math.multiplyExact(count, outputs * 4)];
        if (gather.fill(streamCount, first, null, 0, 0, 0)) {
            backend.capture(draw, geometry, captured);
        }
        release();
        return captured;
    }

    private void useBuffer(VertexStream stream, int number) {
        GeometryBuffer buffer = Objects.requireNonNull(state.streams[number]);
        int frequency = state.streamFrequencies[number];
        stream.buffer = buffer;
        stream.bytes = buffer.bytes();
        stream.offset = Integer.toUnsignedLong(state.streamOffsets[number]);
        stream.stride = Integer.toUnsignedLong(state.streamStrides[number]);
        stream.divisor = (frequency & D3DSTREAMSOURCE_INSTANCEDATA) == 0 ? 0 : frequency & 0x3fffffff;
        if ((frequency & D3DSTREAMSOURCE_INSTANCEDATA) != 0 && stream.divisor == 0) {
            stream.stride = 0;
        }
    }

    /** Stream 0 holds the count, which applies only when the program reads instance data. */
    private int instances() {
        long count = 0;
        for (int i = 0; i < streamCount; i++) {
            if ((state.streamFrequencies[numbers[i]] & D3DSTREAMSOURCE_INSTANCEDATA) != 0) {
                VertexStream stream = streams[i];
                count = Math.max(count, Math.min(stream.available(), MAX_UNBOUNDED) * Math.max(1, stream.divisor) + 1);
            }
        }
        int first = state.streamFrequencies[0];
        int asked = (first & D3DSTREAMSOURCE_INSTANCEDATA) != 0 ? 1 : first & 0x7fffff;
        return (int) Math.max(1, Math.min(count, asked));
    }

    private boolean setIndices(int type, int primitives, ByteBuffer indices, long offset, int size) {
        geometry.indexSize = size;
        geometry.indexOffset = (int) offset;
        geometry.indices = indices;
        return setPrimitives(type, primitives, (indices.limit() - offset) / size);
    }

    private boolean setPrimitives(int type, int primitives, long limit) {
        long count = Geometry.vertexCount(type, Integer.toUnsignedLong(primitives));
        if (count > limit) {
            int whole = Geometry.primitiveCount(type, (int) Math.max(0, Math.min(limit, Integer.MAX_VALUE)));
            count = whole == 0 ? 0 : Geometry.vertexCount(type, whole);
        }
        geometry.type = type;
        geometry.count = (int) count;
        if (count == 0) {
            release();
        }
        return count != 0;
    }

    private void submit(long first, long last, long baseVertex, @Nullable GeometryBuffer indexBuffer, int instances) {
        geometry.screenPosition = -1;
        geometry.instances = 1;
        if (canStream(first, last, instances)) {
            stream((int) first, (int) (last - first + 1), (int) (baseVertex - first));
        } else if ((indexBuffer != null || geometry.indexSize == 0) && canUseBuffers(first, last, instances)) {
            fromBuffers((int) baseVertex, indexBuffer, instances);
        } else {
            gather.draw(streamCount, baseVertex, instances);
        }
        release();
    }

    private boolean canStream(long first, long last, int instances) {
        VertexStream stream = streams[0];
        if (streamCount != 1 || instances != 1 || stream.divisor != 0 || !stream.holds(first, last)) {
            return false;
        }
        // Indices far apart would copy all that lies between them.
        long vertices = last - first + 1;
        return stream.stride >= stream.size
                && isUsual(stream.stride)
                && vertices <= 8L * geometry.count + 64
                && (stream.buffer == null
                        || (stream.buffer.isVolatile() && vertices * stream.stride <= MAX_STREAMED_BYTES));
    }

    private boolean canUseBuffers(long first, long last, int instances) {
        for (int i = 0; i < streamCount; i++) {
            VertexStream stream = streams[i];
            boolean held =
                    stream.divisor == 0 ? stream.holds(first, last) : stream.holds(0, (instances - 1) / stream.divisor);
            if (stream.buffer == null || !isUsual(stream.stride) || (stream.offset & 3) != 0 || !held) {
                return false;
            }
        }
        return first >= 0 && last <= Integer.MAX_VALUE;
    }

    /** GL wants its floats aligned. */
    private static boolean isUsual(long stride) {
        return stride <= MAX_STRIDE && (stride & 3) == 0;
    }

    private void stream(int first, int count, int baseVertex) {
        VertexStream stream = streams[0];
        int stride = (int) stream.stride;
        geometry.vertices = stream.bytes;
        geometry.vertexOffset = (int) stream.offset + first * stride;
        geometry.vertexCount = count;
        geometry.vertexBytes = (count - 1) * stride + stream.size;
        geometry.stride = stride;
        geometry.baseVertex = baseVertex;
        draw.words[DrawState.STREAM_COUNT] = 1;
        draw.setStream(0, DrawState.STREAMED, 0, stride, 0);
        geometry.screenPosition = screenPositionOffset;
        backend.draw(draw, geometry);
    }

    private void fromBuffers(int baseVertex, @Nullable GeometryBuffer indexBuffer, int instances) {
        draw.words[DrawState.STREAM_COUNT] = streamCount;
        for (int i = 0; i < streamCount; i++) {
            VertexStream stream = streams[i];
            int id = Objects.requireNonNull(stream.buffer).prepareForDrawing().id();
            draw.setStream(i, id, (int) stream.offset, (int) stream.stride, stream.divisor);
        }
        geometry.vertices = null;
        geometry.indexBuffer =
                indexBuffer == null ? 0 : indexBuffer.prepareForDrawing().id();
        geometry.baseVertex = baseVertex;
        geometry.instances = instances;
        backend.draw(draw, geometry);
    }

    /** Lets go of the memory, which may be large and released before the next draw. */
    private void release() {
        for (int i = 0; i < streamCount; i++) {
            streams[i].release();
        }
        geometry.vertices = null;
        geometry.indices = null;
    }
}
