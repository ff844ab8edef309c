package org.d3d4j.gl.cascade;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.STAGES;
import static org.d3d4j.translator.state.DeviceState.STAGE_STRIDE;

import java.util.Arrays;
import java.util.Objects;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.gl.testing.Scene;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.cascade.CascadeEvaluator;
import org.d3d4j.translator.cascade.CascadeKey;
import org.d3d4j.translator.cascade.Rgba;

/** Stage states and inputs that can be run both by the evaluator and on a device. */
final class Cascade {
    static final int TEXEL = 0x60b05028;
    static final int[] COLOR_STATES = {D3DTSS_COLOROP, D3DTSS_COLORARG1, D3DTSS_COLORARG2, D3DTSS_COLORARG0};
    static final int[] ALPHA_STATES = {D3DTSS_ALPHAOP, D3DTSS_ALPHAARG1, D3DTSS_ALPHAARG2, D3DTSS_ALPHAARG0};
    static final int[] BUMP_STATES = {
        D3DTSS_BUMPENVMAT00,
        D3DTSS_BUMPENVMAT01,
        D3DTSS_BUMPENVMAT10,
        D3DTSS_BUMPENVMAT11,
        D3DTSS_BUMPENVLSCALE,
        D3DTSS_BUMPENVLOFFSET
    };

    final int[] states = new int[STAGES * STAGE_STRIDE];
    /** Each stage's square texture, point-sampled and wrapped; empty for none. */
    final int[][] textures = new int[STAGES][];

    int diffuse = 0x9c4870d0;
    int specular = 0xd8183860;
    int factor = 0x30e02088;
    boolean specularEnable;
    float u = 0.375f;
    float v = 0.375f;
    /** Whether the last evaluation sampled so near the edge of a texel that rounding could pick its neighbour. */
    boolean sampledAnEdge;

    /**
     * Stages are separated by {@code ;} and read {@code COLOROP ARG1 ARG2 ARG0 / ALPHAOP ARG1 ARG2 ARG0}, with
     * whatever is left out being CURRENT or DISABLE. {@code >TEMP} sets the result and {@code -} unbinds the texture.
     */
    Cascade(String text) {
        Arrays.fill(textures, new int[] {TEXEL});
        for (int stage = 0; stage < STAGES; stage++) {
            for (int i = 0; i < 4; i++) {
                set(stage, COLOR_STATES[i], i == 0 ? D3DTOP_DISABLE : D3DTA_CURRENT);
                set(stage, ALPHA_STATES[i], i == 0 ? D3DTOP_DISABLE : D3DTA_CURRENT);
            }
            set(stage, D3DTSS_RESULTARG, D3DTA_CURRENT);
        }
        String[] stages = text.split(";", -1);
        for (int stage = 0; stage < stages.length; stage++) {
            int[] half = COLOR_STATES;
            int next = 0;
            for (String word : stages[stage].trim().split(" +", -1)) {
                if (word.equals("/")) {
                    half = ALPHA_STATES;
                    next = 0;
                } else if (word.equals("-")) {
                    textures[stage] = new int[0];
                } else if (word.startsWith(">")) {
                    set(stage, D3DTSS_RESULTARG, value("D3DTA_", word.substring(1)));
                } else {
                    set(stage, half[next], value(next == 0 ? "D3DTOP_" : "D3DTA_", word));
                    next++;
                }
            }
        }
    }

