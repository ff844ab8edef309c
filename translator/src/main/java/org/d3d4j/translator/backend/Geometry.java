package org.d3d4j.translator.backend;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The primitives of one draw; the translator refills one instance. It has made sure that every vertex and index that
 * they name exists.
 */
public final class Geometry {
    /** A {@code D3DPRIMITIVETYPE}. */
    public int type;
    /** How many vertices the primitives take, counting repeats. */
    public int count;

    /** 0, or the size of an index. */
    public int indexSize;
    /** The byte offset of the first index. */
    public int indexOffset;
    /** Added to each index; with no indices, the first vertex. */
    public int baseVertex;

    /** For a draw from buffers: the id of the index buffer. */
    public int indexBuffer;
    /** For a draw from buffers: 1, or the count of a Direct3D instanced draw. */
    public int instances;

    /** The memory of a streamed draw's vertices; null for a draw from buffers. */
    public @Nullable ByteBuffer vertices;

    public int vertexOffset;
    public int vertexCount;
    /** The last vertex may end before its stride does. */
    public int vertexBytes;

    public int stride;
    /** The memory of a streamed draw's indices. */
    public @Nullable ByteBuffer indices;

    /** Where a streamed vertex has its pre-transformed position, as four floats; -1 if it has none. */
    public int screenPosition;

    /** How many vertices so many primitives take. */
    public static long vertexCount(int type, long primitives) {
        return switch (type) {
            case D3DPT_POINTLIST -> primitives;
            case D3DPT_LINELIST -> primitives * 2;
            case D3DPT_LINESTRIP -> primitives + 1;
            case D3DPT_TRIANGLELIST -> primitives * 3;
            case D3DPT_TRIANGLESTRIP, D3DPT_TRIANGLEFAN -> primitives + 2;
            default -> 0;
        };
    }

    /** How many whole primitives so many vertices make. */
    public static int primitiveCount(int type, int vertices) {
        return switch (type) {
            case D3DPT_POINTLIST -> vertices;
            case D3DPT_LINELIST -> vertices / 2;
            case D3DPT_LINESTRIP -> Math.max(0, vertices - 1);
            case D3DPT_TRIANGLELIST -> vertices / 3;
            default -> Math.max(0, vertices - 2);
        };
    }
}
