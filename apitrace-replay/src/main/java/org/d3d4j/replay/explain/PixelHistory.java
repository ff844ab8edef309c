package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.d3d4j.replay.bindings.SurfaceImage;
import org.d3d4j.replay.explain.DrawProbe.Gate;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.cascade.Rgba;

/** Everything that happened to one pixel in one frame: what wrote it and how, and what covered it but was stopped. */
public final class PixelHistory {
    private static final Set<String> OTHER_WRITERS =
            Set.of("Clear", "StretchRect", "ColorFill", "UpdateSurface", "CopyRects", "UnlockRect");
    /** What rounding to 8 bits at a few steps can explain. */
    private static final int TOLERANCE = 2;
    /** Each write costs about twenty trial draws. */
    private static final int MAX_WRITES = 64;

    private record Event(DrawTarget target, int before, int after, String heading, List<String> lines) {}

    private final Player player;
    private final int x;
    private final int y;
    private final boolean withGlsl;
    private final List<Event> events = new ArrayList<>();

    public PixelHistory(Player player, int x, int y, boolean withGlsl) {
        this.player = player;
        this.x = x;
        this.y = y;
        this.withGlsl = withGlsl;
    }

    /** Replays the trace to the end of the frame, and tells the story of the pixel in the picture of its last call. */
    public String explain(TraceReader trace, Outline.Frame frame) {
        long position = 0;
        for (Call call = trace.next(); call != null; call = trace.next(), position++) {
            if (position < frame.first()) {
                player.play(call);
                continue;
            }
            if (!call.function().isPresent()) {
                follow(call);
            }
            if (position == frame.last()) {
                return story(frame, call);
            }
        }
        throw new TraceException(trace.name() + " changed while it was being read");
    }

    private void follow(Call call) {
        DrawProbe probe = DrawProbe.of(player, call);
        boolean writes = probe != null || OTHER_WRITERS.contains(call.function().method());
        DrawTarget target = writes ? DeviceView.target(player, call) : null;
        if (target == null || x >= target.width() || y >= target.height() || target.prepareForDrawing() == null) {
            player.play(call);
        } else if (probe != null) {
            draw(call, probe);
        } else if (call.function().isOnDevice()) {
            int before = pixel(call);
            player.play(call);
            int after = pixel(call);
            if (after != before || (call.function().renders() && isClearTo(call, after))) {
                events.add(new Event(
                        target,
                        before,
                        after,
                        DeviceView.heading(call),
                        List.of(Derivation.row("rendered", Rgba.of(after)))));
            }
        } else {
            player.play(call);
        }
    }

    private static boolean isClearTo(Call clear, int color) {
        return (clear.intAt(3) & D3DCLEAR_TARGET) != 0 && ((clear.intAt(4) ^ color) & 0xffffff) == 0;
    }

    private void draw(Call call, DrawProbe probe) {
        Set<Gate> open = EnumSet.allOf(Gate.class);
        if (probe.count(x, y, open) == 0) {
            player.play(call);
            return;
        }
        int before = pixel(call);
        long count = probe.count(x, y, Set.of());
        if (count == 0) {
            events.add(stopped(call, probe, before));
            player.play(call);
            return;
        }
        List<String> lines = new ArrayList<>();
        int derived = derive(probe, count, before, lines);
        player.play(call);
        int after = pixel(call);
        lines.add(Derivation.row("rendered", Rgba.of(after)));

        if (distance(derived, after) > TOLERANCE) {
            lines.add("The rendered colour is " + distance(derived, after) + "/255 from the derived one; the target is "
                    + StateDescription.image(probe.target()) + ".");
        }
        if (probe.state().pixelShader == null) {
            probe.cascade().warnings().forEach(warning -> lines.add("Warning: " + warning));
        }
        if (withGlsl) {
            lines.addAll(DrawSetup.program(probe.device()).lines().toList());
        }
        events.add(new Event(probe.target(), before, after, DeviceView.heading(call), lines));
    }

