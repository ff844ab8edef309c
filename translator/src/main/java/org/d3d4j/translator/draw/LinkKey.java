package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.DriverCodes;

/** Two halves and the state that acts before, between and after them. One key is one program. */
final class LinkKey {
    static final int FLAT = 1;
    static final int POINTS = 1 << 1;
    static final int POINT_SPRITES = 1 << 2;
    static final int FOG = 1 << 3;
    static final int W_FOG = 1 << 4;
    static final int SRGB_WRITE = 1 << 5;
    static final int PRETRANSFORMED = 1 << 6;
    static final int CAPTURE = 1 << 7;
    static final int LINES = 1 << 8;
    static final int ALPHA_TO_COVERAGE = 1 << 9;

    private static final int VERTEX = 0;
    private static final int PIXEL = 1;
    private static final int FLAGS = 2;
    /** The table fog mode, the alpha function, the clip planes and the projected stages, a byte each. */
    private static final int MODES = 3;

    private static final int WRAPS = 4;
    private static final int PRESENT = 6;
    private static final int THREE_COMPONENT = 7;
    private static final int SAMPLER_KINDS = 8;

    final int[] words = new int[SAMPLER_KINDS + TextureUnits.KIND_WORDS];

    static boolean drawsPoints(DeviceState state, int primitiveSize) {
        return primitiveSize == 1 || (primitiveSize == 3 && state.render[D3DRS_FILLMODE] == D3DFILL_POINT);
    }

    void update(
            DeviceState state,
            NumberedHalf vertex,
            NumberedHalf pixel,
            VertexInputs inputs,
            int primitiveSize,
            Targets targets,
            boolean capture) {
        words[VERTEX] = vertex.id();
        words[PIXEL] = pixel.id();
        int flags = (inputs.pretransformed ? PRETRANSFORMED : 0) | (capture ? CAPTURE : 0);
        flags |= state.render[D3DRS_SHADEMODE] == D3DSHADE_FLAT ? FLAT : 0;
        flags |= state.isOn(D3DRS_SRGBWRITEENABLE) && targets.writesSrgb() ? SRGB_WRITE : 0;
        flags |= wantsCoverage(state) && targets.isMultisampled() ? ALPHA_TO_COVERAGE : 0;
        if (drawsPoints(state, primitiveSize)) {
            flags |= POINTS | (!capture && state.isOn(D3DRS_POINTSPRITEENABLE) ? POINT_SPRITES : 0);
        }
        int tableFog = D3DFOG_NONE;
        if (FogMode.isOn(state, pixel)) {
            tableFog = FogMode.of(state, D3DRS_FOGTABLEMODE);
            flags |= FOG | (tableFog != D3DFOG_NONE && FogMode.measuresW(state) ? W_FOG : 0);
        }
        int alpha = state.isOn(D3DRS_ALPHATESTENABLE) && (flags & ALPHA_TO_COVERAGE) == 0
                ? RasterStates.comparison(state.render[D3DRS_ALPHAFUNC])
                : D3DCMP_ALWAYS;
        int planes =
                inputs.pretransformed || !state.isOn(D3DRS_CLIPPING) ? 0 : state.render[D3DRS_CLIPPLANEENABLE] & 0xff;
        words[MODES] = tableFog | alpha << 8 | planes << 16 | projected(state, pixel) << 24;
        updateWraps(state, vertex, pixel, (flags & POINTS) == 0);
        words[FLAGS] = flags | (wraps() && primitiveSize == 2 ? LINES : 0);
    }

    void setInputs(VertexInputs.Layout layout, int[] samplerKinds) {
        words[PRESENT] = layout.present();
        words[THREE_COMPONENT] = layout.threeComponent();
        System.arraycopy(samplerKinds, 0, words, SAMPLER_KINDS, samplerKinds.length);
    }

    boolean has(int flag) {
        return (words[FLAGS] & flag) != 0;
    }

    int tableFog() {
        return words[MODES] & 0xff;
    }

    int alphaFunction() {
        return words[MODES] >> 8 & 0xff;
    }

    int clipPlanes() {
        return words[MODES] >> 16 & 0xff;
    }

    boolean isProjected(int stage) {
        return (words[MODES] >> (24 + stage) & 1) != 0;
    }

    boolean wraps() {
        return (words[WRAPS] | words[WRAPS + 1]) != 0;
    }

    /** The {@code D3DWRAPCOORD} bits of a set of texture coordinates. */
    int wrap(int set) {
        return words[WRAPS + set / 8] >> (set % 8 * 4) & 15;
    }

    boolean hasAttribute(int input) {
        return input < Integer.SIZE && (words[PRESENT] >> input & 1) != 0;
    }

    boolean isThreeComponent(int input) {
        return (words[THREE_COMPONENT] >> input & 1) != 0;
    }

    /** One of the kinds of {@link TextureUnits}. */
    int samplerKind(int slot) {
        return words[SAMPLER_KINDS + slot / 4] >> (slot % 4 * 8) & 0xff;
    }

    private static boolean wantsCoverage(DeviceState state) {
        boolean inPlaceOfTest =
                state.render[D3DRS_ADAPTIVETESS_Y] == DriverCodes.ATOC && state.isOn(D3DRS_ALPHATESTENABLE);
        return (inPlaceOfTest || state.alphaToMask) && state.isOn(D3DRS_MULTISAMPLEANTIALIAS);
    }

    private static int projected(DeviceState state, NumberedHalf pixel) {
        int projected = 0;
        for (int stages = pixel.half().model() < 2 ? pixel.reads() & 0xff : 0; stages != 0; stages &= stages - 1) {
            int stage = Integer.numberOfTrailingZeros(stages);
            projected |= (state.stage(stage, D3DTSS_TEXTURETRANSFORMFLAGS) & D3DTTFF_PROJECTED) == 0 ? 0 : 1 << stage;
        }
        return projected;
    }

    private void updateWraps(DeviceState state, NumberedHalf vertex, NumberedHalf pixel, boolean interpolated) {
        words[WRAPS] = 0;
        words[WRAPS + 1] = 0;
        if (!interpolated) {
            return;
        }
        for (int sets = pixel.reads() & 0xff; sets != 0; sets &= sets - 1) {
            int set = Integer.numberOfTrailingZeros(sets);
            // Without a vertex shader, the state belongs to the vertex's set, whichever stage reads it.
            int source = vertex.half().model() == 0 ? state.stage(set, D3DTSS_TEXCOORDINDEX) & 7 : set;
            words[WRAPS] |= (state.render[D3DRS_WRAP0 + source] & 15) << (4 * set);
        }
        for (int set = 0; set < 8 && pixel.half().model() == 3; set++) {
            words[WRAPS + 1] |= (state.render[D3DRS_WRAP8 + set] & 15) << (4 * set);
        }
    }
}
