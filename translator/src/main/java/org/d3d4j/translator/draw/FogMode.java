package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.translator.state.DeviceState;

/** The fog states, which the vertex and the pixel side both read. */
final class FogMode {
    private FogMode() {}

    /** Shader model 3 does its own fog. */
    static boolean isOn(DeviceState state, NumberedHalf pixel) {
        return state.isOn(D3DRS_FOGENABLE) && pixel.half().model() < 3;
    }

    /** The {@code D3DFOGMODE} of a render state, with anything unknown as {@code D3DFOG_NONE}. */
    static int of(DeviceState state, int renderState) {
        int mode = state.render[renderState];
        return mode >= D3DFOG_EXP && mode <= D3DFOG_LINEAR ? mode : D3DFOG_NONE;
    }

    /** Table fog measures W unless the projection is affine, also for shaders and pre-transformed vertices. */
    static boolean measuresW(DeviceState state) {
        float[] m = state.transforms;
        int at = D3DTS_PROJECTION * 16;
        return m[at + 3] != 0 || m[at + 7] != 0 || m[at + 11] != 0 || m[at + 15] != 1;
    }

    /** The function in {@code Fog.glsl}. */
    static String function(int mode) {
        return mode == D3DFOG_LINEAR ? "linearFog" : mode == D3DFOG_EXP ? "expFog" : "exp2Fog";
    }
}
