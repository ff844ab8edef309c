package org.d3d4j.translator.cascade;

import org.jspecify.annotations.Nullable;

/** The {@code D3DTOP_} operations, in the order of their values. */
public enum TextureOp {
    DISABLE(""),
    SELECTARG1("$1"),
    SELECTARG2("$2"),
    MODULATE("$1 * $2"),
    MODULATE2X("2 * $1 * $2"),
    MODULATE4X("4 * $1 * $2"),
    ADD("$1 + $2"),
    ADDSIGNED("$1 + $2 - 0.5"),
    ADDSIGNED2X("2 * ($1 + $2 - 0.5)"),
    SUBTRACT("$1 - $2"),
    ADDSMOOTH("$1 + $2 - $1 * $2"),
    BLENDDIFFUSEALPHA("$k * $1 + (1 - $k) * $2", Argument.DIFFUSE),
    BLENDTEXTUREALPHA("$k * $1 + (1 - $k) * $2", Argument.TEXTURE),
    BLENDFACTORALPHA("$k * $1 + (1 - $k) * $2", Argument.TFACTOR),
    BLENDTEXTUREALPHAPM("$1 + (1 - $k) * $2", Argument.TEXTURE),
    BLENDCURRENTALPHA("$k * $1 + (1 - $k) * $2", Argument.CURRENT),
    PREMODULATE("$1"),
    MODULATEALPHA_ADDCOLOR("$1 + $a * $2"),
    MODULATECOLOR_ADDALPHA("$1 * $2 + $a"),
    MODULATEINVALPHA_ADDCOLOR("$1 + (1 - $a) * $2"),
    MODULATEINVCOLOR_ADDALPHA("(1 - $1) * $2 + $a"),
    BUMPENVMAP(""),
    BUMPENVMAPLUMINANCE(""),
    DOTPRODUCT3("4 * dot($1 - 0.5, $2 - 0.5)"),
    MULTIPLYADD("$0 + $1 * $2"),
    LERP("$0 * $1 + (1 - $0) * $2");

    private static final TextureOp[] ALL = values();

    private final String formula;
    private final int blendSource;
    private final int arguments;

    TextureOp(String formula) {
        this(formula, Argument.NONE);
    }

    TextureOp(String formula, int blendSource) {
        this.formula = formula;
        this.blendSource = blendSource;
        arguments =
                (formula.contains("$0") ? 1 : 0) | (formula.contains("$1") ? 2 : 0) | (formula.contains("$2") ? 4 : 0);
    }

    /** The operation with that {@code D3DTOP_} value, if there is one. */
    public static @Nullable TextureOp of(int value) {
        return value >= 1 && value <= ALL.length ? ALL[value - 1] : null;
    }

    @SuppressWarnings("EnumOrdinal") // The order is Direct3D's.
    public int value() {
        return ordinal() + 1;
    }

    /** The matching {@code D3DTEXOPCAPS_} bit. */
    public int capsBit() {
        return 1 << (value() - 1);
    }

    /** Whether the operation reads ARG0, ARG1 or ARG2. */
    public boolean reads(int argument) {
        return (arguments >> argument & 1) != 0;
    }

    /** The register whose alpha is the blend factor, or {@link Argument#NONE}. */
    public int blendSource() {
        return blendSource;
    }

    public boolean isBump() {
        return this == BUMPENVMAP || this == BUMPENVMAPLUMINANCE;
    }

    /** Whether the operation produces a value; the others leave their destination alone. */
    public boolean writes() {
        return arguments != 0;
    }

    /** Whether the operation mixes ARG1's alpha into the colour, which the reference allows only as a colour op. */
    boolean mixesAlphaIntoColor() {
        return value() >= MODULATEALPHA_ADDCOLOR.value() && value() <= MODULATEINVCOLOR_ADDALPHA.value();
    }

    /** With {@code $0} to {@code $2} for the arguments, {@code $a} for ARG1's alpha and {@code $k} for the factor. */
    String formula() {
        return formula;
    }
}
