package org.d3d4j.translator.d3d8;

import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.D3DSURFACE_DESC;
import org.d3d4j.d3d8.IDirect3DCubeTexture8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.jspecify.annotations.Nullable;

final class CubeTexture8 extends BaseTexture8<IDirect3DCubeTexture9> implements IDirect3DCubeTexture8 {
    CubeTexture8(Device8 device, IDirect3DCubeTexture9 core) {
        super(device, core);
    }

    @Override
    public D3DSURFACE_DESC GetLevelDesc(int Level) {
        return Structs8.desc(core.GetLevelDesc(Level));
    }

    @Override
    public IDirect3DSurface8 GetCubeMapSurface(int FaceType, int Level) {
        return device.surface(core.GetCubeMapSurface(FaceType, Level));
    }

    @Override
    public D3DLOCKED_RECT LockRect(int FaceType, int Level, @Nullable RECT pRect, int Flags) {
        return core.LockRect(FaceType, Level, pRect, Flags);
    }

    @Override
    public int UnlockRect(int FaceType, int Level) {
        return core.UnlockRect(FaceType, Level);
    }

    @Override
    public int AddDirtyRect(int FaceType, @Nullable RECT pDirtyRect) {
        return core.AddDirtyRect(FaceType, pDirtyRect);
    }
}
