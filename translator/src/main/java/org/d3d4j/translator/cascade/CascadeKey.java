package org.d3d4j.translator.cascade;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.STAGES;
import static org.d3d4j.translator.state.DeviceState.STAGE_STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.d3d4j.translator.core.Dialect;

/**
 * What the texture stages compute, normalised so that equal meanings are equal keys. The draw path refills one
 * instance with {@link #update}, which allocates nothing, and keeps a {@link #copy} of each new value.
 */
public final class CascadeKey {
    // Each active stage has a colour word and an alpha word: the op, three arguments, faults and two flags.
    private static final int OP_MASK = 31;
    private static final int ARGUMENT_SHIFT = 5;
    private static final int ARGUMENT_BITS = 6;
    private static final int FAULT_SHIFT = 23;
    private static final int OPERATION_MASK = (1 << FAULT_SHIFT) - 1;
    /** In either word: this half of the CURRENT arguments is multiplied by the texel. */
    private static final int PREMODULATED = 1 << 30;
    /** In the colour word. */
    private static final int WRITES_TEMP = 1 << 31;

    private static final int KEEP = D3DTOP_DISABLE;
    private static final int PASS_CURRENT = D3DTOP_SELECTARG1 | D3DTA_CURRENT << (ARGUMENT_SHIFT + ARGUMENT_BITS);

    private final int[] words;
    private final int lastSource;
    private int stageCount;
    private int samplers;
    private boolean specular;
    private int hash;

    // What the halves of the stage being packed read: a bit for each D3DTA_ source.
    private int argumentSources;
    private boolean blendsByTexel;

    /** An empty Direct3D 9 cascade. */
    public CascadeKey() {
        this(Dialect.D3D9);
    }

    /** An empty cascade. To Direct3D 8, {@code D3DTA_CONSTANT} is an unknown argument. */
    public CascadeKey(Dialect dialect) {
        words = new int[2 * STAGES];
        lastSource = dialect == Dialect.D3D8 ? D3DTA_TEMP : D3DTA_CONSTANT;
    }

    private CascadeKey(CascadeKey other) {
        words = other.words.clone();
        lastSource = other.lastSource;
        stageCount = other.stageCount;
        samplers = other.samplers;
        specular = other.specular;
        hash = other.hash;
    }

    public CascadeKey copy() {
        return new CascadeKey(this);
    }

    /**
     * Becomes the key of these states.
     *
     * @param stageStates as {@code DeviceState.stages}
     * @param boundTextureMask a bit for each stage that has a texture
     */
    public void update(int[] stageStates, int boundTextureMask, boolean specularEnable) {
        samplers = 0;
        stageCount = 0;
        while (stageCount < STAGES && pack(stageStates, stageCount, (boundTextureMask >> stageCount & 1) != 0)) {
            stageCount++;
        }
        for (int stage = stageCount - 2; stage >= 0; stage--) {
            if (isBump(words[2 * stage]) && (samplers >> stage & 2) != 0) {
                samplers |= boundTextureMask & 1 << stage;
            }
        }
        int last = 2 * (stageCount - 1);
        if (last >= 0 && (words[last] & WRITES_TEMP) != 0) {
            words[last] = (words[last] & ~WRITES_TEMP) | flag(Fault.LAST_WRITES_TEMP);
        }
        specular = specularEnable;
        int sum = samplers << 1 | (specular ? 1 : 0);
        for (int i = 0; i < 2 * stageCount; i++) {
            sum = Integer.rotateLeft(sum * 0x9e3779b9, 13) + words[i];
        }
        hash = sum;
    }

