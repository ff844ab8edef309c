package org.d3d4j.translator.d3d8;

import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DSwapChain8;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.jspecify.annotations.Nullable;

final class SwapChain8 extends View8<IDirect3DSwapChain9> implements IDirect3DSwapChain8 {
    private final Device8 device;

    SwapChain8(Device8 device, IDirect3DSwapChain9 core) {
        super(core, device.diagnostics);
        this.device = device;
    }

    @Override
    public int Present(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion) {
        return core.Present(pSourceRect, pDestRect, hDestWindowOverride, pDirtyRegion, 0);
    }

    @Override
    public IDirect3DSurface8 GetBackBuffer(int iBackBuffer, int Type) {
        return device.surface(core.GetBackBuffer(iBackBuffer, Type));
    }
}
