package org.d3d4j.d3d9;

/** A swap chain of a Direct3D 9Ex device. */
public interface IDirect3DSwapChain9Ex extends IDirect3DSwapChain9 {
    int GetLastPresentCount();

    D3DPRESENTSTATS GetPresentStats();

    D3DDISPLAYMODEEX GetDisplayModeEx();
}