    /** A draw may write a pixel many times. With blending each write counts, and otherwise only the last. */
    private int derive(DrawProbe probe, long count, int before, List<String> lines) {
        long writes = (count + probe.samples() - 1) / probe.samples();
        boolean blends = probe.state().isOn(D3DRS_ALPHABLENDENABLE);
        int color = before;
        if (writes > 1 && blends && writes <= MAX_WRITES && probe.primitives() > 1) {
            lines.add("The draw blends into this pixel " + writes + " times.");
            int done = 0;
            for (int write = 1; write < writes; write++) {
                done = primitivesUntil(probe, write, done);
                Derivation earlier = new Derivation(probe.first(done), x, y, Set.of());
                Rgba source = earlier.shade();
                color = earlier.write(source, color);
                lines.add(Derivation.row("primitive " + (done - 1) + " blends", source) + " to give "
                        + String.format("%08x", color));
            }
            lines.add("primitive " + (primitivesUntil(probe, writes, done) - 1) + " is the last:");
        } else if (writes > 1) {
            lines.add("The draw writes this pixel " + writes + " times; the steps are those of the last"
                    + (blends ? ", as if it were the only one." : "."));
        }
        Derivation last = new Derivation(probe, x, y, Set.of());
        color = last.write(last.shade(), color);
        lines.addAll(last.lines());
        return color;
    }

    /** The fewest primitives, and more than {@code above}, that write the pixel that many times. */
    private int primitivesUntil(DrawProbe probe, long writes, int above) {
        int low = above;
        int high = probe.primitives();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (probe.first(middle).count(x, y, Set.of()) >= writes) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Closes the gates one by one, to find the first that lets nothing through. */
    private Event stopped(Call call, DrawProbe probe, int pixel) {
        Set<Gate> open = EnumSet.allOf(Gate.class);
        Gate culprit = Gate.DEPTH;
        for (Gate gate : Gate.values()) {
            open.remove(gate);
            if (probe.count(x, y, open) == 0) {
                culprit = gate;
                break;
            }
        }
        List<String> lines = List.of();
        if (culprit == Gate.ALPHA) {
            open.add(culprit);
            Derivation derivation = new Derivation(probe, x, y, open);
            derivation.shade();
            lines = derivation.lines();
        }
        return new Event(
                probe.target(), pixel, pixel, DeviceView.heading(call) + " " + culprit.verdict + " here", lines);
    }

    private String story(Outline.Frame frame, Call last) {
        int color;
        String size;
        try (SurfaceImage image = player.image(last)) {
            size = image.width() + "x" + image.height();
            if (x >= image.width() || y >= image.height()) {
                throw new TraceException(
                        "pixel " + x + "," + y + " is outside the " + size + " picture of call " + last.number());
            }
            color = image.argb(x, y);
        }
        StringBuilder text = new StringBuilder(String.format(
                "Pixel %s,%s of the %s picture at call %s, in frame %s, is %08x.\n",
                x, y, size, last.number(), frame.index(), color));
        Object target = DeviceView.pictured(player, last);
        List<Event> story =
                events.stream().filter(event -> event.target().equals(target)).toList();
        text.append(
                story.isEmpty()
                        ? "No draw or clear of this frame touches it.\n"
                        : "Colours are red, green, blue and alpha, and then AARRGGBB.\n");
        int known = story.isEmpty() ? color : story.get(0).before();
        for (Event event : story) {
            gap(text, known, event.before());
            text.append('\n').append(event.heading()).append('\n');
            event.lines()
                    .forEach(line ->
                            text.append(line.isEmpty() ? "" : "  ").append(line).append('\n'));
            known = event.after();
        }
        gap(text, known, color);
        return text.toString();
    }

    private static void gap(StringBuilder text, int known, int found) {
        if (known != found) {
            text.append(String.format("\nA lock or a copy changes it to %08x.\n", found));
        }
    }

    private int pixel(Call call) {
        try (SurfaceImage image = player.image(call)) {
            return image.argb(x, y);
        }
    }

    private static int distance(int first, int second) {
        int distance = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            distance = Math.max(distance, Math.abs((first >> shift & 255) - (second >> shift & 255)));
        }
        return distance;
    }
}
