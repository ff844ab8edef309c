package org.d3d4j.translator.d3d8;

import java.nio.ByteBuffer;
import org.d3d4j.D3DINDEXBUFFER_DESC;
import org.d3d4j.d3d8.IDirect3DIndexBuffer8;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;

final class IndexBuffer8 extends Resource8<IDirect3DIndexBuffer9> implements IDirect3DIndexBuffer8 {
    IndexBuffer8(Device8 device, IDirect3DIndexBuffer9 core) {
        super(device, core);
    }

    @Override
    public ByteBuffer Lock(int OffsetToLock, int SizeToLock, int Flags) {
        return core.Lock(OffsetToLock, SizeToLock, Flags);
    }

    @Override
    public int Unlock() {
        return core.Unlock();
    }

    @Override
    public D3DINDEXBUFFER_DESC GetDesc() {
        return core.GetDesc();
    }
}
