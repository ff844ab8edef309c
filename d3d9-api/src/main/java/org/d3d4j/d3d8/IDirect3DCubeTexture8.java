package org.d3d4j.d3d8;

import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;
import org.jspecify.annotations.Nullable;

/** A cube texture: six faces, each with its mip levels. */
public interface IDirect3DCubeTexture8 extends IDirect3DBaseTexture8 {
    D3DSURFACE_DESC GetLevelDesc(int Level);

    IDirect3DSurface8 GetCubeMapSurface(int FaceType, int Level);

    D3DLOCKED_RECT LockRect(int FaceType, int Level, @Nullable RECT pRect, int Flags);

    int UnlockRect(int FaceType, int Level);

    int AddDirtyRect(int FaceType, @Nullable RECT pDirtyRect);
}
