package org.d3d4j.translator.state;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.*;
import static org.d3d4j.translator.state.SavedValue.Kind.*;
import static org.d3d4j.translator.state.SavedValue.register;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.d3d8.D3D8Constants;
import org.d3d4j.translator.core.Dialect;

/** Which states the three predefined kinds of state block hold. */
final class StateGroups {
    private static final int[] PIXEL_RENDER_STATES = {
        D3DRS_ZENABLE,
        D3DRS_ZWRITEENABLE,
        D3DRS_ZFUNC,
        D3DRS_DEPTHBIAS,
        D3DRS_SLOPESCALEDEPTHBIAS,
        D3DRS_FILLMODE,
        D3DRS_SHADEMODE,
        D3DRS_LASTPIXEL,
        D3DRS_DITHERENABLE,
        D3DRS_ANTIALIASEDLINEENABLE,
        D3DRS_ALPHATESTENABLE,
        D3DRS_ALPHAREF,
        D3DRS_ALPHAFUNC,
        D3DRS_TEXTUREFACTOR,
        D3DRS_SCISSORTESTENABLE,
        D3DRS_FOGSTART,
        D3DRS_FOGEND,
        D3DRS_FOGDENSITY,
        D3DRS_SRGBWRITEENABLE,
        D3DRS_BLENDFACTOR,
        D3DRS_ALPHABLENDENABLE,
        D3DRS_SRCBLEND,
        D3DRS_DESTBLEND,
        D3DRS_BLENDOP,
        D3DRS_SEPARATEALPHABLENDENABLE,
        D3DRS_SRCBLENDALPHA,
        D3DRS_DESTBLENDALPHA,
        D3DRS_BLENDOPALPHA,
        D3DRS_STENCILENABLE,
        D3DRS_STENCILFAIL,
        D3DRS_STENCILZFAIL,
        D3DRS_STENCILPASS,
        D3DRS_STENCILFUNC,
        D3DRS_STENCILREF,
        D3DRS_STENCILMASK,
        D3DRS_STENCILWRITEMASK,
        D3DRS_TWOSIDEDSTENCILMODE,
        D3DRS_CCW_STENCILFAIL,
        D3DRS_CCW_STENCILZFAIL,
        D3DRS_CCW_STENCILPASS,
        D3DRS_CCW_STENCILFUNC,
        D3DRS_COLORWRITEENABLE,
        D3DRS_COLORWRITEENABLE1,
        D3DRS_COLORWRITEENABLE2,
        D3DRS_COLORWRITEENABLE3
    };

    private static final int[] VERTEX_RENDER_STATES = {
        D3DRS_CULLMODE,
        D3DRS_SHADEMODE,
        D3DRS_CLIPPING,
        D3DRS_CLIPPLANEENABLE,
        D3DRS_FOGENABLE,
        D3DRS_FOGCOLOR,
        D3DRS_FOGTABLEMODE,
        D3DRS_FOGVERTEXMODE,
        D3DRS_FOGSTART,
        D3DRS_FOGEND,
        D3DRS_FOGDENSITY,
        D3DRS_RANGEFOGENABLE,
        D3DRS_LIGHTING,
        D3DRS_AMBIENT,
        D3DRS_SPECULARENABLE,
        D3DRS_COLORVERTEX,
        D3DRS_LOCALVIEWER,
        D3DRS_NORMALIZENORMALS,
        D3DRS_DIFFUSEMATERIALSOURCE,
        D3DRS_SPECULARMATERIALSOURCE,
        D3DRS_AMBIENTMATERIALSOURCE,
        D3DRS_EMISSIVEMATERIALSOURCE,
        D3DRS_VERTEXBLEND,
        D3DRS_INDEXEDVERTEXBLENDENABLE,
        D3DRS_TWEENFACTOR,
        D3DRS_POINTSIZE,
        D3DRS_POINTSIZE_MIN,
        D3DRS_POINTSIZE_MAX,
        D3DRS_POINTSPRITEENABLE,
        D3DRS_POINTSCALEENABLE,
        D3DRS_POINTSCALE_A,
        D3DRS_POINTSCALE_B,
        D3DRS_POINTSCALE_C,
        D3DRS_MULTISAMPLEANTIALIAS,
        D3DRS_MULTISAMPLEMASK,
        D3DRS_PATCHEDGESTYLE,
        D3DRS_POSITIONDEGREE,
        D3DRS_NORMALDEGREE,
        D3DRS_MINTESSELLATIONLEVEL,
        D3DRS_MAXTESSELLATIONLEVEL,
        D3DRS_ADAPTIVETESS_X,
        D3DRS_ADAPTIVETESS_Y,
        D3DRS_ADAPTIVETESS_Z,
        D3DRS_ADAPTIVETESS_W,
        D3DRS_ENABLEADAPTIVETESSELLATION
    };

