package org.d3d4j.translator.cascade;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.d3d4j.translator.glsl.GlslFiles;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.glsl.UniformBlock;
import org.jspecify.annotations.Nullable;

/** Writes a cascade as the pixel half of a program. The maths is in {@code TextureOps.glsl}; this only wires it up. */
public final class CascadeGlsl {
    private final CascadeKey key;
    private final @Nullable Tap tap;
    private final List<Stage> stages;
    private final StringBuilder body = new StringBuilder();
    private final Set<String> functions = new LinkedHashSet<>();
    private final Set<Semantic> inputs = new LinkedHashSet<>();
    private boolean usesUniforms;
    private boolean declaredCurrent;
    private boolean declaredTemp;

    private CascadeGlsl(CascadeKey key, @Nullable Tap tap) {
        this.tap = tap;
        this.key = key;
        stages = key.stages();
    }

    public static ShaderHalf generate(CascadeKey key) {
        return new CascadeGlsl(key, null).build();
    }

    /** The tapped stage must be active, and sample its texture if that is what is tapped. */
    public static ShaderHalf generate(CascadeKey key, Tap tap) {
        return new CascadeGlsl(key, tap).build();
    }

    private ShaderHalf build() {
        for (Stage stage : stages) {
            stage(stage);
            if (tap != null && tap.stage() == stage.index() && tap.value() == Tap.Value.RESULT) {
                statement("vec4 tapped", destination(stage));
            }
        }
        String result = register(Argument.CURRENT, 0);
        statement(
                Semantic.DIFFUSE.output(),
                key.addsSpecular() ? call("addSpecular", result, input(Semantic.SPECULAR)) : result);
        if (tap != null) {
            statement(Semantic.DIFFUSE.output() + ".rgb", tapped(tap) + (tap.alpha() ? ".aaa" : ".rgb"));
        }

        StringBuilder text = new StringBuilder();
        String library = GlslFiles.read("TextureOps");
        for (String function : functions) {
            int start = library.indexOf("\nvec4 " + function + "(") + 1;
            text.append(library, start, library.indexOf("}\n", start) + 2);
        }
        text.append(functions.isEmpty() ? "" : "\n")
                .append("void run() {\n")
                .append(body)
                .append("}\n");
        return new ShaderHalf(
                0,
                text.toString(),
                new ArrayList<>(inputs),
                Set.of(),
                List.of(Semantic.DIFFUSE),
                key.samplers(),
                usesUniforms ? Set.of(UniformBlock.STAGES) : Set.of(),
                0);
    }

    private void stage(Stage stage) {
        int n = stage.index();
        body.append("    // Stage ").append(n).append(": colour ").append(stage.color());
        body.append(", alpha ").append(stage.alpha()).append('\n');
        if (stage.samples()) {
            statement("vec4 texel" + n, texel(n));
        } else if (stage.uses(Argument.TEXTURE) || (stage.color().op().isBump() && isSampled(n + 1))) {
            statement("const vec4 texel" + n, "vec4(0.0, 0.0, 0.0, 1.0)");
        }
        if (stage.premodulates()) {
            String factor = stage.premodulatesColor() && stage.premodulatesAlpha()
                    ? "texel" + n
                    : stage.premodulatesColor() ? "vec4(texel" + n + ".rgb, 1.0)" : "vec4(vec3(1.0), texel" + n + ".a)";
            statement("vec4 premodulated" + n, register(Argument.CURRENT, n) + " * " + factor);
        }
        if (stage.color().op().writes() || stage.alpha().op().writes()) {
            String color = half(stage, stage.color());
            String alpha = half(stage, stage.alpha());
            String value = color.equals(alpha) ? call("saturated", color) : call("colorAndAlpha", color, alpha);
            if (stage.writesTemp()) {
                statement(declaredTemp ? "temp" : "vec4 temp", value);
                declaredTemp = true;
            } else {
                statement(declaredCurrent ? "current" : "vec4 current", value);
                declaredCurrent = true;
            }
        }
        body.append('\n');
    }

    private boolean isSampled(int stage) {
        return (key.samplers() >> stage & 1) != 0;
    }

    private String tapped(Tap tap) {
        return switch (tap.value()) {
            case WHITE -> "vec4(1.0)";
            case DIFFUSE -> input(Semantic.DIFFUSE);
            case SPECULAR -> input(Semantic.SPECULAR);
            case TEXEL -> sample(tap.stage());
            case RESULT -> "tapped";
        };
    }

    private String texel(int n) {
        return opBefore(n) == TextureOp.BUMPENVMAPLUMINANCE
                ? call("BUMPENVMAPLUMINANCE", sample(n), "texel" + (n - 1), uniform(n - 1, "bumpLuminance"))
                : sample(n);
    }

    private String sample(int n) {
        String at = "project" + n + "(" + input(Semantic.texcoord(n)) + ")";
        if (opBefore(n).isBump()) {
            at = call("BUMPENVMAP", at, "texel" + (n - 1), uniform(n - 1, "bumpMatrix"));
        }
        return "sample" + n + "(" + at + ")";
    }

    private TextureOp opBefore(int n) {
        return n == 0 ? TextureOp.DISABLE : stages.get(n - 1).color().op();
    }

    private String destination(Stage stage) {
        return register(stage.writesTemp() ? Argument.TEMP : Argument.CURRENT, stage.index());
    }

    private String half(Stage stage, Combine combine) {
        TextureOp op = combine.op();
        if (!op.writes()) {
            return destination(stage);
        }
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            if (op.reads(i)) {
                arguments.add(argument(stage, combine.argument(i)));
            }
        }
        if (op.blendSource() != Argument.NONE) {
            arguments.add(register(op.blendSource(), stage.index()) + ".a");
        }
        return call(op.name(), arguments.toArray(new String[0]));
    }

    private String argument(Stage stage, int argument) {
        int source = Argument.source(argument);
        String value = source == Argument.CURRENT && stage.premodulates()
                ? "premodulated" + stage.index()
                : register(source, stage.index());
        value = Argument.replicatesAlpha(argument) ? call("ALPHAREPLICATE", value) : value;
        return Argument.isComplemented(argument) ? call("COMPLEMENT", value) : value;
    }

    /** Until a stage writes them, CURRENT is the diffuse colour and TEMP is zero. */
    private String register(int source, int stage) {
        return switch (source) {
            case Argument.CURRENT -> declaredCurrent ? "current" : input(Semantic.DIFFUSE);
            case Argument.TEMP -> declaredTemp ? "temp" : "vec4(0.0)";
            case Argument.DIFFUSE -> input(Semantic.DIFFUSE);
            case Argument.SPECULAR -> input(Semantic.SPECULAR);
            case Argument.TEXTURE -> "texel" + stage;
            case Argument.TFACTOR -> {
                usesUniforms = true;
                yield "textureFactor";
            }
            default -> uniform(stage, "constant");
        };
    }

    private String uniform(int stage, String field) {
        usesUniforms = true;
        return "stages[" + stage + "]." + field;
    }

    private String input(Semantic semantic) {
        inputs.add(semantic);
        return semantic.input();
    }

    private String call(String function, String... arguments) {
        functions.add(function);
        return function + "(" + String.join(", ", arguments) + ")";
    }

    private void statement(String target, String value) {
        body.append("    ").append(target).append(" = ").append(value).append(";\n");
    }
}
