package org.d3d4j.translator.state;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.*;

import java.util.Arrays;
import org.d3d4j.translator.core.Dialect;

/** The state of a new device. What is not named here is zero. */
public final class Defaults {
    private static final int ONE = Float.floatToRawIntBits(1);

    /** Pairs of a state and its value. */
    private static final int[][] RENDER_STATES = {
        {D3DRS_FILLMODE, D3DFILL_SOLID},
        {D3DRS_SHADEMODE, D3DSHADE_GOURAUD},
        {D3DRS_ZWRITEENABLE, TRUE},
        {D3DRS_LASTPIXEL, TRUE},
        {D3DRS_SRCBLEND, D3DBLEND_ONE},
        {D3DRS_DESTBLEND, D3DBLEND_ZERO},
        {D3DRS_CULLMODE, D3DCULL_CCW},
        {D3DRS_ZFUNC, D3DCMP_LESSEQUAL},
        {D3DRS_ALPHAFUNC, D3DCMP_ALWAYS},
        {D3DRS_FOGEND, ONE},
        {D3DRS_FOGDENSITY, ONE},
        {D3DRS_STENCILFAIL, D3DSTENCILOP_KEEP},
        {D3DRS_STENCILZFAIL, D3DSTENCILOP_KEEP},
        {D3DRS_STENCILPASS, D3DSTENCILOP_KEEP},
        {D3DRS_STENCILFUNC, D3DCMP_ALWAYS},
        {D3DRS_STENCILMASK, -1},
        {D3DRS_STENCILWRITEMASK, -1},
        {D3DRS_TEXTUREFACTOR, -1},
        {D3DRS_CLIPPING, TRUE},
        {D3DRS_LIGHTING, TRUE},
        {D3DRS_COLORVERTEX, TRUE},
        {D3DRS_LOCALVIEWER, TRUE},
        {D3DRS_DIFFUSEMATERIALSOURCE, D3DMCS_COLOR1},
        {D3DRS_SPECULARMATERIALSOURCE, D3DMCS_COLOR2},
        {D3DRS_POINTSIZE, ONE},
        {D3DRS_POINTSCALE_A, ONE},
        {D3DRS_MULTISAMPLEANTIALIAS, TRUE},
        {D3DRS_MULTISAMPLEMASK, -1},
        {D3DRS_DEBUGMONITORTOKEN, D3DDMT_ENABLE},
        {D3DRS_COLORWRITEENABLE, 0xf},
        {D3DRS_BLENDOP, D3DBLENDOP_ADD},
        {D3DRS_POSITIONDEGREE, D3DDEGREE_CUBIC},
        {D3DRS_NORMALDEGREE, D3DDEGREE_LINEAR},
        {D3DRS_MINTESSELLATIONLEVEL, ONE},
        {D3DRS_MAXTESSELLATIONLEVEL, ONE},
        {D3DRS_ADAPTIVETESS_Z, ONE},
        {D3DRS_CCW_STENCILFAIL, D3DSTENCILOP_KEEP},
        {D3DRS_CCW_STENCILZFAIL, D3DSTENCILOP_KEEP},
        {D3DRS_CCW_STENCILPASS, D3DSTENCILOP_KEEP},
        {D3DRS_CCW_STENCILFUNC, D3DCMP_ALWAYS},
        {D3DRS_COLORWRITEENABLE1, 0xf},
        {D3DRS_COLORWRITEENABLE2, 0xf},
        {D3DRS_COLORWRITEENABLE3, 0xf},
        {D3DRS_BLENDFACTOR, -1},
        {D3DRS_SRCBLENDALPHA, D3DBLEND_ONE},
        {D3DRS_DESTBLENDALPHA, D3DBLEND_ZERO},
        {D3DRS_BLENDOPALPHA, D3DBLENDOP_ADD}
    };

    private Defaults() {}

    /** Sets every plain value; bound objects, lights, the viewport and the scissor rectangle are left alone. */
    public static void apply(DeviceState state, Dialect dialect, boolean depthBuffer, float maxPointSize) {
        Arrays.fill(state.render, 0);
        for (int[] pair : RENDER_STATES) {
            state.render[pair[0]] = pair[1];
        }
        state.render[D3DRS_ZENABLE] = depthBuffer ? D3DZB_TRUE : D3DZB_FALSE;
        state.render[D3DRS_POINTSIZE_MIN] = dialect == Dialect.D3D8 ? 0 : ONE;
        state.render[D3DRS_POINTSIZE_MAX] = Float.floatToRawIntBits(maxPointSize);
        state.pointSize = state.renderFloat(D3DRS_POINTSIZE);
        state.alphaToMask = false;
        stages(state.stages);
        samplers(state.samplers);
        Arrays.fill(state.transforms, 0);
        for (int at = 0; at < state.transforms.length; at += 16) {
            for (int diagonal = 0; diagonal < 16; diagonal += 5) {
                state.transforms[at + diagonal] = 1;
            }
        }
        Arrays.fill(state.material, 0);
        Arrays.fill(state.clipPlanes, 0);
        Arrays.fill(state.streamFrequencies, 1);
        clear(state.vertexConstants);
        clear(state.pixelConstants);
        state.dirty = Dirty.ALL;
    }

    private static void stages(int[] stages) {
        Arrays.fill(stages, 0);
        for (int stage = 0; stage < STAGES; stage++) {
            int at = stage * STAGE_STRIDE;
            stages[at + D3DTSS_COLOROP] = stage == 0 ? D3DTOP_MODULATE : D3DTOP_DISABLE;
            stages[at + D3DTSS_COLORARG0] = D3DTA_CURRENT;
            stages[at + D3DTSS_COLORARG1] = D3DTA_TEXTURE;
            stages[at + D3DTSS_COLORARG2] = D3DTA_CURRENT;
            stages[at + D3DTSS_ALPHAOP] = stage == 0 ? D3DTOP_SELECTARG1 : D3DTOP_DISABLE;
            stages[at + D3DTSS_ALPHAARG0] = D3DTA_CURRENT;
            stages[at + D3DTSS_ALPHAARG1] = D3DTA_TEXTURE;
            stages[at + D3DTSS_ALPHAARG2] = D3DTA_CURRENT;
            stages[at + D3DTSS_RESULTARG] = D3DTA_CURRENT;
            stages[at + D3DTSS_TEXCOORDINDEX] = stage;
        }
    }

    private static void samplers(int[] samplers) {
        Arrays.fill(samplers, 0);
        for (int at = 0; at < samplers.length; at += SAMPLER_STRIDE) {
            samplers[at + D3DSAMP_ADDRESSU] = D3DTADDRESS_WRAP;
            samplers[at + D3DSAMP_ADDRESSV] = D3DTADDRESS_WRAP;
            samplers[at + D3DSAMP_ADDRESSW] = D3DTADDRESS_WRAP;
            samplers[at + D3DSAMP_MAGFILTER] = D3DTEXF_POINT;
            samplers[at + D3DSAMP_MINFILTER] = D3DTEXF_POINT;
            samplers[at + D3DSAMP_MAXANISOTROPY] = 1;
        }
    }

    private static void clear(ShaderConstants constants) {
        Arrays.fill(constants.floats, 0);
        Arrays.fill(constants.ints, 0);
        Arrays.fill(constants.booleans, false);
    }
}
