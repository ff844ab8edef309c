package org.d3d4j.translator.shader;

import static org.d3d4j.translator.shader.Destination.*;

import java.util.StringJoiner;
import org.d3d4j.translator.glsl.Semantic;

/** What each instruction computes, as a GLSL expression with as many components as its write mask. */
final class GlslValues {
    private final GlslOperands operands;
    private final Profile profile;
    private int samplers;
    private boolean readsStages;

    GlslValues(GlslOperands operands, Profile profile) {
        this.operands = operands;
        this.profile = profile;
    }

    int samplers() {
        return samplers;
    }

    boolean readsStages() {
        return readsStages;
    }

    String of(Instruction op, int mask) {
        return switch (op.opcode()) {
            case MOV, MOVA, TEXCRD -> source(op, 0, mask);
            case ADD -> source(op, 0, mask) + " + " + source(op, 1, mask);
            case SUB -> source(op, 0, mask) + " - " + source(op, 1, mask);
            case MUL -> source(op, 0, mask) + " * " + source(op, 1, mask);
            case MAD -> source(op, 0, mask) + " * " + source(op, 1, mask) + " + " + source(op, 2, mask);
            case LRP -> call("mix", source(op, 2, mask), source(op, 1, mask), source(op, 0, mask));
            case MIN -> call("min", source(op, 0, mask), source(op, 1, mask));
            case MAX -> call("max", source(op, 0, mask), source(op, 1, mask));
            case ABS -> call("abs", source(op, 0, mask));
            case FRC -> call("fract", source(op, 0, mask));
            case SGN -> call("sign", source(op, 0, mask));
            case DSX -> call("dFdx", source(op, 0, mask));
            case DSY -> call("dFdy", source(op, 0, mask));

            case SLT -> flags(op, Comparison.LESS, mask);
            case SGE -> flags(op, Comparison.GREATER_OR_EQUAL, mask);
            case SETP -> flags(op, op.comparison(), mask);
            case CMP -> choice(op, Comparison.GREATER_OR_EQUAL, "0.0", mask);
            case CND -> ignoresCondition(op) ? source(op, 1, mask) : choice(op, Comparison.GREATER, "0.5", mask);

            case DP3 -> spread(dot(op, XYZ), mask);
            case DP4 -> spread(dot(op, XYZW), mask);
            case DP2ADD -> spread(dot(op, XY) + " + " + scalar(op, 2), mask);
            case RCP -> spread(call("opRcp", scalar(op, 0)), mask);
            case RSQ -> spread(call("opRsq", scalar(op, 0)), mask);
            case EXP, EXPP -> spread(call("opExp", scalar(op, 0)), mask);
            case LOG, LOGP -> spread(call("opLog", scalar(op, 0)), mask);
            case POW -> spread(call("opPow", scalar(op, 0), scalar(op, 1)), mask);
            case TEXDP3, TEXM3X2PAD, TEXM3X3PAD -> spread(textureRow(op), mask);
            case TEXDEPTH ->
                call("opTexdepth", operands.register(op.destination().register(), XY));
            case TEXM3X2DEPTH -> call("opTexm3x2depth", pad(op, 1), textureRow(op));

            case M4X4, M4X3, M3X4, M3X3, M3X2 -> matrixProduct(op, mask);
            default -> vector(op) + selector(mask);
        };
    }

    /** Compares two expressions of the mask's size, giving a bool or a vector of them. */
    static String compare(Comparison comparison, String left, String right, int mask) {
        return Integer.bitCount(mask) == 1
                ? left + " " + comparison.glslOperator + " " + right
                : call(comparison.glslFunction, left, right);
    }

    static String call(String function, String... arguments) {
        return function + "(" + String.join(", ", arguments) + ")";
    }

    static String spread(String scalar, int mask) {
        return Integer.bitCount(mask) == 1 ? scalar : call(GlslOperands.type(mask), scalar);
    }

    /** The instructions whose four components all differ. */
    private String vector(Instruction op) {
        int stage = op.destination().register().index();
        return switch (op.opcode()) {
            case LIT -> call("opLit", source(op, 0, XYZW));
            case DST -> call("opDst", source(op, 0, XYZW), source(op, 1, XYZW));
            case NRM -> call("opNrm", source(op, 0, XYZW));
            case CRS -> call("vec4", call("cross", source(op, 0, XYZ), source(op, 1, XYZ)), "0.0");
            case SINCOS, SINCOS_2 -> call("opSincos", scalar(op, 0));
            case EXPP_1 -> call("opExpp", scalar(op, 0));
            case BEM -> call("opBem", source(op, 0, XYZW), source(op, 1, XY), stageState(stage, "bumpMatrix"));

            case TEXLD -> load(op, "sample", source(op, 0, XYZW));
            case TEXLDP -> load(op, "sample", source(op, 0, XYZW) + " / " + source(op, 0, W));
            case TEXLDB -> load(op, "sampleBias", source(op, 0, XYZW), source(op, 0, W));
            case TEXLDL -> load(op, "sampleLod", source(op, 0, XYZW), source(op, 0, W));
            case TEXLDD -> load(op, "sampleGrad", source(op, 0, XYZW), source(op, 2, XYZW), source(op, 3, XYZW));

            case TEXCOORD -> call("opTexcoord", coordinates(stage));
            case TEXM3X3 -> call("vec4", textureProduct(op), "1.0");
            case TEXBEML -> call("opTexbeml", sampleStage(op), source(op, 0, XYZW), stageState(stage, "bumpLuminance"));
            default -> sampleStage(op);
        };
    }

