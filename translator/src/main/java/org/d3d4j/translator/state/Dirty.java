package org.d3d4j.translator.state;

import static org.d3d4j.d3d9.D3D9.*;

/** What a draw has to work out again after a state has changed. */
public final class Dirty {
    /** Depth, stencil, blending, culling and the other states of the rasteriser. */
    public static final int RASTER = 1;

    public static final int VIEWPORT = 1 << 1;
    public static final int TARGETS = 1 << 2;
    public static final int TEXTURES = 1 << 3;
    public static final int SAMPLERS = 1 << 4;
    public static final int DECLARATION = 1 << 5;
    public static final int SHADERS = 1 << 6;
    /** The operations and arguments of the texture stages. */
    public static final int CASCADE = 1 << 7;
    /** Any other state that chooses the program. */
    public static final int PROGRAM = 1 << 8;

    public static final int VIEW = 1 << 9;
    public static final int OBJECT = 1 << 10;
    public static final int LIGHTS = 1 << 11;
    public static final int TEXTURE_MATRICES = 1 << 12;
    public static final int BLEND_MATRICES = 1 << 13;
    public static final int STAGE_CONSTANTS = 1 << 14;
    public static final int OUTPUT = 1 << 15;
    public static final int VERTEX_CONSTANTS = 1 << 16;
    public static final int PIXEL_CONSTANTS = 1 << 17;
    public static final int ALL = (1 << 18) - 1;

    private Dirty() {}

    public static int ofRenderState(int state) {
        return switch (state) {
            case D3DRS_TEXTUREFACTOR -> STAGE_CONSTANTS;
            case D3DRS_ALPHAREF, D3DRS_FOGCOLOR -> OUTPUT;
            case D3DRS_FOGSTART, D3DRS_FOGEND, D3DRS_FOGDENSITY -> OUTPUT | VIEW;
            case D3DRS_AMBIENT -> LIGHTS;
            case D3DRS_POINTSIZE,
                    D3DRS_POINTSIZE_MIN,
                    D3DRS_POINTSIZE_MAX,
                    D3DRS_POINTSCALE_A,
                    D3DRS_POINTSCALE_B,
                    D3DRS_POINTSCALE_C,
                    D3DRS_TWEENFACTOR -> VIEW;
            case D3DRS_SCISSORTESTENABLE -> VIEWPORT;
            case D3DRS_ZENABLE, D3DRS_STENCILENABLE -> RASTER | TARGETS;
            case D3DRS_SPECULARENABLE -> CASCADE | PROGRAM;
            case D3DRS_CLIPPING, D3DRS_CLIPPLANEENABLE, D3DRS_FILLMODE, D3DRS_MULTISAMPLEANTIALIAS -> RASTER | PROGRAM;
            case D3DRS_VERTEXBLEND, D3DRS_INDEXEDVERTEXBLENDENABLE -> PROGRAM | BLEND_MATRICES;
            case D3DRS_SHADEMODE,
                    D3DRS_ALPHATESTENABLE,
                    D3DRS_ALPHAFUNC,
                    D3DRS_ADAPTIVETESS_Y,
                    D3DRS_FOGENABLE,
                    D3DRS_FOGTABLEMODE,
                    D3DRS_FOGVERTEXMODE,
                    D3DRS_RANGEFOGENABLE,
                    D3DRS_LIGHTING,
                    D3DRS_COLORVERTEX,
                    D3DRS_LOCALVIEWER,
                    D3DRS_NORMALIZENORMALS,
                    D3DRS_DIFFUSEMATERIALSOURCE,
                    D3DRS_SPECULARMATERIALSOURCE,
                    D3DRS_AMBIENTMATERIALSOURCE,
                    D3DRS_EMISSIVEMATERIALSOURCE,
                    D3DRS_POINTSPRITEENABLE,
                    D3DRS_POINTSCALEENABLE,
                    D3DRS_SRGBWRITEENABLE -> PROGRAM;
            default -> isWrap(state) ? PROGRAM : RASTER;
        };
    }

    public static int ofStageState(int type) {
        return switch (type) {
            case D3DTSS_CONSTANT,
                    D3DTSS_BUMPENVMAT00,
                    D3DTSS_BUMPENVMAT01,
                    D3DTSS_BUMPENVMAT10,
                    D3DTSS_BUMPENVMAT11,
                    D3DTSS_BUMPENVLSCALE,
                    D3DTSS_BUMPENVLOFFSET -> STAGE_CONSTANTS;
            case D3DTSS_TEXCOORDINDEX, D3DTSS_TEXTURETRANSFORMFLAGS -> PROGRAM;
            default -> CASCADE;
        };
    }

    public static int ofTransform(int state) {
        if (state >= D3DTS_WORLD) {
            return state == D3DTS_WORLD ? OBJECT | BLEND_MATRICES : BLEND_MATRICES;
        }
        return switch (state) {
            case D3DTS_VIEW -> VIEW | OBJECT | LIGHTS | BLEND_MATRICES;
            // The projection decides between W and Z fog.
            case D3DTS_PROJECTION -> VIEW | PROGRAM;
            default -> TEXTURE_MATRICES;
        };
    }

    private static boolean isWrap(int state) {
        return (state >= D3DRS_WRAP0 && state <= D3DRS_WRAP7) || (state >= D3DRS_WRAP8 && state <= D3DRS_WRAP15);
    }
}
