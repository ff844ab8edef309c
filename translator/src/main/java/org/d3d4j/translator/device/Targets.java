package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DException;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.resource.Surface;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.LiveState;
import org.jspecify.annotations.Nullable;

/** Render targets, the depth buffer, the viewport and the scissor rectangle. */
final class Targets {
    private final DeviceCore core;
    private final int[] area = new int[4];
    private final float[] depthRange = new float[2];

    Targets(DeviceCore core) {
        this.core = core;
    }

    int setRenderTarget(int index, @Nullable IDirect3DSurface9 target) {
        synchronized (core.context) {
            LiveState live = core.live();
            if (index < 0 || index >= core.caps.NumSimultaneousRTs) {
                return core.invalid(noTarget("SetRenderTarget", index));
            }
            if (!core.accepts(target)) {
                return core.foreign("SetRenderTarget");
            }
            Surface surface = (Surface) target;
            if (surface == null && index == 0) {
                return core.invalid("SetRenderTarget: target 0 cannot be null");
            }
            if (surface != null && !surface.hasUsage(D3DUSAGE_RENDERTARGET)) {
                return core.invalid("SetRenderTarget: the surface was not created with D3DUSAGE_RENDERTARGET");
            }
            live.renderTarget(index, surface);
            if (surface != null && index == 0) {
                cover(surface, 0, 1);
            }
            return D3D_OK;
        }
    }

    IDirect3DSurface9 getRenderTarget(int index) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (index < 0 || index >= core.caps.NumSimultaneousRTs) {
                throw core.invalidCall(noTarget("GetRenderTarget", index));
            }
            return found(state.renderTargets[index], "GetRenderTarget: no target is set at that index");
        }
    }

    int setDepthStencil(@Nullable IDirect3DSurface9 depthBuffer) {
        synchronized (core.context) {
            LiveState live = core.live();
            if (!core.accepts(depthBuffer)) {
                return core.foreign("SetDepthStencilSurface");
            }
            Surface surface = (Surface) depthBuffer;
            if (surface != null && !surface.hasUsage(D3DUSAGE_DEPTHSTENCIL)) {
                return core.invalid("SetDepthStencilSurface: the surface was not created with D3DUSAGE_DEPTHSTENCIL");
            }
            live.depthStencil(surface);
            return D3D_OK;
        }
    }

    IDirect3DSurface9 getDepthStencil() {
        synchronized (core.context) {
            return found(core.state().depthStencil, "GetDepthStencilSurface: no depth buffer is set");
        }
    }

    int setViewport(D3DVIEWPORT9 viewport) {
        synchronized (core.context) {
            depthRange[0] = viewport.MinZ;
            depthRange[1] = viewport.MaxZ;
            core.target().viewport(area(viewport.X, viewport.Y, viewport.Width, viewport.Height), depthRange);
            return D3D_OK;
        }
    }

    D3DVIEWPORT9 getViewport() {
        synchronized (core.context) {
            DeviceState state = core.state();
            int[] at = state.viewport;
            return new D3DVIEWPORT9(at[0], at[1], at[2], at[3], state.depthRange[0], state.depthRange[1]);
        }
    }

    int setScissor(RECT rect) {
        synchronized (core.context) {
            core.target().scissor(area(rect.left, rect.top, rect.right, rect.bottom));
            return D3D_OK;
        }
    }

    RECT getScissor() {
        synchronized (core.context) {
            int[] at = core.state().scissor;
            return new RECT(at[0], at[1], at[2], at[3]);
        }
    }

    /** Opens the viewport and the scissor rectangle to a whole target. A state block does not record this. */
    void cover(Surface target, float minZ, float maxZ) {
        depthRange[0] = minZ;
        depthRange[1] = maxZ;
        core.live().viewport(area(0, 0, target.width(), target.height()), depthRange);
        core.live().scissor(area);
    }

    private int[] area(int x, int y, int third, int fourth) {
        area[0] = x;
        area[1] = y;
        area[2] = third;
        area[3] = fourth;
        return area;
    }

    /** That nothing is bound is an answer rather than a mistake, so it is not logged. */
    private static IDirect3DSurface9 found(@Nullable DrawTarget target, String reason) {
        if (target == null) {
            throw new D3DException(D3DERR_NOTFOUND, reason);
        }
        return DeviceCore.shared((Surface) target);
    }

    private String noTarget(String method, int index) {
        return method + ": index " + index + " is not below NumSimultaneousRTs, " + core.caps.NumSimultaneousRTs;
    }
}
