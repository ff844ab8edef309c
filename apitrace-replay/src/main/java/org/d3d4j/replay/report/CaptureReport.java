package org.d3d4j.replay.report;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import org.d3d4j.D3DException;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.explain.Outline;
import org.d3d4j.replay.explain.Outline.Frame;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.report.Findings.Figure;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceReader;

/** Replays a capture and makes one page about it, whose size does not depend on the capture's length. */
public final class CaptureReport {
    public static final int MAX_FRAMES = 24;
    public static final int MAX_DRAWS = 200;

    private static final long DRAW_BYTES = 12 << 20;
    private static final long FRAME_BYTES = 1 << 20;
    private static final int THUMBNAIL_SIDE = 160;
    private static final int FRAME_SIDE = 800;

    private final Player player;
    private final Outline outline;
    private final Frame chosen;
    private final int firstDraw;

    /** Shows the draws of the chosen frame; if it has too many, those round the outline's wanted call, or the first. */
    public CaptureReport(Player player, Outline outline, Frame chosen) {
        this.player = player;
        this.outline = outline;
        this.chosen = chosen;
        Frame upToCall = outline.upToCall();
        firstDraw = upToCall == null
                ? 0
                : Math.max(0, Math.min(upToCall.draws() - MAX_DRAWS / 2, chosen.draws() - MAX_DRAWS));
    }

    /**
     * The page, in UTF-8.
     *
     * @param logged where the library's warnings gather during the replay
     */
    public byte[] page(TraceReader trace, List<String> logged) {
        Findings findings = new Findings(
                String.valueOf(Path.of(trace.name()).getFileName()),
                trace.properties().get("process.name"),
                outline.frames().size(),
                chosen);
        DrawInspector inspector =
                new DrawInspector(player, new PictureBudget(DRAW_BYTES, Math.min(MAX_DRAWS, chosen.draws())));
        List<Frame> pictured = picturedFrames();
        PictureBudget thumbnails = new PictureBudget(FRAME_BYTES, pictured.size());
        Iterator<Frame> frames = pictured.iterator();
        Frame next = frames.next();
        Markers markers = new Markers();
        int draws = 0;
        long position = 0;
        for (Call call = trace.next(); call != null; call = trace.next(), position++) {
            markers.see(call);
            boolean ends = position == next.last();
            if (ends && next.presented()) {
                picture(findings, next, call, thumbnails);
            }
            String marker = call.function().renders() ? markers.take() : "";
            boolean inFrame = call.function().renders() && position >= chosen.first() && position <= chosen.last();
            if (inFrame && draws++ >= firstDraw && findings.draws.size() < MAX_DRAWS) {
                findings.draws.add(inspector.play(call, marker));
            } else {
                player.play(call);
            }
            if (ends && !next.presented()) {
                picture(findings, next, call, thumbnails);
            }
            next = ends && frames.hasNext() ? frames.next() : next;
        }
        if (trace.isCutShort()) {
            findings.problems.add("The capture ends in the middle of a call, as when a program crashes");
        }
        findings.problems.addAll(player.problems());
        findings.problems.addAll(logged);
        return new ReportPage(findings).toBytes();
    }

    /** The chosen frame, and others spread evenly from the first to the last. */
    private List<Frame> picturedFrames() {
        int count = outline.frames().size();
        int spread = count <= MAX_FRAMES ? count : MAX_FRAMES - 1;
        TreeSet<Integer> indices = new TreeSet<>(List.of(chosen.index()));
        for (long i = 0; i < spread; i++) {
            indices.add((int) (i * (count - 1) / Math.max(1, spread - 1)));
        }
        return indices.stream().map(outline::frame).toList();
    }

    private void picture(Findings findings, Frame frame, Call last, PictureBudget thumbnails) {
        thumbnails.next();
        Picture picture;
        try {
            picture = player.snapshot(last);
        } catch (D3DException e) {
            findings.problems.add("Frame " + frame.index() + " has no picture: " + e.getMessage());
            return;
        }
        String caption = "Frame " + frame.index();
        findings.thumbnails.add(new Findings.Thumbnail(
                frame, new Figure(thumbnails.encode(picture, false, THUMBNAIL_SIDE, 1), caption)));
        if (frame.equals(chosen)) {
            PictureBudget budget = new PictureBudget(FRAME_BYTES, 1);
            budget.next();
            findings.picture =
                    new Figure(budget.encode(picture, false, FRAME_SIDE, 1), caption + ", at call " + frame.lastCall());
        }
    }
}
