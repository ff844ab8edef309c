package org.d3d4j.translator.device;

import org.d3d4j.d3d9.D3DDISPLAYMODEEX;
import org.d3d4j.d3d9.D3DPRESENTSTATS;
import org.d3d4j.d3d9.IDirect3DSwapChain9Ex;

/** A swap chain of a Direct3D 9Ex device. */
final class SwapChainEx extends SwapChain implements IDirect3DSwapChain9Ex {
    SwapChainEx(DeviceCore core, SwapChains owner) {
        super(core, owner);
    }

    @Override
    public int GetLastPresentCount() {
        synchronized (context) {
            checkAlive();
            return presents;
        }
    }

    /** The refresh counts and times are 0: the display's are not known. */
    @Override
    public D3DPRESENTSTATS GetPresentStats() {
        D3DPRESENTSTATS statistics = new D3DPRESENTSTATS();
        statistics.PresentCount = GetLastPresentCount();
        return statistics;
    }

    @Override
    public D3DDISPLAYMODEEX GetDisplayModeEx() {
        return Direct3D9Ex.extended(GetDisplayMode());
    }
}
