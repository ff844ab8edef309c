package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DException;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.resource.Surface;
import org.d3d4j.translator.state.Defaults;
import org.d3d4j.translator.state.DeviceState;

/** The start of a device, {@code Reset}, and the end. */
final class Lifecycle {
    private final DeviceCore core;
    private final SwapChains swapChains;
    private final Targets targets;
    private final VertexStates vertexStates;

    Lifecycle(DeviceCore core, SwapChains swapChains, Targets targets, VertexStates vertexStates) {
        this.core = core;
        this.swapChains = swapChains;
        this.targets = targets;
        this.vertexStates = vertexStates;
    }

    void start(D3DPRESENT_PARAMETERS given) {
        synchronized (core.context) {
            configure("CreateDevice", given);
            restoreDefaults();
        }
    }

    /** Direct3D 9 starts again from the default state, and is lost if it fails. 9Ex keeps its state either way. */
    int reset(D3DPRESENT_PARAMETERS given) {
        synchronized (core.context) {
            DeviceState state = core.state();
            try {
                if (core.isExtended()) {
                    configure("Reset", given);
                    bindOwnBuffers(state.depthRange[0], state.depthRange[1]);
                } else {
                    resetEverything(given);
                }
                return D3D_OK;
            } catch (D3DException e) {
                return core.context.diagnostics().fail(e);
            }
        }
    }

    int testCooperativeLevel() {
        synchronized (core.context) {
            core.checkAlive();
            return core.lost ? D3DERR_DEVICENOTRESET : D3D_OK;
        }
    }

    void end(VertexInputs inputs) {
        synchronized (core.context) {
            try {
                core.unbindAll();
                inputs.destroy();
                swapChains.destroy();
            } finally {
                core.markReleased();
                core.context.backend().close();
            }
        }
    }

    private void resetEverything(D3DPRESENT_PARAMETERS given) {
        core.lost = true;
        core.unbindAll();
        try {
            checkReleased(core.resources.heldInDefaultPool(), "D3DPOOL_DEFAULT resources, targets or back buffers");
            checkReleased(core.additionalSwapChains, "additional swap chains");
            checkReleased(core.context.dialect() == Dialect.D3D8 ? 0 : core.stateBlocks, "state blocks");
            configure("Reset", given);
            core.resources.evictManagedResources();
            core.lost = false;
        } finally {
            restoreDefaults();
        }
    }

    private void checkReleased(int alive, String things) {
        if (alive > 0) {
            int hresult = core.context.dialect() == Dialect.D3D8 ? D3DERR_DEVICELOST : D3DERR_INVALIDCALL;
            throw core.context
                    .diagnostics()
                    .error(hresult, "Reset: release all " + things + " first; the program holds " + alive);
        }
    }

    private void configure(String method, D3DPRESENT_PARAMETERS given) {
        D3DPRESENT_PARAMETERS resolved = PresentParameters.resolve(core, method, given);
        swapChains.configure(resolved);
        PresentParameters.report(resolved, given);
    }

    private void restoreDefaults() {
        core.inScene = false;
        vertexStates.reset();
        Defaults.apply(core.state(), core.context.dialect(), swapChains.depthBuffer() != null, core.caps.MaxPointSize);
        bindOwnBuffers(0, 1);
    }

    private void bindOwnBuffers(float minZ, float maxZ) {
        Surface backBuffer = swapChains.implicit().backBuffer();
        core.live().unbindTargets();
        core.live().renderTarget(0, backBuffer);
        core.live().depthStencil(swapChains.depthBuffer());
        targets.cover(backBuffer, minZ, maxZ);
    }
}
