package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.D3DRTYPE_CUBETEXTURE;

import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.translator.core.Dialect;
import org.jspecify.annotations.Nullable;

/** A cube texture. */
public final class CubeTexture extends BaseTexture implements IDirect3DCubeTexture9 {
    CubeTexture(Heap heap, Placement placement, Storage storage) {
        super(heap, placement, storage);
    }

    @Override
    public int GetType() {
        checkAlive();
        return D3DRTYPE_CUBETEXTURE;
    }

    @Override
    public D3DSURFACE_DESC GetLevelDesc(int Level) {
        return surface("GetLevelDesc", 0, Level).GetDesc();
    }

    @Override
    public Surface GetCubeMapSurface(int FaceType, int Level) {
        Surface surface = surface("GetCubeMapSurface", FaceType, Level);
        AddRef();
        return surface;
    }

    @Override
    public D3DLOCKED_RECT LockRect(int FaceType, int Level, @Nullable RECT pRect, int Flags) {
        return surface("LockRect", FaceType, Level).LockRect(pRect, Flags);
    }

    @Override
    public int UnlockRect(int FaceType, int Level) {
        try {
            // Direct3D 9 forgives a needless unlock here, though not on the face's surface.
            return surface("UnlockRect", FaceType, Level).unlockRect(context.dialect() != Dialect.D3D8);
        } catch (D3DException failure) {
            return context.diagnostics().fail(failure);
        }
    }

    @Override
    public int AddDirtyRect(int FaceType, @Nullable RECT pDirtyRect) {
        return addDirty("AddDirtyRect", FaceType, Regions.of(pDirtyRect, storage.parts[0].whole));
    }

    private Surface surface(String method, int face, int level) {
        return (Surface) level(method, face, level);
    }
}
