package org.d3d4j.d3d8;

import org.d3d4j.D3DOptions;
import org.d3d4j.spi.Providers;

/** The functions, macros and constants of {@code d3d8.h}: {@code import static org.d3d4j.d3d8.D3D8.*}. */
public final class D3D8 extends D3D8Constants {
    private D3D8() {}

    /** Creates the entry object, with the options that the system properties give. */
    public static IDirect3D8 Direct3DCreate8(int SDKVersion) {
        return Direct3DCreate8(SDKVersion, D3DOptions.fromSystemProperties());
    }

    /** Creates the entry object with these options. */
    public static IDirect3D8 Direct3DCreate8(int SDKVersion, D3DOptions options) {
        return Providers.create8(options);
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

    /** The type bits of a declaration token. */
    public static int D3DVSD_MAKETOKENTYPE(int tokenType) {
        return tokenType << D3DVSD_TOKENTYPESHIFT & D3DVSD_TOKENTYPEMASK;
    }

    /** Selects the stream that the next tokens describe. */
    public static int D3DVSD_STREAM(int streamNumber) {
        return D3DVSD_MAKETOKENTYPE(D3DVSD_TOKEN_STREAM) | streamNumber;
    }

    /** Selects the tessellator's stream. */
    public static int D3DVSD_STREAM_TESS() {
        return D3DVSD_MAKETOKENTYPE(D3DVSD_TOKEN_STREAM) | D3DVSD_STREAMTESSMASK;
    }

    /** Loads the stream's next element into a register. */
    public static int D3DVSD_REG(int vertexRegister, int type) {
        return D3DVSD_MAKETOKENTYPE(D3DVSD_TOKEN_STREAMDATA) | type << D3DVSD_DATATYPESHIFT | vertexRegister;
    }

    /** Skips part of the vertex. */
    public static int D3DVSD_SKIP(int dwordCount) {
        return D3DVSD_MAKETOKENTYPE(D3DVSD_TOKEN_STREAMDATA) | 0x10000000 | dwordCount << D3DVSD_SKIPCOUNTSHIFT;
    }

    /** Loads the vectors that follow into constant registers. */
    public static int D3DVSD_CONST(int constantAddress, int count) {
        return D3DVSD_MAKETOKENTYPE(D3DVSD_TOKEN_CONSTMEM) | count << D3DVSD_CONSTCOUNTSHIFT | constantAddress;
    }

    /** Asks the tessellator for normals. */
    public static int D3DVSD_TESSNORMAL(int registerIn, int registerOut) {
        return D3DVSD_MAKETOKENTYPE(D3DVSD_TOKEN_TESSELLATOR)
                | registerIn << D3DVSD_VERTEXREGINSHIFT
                | D3DVSDT_FLOAT3 << D3DVSD_DATATYPESHIFT
                | registerOut;
    }

    /** Asks the tessellator for surface parameters. */
    public static int D3DVSD_TESSUV(int register) {
        return D3DVSD_MAKETOKENTYPE(D3DVSD_TOKEN_TESSELLATOR)
                | 0x10000000
                | D3DVSDT_FLOAT2 << D3DVSD_DATATYPESHIFT
                | register;
    }

    /** A token that does nothing. */
    public static int D3DVSD_NOP() {
        return 0;
    }

    /** The token that ends a declaration. */
    public static int D3DVSD_END() {
        return 0xFFFFFFFF;
    }
}
