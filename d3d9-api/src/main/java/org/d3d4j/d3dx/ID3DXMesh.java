package org.d3d4j.d3dx;

import java.nio.ByteBuffer;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;

/** An indexed triangle list in a vertex and an index buffer. All its faces are in subset 0. */
public interface ID3DXMesh extends IUnknown {
    /** Sets the FVF, stream 0 and the indices, and draws the subset. Returns an HRESULT. */
    int DrawSubset(int AttribId);

    /** The number of triangles. */
    int GetNumFaces();

    /** The number of vertices. */
    int GetNumVertices();

    /** The vertex format. */
    int GetFVF();

    /** The vertex stride. */
    int GetNumBytesPerVertex();

    /** The {@code D3DXMESH_} flags. */
    int GetOptions();

    /** The device, with a new reference. */
    IDirect3DDevice9 GetDevice();

    /** A copy in another vertex format. Elements that this mesh lacks are zero. */
    ID3DXMesh CloneMeshFVF(int Options, int FVF, IDirect3DDevice9 pDevice);

    /** The vertex buffer, with a new reference. */
    IDirect3DVertexBuffer9 GetVertexBuffer();

    /** The index buffer, with a new reference. */
    IDirect3DIndexBuffer9 GetIndexBuffer();

    /** Locks all the vertices. */
    ByteBuffer LockVertexBuffer(int Flags);

    /** Unlocks the vertices. Returns an HRESULT. */
    int UnlockVertexBuffer();

    /** Locks all the indices, which have 16 bits unless the options have {@code D3DXMESH_32BIT}. */
    ByteBuffer LockIndexBuffer(int Flags);

    /** Unlocks the indices. Returns an HRESULT. */
    int UnlockIndexBuffer();
}
