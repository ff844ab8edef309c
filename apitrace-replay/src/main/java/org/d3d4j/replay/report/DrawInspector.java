package org.d3d4j.replay.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.d3d4j.D3DException;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.explain.DeviceView;
import org.d3d4j.replay.explain.DrawProbe;
import org.d3d4j.replay.explain.StateDescription;
import org.d3d4j.replay.explain.TexturePicture;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.report.Findings.Draw;
import org.d3d4j.replay.report.Findings.Figure;
import org.d3d4j.replay.report.Findings.Step;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.cascade.CascadeDescription;
import org.d3d4j.translator.cascade.OutputRules;
import org.d3d4j.translator.cascade.Stage;
import org.d3d4j.translator.cascade.Tap;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.state.Defaults;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** Plays the draws that a report shows, and gathers the pictures and facts of each. */
final class DrawInspector {
    private static final int TARGET_SIDE = 640;
    private static final int STAGE_SIDE = 256;
    private static final int TEXTURE_SIDE = 128;

    private final Player player;
    private final PictureBudget budget;
    private final IdentityHashMap<Object, Integer> objectNumbers = new IdentityHashMap<>();
    private @Nullable StateDescription lastState;

    DrawInspector(Player player, PictureBudget budget) {
        this.player = player;
        this.budget = budget;
    }

    Draw play(Call call, String marker) {
        budget.next();
        Draw draw = new Draw(call.number(), call.function().method(), DeviceView.summary(call), marker);
        Device9 device = DeviceView.of(player, call);
        if (device != null && call.function().isDraw()) {
            draw.changes = changes(device);
            DrawProbe probe = DrawProbe.of(player, call);
            if (probe != null) {
                inspect(draw, device, probe);
            }
        }
        player.play(call);
        try {
            Picture picture = player.snapshot(call);
            String target = device == null ? "" : StateDescription.image(device.state().renderTargets[0]);
            draw.picture =
                    new Figure(budget.encode(picture, false, TARGET_SIDE, 1), "The " + target + " target afterwards");
            draw.target = Region.of(0, 0, picture.width(), picture.height());
        } catch (D3DException e) {
            draw.notes.add("There is no picture: " + e.getMessage());
        }
        return draw;
    }

    private List<StateDescription.Change> changes(Device9 device) {
        if (lastState == null) {
            DeviceState defaults = new DeviceState();
            Defaults.apply(
                    defaults,
                    device.context().dialect(),
                    device.state().depthStencil != null,
                    device.GetDeviceCaps().MaxPointSize);
            lastState = new StateDescription(defaults, this::number);
        }
        StateDescription earlier = lastState;
        lastState = new StateDescription(device.state(), this::number);
        return lastState.changesSince(earlier);
    }

    private String number(Object object) {
        return " #" + objectNumbers.computeIfAbsent(object, key -> objectNumbers.size() + 1);
    }

    private void inspect(Draw draw, Device9 device, DrawProbe probe) {
        CascadeDescription cascade = probe.cascade();
        BoundShader shader = probe.state().pixelShader;
        textures(
                draw,
                device,
                shader == null ? cascade.key().samplers() : shader.half().samplers());
        Picture alone = probe.picture(null);
        Region drawn = Pictures.bounds(alone);
        draw.drawn = drawn;
        OutputRules output = new OutputRules(probe.state().render);
        if (shader != null || cascade.key().stageCount() == 0) {
            List<Figure> figures = drawn == null ? List.of() : List.of(figure(alone, drawn, "Colour", 1));
            draw.steps.add(new Step(shader != null ? "Pixel shader" : "Diffuse colour", List.of(), figures));
        }
        if (shader == null) {
            boolean alphaMatters = output.blends() || output.testsAlpha();
            for (Stage stage : cascade.key().stages()) {
                List<Figure> figures = new ArrayList<>();
                int left = (cascade.key().stageCount() - stage.index()) * (alphaMatters ? 2 : 1);
                if (drawn != null) {
                    figures.add(figure(
                            probe.picture(tap(stage, false)), drawn, "Colour after stage " + stage.index(), left));
                }
                if (drawn != null && alphaMatters) {
                    figures.add(figure(probe.picture(tap(stage, true)), drawn, "Alpha", left - 1));
                }
                draw.steps.add(new Step("Stage " + stage.index(), cascade.formula(stage), figures));
            }
            draw.notes.add(cascade.ending());
            if (cascade.key().addsSpecular()) {
                draw.notes.add("The specular colour is added");
            }
            draw.warnings.addAll(cascade.warnings());
        }
        draw.notes.addAll(output.lines());
        if (drawn == null) {
            draw.notes.add("No pixel of this draw reaches the target");
        }
    }

    private static Tap tap(Stage stage, boolean alpha) {
        return new Tap(Tap.Value.RESULT, stage.index(), alpha);
    }

    /** @param left how many such figures, this one included, still have to share the bytes with the target's picture */
    private Figure figure(Picture picture, Region drawn, String caption, int left) {
        return new Figure(budget.encode(Pictures.crop(picture, drawn), true, STAGE_SIDE, 1.0 / (left + 3)), caption);
    }

    private void textures(Draw draw, Device9 device, int samplers) {
        for (int slot = 0; slot < DeviceState.FIRST_VERTEX_SAMPLER; slot++) {
            SampledTexture texture = (samplers >> slot & 1) != 0 ? device.state().textures[slot] : null;
            Picture picture = texture == null ? null : TexturePicture.of(device, texture, TEXTURE_SIDE);
            if (texture != null && picture != null) {
                // Many textures have an alpha of 0 that nothing reads, and would look empty.
                boolean alpha = Pictures.bounds(picture) != null;
                byte[] png = budget.encode(picture, alpha, TEXTURE_SIDE, 1.0 / (Integer.bitCount(samplers) + 2));
                draw.textures.add(new Figure(png, slot + ": " + StateDescription.image(texture) + number(texture)));
            }
        }
    }
}
