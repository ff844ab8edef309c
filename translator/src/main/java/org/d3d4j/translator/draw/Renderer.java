package org.d3d4j.translator.draw;

import java.nio.ByteBuffer;
import org.d3d4j.D3DRECT;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/**
 * Turns the device's state and a draw call into backend work. The caller holds the device's lock and has chosen the
 * HRESULT; counts, indices and offsets may still be anything, and what lies outside a buffer reads as 0.
 */
public final class Renderer {
    public Renderer(DeviceState state, DeviceContext context) {}

    public void draw(int primitiveType, int startVertex, int primitiveCount) {
        throw new UnsupportedOperationException("DrawPrimitive");
    }

    public void drawIndexed(int primitiveType, int baseVertex, int startIndex, int primitiveCount) {
        throw new UnsupportedOperationException("DrawIndexedPrimitive");
    }

    public void drawUser(int primitiveType, int primitiveCount, ByteBuffer vertices, int stride) {
        throw new UnsupportedOperationException("DrawPrimitiveUP");
    }

    public void drawIndexedUser(
            int primitiveType, int primitiveCount, ByteBuffer indices, int indexSize, ByteBuffer vertices, int stride) {
        throw new UnsupportedOperationException("DrawIndexedPrimitiveUP");
    }

    /** Clears the bound targets inside the viewport, the scissor rectangle and the first {@code count} rectangles. */
    public void clear(int count, D3DRECT @Nullable [] rects, int flags, int color, float depth, int stencil) {
        throw new UnsupportedOperationException("Clear");
    }

    /** Runs the vertex pipeline and writes the vertices in that format, from the destination's position. */
    public void processVertices(int startVertex, int count, VertexFormat format, ByteBuffer destination, int flags) {
        throw new UnsupportedOperationException("ProcessVertices");
    }
}
