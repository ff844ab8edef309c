package org.d3d4j.translator.d3d8;

import java.nio.ByteBuffer;
import org.d3d4j.D3DVERTEXBUFFER_DESC;
import org.d3d4j.d3d8.IDirect3DVertexBuffer8;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;

final class VertexBuffer8 extends Resource8<IDirect3DVertexBuffer9> implements IDirect3DVertexBuffer8 {
    VertexBuffer8(Device8 device, IDirect3DVertexBuffer9 core) {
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
    public D3DVERTEXBUFFER_DESC GetDesc() {
        return core.GetDesc();
    }
}
