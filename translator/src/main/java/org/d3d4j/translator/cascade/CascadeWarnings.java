package org.d3d4j.translator.cascade;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.STAGE_STRIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Sentences about the stage states whose effect Direct3D leaves undefined, and what is done about them here. */
public final class CascadeWarnings {
    private CascadeWarnings() {}

    /** For Direct3D 9; the arguments are those of {@link CascadeKey#update}. */
    public static List<String> of(int[] stageStates, int boundTextureMask) {
        CascadeKey key = new CascadeKey();
        key.update(stageStates, boundTextureMask, false);
        return of(key, stageStates);
    }

    /** For a key and the states that it was made from. */
    public static List<String> of(CascadeKey key, int[] stageStates) {
        List<String> warnings = new ArrayList<>();
        for (int stage = 0; stage < key.stageCount(); stage++) {
            for (Channel channel : Channel.values()) {
                for (Fault fault : Fault.values()) {
                    if (key.has(stage, channel, fault)) {
                        warnings.add(sentence(stageStates, stage, channel, fault));
                    }
                }
            }
        }
        return warnings;
    }

    static String about(int stage, String what) {
        return "Texture stage " + stage + ": " + what;
    }

    static String sentence(int[] states, int stage, Channel channel, Fault fault) {
        int base = stage * STAGE_STRIDE;
        int op = states[base + channel.opState()];
        return about(
                stage,
                switch (fault) {
                    case UNKNOWN_OP -> unknown(channel.opStateName(), op, "D3DTOP_");
                    case UNKNOWN_ARG0 -> unknownArgument(states, base, channel, 0);
                    case UNKNOWN_ARG1 -> unknownArgument(states, base, channel, 1);
                    case UNKNOWN_ARG2 -> unknownArgument(states, base, channel, 2);
                    case COLOR_OP_ON_ALPHA -> colorOpOnAlpha(Objects.requireNonNull(TextureOp.of(op)));
                    case UNKNOWN_RESULT ->
                        "D3DTSS_RESULTARG is " + Argument.name("D3DTA_", states[base + D3DTSS_RESULTARG])
                                + ", but only D3DTA_CURRENT and D3DTA_TEMP can be written; it writes CURRENT";
                    case LAST_WRITES_TEMP ->
                        "the last active stage must not write D3DTA_TEMP; it writes CURRENT instead";
                });
    }

    private static String unknownArgument(int[] states, int base, Channel channel, int argument) {
        return unknown(channel.argumentStateName(argument), states[base + channel.argumentState(argument)], "D3DTA_");
    }

    private static String unknown(String state, int value, String family) {
        return state + " is 0x" + Integer.toHexString(value) + ", which is no " + family
                + " value; the operation leaves its destination alone";
    }

    private static String colorOpOnAlpha(TextureOp op) {
        return "D3DTOP_" + op + " is allowed only as D3DTSS_COLOROP; as D3DTSS_ALPHAOP "
                + (op.isBump() ? "it has no effect" : "its formula is applied to alpha");
    }
}
