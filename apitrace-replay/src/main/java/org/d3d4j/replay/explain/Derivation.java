package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.d3d4j.replay.explain.DrawProbe.Gate;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.cascade.Argument;
import org.d3d4j.translator.cascade.CascadeEvaluator;
import org.d3d4j.translator.cascade.CascadeEvaluator.StageTrace;
import org.d3d4j.translator.cascade.CascadeEvaluator.Step;
import org.d3d4j.translator.cascade.CascadeFormula;
import org.d3d4j.translator.cascade.Channel;
import org.d3d4j.translator.cascade.OutputRules;
import org.d3d4j.translator.cascade.Rgba;
import org.d3d4j.translator.cascade.Stage;
import org.d3d4j.translator.cascade.Tap;
import org.d3d4j.translator.cascade.TextureOp;
import org.d3d4j.translator.state.DeviceState;

/**
 * How one draw arrives at one pixel's colour, step by step. Only the inputs are measured on the GPU: the vertex
 * colours, the texels and the fog factor. The rest is computed here, so that it checks the rendering.
 */
final class Derivation {
    private static final Tap WHITE = new Tap(Tap.Value.WHITE, 0, false);

    private final DrawProbe probe;
    private final DeviceState state;
    private final OutputRules output;
    private final int x;
    private final int y;
    private final Set<Gate> open;
    private final List<String> lines = new ArrayList<>();
    /** The share of a multisampled pixel that the draw covers. */
    private final float coverage;

    /** The gates that are held open let it follow a fragment that they would stop. */
    Derivation(DrawProbe probe, int x, int y, Set<Gate> open) {
        this.probe = probe;
        this.x = x;
        this.y = y;
        this.open = open;
        state = probe.state();
        output = new OutputRules(state.render);
        coverage = probe.samples() == 1 ? 1 : Math.min(1, (float) probe.count(x, y, open) / probe.samples());
    }

    List<String> lines() {
        return lines;
    }

    /** Adds the steps up to the alpha test, and returns the colour that reaches it. */
    Rgba shade() {
        Rgba color;
        if (state.pixelShader == null) {
            color = fog(cascade());
        } else {
            color = probe.measure(x, y, open, null, render -> {})
                    .times(1 / coverage)
                    .saturated();
            add("pixel shader, as measured" + (state.isOn(D3DRS_FOGENABLE) ? " after fog" : ""), color);
        }
        String verdict = open.contains(Gate.ALPHA) ? " fails" : " passes";
        lines.add(
                output.testsAlpha()
                        ? "alpha test: " + output.alphaTest() + " with alpha " + (color.argb() >>> 24) + "/255"
                                + verdict
                        : "alpha test: off");
        return color;
    }

    /** Adds the steps after the alpha test, and returns what the target should hold afterwards. */
    int write(Rgba source, int targetBefore) {
        Rgba before = Rgba.of(targetBefore);
        boolean srgb = state.isOn(D3DRS_SRGBWRITEENABLE) && probe.target().writesSrgb();
        Rgba color = source;
        if (output.blends()) {
            Rgba target = srgb ? Gamma.toLinear(before) : before;
            color = output.blend(source, target).saturated();
            lines.add("blend: " + output.blending());
            add("  target", target);
            add("  result", color);
        } else {
            lines.add("blend: off");
        }
        if (srgb) {
            color = Gamma.toSrgb(color);
            add("sRGB write", color);
        }
        int mask = state.render[D3DRS_COLORWRITEENABLE] & 0xf;
        if (mask != 0xf) {
            color = color.over(before, new Rgba(mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3));
            add("COLORWRITEENABLE " + mask, color);
        }
        if (coverage < 1) {
            color = color.over(before, Rgba.all(coverage));
            add("covering " + number(coverage) + " of the pixel", color);
        }
        ImageView view = probe.target().prepareForDrawing();
        if (view != null
                && (view.image().desc().opaque() || view.image().desc().layout().channels() < 4)) {
            color = color.withAlpha(1);
        }
        add("derived", color);
        return color.argb();
    }

