package org.d3d4j.d3d8;

import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_BOX;
import org.jspecify.annotations.Nullable;

/** A 3D texture and its mip levels. */
public interface IDirect3DVolumeTexture8 extends IDirect3DBaseTexture8 {
    D3DVOLUME_DESC GetLevelDesc(int Level);

    IDirect3DVolume8 GetVolumeLevel(int Level);

    D3DLOCKED_BOX LockBox(int Level, @Nullable D3DBOX pBox, int Flags);

    int UnlockBox(int Level);

    int AddDirtyBox(@Nullable D3DBOX pDirtyBox);
}
