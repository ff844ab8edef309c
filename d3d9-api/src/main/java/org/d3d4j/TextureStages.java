package org.d3d4j;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.spi.Providers;
import org.d3d4j.spi.StageDescriber;
import org.d3d4j.spi.StageSetup;
import org.jspecify.annotations.Nullable;

/**
 * Says what a device's texture stages compute, as {@code d3d4j explain} does for pasted code: each stage as a formula,
 * the GLSL, and warnings about undefined or unportable set-ups. The text is for people, and its layout may change.
 *
 * <pre>{@code
 * System.out.print(TextureStages.describe(device));
 * }</pre>
 */
public final class TextureStages {
    private static final int[] STATES = {
        D3DTSS_COLOROP, D3DTSS_COLORARG0, D3DTSS_COLORARG1, D3DTSS_COLORARG2,
        D3DTSS_ALPHAOP, D3DTSS_ALPHAARG0, D3DTSS_ALPHAARG1, D3DTSS_ALPHAARG2,
        D3DTSS_BUMPENVMAT00, D3DTSS_BUMPENVMAT01, D3DTSS_BUMPENVMAT10, D3DTSS_BUMPENVMAT11,
        D3DTSS_BUMPENVLSCALE, D3DTSS_BUMPENVLOFFSET, D3DTSS_RESULTARG, D3DTSS_CONSTANT
    };

    private TextureStages() {}

    /** Describes the stages as they are now. It reads them through the device's getters and changes nothing. */
    public static String describe(IDirect3DDevice9 device) {
        boolean shaded = isPresent(device.GetPixelShader());
        return describe(device::GetTextureStageState, device::GetRenderState, device::GetTexture, shaded, false);
    }

    /** Describes the stages as they are now. It reads them through the device's getters and changes nothing. */
    public static String describe(IDirect3DDevice8 device) {
        boolean shaded = device.GetPixelShader() != 0;
        return describe(device::GetTextureStageState, device::GetRenderState, device::GetTexture, shaded, true);
    }

    private static String describe(
            IntBinaryOperator stageState,
            IntUnaryOperator renderState,
            IntFunction<@Nullable IUnknown> texture,
            boolean hasPixelShader,
            boolean d3d8) {
        int[] states = new int[StageSetup.STAGES * StageSetup.STRIDE];
        int bound = 0;
        for (int stage = 0; stage < StageSetup.STAGES; stage++) {
            for (int type : STATES) {
                if (!d3d8 || type != D3DTSS_CONSTANT) {
                    states[stage * StageSetup.STRIDE + type] = stageState.applyAsInt(stage, type);
                }
            }
            bound |= isPresent(texture.apply(stage)) ? 1 << stage : 0;
        }
        boolean specular = renderState.applyAsInt(D3DRS_SPECULARENABLE) != 0;
        StageSetup setup = new StageSetup(states, bound, specular, renderState.applyAsInt(D3DRS_TEXTUREFACTOR), d3d8);
        String text = Providers.load(StageDescriber.class, "Describing texture stages", "translator")
                .describe(setup);
        return hasPixelShader ? "A pixel shader is set, so draws ignore the stages below.\n" + text : text;
    }

    /** Gives back the reference that a getter added. */
    private static boolean isPresent(@Nullable IUnknown object) {
        if (object != null) {
            object.Release();
        }
        return object != null;
    }
}