    /** Fills the stage's words, or returns false if the cascade ends before it. */
    private boolean pack(int[] states, int stage, boolean hasTexture) {
        int base = stage * STAGE_STRIDE;
        if (states[base + D3DTSS_COLOROP] == D3DTOP_DISABLE) {
            return false;
        }
        argumentSources = 0;
        blendsByTexel = false;
        int color = packHalf(states, base, Channel.COLOR);
        if (!hasTexture && reads(D3DTA_TEXTURE)) {
            return false;
        }
        if (isBump(color)) {
            words[2 * stage] = color;
            words[2 * stage + 1] = KEEP;
            return true;
        }
        int alpha = color;
        if ((color & OP_MASK) != D3DTOP_DOTPRODUCT3) {
            alpha = packHalf(states, base, Channel.ALPHA);
            if (!hasTexture && reads(D3DTA_TEXTURE)) {
                alpha = PASS_CURRENT | (alpha & ~OPERATION_MASK);
            }
        }
        if (hasTexture) {
            if (stage > 0 && reads(D3DTA_CURRENT)) {
                color |= (words[2 * stage - 2] & OP_MASK) == D3DTOP_PREMODULATE ? PREMODULATED : 0;
                alpha |= (words[2 * stage - 1] & OP_MASK) == D3DTOP_PREMODULATE ? PREMODULATED : 0;
            }
            if (blendsByTexel || reads(D3DTA_TEXTURE) || ((color | alpha) & PREMODULATED) != 0) {
                samplers |= 1 << stage;
            }
        }
        int result = states[base + D3DTSS_RESULTARG];
        if (result != D3DTA_CURRENT) {
            color |= result == D3DTA_TEMP ? WRITES_TEMP : flag(Fault.UNKNOWN_RESULT);
        }
        words[2 * stage] = color;
        words[2 * stage + 1] = alpha;
        return true;
    }

    private int packHalf(int[] states, int base, Channel channel) {
        int value = states[base + channel.opState()];
        TextureOp op = TextureOp.of(value);
        if (op == null) {
            return KEEP | flag(Fault.UNKNOWN_OP);
        }
        int word = value;
        int kept = ~0;
        if (channel == Channel.ALPHA) {
            if (op.isBump()) {
                return KEEP | flag(Fault.COLOR_OP_ON_ALPHA);
            }
            word |= op.mixesAlphaIntoColor() ? flag(Fault.COLOR_OP_ON_ALPHA) : 0;
            kept = op == TextureOp.DOTPRODUCT3 ? ~0 : ~D3DTA_ALPHAREPLICATE;
        }
        int unknown = 0;
        int sources = 0;
        for (int i = 0; i < 3; i++) {
            if (op.reads(i)) {
                int argument = states[base + channel.argumentState(i)] & kept;
                if (Argument.isKnown(argument, lastSource)) {
                    word |= argument << (ARGUMENT_SHIFT + i * ARGUMENT_BITS);
                    sources |= 1 << Argument.source(argument);
                } else {
                    unknown |= flag(Fault.UNKNOWN_ARG0) << i;
                }
            }
        }
        if (unknown != 0) {
            return KEEP | unknown;
        }
        argumentSources |= sources;
        blendsByTexel |= op.blendSource() == D3DTA_TEXTURE;
        return word;
    }

    private boolean reads(int source) {
        return (argumentSources >> source & 1) != 0;
    }

    private static boolean isBump(int word) {
        return (word & OP_MASK) == D3DTOP_BUMPENVMAP || (word & OP_MASK) == D3DTOP_BUMPENVMAPLUMINANCE;
    }

    private static int flag(Fault fault) {
        return fault.bit << FAULT_SHIFT;
    }

    /** How many stages run. */
    public int stageCount() {
        return stageCount;
    }

    /** A bit for each stage whose texture is sampled. */
    public int samplers() {
        return samplers;
    }

    public boolean addsSpecular() {
        return specular;
    }

    public List<Stage> stages() {
        List<Stage> stages = new ArrayList<>();
        for (int i = 0; i < stageCount; i++) {
            int color = words[2 * i];
            int alpha = words[2 * i + 1];
            stages.add(new Stage(
                    i,
                    unpack(color),
                    unpack(alpha),
                    (color & WRITES_TEMP) != 0,
                    (samplers >> i & 1) != 0,
                    (color & PREMODULATED) != 0,
                    (alpha & PREMODULATED) != 0));
        }
        return stages;
    }

    boolean has(int stage, Channel channel, Fault fault) {
        return (words[2 * stage + (channel == Channel.ALPHA ? 1 : 0)] & flag(fault)) != 0;
    }

    private static Combine unpack(int word) {
        int arguments = word >> ARGUMENT_SHIFT;
        int mask = (1 << ARGUMENT_BITS) - 1;
        return new Combine(
                Objects.requireNonNull(TextureOp.of(word & OP_MASK)),
                arguments & mask,
                arguments >> ARGUMENT_BITS & mask,
                arguments >> (2 * ARGUMENT_BITS) & mask);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CascadeKey that
                && samplers == that.samplers
                && specular == that.specular
                && Arrays.equals(words, 0, 2 * stageCount, that.words, 0, 2 * that.stageCount);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return stages() + (specular ? " + specular" : "");
    }
}
