package org.d3d4j.translator.d3d8;

import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.d3d8.D3DVOLUME_DESC;
import org.d3d4j.d3d8.IDirect3DVolume8;
import org.d3d4j.d3d8.IDirect3DVolumeTexture8;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.jspecify.annotations.Nullable;

final class VolumeTexture8 extends BaseTexture8<IDirect3DVolumeTexture9> implements IDirect3DVolumeTexture8 {
    VolumeTexture8(Device8 device, IDirect3DVolumeTexture9 core) {
        super(device, core);
    }

    @Override
    public D3DVOLUME_DESC GetLevelDesc(int Level) {
        return Structs8.desc(core.GetLevelDesc(Level));
    }

    @Override
    public IDirect3DVolume8 GetVolumeLevel(int Level) {
        return (IDirect3DVolume8) device.view(core.GetVolumeLevel(Level));
    }

    @Override
    public D3DLOCKED_BOX LockBox(int Level, @Nullable D3DBOX pBox, int Flags) {
        return core.LockBox(Level, pBox, Flags);
    }

    @Override
    public int UnlockBox(int Level) {
        return core.UnlockBox(Level);
    }

    @Override
    public int AddDirtyBox(@Nullable D3DBOX pDirtyBox) {
        return core.AddDirtyBox(pDirtyBox);
    }
}
