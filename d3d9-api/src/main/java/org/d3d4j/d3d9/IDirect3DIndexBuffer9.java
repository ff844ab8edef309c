package org.d3d4j.d3d9;

import java.nio.ByteBuffer;
import org.d3d4j.D3DINDEXBUFFER_DESC;

/** A buffer of 16- or 32-bit indices. */
public interface IDirect3DIndexBuffer9 extends IDirect3DResource9 {
    /** Returns little-endian memory that starts at the offset. A size of 0 locks the rest of the buffer. */
    ByteBuffer Lock(int OffsetToLock, int SizeToLock, int Flags);

    int Unlock();

    D3DINDEXBUFFER_DESC GetDesc();
}
