package org.d3d4j.d3d9;

import org.d3d4j.IUnknown;

/** The layout of vertices in their streams. */
public interface IDirect3DVertexDeclaration9 extends IUnknown {
    IDirect3DDevice9 GetDevice();

    /** Returns the elements, {@code D3DDECL_END()} included. */
    D3DVERTEXELEMENT9[] GetDeclaration();
}
