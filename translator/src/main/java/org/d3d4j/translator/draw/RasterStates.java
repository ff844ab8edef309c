package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.d3d8.D3D8Constants;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.state.DeviceState;

/** Packs the render states that need no shader code. Values that Direct3D does not define become its defaults. */
final class RasterStates {
    private final DeviceState state;
    private final DeviceContext context;
    private final int[] render;
    private final int[] words;
    private int programTraits = -1;

    RasterStates(DeviceState state, DeviceContext context, int[] words) {
        this.state = state;
        this.context = context;
        this.words = words;
        render = state.render;
    }

    static int comparison(int function) {
        return within(function, D3DCMP_ALWAYS, D3DCMP_ALWAYS);
    }

    /** Whether this program needs other words than the last one did. */
    boolean dependsOnChangeTo(Program program) {
        int traits = program.writeMask() << 6
                | program.clipDistances() << 2
                | (program.alphaToCoverage() ? 2 : 0)
                | (program.pretransformed() ? 1 : 0);
        boolean changed = traits != programTraits;
        programTraits = traits;
        return changed;
    }

    void updateDepthRange(Program program) {
        float minZ = state.depthRange[0];
        float maxZ = state.depthRange[1];
        // A pre-transformed Z has been through the viewport already. Only an empty range still overrides it.
        if (program.pretransformed() && minZ < maxZ) {
            minZ = 0;
            maxZ = 1;
        }
        words[DrawState.DEPTH_RANGE] = Float.floatToRawIntBits(minZ);
        // Windows keeps MaxZ a little above MinZ, and so never inverts the range.
        words[DrawState.DEPTH_RANGE + 1] = Float.floatToRawIntBits(Math.max(maxZ, minZ + 0.001f));
    }

    void update(Program program, Targets targets) {
        boolean depthTest = targets.hasDepth() && state.isOn(D3DRS_ZENABLE);
        words[DrawState.DEPTH] =
                depthTest ? comparison(render[D3DRS_ZFUNC]) | (state.isOn(D3DRS_ZWRITEENABLE) ? 16 : 0) : 0;
        boolean multisample = targets.isMultisampled() && state.isOn(D3DRS_MULTISAMPLEANTIALIAS);
        words[DrawState.RASTER] = within(render[D3DRS_CULLMODE], D3DCULL_CCW, D3DCULL_NONE)
                | within(render[D3DRS_FILLMODE], D3DFILL_SOLID, D3DFILL_SOLID) << 4
                | program.clipDistances() << 8
                // With no depth test, the Z of a pre-transformed vertex does not clip it.
                | (program.pretransformed() && !depthTest ? DrawState.RASTER_DEPTH_CLAMP : 0)
                | (program.alphaToCoverage() ? DrawState.RASTER_ALPHA_TO_COVERAGE : 0)
                | (multisample || !targets.isMultisampled() ? DrawState.RASTER_MULTISAMPLE : 0);
        words[DrawState.SAMPLE_MASK] = multisample ? render[D3DRS_MULTISAMPLEMASK] : -1;
        words[DrawState.WRITE_MASKS] = program.writeMask()
                & ((render[D3DRS_COLORWRITEENABLE] & 15)
                        | (render[D3DRS_COLORWRITEENABLE1] & 15) << 4
                        | (render[D3DRS_COLORWRITEENABLE2] & 15) << 8
                        | (render[D3DRS_COLORWRITEENABLE3] & 15) << 12);
        updateBias(depthTest, targets);
        updateStencil(targets.hasStencil() && state.isOn(D3DRS_STENCILENABLE));
        updateBlend(targets.isOpaque());
    }

    private void updateBias(boolean depthTest, Targets targets) {
        float bias = state.renderFloat(D3DRS_DEPTHBIAS);
        float slope = state.renderFloat(D3DRS_SLOPESCALEDEPTHBIAS);
        if (context.dialect() == Dialect.D3D8) {
            // A step of ZBIAS must outweigh the rounding of both faces, in whichever format.
            float step = targets.hasShallowDepth() ? 2f / 0xffff : 1f / (1 << 20);
            bias = -step * Math.max(0, Math.min(render[D3D8Constants.D3DRS_ZBIAS], 16));
        }
        words[DrawState.DEPTH_BIAS] = depthTest && Float.isFinite(bias) ? Float.floatToRawIntBits(bias + 0f) : 0;
        words[DrawState.DEPTH_BIAS + 1] = depthTest && Float.isFinite(slope) ? Float.floatToRawIntBits(slope + 0f) : 0;
    }

