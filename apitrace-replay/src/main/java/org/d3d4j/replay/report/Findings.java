package org.d3d4j.replay.report;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.replay.explain.Outline;
import org.d3d4j.replay.explain.StateDescription.Change;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/** What a replay found out for a report: plain data, which {@link ReportPage} lays out. */
final class Findings {
    @SuppressWarnings("ArrayRecordComponent") // Figures are never compared.
    record Figure(byte[] png, String caption) {}

    record Thumbnail(Outline.Frame frame, Figure figure) {}

    /** A stage of the cascade, or the pixel shader that replaces it. */
    record Step(String title, List<String> formula, List<Figure> figures) {}

    /** A draw or a clear. */
    static final class Draw {
        final long call;
        final String method;
        final String summary;
        /** The markers that it lies within. */
        final String marker;

        final List<Figure> textures = new ArrayList<>();
        final List<Step> steps = new ArrayList<>();
        final List<String> notes = new ArrayList<>();
        final List<String> warnings = new ArrayList<>();
        List<Change> changes = List.of();

        @Nullable
        Figure picture;
        /** The whole target, and the part of it that was drawn to. */
        @Nullable
        Region target;

        @Nullable
        Region drawn;

        Draw(long call, String method, String summary, String marker) {
            this.call = call;
            this.method = method;
            this.summary = summary;
            this.marker = marker;
        }
    }

    final String name;
    final @Nullable String program;
    final int frameCount;
    final Outline.Frame frame;
    final List<Thumbnail> thumbnails = new ArrayList<>();
    final List<Draw> draws = new ArrayList<>();
    final List<String> problems = new ArrayList<>();

    @Nullable
    Figure picture;

    Findings(String name, @Nullable String program, int frameCount, Outline.Frame frame) {
        this.name = name;
        this.program = program;
        this.frameCount = frameCount;
        this.frame = frame;
    }
}