    /** A number or a name, with {@code ~} before it for COMPLEMENT and {@code .a} after it for ALPHAREPLICATE. */
    private static int value(String prefix, String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Long.decode(word).intValue();
        }
        int modifiers =
                (word.startsWith("~") ? D3DTA_COMPLEMENT : 0) | (word.endsWith(".a") ? D3DTA_ALPHAREPLICATE : 0);
        return modifiers
                | Objects.requireNonNull(
                        Names.d3d9().value(prefix + word.replace("~", "").replace(".a", "")), word);
    }

    void set(int stage, int type, int value) {
        states[stage * STAGE_STRIDE + type] = value;
    }

    /** M00, M01, M10, M11, and then the luminance scale and offset. */
    void setBump(int stage, float... parameters) {
        for (int i = 0; i < parameters.length; i++) {
            set(stage, BUMP_STATES[i], FtoDW(parameters[i]));
        }
    }

    int boundTextures() {
        int mask = 0;
        for (int stage = 0; stage < STAGES; stage++) {
            mask |= textures[stage].length > 0 ? 1 << stage : 0;
        }
        return mask;
    }

    CascadeKey key() {
        CascadeKey key = new CascadeKey();
        key.update(states, boundTextures(), specularEnable);
        return key;
    }

    int evaluate() {
        sampledAnEdge = false;
        CascadeEvaluator.Inputs inputs = new CascadeEvaluator.Inputs(
                Rgba.of(diffuse),
                Rgba.of(specular),
                Rgba.of(factor),
                (stage, type) -> states[stage * STAGE_STRIDE + type],
                this::sample);
        return CascadeEvaluator.evaluate(key(), inputs).color().argb();
    }

    private Rgba sample(int stage, float du, float dv) {
        int size = size(stage);
        return Rgba.of(textures[stage][texel(v + dv, size) * size + texel(u + du, size)]);
    }

    private int texel(float coordinate, int size) {
        sampledAnEdge |= size > 1 && Math.abs(coordinate * size - Math.round(coordinate * size)) < 0.02;
        return Math.floorMod((int) Math.floor(coordinate * size), size);
    }

    private int size(int stage) {
        return (int) Math.sqrt(textures[stage].length);
    }

    void apply(Scene scene) {
        IDirect3DDevice9 device = scene.device;
        for (int stage = 0; stage < STAGES; stage++) {
            for (int[] types :
                    new int[][] {COLOR_STATES, ALPHA_STATES, BUMP_STATES, {D3DTSS_RESULTARG, D3DTSS_CONSTANT}}) {
                for (int type : types) {
                    device.SetTextureStageState(stage, type, states[stage * STAGE_STRIDE + type]);
                }
            }
            device.SetTextureStageState(stage, D3DTSS_TEXCOORDINDEX, 0);
            try (IDirect3DTexture9 texture = size(stage) == 0 ? null : scene.texture(size(stage), textures[stage])) {
                device.SetTexture(stage, texture);
            }
        }
        device.SetRenderState(D3DRS_TEXTUREFACTOR, factor);
        device.SetRenderState(D3DRS_SPECULARENABLE, specularEnable ? TRUE : FALSE);
    }

    int render(Scene scene) {
        apply(scene);
        return draw(scene, u, v);
    }

    /** Covers the target with one set of texture coordinates, the same at every vertex, and returns its colour. */
    int draw(Scene scene, float... texcoord) {
        int stride = 5 + texcoord.length;
        int[] vertices = new int[3 * stride];
        for (int corner = 0; corner < 3; corner++) {
            int[] head = {FtoDW(corner == 1 ? 3 : -1), FtoDW(corner == 2 ? 3 : -1), FtoDW(0.5f), diffuse, specular};
            for (int i = 0; i < stride; i++) {
                vertices[corner * stride + i] = i < head.length ? head[i] : FtoDW(texcoord[i - head.length]);
            }
        }
        int[] sizes = {
            D3DFVF_TEXCOORDSIZE1(0), D3DFVF_TEXCOORDSIZE2(0), D3DFVF_TEXCOORDSIZE3(0), D3DFVF_TEXCOORDSIZE4(0)
        };
        scene.clear(0x01020304);
        scene.device.SetFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1 | sizes[texcoord.length - 1]);
        scene.device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, vertices, 4 * stride);
        return scene.pixel(Scene.SIZE / 2, Scene.SIZE / 2);
    }

    @Override
    public String toString() {
        return key().toString();
    }
}
