package org.d3d4j.d3d9;

import java.nio.ByteBuffer;
import org.d3d4j.IUnknown;
import org.jspecify.annotations.Nullable;

/** A question that is answered when the drawing before it is done. */
public interface IDirect3DQuery9 extends IUnknown {
    IDirect3DDevice9 GetDevice();

    int GetType();

    int GetDataSize();

    int Issue(int dwIssueFlags);

    /** Returns {@code S_FALSE} until the result is there, then writes it, little-endian, at the position. */
    int GetData(@Nullable ByteBuffer pData, int dwSize, int dwGetDataFlags);
}