    private void updateStencil(boolean on) {
        int front = stencilFace(D3DRS_STENCILFUNC, D3DRS_STENCILFAIL);
        int back = state.isOn(D3DRS_TWOSIDEDSTENCILMODE)
                ? stencilFace(D3DRS_CCW_STENCILFUNC, D3DRS_CCW_STENCILFAIL)
                : front;
        int values = (render[D3DRS_STENCILREF] & 0xff)
                | (render[D3DRS_STENCILMASK] & 0xff) << 8
                | (render[D3DRS_STENCILWRITEMASK] & 0xff) << 16;
        words[DrawState.STENCIL] = on ? front | back << 16 : 0;
        words[DrawState.STENCIL_VALUES] = on ? values : 0;
    }

    /** The states for fail, depth fail and pass follow each other. */
    private int stencilFace(int function, int fail) {
        int face = comparison(render[function]);
        for (int i = 0; i < 3; i++) {
            face |= within(render[fail + i], D3DSTENCILOP_DECR, D3DSTENCILOP_KEEP) << (4 + 4 * i);
        }
        return face;
    }

    private void updateBlend(boolean opaque) {
        int blend = 0;
        if (state.isOn(D3DRS_ALPHABLENDENABLE)) {
            int color = equation(D3DRS_SRCBLEND, D3DRS_DESTBLEND, D3DRS_BLENDOP, opaque);
            int alpha = state.isOn(D3DRS_SEPARATEALPHABLENDENABLE)
                    ? equation(D3DRS_SRCBLENDALPHA, D3DRS_DESTBLENDALPHA, D3DRS_BLENDOPALPHA, opaque)
                    : color;
            blend = color | alpha << 12;
        }
        boolean usesFactor = false;
        for (int i = 0; i < 5; i++) {
            usesFactor |= DrawState.field(blend, i) >= D3DBLEND_BLENDFACTOR;
        }
        words[DrawState.BLEND] = blend;
        words[DrawState.BLEND_FACTOR] = usesFactor ? render[D3DRS_BLENDFACTOR] : 0;
    }

    private int equation(int sourceState, int destinationState, int operationState, boolean opaque) {
        int source = render[sourceState];
        int destination = render[destinationState];
        if (source == D3DBLEND_BOTHSRCALPHA || source == D3DBLEND_BOTHINVSRCALPHA) {
            destination = source == D3DBLEND_BOTHSRCALPHA ? D3DBLEND_INVSRCALPHA : D3DBLEND_SRCALPHA;
        }
        return factor(source, D3DBLEND_ONE, opaque)
                | factor(destination, D3DBLEND_ZERO, opaque) << 4
                | within(render[operationState], D3DBLENDOP_MAX, D3DBLENDOP_ADD) << 8;
    }

    private int factor(int factor, int fallback, boolean opaque) {
        return switch (factor) {
            case D3DBLEND_DESTALPHA -> opaque ? D3DBLEND_ONE : factor;
            case D3DBLEND_INVDESTALPHA, D3DBLEND_SRCALPHASAT -> opaque ? D3DBLEND_ZERO : factor;
            case D3DBLEND_BOTHSRCALPHA -> D3DBLEND_SRCALPHA;
            case D3DBLEND_BOTHINVSRCALPHA -> D3DBLEND_INVSRCALPHA;
            case D3DBLEND_SRCCOLOR2, D3DBLEND_INVSRCCOLOR2 -> {
                context.diagnostics().warn("D3DBLEND_SRCCOLOR2 and D3DBLEND_INVSRCCOLOR2 are not supported");
                yield fallback;
            }
            default -> within(factor, D3DBLEND_INVBLENDFACTOR, fallback);
        };
    }

    /** These enumerations all start at 1. */
    private static int within(int value, int last, int fallback) {
        return value >= 1 && value <= last ? value : fallback;
    }
}
