package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DRECT;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.translator.backend.Geometry;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.draw.Renderer;
import org.d3d4j.translator.resource.VertexBuffer;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** Scenes, clears and draws: it chooses the HRESULT and hands the work to the renderer. */
final class Drawing {
    /** Of the full device. A profile's lower limit is not enforced, as drivers do not enforce theirs. */
    private static final int MAX_PRIMITIVES = 0x555555;

    private final DeviceCore core;
    private final SwapChains swapChains;
    private final Renderer renderer;

    Drawing(DeviceCore core, SwapChains swapChains) {
        this.core = core;
        this.swapChains = swapChains;
        this.renderer = new Renderer(core.state(), core.context);
    }

    Renderer renderer() {
        return renderer;
    }

    int setScene(boolean begin) {
        synchronized (core.context) {
            core.checkAlive();
            if (core.inScene == begin) {
                return core.invalid(
                        begin ? "BeginScene: the last scene has not ended" : "EndScene: no scene has begun");
            }
            core.inScene = begin;
            return D3D_OK;
        }
    }

    int clear(int count, D3DRECT @Nullable [] rects, int flags, int color, float depth, int stencil) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (rects != null && count == 0) {
                return D3D_OK;
            }
            if (rects != null && (count < 0 || count > rects.length)) {
                return core.invalid("Clear: the count is " + count + ", and there are " + rects.length + " rectangles");
            }
            if ((flags & (D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL)) != 0 && state.depthStencil == null) {
                return core.invalid("Clear: D3DCLEAR_ZBUFFER and D3DCLEAR_STENCIL need a depth buffer");
            }
            if ((flags & D3DCLEAR_TARGET) != 0) {
                swapChains.beforeDrawing(state, rects == null);
            }
            renderer.clear(rects == null ? 0 : count, rects, flags, color, depth, stencil);
            return D3D_OK;
        }
    }

    int draw(int type, int startVertex, int count) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (!isDrawable(state, type, count)) {
                return refuse("DrawPrimitive", type, count);
            }
            if (count > 0) {
                swapChains.beforeDrawing(state, false);
                renderer.draw(type, startVertex, count);
            }
            return D3D_OK;
        }
    }

    int drawIndexed(int type, int baseVertex, int startIndex, int count) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (!isDrawable(state, type, count)) {
                return refuse("DrawIndexedPrimitive", type, count);
            }
            if (state.indices == null) {
                String reason = "DrawIndexedPrimitive: no index buffer is set; call SetIndices";
                if (state.streams[0] != null) {
                    return core.invalid(reason);
                }
                // With no vertex buffer either, Windows succeeds.
                core.warn(reason);
                return D3D_OK;
            }
            if (count > 0) {
                swapChains.beforeDrawing(state, false);
                renderer.drawIndexed(type, baseVertex, startIndex, count);
            }
            return D3D_OK;
        }
    }

    int drawUser(int type, int count, ByteBuffer vertices, int stride) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (!isDrawable(state, type, count) || stride <= 0) {
                unbindAfterFailure(state, false);
                return refuse("DrawPrimitiveUP", type, count);
            }
            if (count == 0) {
                return D3D_OK;
            }
            if ((Geometry.vertexCount(type, count) - 1L) * stride >= vertices.remaining()) {
                return tooShort("DrawPrimitiveUP", vertices, Geometry.vertexCount(type, count), "vertices");
            }
            swapChains.beforeDrawing(state, false);
            renderer.drawUser(type, count, vertices, stride);
            core.live().stream(0, null, 0, 0);
            return D3D_OK;
        }
    }

    int drawIndexedUser(int type, int count, ByteBuffer indices, int indexFormat, ByteBuffer vertices, int stride) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (!isDrawable(state, type, count) || stride <= 0) {
                unbindAfterFailure(state, true);
                return refuse("DrawIndexedPrimitiveUP", type, count);
            }
            if (indexFormat != D3DFMT_INDEX16 && indexFormat != D3DFMT_INDEX32) {
                return core.invalid("DrawIndexedPrimitiveUP: indices are D3DFMT_INDEX16 or D3DFMT_INDEX32");
            }
            if (count == 0) {
                return D3D_OK;
            }
            int indexSize = indexFormat == D3DFMT_INDEX16 ? 2 : 4;
            if (Geometry.vertexCount(type, count) > indices.remaining() / indexSize) {
                return tooShort("DrawIndexedPrimitiveUP", indices, Geometry.vertexCount(type, count), "indices");
            }
            swapChains.beforeDrawing(state, false);
            renderer.drawIndexedUser(type, count, indices, indexSize, vertices, stride);
            core.live().stream(0, null, 0, 0);
            core.live().indices(null, 0);
            return D3D_OK;
        }
    }

    int processVertices(
            int startVertex,
            int destinationIndex,
            int count,
            @Nullable IDirect3DVertexBuffer9 destination,
            @Nullable IDirect3DVertexDeclaration9 declaration,
            int flags) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (!core.accepts(destination) || !core.accepts(declaration)) {
                return core.foreign("ProcessVertices");
            }
            if (!(destination instanceof VertexBuffer buffer) || state.declaration == null) {
                return core.invalid("ProcessVertices: it needs a destination buffer, and a declaration or FVF set");
            }
            VertexFormat format =
                    declaration instanceof Declaration given ? given.format() : VertexFormat.ofFvf(buffer.fvf());
            int stride = format.size(0);
            if (stride == 0) {
                return core.invalid("ProcessVertices: it needs an output declaration, or a buffer with an FVF");
            }
            if (destinationIndex < 0 || count < 0 || ((long) destinationIndex + count) * stride > buffer.size()) {
                return core.invalid("ProcessVertices: " + count + " vertices from " + destinationIndex
                        + " do not fit in the destination buffer");
            }
            if (count > 0) {
                ByteBuffer bytes = buffer.Lock(destinationIndex * stride, count * stride, 0);
                try {
                    renderer.processVertices(startVertex, count, format, bytes, flags);
                } finally {
                    buffer.Unlock();
                }
            }
            return D3D_OK;
        }
    }

    private static boolean isDrawable(DeviceState state, int type, int count) {
        return state.declaration != null && isPrimitiveType(type) && count >= 0 && count <= MAX_PRIMITIVES;
    }

    private static boolean isPrimitiveType(int type) {
        return type >= D3DPT_POINTLIST && type <= D3DPT_TRIANGLEFAN;
    }

    /** Direct3D 9 has replaced the buffers, but not the stride, by the time it finds that there is no declaration. */
    private void unbindAfterFailure(DeviceState state, boolean indexed) {
        if (state.declaration == null && core.context.dialect() != Dialect.D3D8) {
            core.live().stream(0, null, 0, state.streamStrides[0]);
            if (indexed) {
                core.live().indices(null, 0);
            }
        }
    }

    private int refuse(String method, int type, int count) {
        if (core.state().declaration == null) {
            return core.invalid(method + ": no vertex format is set; call "
                    + (core.context.dialect() == Dialect.D3D8 ? "SetVertexShader" : "SetFVF or SetVertexDeclaration"));
        }
        if (!isPrimitiveType(type)) {
            return core.invalid(method + ": " + type + " is no D3DPRIMITIVETYPE");
        }
        if (count < 0 || count > MAX_PRIMITIVES) {
            return core.invalid(method + ": " + Integer.toUnsignedString(count) + " is above MaxPrimitiveCount");
        }
        return core.invalid(method + ": the stride must be above 0");
    }

    private int tooShort(String method, ByteBuffer data, long needed, String things) {
        return core.invalid(method + ": the " + data.remaining() + " bytes from the buffer's position do not hold "
                + needed + " " + things);
    }
}
