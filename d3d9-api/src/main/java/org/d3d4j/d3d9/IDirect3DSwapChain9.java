package org.d3d4j.d3d9;

import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DRASTER_STATUS;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.jspecify.annotations.Nullable;

/** Back buffers, and the window that shows them. */
public interface IDirect3DSwapChain9 extends IUnknown {
    int Present(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion,
            int dwFlags);

    int GetFrontBufferData(@Nullable IDirect3DSurface9 pDestSurface);

    IDirect3DSurface9 GetBackBuffer(int iBackBuffer, int Type);

    D3DRASTER_STATUS GetRasterStatus();

    D3DDISPLAYMODE GetDisplayMode();

    IDirect3DDevice9 GetDevice();

    D3DPRESENT_PARAMETERS GetPresentParameters();
}
