package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DException;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.resource.Surface;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** The device's own swap chain with its depth buffer, and the additional chains. */
final class SwapChains {
    private final DeviceCore core;
    private final Direct3D9 parent;
    private final SwapChain implicit;
    private final List<SwapChain> chains = new ArrayList<>();
    private @Nullable Surface depthBuffer;

    /** Whether some chain's front buffer may still be in its back buffer. */
    private boolean presented;

    SwapChains(DeviceCore core, Direct3D9 parent) {
        this.core = core;
        this.parent = parent;
        this.implicit = newChain();
        implicit.retain();
        chains.add(implicit);
    }

    SwapChain implicit() {
        return implicit;
    }

    @Nullable
    Surface depthBuffer() {
        return depthBuffer;
    }

    SwapChain get(String method, int index) {
        core.checkAlive();
        if (index != 0) {
            throw core.invalidCall(noChain(method));
        }
        return implicit;
    }

    IDirect3DSwapChain9 createAdditional(D3DPRESENT_PARAMETERS given) {
        String method = "CreateAdditionalSwapChain";
        synchronized (core.context) {
            core.checkAlive();
            if (!given.Windowed || implicit.isFullScreen()) {
                throw core.invalidCall(method + ": both the device and the new chain must be windowed");
            }
            D3DPRESENT_PARAMETERS resolved = PresentParameters.resolve(core, method, given);
            SwapChain chain = newChain();
            chain.configure(resolved);
            PresentParameters.report(resolved, given);
            chains.add(chain);
            core.additionalSwapChains++;
            return DeviceCore.shared(chain);
        }
    }

    /** Gives the device's own chain new buffers, or throws and changes nothing. */
    void configure(D3DPRESENT_PARAMETERS resolved) {
        Surface depth = resolved.EnableAutoDepthStencil
                ? core.resources.createAutoDepthStencil(
                        resolved.BackBufferWidth,
                        resolved.BackBufferHeight,
                        resolved.AutoDepthStencilFormat,
                        resolved.MultiSampleType,
                        resolved.MultiSampleQuality)
                : null;
        boolean wasFullScreen = implicit.isFullScreen();
        HWND oldWindow = implicit.window();
        try {
            implicit.configure(resolved);
        } catch (D3DException e) {
            drop(depth);
            throw e;
        }
        drop(depthBuffer);
        depthBuffer = depth;
        if (wasFullScreen && (resolved.Windowed || oldWindow != resolved.hDeviceWindow)) {
            leaveFullScreen(oldWindow);
        }
        if (!resolved.Windowed) {
            core.context.backend().setFullScreen(resolved.hDeviceWindow, true);
            parent.setFullScreenMode(implicit.GetDisplayMode());
        }
    }

    void setGamma(int index, D3DGAMMARAMP ramp) {
        synchronized (core.context) {
            core.checkAlive();
            if (index == 0) {
                implicit.setGamma(ramp);
            } else {
                core.warn(noChain("SetGammaRamp"));
            }
        }
    }

    D3DGAMMARAMP getGamma(int index) {
        synchronized (core.context) {
            return get("GetGammaRamp", index).gamma();
        }
    }

    int getFrontBufferData(int index, @Nullable IDirect3DSurface9 destination) {
        core.checkAlive();
        return index == 0 ? implicit.GetFrontBufferData(destination) : core.invalid(noChain("GetFrontBufferData"));
    }

    int waitForBlank(int index) {
        core.checkAlive();
        if (index != 0) {
            return core.invalid(noChain("WaitForVBlank"));
        }
        SwapChain.waitForBlank();
        return D3D_OK;
    }

    void notePresent() {
        presented = true;
    }

    /** Called before the bound render targets are written; {@code filled} for a clear with no rectangles. */
    void beforeDrawing(DeviceState state, boolean filled) {
        if (presented) {
            for (DrawTarget target : state.renderTargets) {
                if (target != null) {
                    beforeWriting(target, filled && isUncut(state, target));
                }
            }
        }
    }

    void beforeWriting(@Nullable Object surface, boolean replaced) {
        presented = false;
        for (int i = 0; i < chains.size(); i++) {
            SwapChain chain = chains.get(i);
            if (chain.isFrontInBack() && chain.backBuffer() == surface) {
                chain.saveFront(replaced);
            }
            presented |= chain.isFrontInBack();
        }
    }

    void forget(SwapChain chain) {
        if (chain != implicit && chains.remove(chain)) {
            core.additionalSwapChains--;
        }
    }

    void destroy() {
        if (implicit.isFullScreen()) {
            leaveFullScreen(implicit.window());
        }
        drop(depthBuffer);
        implicit.drop();
    }

    private void leaveFullScreen(@Nullable HWND window) {
        core.context.backend().setFullScreen(window, false);
        parent.setFullScreenMode(null);
    }

    private SwapChain newChain() {
        return core.isExtended() ? new SwapChainEx(core, this) : new SwapChain(core, this);
    }

    private static boolean isUncut(DeviceState state, DrawTarget target) {
        int[] viewport = state.viewport;
        return target == state.renderTargets[0]
                && !state.isOn(D3DRS_SCISSORTESTENABLE)
                && viewport[0] == 0
                && viewport[1] == 0
                && viewport[2] >= target.width()
                && viewport[3] >= target.height();
    }

    private static String noChain(String method) {
        return method + ": the device has one swap chain of its own, number 0";
    }

    private static void drop(@Nullable Surface surface) {
        if (surface != null) {
            surface.drop();
        }
    }
}
