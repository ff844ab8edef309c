package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.d3d4j.d3dx.D3DXConstants.*;

import java.nio.ByteBuffer;
import java.util.List;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;

final class Mesh extends DeviceHelper implements ID3DXMesh {
    static final int MAX_SHORT_VERTICES = 0xffff;

    private final int faces;
    private final int vertexCount;
    private final int meshFlags;
    private final int vertexFormat;
    private final int stride;
    private final IDirect3DVertexBuffer9 vertices;
    private final IDirect3DIndexBuffer9 indices;

    Mesh(IDirect3DDevice9 device, int faces, int vertexCount, int meshFlags, int vertexFormat) {
        super(device);
        this.faces = faces;
        this.vertexCount = vertexCount;
        this.meshFlags = meshFlags;
        this.vertexFormat = vertexFormat;
        stride = VertexElements.stride(VertexElements.ofFvf(vertexFormat));
        boolean wide = (meshFlags & D3DXMESH_32BIT) != 0;
        if (faces <= 0 || vertexCount <= 0 || Math.max(12L * faces, (long) stride * vertexCount) > Integer.MAX_VALUE) {
            throw Failures.invalid("a mesh cannot have " + faces + " faces and " + vertexCount + " vertices");
        } else if (!wide && vertexCount > MAX_SHORT_VERTICES) {
            throw Failures.invalid("a mesh of " + vertexCount + " vertices needs D3DXMESH_32BIT");
        }
        int usage = ((meshFlags & D3DXMESH_DYNAMIC) != 0 ? D3DUSAGE_DYNAMIC : 0)
                | ((meshFlags & D3DXMESH_WRITEONLY) != 0 ? D3DUSAGE_WRITEONLY : 0);
        int pool = (meshFlags & D3DXMESH_SYSTEMMEM) != 0
                ? D3DPOOL_SYSTEMMEM
                : (meshFlags & D3DXMESH_MANAGED) != 0 ? D3DPOOL_MANAGED : D3DPOOL_DEFAULT;
        vertices = device.CreateVertexBuffer(vertexCount * stride, usage, vertexFormat, pool);
        try {
            indices = device.CreateIndexBuffer(
                    faces * (wide ? 12 : 6), usage, wide ? D3DFMT_INDEX32 : D3DFMT_INDEX16, pool);
        } catch (RuntimeException e) {
            vertices.Release();
            throw e;
        }
    }

    @Override
    void destroy() {
        vertices.Release();
        indices.Release();
    }

    @Override
    public int DrawSubset(int AttribId) {
        checkAlive();
        if (AttribId != 0) {
            return D3D_OK;
        }
        device.SetFVF(vertexFormat);
        device.SetStreamSource(0, vertices, 0, stride);
        device.SetIndices(indices);
        return device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, vertexCount, 0, faces);
    }

    @Override
    public ID3DXMesh CloneMeshFVF(int Options, int FVF, IDirect3DDevice9 pDevice) {
        checkAlive();
        Mesh clone = new Mesh(pDevice, faces, vertexCount, Options, FVF);
        copyVertices(LockVertexBuffer(D3DLOCK_READONLY), clone, clone.LockVertexBuffer(0));
        UnlockVertexBuffer();
        clone.UnlockVertexBuffer();
        ByteBuffer from = LockIndexBuffer(D3DLOCK_READONLY);
        ByteBuffer to = clone.LockIndexBuffer(0);
        for (int i = 0; i < 3 * faces; i++) {
            clone.putIndex(to, i, (meshFlags & D3DXMESH_32BIT) != 0 ? from.getInt(4 * i) : from.getChar(2 * i));
        }
        UnlockIndexBuffer();
        clone.UnlockIndexBuffer();
        return clone;
    }

    private void copyVertices(ByteBuffer from, Mesh clone, ByteBuffer to) {
        to.put(0, new byte[vertexCount * clone.stride]);
        List<D3DVERTEXELEMENT9> sources = VertexElements.ofFvf(vertexFormat);
        for (D3DVERTEXELEMENT9 target : VertexElements.ofFvf(clone.vertexFormat)) {
            for (D3DVERTEXELEMENT9 source : sources) {
                if (source.Usage == target.Usage && source.UsageIndex == target.UsageIndex) {
                    int size = Math.min(VertexElements.size(source.Type), VertexElements.size(target.Type));
                    for (int i = 0; i < vertexCount; i++) {
                        to.put(i * clone.stride + target.Offset, from, i * stride + source.Offset, size);
                    }
                }
            }
        }
    }

    void putIndex(ByteBuffer locked, int position, int index) {
        if ((meshFlags & D3DXMESH_32BIT) != 0) {
            locked.putInt(4 * position, index);
        } else {
            locked.putShort(2 * position, (short) index);
        }
    }

    @Override
    public int GetNumFaces() {
        return faces;
    }

    @Override
    public int GetNumVertices() {
        return vertexCount;
    }

    @Override
    public int GetFVF() {
        return vertexFormat;
    }

    @Override
    public int GetNumBytesPerVertex() {
        return stride;
    }

    @Override
    public int GetOptions() {
        return meshFlags;
    }

    @Override
    public IDirect3DVertexBuffer9 GetVertexBuffer() {
        checkAlive();
        vertices.AddRef();
        return vertices;
    }

    @Override
    public IDirect3DIndexBuffer9 GetIndexBuffer() {
        checkAlive();
        indices.AddRef();
        return indices;
    }

    @Override
    public ByteBuffer LockVertexBuffer(int Flags) {
        return vertices.Lock(0, 0, Flags);
    }

    @Override
    public int UnlockVertexBuffer() {
        return vertices.Unlock();
    }

    @Override
    public ByteBuffer LockIndexBuffer(int Flags) {
        return indices.Lock(0, 0, Flags);
    }

    @Override
    public int UnlockIndexBuffer() {
        return indices.Unlock();
    }
}