    private final List<SavedValue> values = new ArrayList<>();

    private StateGroups() {}

    /** The values are not captured yet. */
    static List<SavedValue> of(int type, Lights lights, Dialect dialect, int vertexConstants) {
        StateGroups group = new StateGroups();
        switch (type) {
            case D3DSBT_PIXELSTATE -> group.pixelStates(dialect);
            case D3DSBT_VERTEXSTATE -> group.vertexStates(dialect);
            default -> group.allStates();
        }
        if (type != D3DSBT_VERTEXSTATE) {
            group.shader(true, 224);
        }
        if (type != D3DSBT_PIXELSTATE) {
            group.shader(false, vertexConstants);
            group.add(DECLARATION, 0);
            group.range(FREQUENCY, 0, STREAMS);
            group.add(LIGHT, lights.indices());
            group.add(LIGHT_ENABLE, lights.indices());
        }
        return group.values;
    }

    private void pixelStates(Dialect dialect) {
        add(RENDER, PIXEL_RENDER_STATES);
        range(RENDER, D3DRS_WRAP0, D3DRS_WRAP7 + 1);
        range(RENDER, D3DRS_WRAP8, D3DRS_WRAP15 + 1);
        if (dialect == Dialect.D3D8) {
            add(RENDER, D3D8Constants.D3DRS_LINEPATTERN, D3D8Constants.D3DRS_EDGEANTIALIAS, D3D8Constants.D3DRS_ZBIAS);
        }
        for (int stage = 0; stage < STAGES; stage++) {
            range(STAGE, stage * STAGE_STRIDE + D3DTSS_COLOROP, stage * STAGE_STRIDE + D3DTSS_RESULTARG + 1);
        }
        for (int slot = 0; slot < SAMPLERS; slot++) {
            range(SAMPLER, slot * SAMPLER_STRIDE + D3DSAMP_ADDRESSU, slot * SAMPLER_STRIDE + D3DSAMP_DMAPOFFSET);
        }
    }

    private void vertexStates(Dialect dialect) {
        add(RENDER, VERTEX_RENDER_STATES);
        if (dialect == Dialect.D3D8) {
            add(RENDER, D3D8Constants.D3DRS_SOFTWAREVERTEXPROCESSING, D3D8Constants.D3DRS_PATCHSEGMENTS);
        }
        for (int at = 0; at < STAGES * STAGE_STRIDE; at += STAGE_STRIDE) {
            add(STAGE, at + D3DTSS_TEXCOORDINDEX, at + D3DTSS_TEXTURETRANSFORMFLAGS);
        }
        for (int slot = 0; slot < SAMPLERS; slot++) {
            add(SAMPLER, slot * SAMPLER_STRIDE + D3DSAMP_DMAPOFFSET);
        }
    }

    private void allStates() {
        range(RENDER, 0, 256);
        range(STAGE, 0, STAGES * STAGE_STRIDE);
        range(SAMPLER, 0, SAMPLERS * SAMPLER_STRIDE);
        range(TEXTURE, 0, SAMPLERS);
        add(TRANSFORM, D3DTS_VIEW, D3DTS_PROJECTION);
        range(TRANSFORM, D3DTS_TEXTURE0, D3DTS_TEXTURE7 + 1);
        range(TRANSFORM, D3DTS_WORLD, D3DTS_WORLD + 256);
        range(CLIP_PLANE, 0, CLIP_PLANES);
        range(STREAM, 0, STREAMS);
        for (SavedValue.Kind single : List.of(PALETTE, MATERIAL, VIEWPORT, SCISSOR, INDICES)) {
            add(single, 0);
        }
    }

    private void shader(boolean pixel, int floatConstants) {
        add(SHADER, register(pixel, 0));
        values.add(new SavedValue(FLOAT_CONSTANT, register(pixel, 0), floatConstants));
        values.add(new SavedValue(INT_CONSTANT, register(pixel, 0), 16));
        for (int register = 0; register < 16; register++) {
            add(BOOL_CONSTANT, register(pixel, register));
        }
    }

    private void add(SavedValue.Kind kind, int... indices) {
        for (int index : indices) {
            values.add(new SavedValue(kind, index, 1));
        }
    }

    private void range(SavedValue.Kind kind, int start, int end) {
        for (int index = start; index < end; index++) {
            values.add(new SavedValue(kind, index, 1));
        }
    }
}
