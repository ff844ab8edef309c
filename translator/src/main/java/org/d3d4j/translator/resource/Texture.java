package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.D3DRTYPE_TEXTURE;

import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.jspecify.annotations.Nullable;

/** A 2D texture. */
public final class Texture extends BaseTexture implements IDirect3DTexture9 {
    Texture(Heap heap, Placement placement, Storage storage) {
        super(heap, placement, storage);
    }

    @Override
    public int GetType() {
        checkAlive();
        return D3DRTYPE_TEXTURE;
    }

    @Override
    public D3DSURFACE_DESC GetLevelDesc(int Level) {
        return surface("GetLevelDesc", Level).GetDesc();
    }

    @Override
    public Surface GetSurfaceLevel(int Level) {
        Surface surface = surface("GetSurfaceLevel", Level);
        AddRef();
        return surface;
    }

    @Override
    public D3DLOCKED_RECT LockRect(int Level, @Nullable RECT pRect, int Flags) {
        return surface("LockRect", Level).LockRect(pRect, Flags);
    }

    @Override
    public int UnlockRect(int Level) {
        try {
            return surface("UnlockRect", Level).UnlockRect();
        } catch (D3DException failure) {
            return context.diagnostics().fail(failure);
        }
    }

    @Override
    public int AddDirtyRect(@Nullable RECT pDirtyRect) {
        return addDirty("AddDirtyRect", 0, Regions.of(pDirtyRect, storage.parts[0].whole));
    }

    private Surface surface(String method, int level) {
        return (Surface) level(method, 0, level);
    }
}
