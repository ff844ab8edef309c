package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DVERTEXBUFFER_DESC;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;

/** A buffer of vertices. */
public final class VertexBuffer extends Buffer implements IDirect3DVertexBuffer9 {
    private final int fvf;

    VertexBuffer(Heap heap, Placement placement, ByteBuffer memory, int fvf) {
        super(heap, placement, memory);
        this.fvf = fvf;
    }

    public int fvf() {
        return fvf;
    }

    @Override
    public int indexSize() {
        return 0;
    }

    @Override
    public int GetType() {
        checkAlive();
        return D3DRTYPE_VERTEXBUFFER;
    }

    @Override
    public D3DVERTEXBUFFER_DESC GetDesc() {
        D3DVERTEXBUFFER_DESC desc = new D3DVERTEXBUFFER_DESC();
        desc.Format = D3DFMT_VERTEXDATA;
        desc.Type = GetType();
        desc.Usage = usage();
        desc.Pool = pool();
        desc.Size = size();
        desc.FVF = fvf;
        return desc;
    }
}
