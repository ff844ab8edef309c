package org.d3d4j.translator.cascade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a cascade as algebra: one stage in terms of the registers, or all of it in terms of its inputs. */
public final class CascadeFormula {
    /** A register that is read twice at each stage doubles the folded formula each time. */
    private static final int MAX_FOLDED_LENGTH = 200;

    /** What the registers hold, by the names that a stage's own formula gives them, such as {@code temp.a}. */
    private final Map<String, String> registers = new HashMap<>();

    private CascadeFormula() {}

    /** Such as {@code current.rgb = texel0.rgb * diffuse.rgb}. */
    public static String of(Stage stage, Channel channel) {
        String destination = destination(stage, channel);
        return stage.half(channel).op().writes()
                ? destination + " = " + new CascadeFormula().expression(stage, channel)
                : destination + " is kept";
    }

    /** The final colour and alpha as two equations, or nothing if they are too long to help. */
    public static List<String> folded(CascadeKey key) {
        CascadeFormula formula = new CascadeFormula();
        Map<String, String> registers = formula.registers;
        registers.putAll(
                Map.of("current.rgb", "diffuse.rgb", "current.a", "diffuse.a", "temp.rgb", "0", "temp.a", "0"));
        for (Stage stage : key.stages()) {
            Map<String, String> written = new HashMap<>();
            for (Channel channel : Channel.values()) {
                TextureOp op = stage.half(channel).op();
                if (op.writes()) {
                    String value = formula.expression(stage, channel);
                    if (value.length() > MAX_FOLDED_LENGTH) {
                        return List.of();
                    }
                    written.put(destination(stage, channel), canOverflow(op) ? "sat(" + value + ")" : value);
                }
            }
            registers.putAll(written);
        }
        String color = formula.register("current.rgb");
        List<String> lines = new ArrayList<>();
        lines.add("colour = " + (key.addsSpecular() ? "sat(" + color + " + specular.rgb)" : color));
        lines.add("alpha  = " + formula.register("current.a"));
        return lines;
    }

    private static boolean canOverflow(TextureOp op) {
        return switch (op) {
            case SELECTARG1, SELECTARG2, MODULATE, PREMODULATE, ADDSMOOTH, LERP -> false;
            default -> op == TextureOp.BLENDTEXTUREALPHAPM || op.blendSource() == Argument.NONE;
        };
    }

    private static String destination(Stage stage, Channel channel) {
        return (stage.writesTemp() ? "temp" : "current") + suffix(channel);
    }

    private static String suffix(Channel channel) {
        return channel == Channel.COLOR ? ".rgb" : ".a";
    }

    private String expression(Stage stage, Channel channel) {
        Combine combine = stage.half(channel);
        TextureOp op = combine.op();
        Channel read = op == TextureOp.DOTPRODUCT3 ? Channel.COLOR : channel;
        String text = op.formula();
        boolean alone = text.length() == 2;
        for (int i = 0; i < 3; i++) {
            if (op.reads(i)) {
                String value = argument(stage, combine.argument(i), read);
                text = text.replace("$" + i, alone ? value : grouped(value));
            }
        }
        if (op.blendSource() != Argument.NONE) {
            text = text.replace("$k", grouped(source(stage, op.blendSource(), Channel.ALPHA)));
        }
        return text.replace("$a", grouped(argument(stage, combine.arg1(), Channel.ALPHA)));
    }

    private String argument(Stage stage, int argument, Channel channel) {
        Channel read = Argument.replicatesAlpha(argument) ? Channel.ALPHA : channel;
        String value = source(stage, Argument.source(argument), read);
        if (Argument.source(argument) == Argument.CURRENT
                && (read == Channel.COLOR ? stage.premodulatesColor() : stage.premodulatesAlpha())) {
            value = grouped(value) + " * " + source(stage, Argument.TEXTURE, read);
        }
        return Argument.isComplemented(argument) ? "1 - " + grouped(value) : value;
    }

    private String source(Stage stage, int source, Channel channel) {
        String name =
                switch (source) {
                    case Argument.TEXTURE -> "texel" + stage.index();
                    case Argument.CONSTANT -> "constant" + stage.index();
                    default -> Argument.name("", source).toLowerCase(Locale.ROOT);
                };
        return register(name + suffix(channel));
    }

    private String register(String name) {
        return registers.getOrDefault(name, name);
    }

    /** Puts brackets round anything with an operator outside brackets. */
    private static String grouped(String value) {
        int depth = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ' ' && depth == 0) {
                return "(" + value + ")";
            }
        }
        return value;
    }
}
