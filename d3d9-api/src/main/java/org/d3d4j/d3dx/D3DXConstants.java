package org.d3d4j.d3dx;

/** The constants of D3DX under their native names. Import them statically from {@link D3DX}. */
public abstract sealed class D3DXConstants permits D3DXVectors {
    public static final float D3DX_PI = (float) Math.PI;
    public static final int D3DXERR_INVALIDDATA = 0x88760B59;

    // Sizes, level counts and formats of loaded textures.
    public static final int D3DX_DEFAULT = -1;
    public static final int D3DX_DEFAULT_NONPOW2 = -2;
    public static final int D3DX_FROM_FILE = -3;
    public static final int D3DFMT_FROM_FILE = -3;

    // Filters. D3DX_FILTER_DITHER is accepted and has no effect.
    public static final int D3DX_FILTER_NONE = 1;
    public static final int D3DX_FILTER_POINT = 2;
    public static final int D3DX_FILTER_LINEAR = 3;
    public static final int D3DX_FILTER_TRIANGLE = 4;
    public static final int D3DX_FILTER_BOX = 5;
    public static final int D3DX_FILTER_MIRROR_U = 0x10000;
    public static final int D3DX_FILTER_MIRROR_V = 0x20000;
    public static final int D3DX_FILTER_MIRROR_W = 0x40000;
    public static final int D3DX_FILTER_MIRROR = 0x70000;
    public static final int D3DX_FILTER_DITHER = 0x80000;
    public static final int D3DX_FILTER_SRGB_IN = 0x200000;
    public static final int D3DX_FILTER_SRGB_OUT = 0x400000;
    public static final int D3DX_FILTER_SRGB = 0x600000;

    // Image files.
    public static final int D3DXIFF_BMP = 0;
    public static final int D3DXIFF_JPG = 1;
    public static final int D3DXIFF_TGA = 2;
    public static final int D3DXIFF_PNG = 3;
    public static final int D3DXIFF_DDS = 4;

    // Mesh options.
    public static final int D3DXMESH_32BIT = 0x1;
    public static final int D3DXMESH_SYSTEMMEM = 0x110;
    public static final int D3DXMESH_MANAGED = 0x220;
    public static final int D3DXMESH_WRITEONLY = 0x440;
    public static final int D3DXMESH_DYNAMIC = 0x880;

    // Flags of ID3DXSprite.Begin.
    public static final int D3DXSPRITE_DONOTSAVESTATE = 0x1;
    public static final int D3DXSPRITE_DONOTMODIFY_RENDERSTATE = 0x2;
    public static final int D3DXSPRITE_OBJECTSPACE = 0x4;
    public static final int D3DXSPRITE_BILLBOARD = 0x8;
    public static final int D3DXSPRITE_ALPHABLEND = 0x10;
    public static final int D3DXSPRITE_SORT_TEXTURE = 0x20;
    public static final int D3DXSPRITE_SORT_DEPTH_FRONTTOBACK = 0x40;
    public static final int D3DXSPRITE_SORT_DEPTH_BACKTOFRONT = 0x80;
    public static final int D3DXSPRITE_DO_NOT_ADDREF_TEXTURE = 0x100;

    // Font weights, and formats of ID3DXFont.DrawText.
    public static final int FW_NORMAL = 400;
    public static final int FW_BOLD = 700;
    public static final int DT_TOP = 0;
    public static final int DT_LEFT = 0;
    public static final int DT_CENTER = 0x1;
    public static final int DT_RIGHT = 0x2;
    public static final int DT_VCENTER = 0x4;
    public static final int DT_BOTTOM = 0x8;
    public static final int DT_WORDBREAK = 0x10;
    public static final int DT_SINGLELINE = 0x20;
    public static final int DT_EXPANDTABS = 0x40;
    public static final int DT_NOCLIP = 0x100;
    public static final int DT_CALCRECT = 0x400;

    D3DXConstants() {}
}
