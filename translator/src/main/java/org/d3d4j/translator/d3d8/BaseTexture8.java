package org.d3d4j.translator.d3d8;

import org.d3d4j.d3d8.IDirect3DBaseTexture8;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;

abstract class BaseTexture8<T extends IDirect3DBaseTexture9> extends Resource8<T> implements IDirect3DBaseTexture8 {
    BaseTexture8(Device8 device, T core) {
        super(device, core);
    }

    @Override
    public final int SetLOD(int LODNew) {
        return core.SetLOD(LODNew);
    }

    @Override
    public final int GetLOD() {
        return core.GetLOD();
    }

    @Override
    public final int GetLevelCount() {
        return core.GetLevelCount();
    }
}
