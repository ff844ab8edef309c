package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DINDEXBUFFER_DESC;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;

/** A buffer of indices. */
public final class IndexBuffer extends Buffer implements IDirect3DIndexBuffer9 {
    private final int format;

    IndexBuffer(Heap heap, Placement placement, ByteBuffer memory, int format) {
        super(heap, placement, memory);
        this.format = format;
    }

    @Override
    public int indexSize() {
        return format == D3DFMT_INDEX16 ? 2 : 4;
    }

    @Override
    public int GetType() {
        checkAlive();
        return D3DRTYPE_INDEXBUFFER;
    }

    @Override
    public D3DINDEXBUFFER_DESC GetDesc() {
        D3DINDEXBUFFER_DESC desc = new D3DINDEXBUFFER_DESC();
        desc.Format = format;
        desc.Type = GetType();
        desc.Usage = usage();
        desc.Pool = pool();
        desc.Size = size();
        return desc;
    }
}
