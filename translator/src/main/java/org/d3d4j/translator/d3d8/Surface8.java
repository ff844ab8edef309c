package org.d3d4j.translator.d3d8;

import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.D3DSURFACE_DESC;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.jspecify.annotations.Nullable;

final class Surface8 extends Resource8<IDirect3DSurface9> implements IDirect3DSurface8 {
    Surface8(Device8 device, IDirect3DSurface9 core) {
        super(device, core);
    }

    @Override
    public <T extends IUnknown> T GetContainer(Class<T> riid) {
        return narrow("GetContainer", device.container(core.GetContainer(IUnknown.class)), riid);
    }

    @Override
    public D3DSURFACE_DESC GetDesc() {
        return Structs8.desc(core.GetDesc());
    }

    @Override
    public D3DLOCKED_RECT LockRect(@Nullable RECT pRect, int Flags) {
        return core.LockRect(pRect, Flags);
    }

    @Override
    public int UnlockRect() {
        return core.UnlockRect();
    }
}
