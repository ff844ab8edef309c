package org.d3d4j.d3d9;

import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.jspecify.annotations.Nullable;

/** A 2D image: a render target, a depth buffer, a plain surface or one level of a texture. */
public interface IDirect3DSurface9 extends IDirect3DResource9 {
    <T extends IUnknown> T GetContainer(Class<T> riid);

    D3DSURFACE_DESC GetDesc();

    D3DLOCKED_RECT LockRect(@Nullable RECT pRect, int Flags);

    int UnlockRect();

    /** Always throws {@code D3DERR_INVALIDCALL}: there is no GDI. */
    long GetDC();

    int ReleaseDC(long hdc);
}
