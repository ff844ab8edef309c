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

    /** Direct3D 8 has those up to {@code D3DRS_BLENDOP}. */
    private static final int[] RENDER_STATES = {
        D3DRS_SPECULARENABLE,
        D3DRS_TEXTUREFACTOR,
        D3DRS_FOGENABLE,
        D3DRS_FOGCOLOR,
        D3DRS_ALPHATESTENABLE,
        D3DRS_ALPHAFUNC,
        D3DRS_ALPHAREF,
        D3DRS_ALPHABLENDENABLE,
        D3DRS_SRCBLEND,
        D3DRS_DESTBLEND,
        D3DRS_BLENDOP,
        D3DRS_SEPARATEALPHABLENDENABLE,
        D3DRS_SRCBLENDALPHA,
        D3DRS_DESTBLENDALPHA,
        D3DRS_BLENDOPALPHA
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
        int[] render = new int[256];
        for (int type : RENDER_STATES) {
            if (!d3d8 || type <= D3DRS_BLENDOP) {
                render[type] = renderState.applyAsInt(type);
            }
        }
        return Providers.load(StageDescriber.class, "Describing texture stages", "translator")
                .describe(new StageSetup(states, render, bound, hasPixelShader, d3d8));
    }

    /** Gives back the reference that a getter added. */
    private static boolean isPresent(@Nullable IUnknown object) {
        if (object != null) {
            object.Release();
        }
        return object != null;
    }
}
