package org.d3d4j.d3dx;

import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DDevice9;

/**
 * {@code import static org.d3d4j.d3dx.D3DX.*} stands for {@code #include <d3dx9.h>}; the superclasses only group the
 * functions by topic.
 *
 * <p>The maths follows Direct3D: row vectors, and products that read in the order they apply. A function takes its
 * destination first and returns it; the destination may also be an input; nothing is allocated.
 */
public final class D3DX extends D3DXTextures8 {
    private D3DX() {}

    /** The bytes in a vertex of this FVF. */
    public static int D3DXGetFVFVertexSize(int FVF) {
        return VertexElements.stride(VertexElements.ofFvf(FVF));
    }

    /** The bytes in a vertex of one stream of this declaration. */
    public static int D3DXGetDeclVertexSize(D3DVERTEXELEMENT9[] pDecl, int Stream) {
        return VertexElements.stride(VertexElements.ofStream(pDecl, Stream));
    }

    /** A mesh whose buffers the caller fills. {@code Options} holds {@code D3DXMESH_} flags. */
    public static ID3DXMesh D3DXCreateMeshFVF(
            int NumFaces, int NumVertices, int Options, int FVF, IDirect3DDevice9 pDevice) {
        return new Mesh(pDevice, NumFaces, NumVertices, Options, FVF);
    }

    /** A box centred on the origin, with positions and normals. */
    public static ID3DXMesh D3DXCreateBox(IDirect3DDevice9 pDevice, float Width, float Height, float Depth) {
        return Shape.box(Width, Height, Depth).toMesh(pDevice);
    }

    /** A sphere centred on the origin with its poles on z, with positions and normals. */
    public static ID3DXMesh D3DXCreateSphere(IDirect3DDevice9 pDevice, float Radius, int Slices, int Stacks) {
        return Shape.sphere(Radius, Slices, Stacks).toMesh(pDevice);
    }

    /** A torus around z, with positions and normals. {@code InnerRadius} is the tube's, {@code OuterRadius} the ring's. */
    public static ID3DXMesh D3DXCreateTorus(
            IDirect3DDevice9 pDevice, float InnerRadius, float OuterRadius, int Sides, int Rings) {
        return Shape.torus(InnerRadius, OuterRadius, Sides, Rings).toMesh(pDevice);
    }

    /** An object that draws textured rectangles in batches. */
    public static ID3DXSprite D3DXCreateSprite(IDirect3DDevice9 pDevice) {
        return new Sprite(pDevice);
    }

    /**
     * The built-in monospaced font, which covers ASCII. The native arguments that choose a typeface are left out.
     *
     * @param Height of a line, from 6 to 256 pixels; if negative, of the characters alone
     * @param Weight such as {@link #FW_NORMAL} or {@link #FW_BOLD}
     */
    public static ID3DXFont D3DXCreateFont(IDirect3DDevice9 pDevice, int Height, int Weight) {
        return new Font(pDevice, new Glyphs(Height, Weight));
    }
}
