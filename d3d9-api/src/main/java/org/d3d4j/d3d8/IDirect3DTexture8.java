package org.d3d4j.d3d8;

import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;
import org.jspecify.annotations.Nullable;

/** A 2D texture and its mip levels. */
public interface IDirect3DTexture8 extends IDirect3DBaseTexture8 {
    D3DSURFACE_DESC GetLevelDesc(int Level);

    IDirect3DSurface8 GetSurfaceLevel(int Level);

    D3DLOCKED_RECT LockRect(int Level, @Nullable RECT pRect, int Flags);

    int UnlockRect(int Level);

    int AddDirtyRect(@Nullable RECT pDirtyRect);
}
