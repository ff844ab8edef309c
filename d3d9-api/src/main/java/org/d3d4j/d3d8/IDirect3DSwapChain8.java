package org.d3d4j.d3d8;

import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.jspecify.annotations.Nullable;

/** Back buffers, and the window that shows them. */
public interface IDirect3DSwapChain8 extends IUnknown {
    int Present(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion);

    IDirect3DSurface8 GetBackBuffer(int iBackBuffer, int Type);
}