    /** Model 1 samples the stage that has the number of the destination. */
    private String sampleStage(Instruction op) {
        int stage = op.destination().register().index();
        String at =
                switch (op.opcode()) {
                    case TEX -> projected(stage);
                    case TEXLD_1_4 -> source(op, 0, XYZW);
                    case TEXBEM, TEXBEML ->
                        call("opBem", projected(stage), source(op, 0, XY), stageState(stage, "bumpMatrix"));
                    case TEXREG2AR -> call("vec4", source(op, 0, XYZW) + ".wx", "0.0, 1.0");
                    case TEXREG2GB -> call("vec4", source(op, 0, XYZW) + ".yz", "0.0, 1.0");
                    case TEXREG2RGB -> call("vec4", source(op, 0, XYZ), "1.0");
                    case TEXDP3TEX -> call("vec4", textureRow(op), "0.0, 0.0, 1.0");
                    case TEXM3X2TEX -> call("vec4", pad(op, 1), textureRow(op), "0.0, 1.0");
                    case TEXM3X3TEX -> call("vec4", textureProduct(op), "1.0");
                    case TEXM3X3SPEC -> call("reflectEye", textureProduct(op), source(op, 1, XYZ));
                    case TEXM3X3VSPEC -> {
                        String eye = call(
                                "vec3",
                                coordinates(stage - 2) + ".w",
                                coordinates(stage - 1) + ".w",
                                coordinates(stage) + ".w");
                        yield call("reflectEye", textureProduct(op), eye);
                    }
                    default -> throw new IllegalArgumentException(op.opcode() + " has no value");
                };
        samplers |= 1 << stage;
        return call("sample" + stage, at);
    }

    private String load(Instruction op, String function, String... arguments) {
        Source sampler = op.source(1);
        samplers |= 1 << sampler.register().index();
        String texel = call(function + sampler.register().index(), arguments);
        return sampler.swizzle() == Source.IDENTITY ? texel : texel + "." + sampler.components(XYZW);
    }

    private String coordinates(int stage) {
        return operands.varyings.input(Semantic.texcoord(stage));
    }

    private String projected(int stage) {
        return call("project" + stage, coordinates(stage));
    }

    private String stageState(int stage, String member) {
        readsStages = true;
        return "stages[" + stage + "]." + member;
    }

    /** A row of a texture matrix: the stage's coordinates times the source. A pad leaves it in its register. */
    private String textureRow(Instruction op) {
        return call("dot", coordinates(op.destination().register().index()) + ".xyz", source(op, 0, XYZ));
    }

    private String pad(Instruction op, int stagesBack) {
        return operands.register(op.destination().register().plus(-stagesBack), X) + ".x";
    }

    private String textureProduct(Instruction op) {
        return call("vec3", pad(op, 2), pad(op, 1), textureRow(op));
    }

    private String matrixProduct(Instruction op, int mask) {
        int columns = (1 << op.opcode().matrixColumns()) - 1;
        Source first = op.source(1);
        StringJoiner products = new StringJoiner(", ");
        for (int row = 0; row < 4; row++) {
            if ((mask >> row & 1) != 0) {
                Source source = new Source(first.register().plus(row), first.swizzle(), first.modifier());
                products.add(call("dot", source(op, 0, columns), operands.read(source, columns)));
            }
        }
        return call(GlslOperands.type(mask), products.toString());
    }

    /** Before 1.4, hardware gives a co-issued {@code cnd} of the colour its first choice, whatever the condition. */
    private boolean ignoresCondition(Instruction op) {
        return op.coissued()
                && profile.isIn(Profile.PS11_13)
                && op.destination().mask() != W;
    }

    private String flags(Instruction op, Comparison comparison, int mask) {
        return call(GlslOperands.type(mask), compare(comparison, source(op, 0, mask), source(op, 1, mask), mask));
    }

    /** With bools, {@code mix} selects: a NaN on the side not taken stays out. */
    private String choice(Instruction op, Comparison comparison, String threshold, int mask) {
        String test = compare(comparison, source(op, 0, mask), spread(threshold, mask), mask);
        return call("mix", source(op, 2, mask), source(op, 1, mask), test);
    }

    private String dot(Instruction op, int mask) {
        return call("dot", source(op, 0, mask), source(op, 1, mask));
    }

    private String source(Instruction op, int index, int mask) {
        return operands.read(op.source(index), mask);
    }

    private String scalar(Instruction op, int index) {
        return operands.scalar(op.source(index));
    }
}
