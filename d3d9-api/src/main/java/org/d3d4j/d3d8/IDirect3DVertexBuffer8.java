package org.d3d4j.d3d8;

import java.nio.ByteBuffer;
import org.d3d4j.D3DVERTEXBUFFER_DESC;

/** A buffer of vertices. */
public interface IDirect3DVertexBuffer8 extends IDirect3DResource8 {
    /** Returns little-endian memory that starts at the offset. A size of 0 locks the rest of the buffer. */
    ByteBuffer Lock(int OffsetToLock, int SizeToLock, int Flags);

    int Unlock();

    D3DVERTEXBUFFER_DESC GetDesc();
}
