package org.d3d4j.translator.cascade;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.d3d9.D3DCAPS9;
import org.jspecify.annotations.Nullable;

/**
 * What {@code ValidateDevice} says about the texture stages. An alpha op of DISABLE under a colour op passes, though
 * the reference forbids it: it is the default of stages 1 to 7, and programs leave it so.
 */
public final class CascadeValidator {
    public record Problem(int hresult, String reason) {}

    private CascadeValidator() {}

    /** The first thing that the reference forbids or the caps lack, for a key and the states that it was made from. */
    public static @Nullable Problem check(CascadeKey key, int[] stageStates, D3DCAPS9 caps) {
        for (Stage stage : key.stages()) {
            for (Channel channel : Channel.values()) {
                for (Fault fault : Fault.values()) {
                    if (key.has(stage.index(), channel, fault)) {
                        boolean inOp = fault == Fault.UNKNOWN_OP || fault == Fault.COLOR_OP_ON_ALPHA;
                        return new Problem(
                                inOp ? unsupportedOp(channel) : unsupportedArgument(channel),
                                CascadeWarnings.sentence(stageStates, stage.index(), channel, fault));
                    }
                }
                Problem missing = checkCaps(stage, channel, caps);
                if (missing != null) {
                    return missing;
                }
            }
        }
        if (key.stageCount() > caps.MaxTextureBlendStages) {
            return tooMany(
                    key.stageCount() + " stages are on, and MaxTextureBlendStages is " + caps.MaxTextureBlendStages);
        }
        int textures = Integer.bitCount(key.samplers());
        if (textures > caps.MaxSimultaneousTextures) {
            return tooMany(
                    textures + " textures are sampled, and MaxSimultaneousTextures is " + caps.MaxSimultaneousTextures);
        }
        return null;
    }

    private static @Nullable Problem checkCaps(Stage stage, Channel channel, D3DCAPS9 caps) {
        Combine combine = stage.half(channel);
        if (combine.op() != TextureOp.DISABLE
                && (caps.TextureOpCaps & combine.op().capsBit()) == 0) {
            return lacks(unsupportedOp(channel), stage, "D3DTEXOPCAPS_" + combine.op());
        }
        if ((stage.writesTemp() || combine.hasArgument(Argument.TEMP))
                && (caps.PrimitiveMiscCaps & D3DPMISCCAPS_TSSARGTEMP) == 0) {
            return lacks(unsupportedArgument(channel), stage, "D3DPMISCCAPS_TSSARGTEMP");
        }
        if (combine.hasArgument(Argument.CONSTANT) && (caps.PrimitiveMiscCaps & D3DPMISCCAPS_PERSTAGECONSTANT) == 0) {
            return lacks(unsupportedArgument(channel), stage, "D3DPMISCCAPS_PERSTAGECONSTANT");
        }
        return null;
    }

    private static Problem lacks(int hresult, Stage stage, String cap) {
        return new Problem(hresult, "Texture stage " + stage.index() + " needs " + cap + ", which the caps lack");
    }

    private static Problem tooMany(String reason) {
        return new Problem(D3DERR_TOOMANYOPERATIONS, reason);
    }

    private static int unsupportedOp(Channel channel) {
        return channel == Channel.COLOR ? D3DERR_UNSUPPORTEDCOLOROPERATION : D3DERR_UNSUPPORTEDALPHAOPERATION;
    }

    private static int unsupportedArgument(Channel channel) {
        return channel == Channel.COLOR ? D3DERR_UNSUPPORTEDCOLORARG : D3DERR_UNSUPPORTEDALPHAARG;
    }
}
