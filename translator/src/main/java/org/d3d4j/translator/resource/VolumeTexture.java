package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.D3DRTYPE_VOLUMETEXTURE;

import org.d3d4j.D3DBOX;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.d3d9.D3DVOLUME_DESC;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.jspecify.annotations.Nullable;

/** A 3D texture. */
public final class VolumeTexture extends BaseTexture implements IDirect3DVolumeTexture9 {
    VolumeTexture(Heap heap, Placement placement, Storage storage) {
        super(heap, placement, storage);
    }

    @Override
    public int GetType() {
        checkAlive();
        return D3DRTYPE_VOLUMETEXTURE;
    }

    @Override
    public D3DVOLUME_DESC GetLevelDesc(int Level) {
        return volume("GetLevelDesc", Level).GetDesc();
    }

    @Override
    public Volume GetVolumeLevel(int Level) {
        Volume volume = volume("GetVolumeLevel", Level);
        AddRef();
        return volume;
    }

    @Override
    public D3DLOCKED_BOX LockBox(int Level, @Nullable D3DBOX pBox, int Flags) {
        return volume("LockBox", Level).LockBox(pBox, Flags);
    }

    @Override
    public int UnlockBox(int Level) {
        try {
            return volume("UnlockBox", Level).UnlockBox();
        } catch (D3DException failure) {
            return context.diagnostics().fail(failure);
        }
    }

    @Override
    public int AddDirtyBox(@Nullable D3DBOX pDirtyBox) {
        return addDirty("AddDirtyBox", 0, Regions.of(pDirtyBox, storage.parts[0].whole));
    }

    private Volume volume(String method, int level) {
        return (Volume) level(method, 0, level);
    }
}