    private Rgba cascade() {
        Rgba diffuse = tap(Tap.Value.DIFFUSE, 0);
        Rgba specular = tap(Tap.Value.SPECULAR, 0);
        CascadeEvaluator.Result result = CascadeEvaluator.evaluate(
                probe.cascade().key(),
                new CascadeEvaluator.Inputs(
                        diffuse,
                        specular,
                        Rgba.of(state.render[D3DRS_TEXTUREFACTOR]),
                        state::stage,
                        (stage, du, dv) -> tap(Tap.Value.TEXEL, stage)));
        add("diffuse", diffuse);
        result.stages().forEach(this::stage);
        lines.add(probe.cascade().ending());
        if (probe.cascade().key().addsSpecular()) {
            add("specular", specular.withAlpha(0));
            add("  added", result.color());
        }
        return result.color();
    }

    private void stage(StageTrace trace) {
        Stage stage = trace.stage();
        TextureOp op = stage.color().op();
        lines.add("stage " + stage.index());
        if (stage.samples()) {
            add("  texel of " + StateDescription.image(state.textures[stage.index()]), trace.texel());
        }
        if (op.isBump()) {
            lines.add("  colour " + op + ": the next stage samples at u + "
                    + number(trace.bump().du()) + ", v + " + number(trace.bump().dv())
                    + (op == TextureOp.BUMPENVMAP
                            ? ""
                            : ", and its texel is scaled by "
                                    + number(trace.bump().luminance())));
            return;
        }
        step("colour", stage, Channel.COLOR, trace.color());
        if (op != TextureOp.DOTPRODUCT3) {
            step("alpha", stage, Channel.ALPHA, trace.alpha());
        }
        add("  result in " + (stage.writesTemp() ? "TEMP" : "CURRENT"), trace.result());
    }

    private void step(String half, Stage stage, Channel channel, Step step) {
        TextureOp op = step.combine().op();
        lines.add("  " + half + " " + op + ": " + CascadeFormula.of(stage, channel));
        int read = 0;
        for (int i = 0; i < 3; i++) {
            if (op.reads(i)) {
                String label =
                        "    ARG" + i + " " + Argument.name("", step.combine().argument(i));
                Rgba value = step.arguments().get(read++);
                if (channel == Channel.COLOR || op == TextureOp.DOTPRODUCT3) {
                    add(label, value);
                } else {
                    lines.add(String.format(Locale.ROOT, "%-44s%28s", label, number(value.a())));
                }
            }
        }
    }

    private Rgba fog(Rgba color) {
        if (!state.isOn(D3DRS_FOGENABLE)) {
            lines.add("fog: off");
            return color;
        }
        float factor = probe.measure(x, y, open, WHITE, render -> render[D3DRS_FOGCOLOR] = 0)
                        .r()
                / coverage;
        Rgba fog = Rgba.of(state.render[D3DRS_FOGCOLOR]);
        Rgba fogged = color.over(fog, Rgba.all(factor)).withAlpha(color.a());
        lines.add("fog: f * colour + (1 - f) * FOGCOLOR, with f = " + number(factor));
        add("  FOGCOLOR", fog);
        add("  result", fogged);
        return fogged;
    }

    private Rgba tap(Tap.Value value, int stage) {
        return unfogged(new Tap(value, stage, false))
                .withAlpha(unfogged(new Tap(value, stage, true)).r());
    }

    private Rgba unfogged(Tap tap) {
        return probe.measure(x, y, open, tap, render -> render[D3DRS_FOGENABLE] = FALSE)
                .times(1 / coverage);
    }

    private void add(String label, Rgba color) {
        lines.add(row(label, color));
    }

    /** A label, then red, green, blue and alpha as numbers, and then the same as AARRGGBB. */
    static String row(String label, Rgba c) {
        return String.format(
                Locale.ROOT, "%-44s%7.3f%7.3f%7.3f%7.3f  %08x", label, c.r(), c.g(), c.b(), c.a(), c.argb());
    }

    private static String number(float value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    /** The sRGB transfer function, which leaves alpha alone. */
    private static final class Gamma {
        static Rgba toLinear(Rgba c) {
            return new Rgba(toLinear(c.r()), toLinear(c.g()), toLinear(c.b()), c.a());
        }

        private static float toLinear(float v) {
            return v <= 0.04045f ? v / 12.92f : (float) Math.pow((v + 0.055) / 1.055, 2.4);
        }

        static Rgba toSrgb(Rgba c) {
            return new Rgba(toSrgb(c.r()), toSrgb(c.g()), toSrgb(c.b()), c.a());
        }

        private static float toSrgb(float v) {
            return v <= 0.0031308f ? v * 12.92f : (float) (1.055 * Math.pow(v, 1 / 2.4) - 0.055);
        }
    }
}
