package org.d3d4j.translator.cascade;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.d3d4j.spi.Names;

/** What happens to a pixel after the stages, in words and on the CPU: fog, the alpha test and blending. */
public final class OutputRules {
    private final int[] render;

    /** Takes the render states by {@code D3DRS_} value. */
    public OutputRules(int[] renderStates) {
        render = renderStates;
    }

    /** A line for each of the steps that is on. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (render[D3DRS_FOGENABLE] != 0) {
            lines.add("fog        colour = f * colour + (1 - f) * 0x"
                    + HexFormat.of().toHexDigits(render[D3DRS_FOGCOLOR]));
        }
        if (testsAlpha()) {
            lines.add("alpha test " + alphaTest());
        }
        if (blends()) {
            lines.add("blend      " + blending());
        }
        return lines;
    }

    public boolean testsAlpha() {
        return render[D3DRS_ALPHATESTENABLE] != 0;
    }

    /** Such as {@code alpha GREATER 128/255}. */
    public String alphaTest() {
        return "alpha " + name("D3DCMP_", render[D3DRS_ALPHAFUNC]) + " " + (render[D3DRS_ALPHAREF] & 255) + "/255";
    }

    public boolean blends() {
        return render[D3DRS_ALPHABLENDENABLE] != 0;
    }

    /** Such as {@code source * SRCALPHA + target * INVSRCALPHA}. */
    public String blending() {
        Equation color = colorEquation();
        Equation alpha = alphaEquation();
        return color.equals(alpha) ? color.toString() : color + "; alpha: " + alpha;
    }

    /** What a target of normalised channels holds after the source is drawn on it, before any write mask. */
    public Rgba blend(Rgba source, Rgba target) {
        if (!blends()) {
            return source;
        }
        Rgba constant = Rgba.of(render[D3DRS_BLENDFACTOR]);
        return colorEquation()
                .apply(source, target, constant)
                .withAlpha(alphaEquation().apply(source, target, constant).a());
    }

    private Equation colorEquation() {
        return Equation.of(render[D3DRS_BLENDOP], render[D3DRS_SRCBLEND], render[D3DRS_DESTBLEND]);
    }

    private Equation alphaEquation() {
        return render[D3DRS_SEPARATEALPHABLENDENABLE] == 0
                ? colorEquation()
                : Equation.of(render[D3DRS_BLENDOPALPHA], render[D3DRS_SRCBLENDALPHA], render[D3DRS_DESTBLENDALPHA]);
    }

    private static String name(String prefix, int value) {
        return Names.d3d9().name(prefix, value).replace(prefix, "");
    }

    private record Equation(int op, int sourceFactor, int targetFactor) {
        static Equation of(int op, int sourceFactor, int targetFactor) {
            return switch (sourceFactor) {
                case D3DBLEND_BOTHSRCALPHA -> new Equation(op, D3DBLEND_SRCALPHA, D3DBLEND_INVSRCALPHA);
                case D3DBLEND_BOTHINVSRCALPHA -> new Equation(op, D3DBLEND_INVSRCALPHA, D3DBLEND_SRCALPHA);
                default -> new Equation(op, sourceFactor, targetFactor);
            };
        }

        Rgba apply(Rgba source, Rgba target, Rgba constant) {
            Rgba from = source.times(factor(sourceFactor, source, target, constant));
            Rgba to = target.times(factor(targetFactor, source, target, constant));
            return switch (op) {
                case D3DBLENDOP_SUBTRACT -> from.minus(to);
                case D3DBLENDOP_REVSUBTRACT -> to.minus(from);
                case D3DBLENDOP_MIN -> source.min(target);
                case D3DBLENDOP_MAX -> source.plus(target).minus(source.min(target));
                default -> from.plus(to);
            };
        }

        private static Rgba factor(int factor, Rgba source, Rgba target, Rgba constant) {
            return switch (factor) {
                case D3DBLEND_ONE -> Rgba.ONE;
                case D3DBLEND_SRCCOLOR -> source;
                case D3DBLEND_INVSRCCOLOR -> source.complement();
                case D3DBLEND_SRCALPHA -> Rgba.all(source.a());
                case D3DBLEND_INVSRCALPHA -> Rgba.all(1 - source.a());
                case D3DBLEND_DESTALPHA -> Rgba.all(target.a());
                case D3DBLEND_INVDESTALPHA -> Rgba.all(1 - target.a());
                case D3DBLEND_DESTCOLOR -> target;
                case D3DBLEND_INVDESTCOLOR -> target.complement();
                case D3DBLEND_SRCALPHASAT ->
                    Rgba.all(Math.min(source.a(), 1 - target.a())).withAlpha(1);
                case D3DBLEND_BLENDFACTOR -> constant;
                case D3DBLEND_INVBLENDFACTOR -> constant.complement();
                default -> Rgba.ZERO;
            };
        }

        @Override
        public String toString() {
            String from = "source * " + name("D3DBLEND_", sourceFactor);
            String to = "target * " + name("D3DBLEND_", targetFactor);
            return switch (op) {
                case D3DBLENDOP_SUBTRACT -> from + " - " + to;
                case D3DBLENDOP_REVSUBTRACT -> to + " - " + from;
                case D3DBLENDOP_MIN -> "min(source, target)";
                case D3DBLENDOP_MAX -> "max(source, target)";
                default -> from + " + " + to;
            };
        }
    }
}
