package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import java.util.Objects;
import org.d3d4j.d3d8.D3DVIEWPORT8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.resource.Surface;
import org.jspecify.annotations.Nullable;

/** Direct3D 8 checks, when they are set, that the depth buffer and the viewport fit the render target. */
final class Targets8 {
    private final Device9 core;
    private final DeviceContext context;
    private final D3DVIEWPORT9 viewport = new D3DVIEWPORT9();

    Targets8(Device9 core) {
        this.core = core;
        this.context = core.context();
    }

    /** Sets both or neither. */
    int setRenderTarget(@Nullable IDirect3DSurface8 target, @Nullable IDirect3DSurface8 depthBuffer) {
        synchronized (context) {
            Surface color = target == null ? current() : own(target);
            Surface depth = depthBuffer == null ? null : own(depthBuffer);
            if (color == null || (depth == null && depthBuffer != null)) {
                return invalid("SetRenderTarget: a surface was not created by this device");
            }
            if (!color.hasUsage(D3DUSAGE_RENDERTARGET)) {
                return invalid("SetRenderTarget: the target was not created with D3DUSAGE_RENDERTARGET");
            }
            if (depth != null && !depth.hasUsage(D3DUSAGE_DEPTHSTENCIL)) {
                return invalid("SetRenderTarget: the depth buffer was not created with D3DUSAGE_DEPTHSTENCIL");
            }
            if (depth != null && (depth.width() < color.width() || depth.height() < color.height())) {
                return invalid("SetRenderTarget: the depth buffer is smaller than the target");
            }
            if (depth != null && depth.multiSampleType() != color.multiSampleType()) {
                return invalid("SetRenderTarget: the depth buffer and the target differ in their multisample types");
            }
            core.SetDepthStencilSurface(depth);
            return target == null ? D3D_OK : core.SetRenderTarget(0, color);
        }
    }

    int setViewport(D3DVIEWPORT8 given) {
        synchronized (context) {
            Surface target = current();
            Structs8.viewport(given, viewport);
            if (!fits(viewport.X, viewport.Width, target.width())
                    || !fits(viewport.Y, viewport.Height, target.height())) {
                return invalid("SetViewport: the viewport leaves the render target, which is " + target.width() + "x"
                        + target.height());
            }
            return core.SetViewport(viewport);
        }
    }

    private static boolean fits(int start, int length, int size) {
        return start >= 0 && length >= 0 && length <= size - start;
    }

    private Surface current() {
        return (Surface) Objects.requireNonNull(core.state().renderTargets[0]);
    }

    private @Nullable Surface own(IDirect3DSurface8 given) {
        core.checkAlive();
        if (given instanceof Surface8 view
                && view.core instanceof Surface surface
                && surface.context().device() == core) {
            surface.checkAlive();
            return surface;
        }
        return null;
    }

    private int invalid(String reason) {
        return context.diagnostics().fail(D3DERR_INVALIDCALL, reason);
    }
}
