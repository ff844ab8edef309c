package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.Arrays;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.translator.state.DeviceState;

/** The state that shapes the fixed-function vertex half, with all that the pixel half cannot see left at zero. */
final class VertexKey {
    static final int PRETRANSFORMED = 1;
    static final int HAS_NORMAL = 1 << 1;
    static final int HAS_DIFFUSE = 1 << 2;
    static final int HAS_SPECULAR = 1 << 3;
    static final int WRITES_DIFFUSE = 1 << 4;
    static final int WRITES_SPECULAR = 1 << 5;
    static final int LIGHTING = 1 << 6;
    static final int LIT_SPECULAR = 1 << 7;
    static final int LOCAL_VIEWER = 1 << 8;
    static final int NORMALIZE = 1 << 9;
    static final int INDEXED_BLEND = 1 << 10;
    static final int COLOR_INDICES = 1 << 11;
    static final int TWEENING = 1 << 12;
    static final int WRITES_FOG = 1 << 13;
    static final int RANGE_FOG = 1 << 14;
    static final int VERTEX_POINT_SIZE = 1 << 15;
    static final int POINT_SCALE = 1 << 16;

    private static final int FLAGS = 0;
    private static final int BLEND_MATRICES = 1;
    private static final int FOG_MODE = 2;
    private static final int LIGHT_TYPES = 3;
    private static final int MATERIAL_SOURCES = 4;
    /** With shader model 3, any element of a pre-transformed vertex can reach the pixel half. */
    private static final int PASS_THROUGH = 5;

    private static final int TEXCOORDS = 7;

    final int[] words = new int[TEXCOORDS + DeviceState.STAGES];

    void update(DeviceState state, VertexInputs inputs, NumberedHalf pixel, boolean points) {
        Arrays.fill(words, 0);
        int reads = pixel.reads();
        int flags = inputs.pretransformed ? PRETRANSFORMED : 0;
        flags |= ((reads & 1 << 8) != 0 ? WRITES_DIFFUSE : 0) | ((reads & 1 << 9) != 0 ? WRITES_SPECULAR : 0);
        flags |= (inputs.hasDiffuse ? HAS_DIFFUSE : 0) | (inputs.hasSpecular ? HAS_SPECULAR : 0);
        if (points && inputs.hasPointSize) {
            flags |= VERTEX_POINT_SIZE;
        }
        if (FogMode.isOn(state, pixel) && FogMode.of(state, D3DRS_FOGTABLEMODE) == D3DFOG_NONE) {
            flags |= WRITES_FOG;
        }
        if (!inputs.pretransformed) {
            flags = withTransformation(state, inputs, flags, points);
        } else if (pixel.half().model() == 3) {
            words[PASS_THROUGH] = inputs.id;
            words[PASS_THROUGH + 1] = pixel.id();
        }
        words[FLAGS] = flags;
        for (int stages = reads & 0xff; stages != 0; stages &= stages - 1) {
            int stage = Integer.numberOfTrailingZeros(stages);
            words[TEXCOORDS + stage] = texcoord(state, inputs, stage);
        }
    }

    boolean has(int flag) {
        return (words[FLAGS] & flag) != 0;
    }

    /** How many matrices are blended, or 0. */
    int blendMatrices() {
        return words[BLEND_MATRICES];
    }

    int fogMode() {
        return words[FOG_MODE];
    }

    /** The {@code D3DLIGHTTYPE} of the nth enabled light, or 0 past the last. */
    int lightType(int n) {
        return words[LIGHT_TYPES] >> (2 * n) & 3;
    }

    /** The {@code D3DMATERIALCOLORSOURCE} of diffuse, ambient, specular or emissive. */
    int materialSource(int n) {
        return words[MATERIAL_SOURCES] >> (2 * n) & 3;
    }

    boolean passesThrough() {
        return words[PASS_THROUGH] != 0;
    }

    boolean writesTexcoord(int stage) {
        return words[TEXCOORDS + stage] != 0;
    }

    /** A {@code D3DTSS_TCI_} value. */
    int generator(int stage) {
        return words[TEXCOORDS + stage] & 0x70000;
    }

    int sourceSet(int stage) {
        return words[TEXCOORDS + stage] & 7;
    }

    /** The components before the matrix; 0 if the vertex lacks the set. */
    int sourceSize(int stage) {
        return words[TEXCOORDS + stage] >> 4 & 7;
    }

    /** The components after the matrix; 0 with no matrix. */
    int transformedSize(int stage) {
        return words[TEXCOORDS + stage] >> 8 & 7;
    }

