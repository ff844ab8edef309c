package org.d3d4j.d3d9;

import org.d3d4j.D3DOptions;
import org.d3d4j.spi.Providers;

/** The functions, macros and constants of {@code d3d9.h}: {@code import static org.d3d4j.d3d9.D3D9.*}. */
public final class D3D9 extends D3D9Constants {
    private D3D9() {}

    /** Creates the entry object, with the options that the system properties give. */
    public static IDirect3D9 Direct3DCreate9(int SDKVersion) {
        return Direct3DCreate9(SDKVersion, D3DOptions.fromSystemProperties());
    }

    /** Creates the entry object with these options. */
    public static IDirect3D9 Direct3DCreate9(int SDKVersion, D3DOptions options) {
        return Providers.create9(options);
    }

    /** Creates the entry object, with the options that the system properties give. */
    public static IDirect3D9Ex Direct3DCreate9Ex(int SDKVersion) {
        return Direct3DCreate9Ex(SDKVersion, D3DOptions.fromSystemProperties());
    }

    /** Creates the entry object with these options. */
    public static IDirect3D9Ex Direct3DCreate9Ex(int SDKVersion, D3DOptions options) {
        return Providers.create9Ex(options);
    }

    /** Whether an HRESULT means success. */
    public static boolean SUCCEEDED(int hr) {
        return hr >= 0;
    }

    /** Whether an HRESULT means failure. */
    public static boolean FAILED(int hr) {
        return hr < 0;
    }

    /** The bits of a float, for states that take one: {@code *(DWORD*)&value}. */
    public static int FtoDW(float value) {
        return Float.floatToRawIntBits(value);
    }

    /** Packs four bytes into a colour. */
    public static int D3DCOLOR_ARGB(int a, int r, int g, int b) {
        return (a & 0xff) << 24 | (r & 0xff) << 16 | (g & 0xff) << 8 | (b & 0xff);
    }

    /** Packs four bytes into a colour. */
    public static int D3DCOLOR_RGBA(int r, int g, int b, int a) {
        return D3DCOLOR_ARGB(a, r, g, b);
    }

    /** Packs three bytes into an opaque colour. */
    public static int D3DCOLOR_XRGB(int r, int g, int b) {
        return D3DCOLOR_ARGB(0xff, r, g, b);
    }

    /** Packs four floats from 0 to 1 into a colour. */
    public static int D3DCOLOR_COLORVALUE(float r, float g, float b, float a) {
        return D3DCOLOR_RGBA((int) (r * 255), (int) (g * 255), (int) (b * 255), (int) (a * 255));
    }

    /** The format code of four letters. */
    public static int MAKEFOURCC(char a, char b, char c, char d) {
        return (a & 0xff) | (b & 0xff) << 8 | (c & 0xff) << 16 | (d & 0xff) << 24;
    }

    /** The transform state of a vertex-blending matrix. */
    public static int D3DTS_WORLDMATRIX(int index) {
        return 256 + index;
    }

    /** The version token of a vertex shader. */
    public static int D3DVS_VERSION(int major, int minor) {
        return 0xFFFE0000 | major << 8 | minor;
    }

    /** The version token of a pixel shader. */
    public static int D3DPS_VERSION(int major, int minor) {
        return 0xFFFF0000 | major << 8 | minor;
    }

    /** The major number of a version token. */
    public static int D3DSHADER_VERSION_MAJOR(int version) {
        return version >> 8 & 0xff;
    }

    /** The minor number of a version token. */
    public static int D3DSHADER_VERSION_MINOR(int version) {
        return version & 0xff;
    }

    /** The token that opens a comment of that many tokens. */
    public static int D3DSHADER_COMMENT(int dwordSize) {
        return (dwordSize << D3DSI_COMMENTSIZE_SHIFT & D3DSI_COMMENTSIZE_MASK) | D3DSIO_COMMENT;
    }

    /** The last token of a vertex shader. */
    public static int D3DVS_END() {
        return D3DSIO_END;
    }

    /** The last token of a pixel shader. */
    public static int D3DPS_END() {
        return D3DSIO_END;
    }

    /** The FVF bits that give a set of texture coordinates one float. */
    public static int D3DFVF_TEXCOORDSIZE1(int index) {
        return D3DFVF_TEXTUREFORMAT1 << (index * 2 + 16);
    }

    /** The FVF bits that give a set of texture coordinates two floats. */
    public static int D3DFVF_TEXCOORDSIZE2(int index) {
        return D3DFVF_TEXTUREFORMAT2 << (index * 2 + 16);
    }

    /** The FVF bits that give a set of texture coordinates three floats. */
    public static int D3DFVF_TEXCOORDSIZE3(int index) {
        return D3DFVF_TEXTUREFORMAT3 << (index * 2 + 16);
    }

    /** The FVF bits that give a set of texture coordinates four floats. */
    public static int D3DFVF_TEXCOORDSIZE4(int index) {
        return D3DFVF_TEXTUREFORMAT4 << (index * 2 + 16);
    }

    /** Packs alpha, luminance and chroma into a colour. */
    public static int D3DCOLOR_AYUV(int a, int y, int u, int v) {
        return D3DCOLOR_ARGB(a, y, u, v);
    }

    /** Packs luminance and chroma into an opaque colour. */
    public static int D3DCOLOR_XYUV(int y, int u, int v) {
        return D3DCOLOR_ARGB(0xff, y, u, v);
    }

    /** The element that ends a declaration. */
    public static D3DVERTEXELEMENT9 D3DDECL_END() {
        return new D3DVERTEXELEMENT9(0xff, 0, D3DDECLTYPE_UNUSED, 0, 0, 0);
    }
}
