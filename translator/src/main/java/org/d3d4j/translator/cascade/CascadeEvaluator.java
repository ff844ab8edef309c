package org.d3d4j.translator.cascade;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Runs a cascade for one pixel on the CPU, keeping every intermediate value. */
public final class CascadeEvaluator {
    private static final Rgba NO_TEXTURE = new Rgba(0, 0, 0, 1);

    /** The textures under the pixel. */
    public interface Textures {
        /** The stage's texel, with a bump map's offset added to its projected coordinates. */
        Rgba sample(int stage, float du, float dv);
    }

    /** The values at the pixel. The constants and bump parameters are looked up by stage and {@code D3DTSS_} type. */
    public record Inputs(
            Rgba diffuse, Rgba specular, Rgba textureFactor, IntBinaryOperator stageState, Textures textures) {
        float stageFloat(int stage, int type) {
            return Float.intBitsToFloat(stageState.applyAsInt(stage, type));
        }
    }

    /** What the bump map of one stage does to the texel of the next. */
    public record Bump(float du, float dv, float luminance) {
        static final Bump NONE = new Bump(0, 0, 1);
    }

    /**
     * The colour or alpha operation of a stage.
     *
     * @param arguments those that the operation reads, in order, after their modifiers
     * @param value before the clamp
     */
    public record Step(Combine combine, List<Rgba> arguments, Rgba value) {}

    /**
     * The values of one stage.
     *
     * @param texel after the previous stage's bump
     * @param result the destination register after the stage
     */
    public record StageTrace(Stage stage, Rgba texel, Step color, Step alpha, Bump bump, Rgba result) {}

    /** The outcome: {@code color} is {@code current} with the specular colour added, if that is on. */
    public record Result(List<StageTrace> stages, Rgba current, Rgba color) {}

    private final Inputs inputs;
    private Rgba current;
    private Rgba temp = Rgba.ZERO;
    private Bump bump = Bump.NONE;

    private CascadeEvaluator(Inputs inputs) {
        this.inputs = inputs;
        current = inputs.diffuse();
    }

    public static Result evaluate(CascadeKey key, Inputs inputs) {
        CascadeEvaluator evaluator = new CascadeEvaluator(inputs);
        List<StageTrace> stages = new ArrayList<>();
        for (Stage stage : key.stages()) {
            stages.add(evaluator.run(stage));
        }
        Rgba current = evaluator.current;
        Rgba color = key.addsSpecular()
                ? current.plus(inputs.specular().withAlpha(0)).saturated()
                : current;
        return new Result(stages, current, color);
    }

    private StageTrace run(Stage stage) {
        Rgba texel = stage.samples()
                ? inputs.textures().sample(stage.index(), bump.du(), bump.dv()).times(bump.luminance())
                : NO_TEXTURE;
        bump = bump(stage, texel);
        Step color = step(stage, stage.color(), texel);
        Step alpha = step(stage, stage.alpha(), texel);
        Rgba result = color.value().withAlpha(alpha.value().a()).saturated();
        if (stage.writesTemp()) {
            temp = result;
        } else {
            current = result;
        }
        return new StageTrace(stage, texel, color, alpha, bump, result);
    }

    private Bump bump(Stage stage, Rgba texel) {
        TextureOp op = stage.color().op();
        if (!op.isBump()) {
            return Bump.NONE;
        }
        int n = stage.index();
        float luminance =
                texel.b() * inputs.stageFloat(n, D3DTSS_BUMPENVLSCALE) + inputs.stageFloat(n, D3DTSS_BUMPENVLOFFSET);
        return new Bump(
                inputs.stageFloat(n, D3DTSS_BUMPENVMAT00) * texel.r()
                        + inputs.stageFloat(n, D3DTSS_BUMPENVMAT10) * texel.g(),
                inputs.stageFloat(n, D3DTSS_BUMPENVMAT01) * texel.r()
                        + inputs.stageFloat(n, D3DTSS_BUMPENVMAT11) * texel.g(),
                op == TextureOp.BUMPENVMAP ? 1 : Rgba.saturate(luminance));
    }