    /** Which component, from 1, divides the others; 0 for none. */
    int divisor(int stage) {
        return words[TEXCOORDS + stage] >> 12 & 7;
    }

    private int withTransformation(DeviceState state, VertexInputs inputs, int given, boolean points) {
        int flags = given | (inputs.hasNormal ? HAS_NORMAL : 0);
        flags |= inputs.hasNormal && state.isOn(D3DRS_NORMALIZENORMALS) ? NORMALIZE : 0;
        flags |= state.isOn(D3DRS_LOCALVIEWER) ? LOCAL_VIEWER : 0;
        flags |= points && state.isOn(D3DRS_POINTSCALEENABLE) ? POINT_SCALE : 0;
        int blend = state.render[D3DRS_VERTEXBLEND];
        if (blend == D3DVBF_TWEENING) {
            flags |= TWEENING;
        } else if (blend == D3DVBF_0WEIGHTS || (blend >= D3DVBF_1WEIGHTS && blend <= D3DVBF_3WEIGHTS)) {
            words[BLEND_MATRICES] = (blend & 3) + 1;
            if (state.isOn(D3DRS_INDEXEDVERTEXBLENDENABLE) && inputs.hasBlendIndices) {
                flags |= INDEXED_BLEND | (inputs.hasColorIndices ? COLOR_INDICES : 0);
            }
        }
        if ((flags & WRITES_FOG) != 0) {
            words[FOG_MODE] = FogMode.of(state, D3DRS_FOGVERTEXMODE);
            flags |= words[FOG_MODE] != D3DFOG_NONE && state.isOn(D3DRS_RANGEFOGENABLE) ? RANGE_FOG : 0;
        }
        if (state.isOn(D3DRS_LIGHTING) && (flags & (WRITES_DIFFUSE | WRITES_SPECULAR)) != 0) {
            flags |= LIGHTING;
            flags |= (flags & WRITES_SPECULAR) != 0 && state.isOn(D3DRS_SPECULARENABLE) ? LIT_SPECULAR : 0;
            addLighting(state, inputs);
        }
        return flags;
    }

    private void addLighting(DeviceState state, VertexInputs inputs) {
        int count = 0;
        for (D3DLIGHT9 light : state.activeLights) {
            if (light != null && shines(light)) {
                words[LIGHT_TYPES] |= light.Type << (2 * count++);
            }
        }
        if (state.isOn(D3DRS_COLORVERTEX)) {
            words[MATERIAL_SOURCES] = source(state.render[D3DRS_DIFFUSEMATERIALSOURCE], inputs)
                    | source(state.render[D3DRS_AMBIENTMATERIALSOURCE], inputs) << 2
                    | source(state.render[D3DRS_SPECULARMATERIALSOURCE], inputs) << 4
                    | source(state.render[D3DRS_EMISSIVEMATERIALSOURCE], inputs) << 6;
        }
    }

    static boolean shines(D3DLIGHT9 light) {
        return light.Type >= D3DLIGHT_POINT && light.Type <= D3DLIGHT_DIRECTIONAL;
    }

    private static int source(int source, VertexInputs inputs) {
        boolean present =
                (source == D3DMCS_COLOR1 && inputs.hasDiffuse) || (source == D3DMCS_COLOR2 && inputs.hasSpecular);
        return present ? source : D3DMCS_MATERIAL;
    }

    private static int texcoord(DeviceState state, VertexInputs inputs, int stage) {
        int index = state.stage(stage, D3DTSS_TEXCOORDINDEX);
        int generator = index & 0xffff0000;
        if (inputs.pretransformed || generator < 0 || generator > D3DTSS_TCI_SPHEREMAP) {
            generator = D3DTSS_TCI_PASSTHRU;
        }
        int set = generator == D3DTSS_TCI_PASSTHRU ? Math.min(index & 0xffff, 7) : 0;
        int size = generator == D3DTSS_TCI_PASSTHRU ? inputs.texcoordSizes[set] : 3;
        int flags = state.stage(stage, D3DTSS_TEXTURETRANSFORMFLAGS);
        int count = flags & ~D3DTTFF_PROJECTED;
        // Drivers apply the matrix only for two to four components; COUNT1 acts as DISABLE.
        boolean counted = count >= D3DTTFF_COUNT2 && count <= D3DTTFF_COUNT4;
        int transformed = counted && !inputs.pretransformed ? count : 0;
        int divisor = 0;
        if ((flags & D3DTTFF_PROJECTED) != 0) {
            divisor = transformed != 0 ? transformed : counted ? Math.min(count, size) : size;
        }
        return 1 << 20 | generator | divisor << 12 | transformed << 8 | size << 4 | (size == 0 ? 0 : set);
    }
}
