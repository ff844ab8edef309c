package org.d3d4j.translator.d3d8;

import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.D3DSURFACE_DESC;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.jspecify.annotations.Nullable;

final class Texture8 extends BaseTexture8<IDirect3DTexture9> implements IDirect3DTexture8 {
    Texture8(Device8 device, IDirect3DTexture9 core) {
        super(device, core);
    }

    @Override
    public D3DSURFACE_DESC GetLevelDesc(int Level) {
        return Structs8.desc(core.GetLevelDesc(Level));
    }

    @Override
    public IDirect3DSurface8 GetSurfaceLevel(int Level) {
        return device.surface(core.GetSurfaceLevel(Level));
    }

    @Override
    public D3DLOCKED_RECT LockRect(int Level, @Nullable RECT pRect, int Flags) {
        return core.LockRect(Level, pRect, Flags);
    }

    @Override
    public int UnlockRect(int Level) {
        return core.UnlockRect(Level);
    }

    @Override
    public int AddDirtyRect(@Nullable RECT pDirtyRect) {
        return core.AddDirtyRect(pDirtyRect);
    }
}