    private Step step(Stage stage, Combine combine, Rgba texel) {
        TextureOp op = combine.op();
        Rgba[] all = {Rgba.ZERO, Rgba.ZERO, Rgba.ZERO};
        List<Rgba> read = new ArrayList<>();
        for (int i = 0; i < all.length; i++) {
            if (op.reads(i)) {
                all[i] = argument(stage, combine.argument(i), texel);
                read.add(all[i]);
            }
        }
        float factor = op.blendSource() == Argument.NONE
                ? 0
                : register(stage, op.blendSource(), texel).a();
        return new Step(combine, read, apply(op, all[0], all[1], all[2], factor, stage.writesTemp() ? temp : current));
    }

    private static Rgba apply(TextureOp op, Rgba arg0, Rgba arg1, Rgba arg2, float factor, Rgba destination) {
        return switch (op) {
            case DISABLE, BUMPENVMAP, BUMPENVMAPLUMINANCE -> destination;
            case SELECTARG1, PREMODULATE -> arg1;
            case SELECTARG2 -> arg2;
            case MODULATE -> arg1.times(arg2);
            case MODULATE2X -> arg1.times(arg2).times(2);
            case MODULATE4X -> arg1.times(arg2).times(4);
            case ADD -> arg1.plus(arg2);
            case ADDSIGNED -> arg1.plus(arg2).plus(-0.5f);
            case ADDSIGNED2X -> arg1.plus(arg2).plus(-0.5f).times(2);
            case SUBTRACT -> arg1.minus(arg2);
            case ADDSMOOTH -> arg1.plus(arg2).minus(arg1.times(arg2));
            case BLENDDIFFUSEALPHA, BLENDTEXTUREALPHA, BLENDFACTORALPHA, BLENDCURRENTALPHA ->
                arg1.over(arg2, Rgba.all(factor));
            case BLENDTEXTUREALPHAPM -> arg1.plus(arg2.times(1 - factor));
            case MODULATEALPHA_ADDCOLOR -> arg1.plus(arg2.times(arg1.a()));
            case MODULATECOLOR_ADDALPHA -> arg1.times(arg2).plus(arg1.a());
            case MODULATEINVALPHA_ADDCOLOR -> arg1.plus(arg2.times(1 - arg1.a()));
            case MODULATEINVCOLOR_ADDALPHA -> arg1.complement().times(arg2).plus(arg1.a());
            case DOTPRODUCT3 -> {
                Rgba product = arg1.plus(-0.5f).times(arg2.plus(-0.5f));
                yield Rgba.all(4 * (product.r() + product.g() + product.b()));
            }
            case MULTIPLYADD -> arg0.plus(arg1.times(arg2));
            case LERP -> arg1.over(arg2, arg0);
        };
    }

    private Rgba argument(Stage stage, int argument, Rgba texel) {
        int source = Argument.source(argument);
        Rgba value = register(stage, source, texel);
        if (source == Argument.CURRENT) {
            Rgba factor = stage.premodulatesColor() ? texel : Rgba.ONE;
            value = value.times(factor.withAlpha(stage.premodulatesAlpha() ? texel.a() : 1));
        }
        value = Argument.replicatesAlpha(argument) ? Rgba.all(value.a()) : value;
        return Argument.isComplemented(argument) ? value.complement() : value;
    }

    private Rgba register(Stage stage, int source, Rgba texel) {
        return switch (source) {
            case Argument.DIFFUSE -> inputs.diffuse();
            case Argument.CURRENT -> current;
            case Argument.TEXTURE -> texel;
            case Argument.TFACTOR -> inputs.textureFactor();
            case Argument.SPECULAR -> inputs.specular();
            case Argument.TEMP -> temp;
            default -> Rgba.of(inputs.stageState().applyAsInt(stage.index(), D3DTSS_CONSTANT));
        };
    }
}
