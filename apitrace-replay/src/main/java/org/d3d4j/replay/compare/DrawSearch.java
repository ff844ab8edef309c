package org.d3d4j.replay.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DException;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.compare.Frames.Frame;
import org.d3d4j.replay.compare.Pairing.Pair;
import org.jspecify.annotations.Nullable;

/** Steps two captures through a frame that differs, to the first draw after which their render targets differ. */
final class DrawSearch {
    private static final int MAX_STATES = 40;

    private DrawSearch() {}

    /** The lines that say what was found, and the render targets after that draw if there is one. */
    record Finding(List<String> lines, @Nullable Difference difference) {}

    static Finding run(Capture actual, Capture expected, Pair frames, Tolerance tolerance) throws IOException {
        List<Frame> ours = actual.steps(frames.actual());
        List<Frame> theirs = expected.steps(frames.expected());
        String counts = "draws, clears and copies in this frame: " + ours.size() + ", expected " + theirs.size();
        if (ours.isEmpty() || theirs.isEmpty()) {
            return new Finding(List.of(counts), null);
        }
        boolean regrouped = ours.size() != theirs.size();
        List<Long> ourPictures = regrouped ? fingerprints(actual, ours) : List.of();
        List<Long> theirPictures = regrouped ? fingerprints(expected, theirs) : List.of();
        for (int i = 0, j = 0; i < ours.size() || j < theirs.size(); i++, j++) {
            if (regrouped && i < ours.size() && j < theirs.size()) {
                // One side may need several draws for what the other does in one.
                int ourLead = ourPictures.subList(i, ours.size()).indexOf(theirPictures.get(j));
                int theirLead = theirPictures.subList(j, theirs.size()).indexOf(ourPictures.get(i));
                i += Math.max(0, ourLead);
                j += ourLead < 0 ? Math.max(0, theirLead) : 0;
            }
            Frame our = ours.get(Math.min(i, ours.size() - 1));
            Frame their = theirs.get(Math.min(j, theirs.size() - 1));
            Picture got = pictureOrNull(actual, our);
            Picture wanted = pictureOrNull(expected, their);
            Difference difference = got == null || wanted == null ? null : new Difference(got, wanted, tolerance);
            if (difference != null && !difference.isAcceptable()) {
                List<String> lines = describe(actual.at(our), expected.at(their), i < ours.size(), j < theirs.size());
                if (regrouped) {
                    lines.add(1, "  " + counts);
                }
                lines.add(1, "  " + difference.describe());
                return new Finding(lines, difference);
            }
        }
        return new Finding(List.of("no draw of this frame differs, so a lock or an upload changed the picture"), null);
    }

    private static List<String> describe(Replay actual, Replay expected, boolean inActual, boolean inExpected) {
        List<String> lines = new ArrayList<>();
        String heading = "first draw that differs: ";
        if (!inActual || !inExpected) {
            lines.add(heading
                    + (inActual
                            ? name(actual) + ", which is not expected"
                            : "the expected " + name(expected) + " is missing"));
            return lines;
        }
        lines.add(heading + name(actual) + " (expected: " + name(expected) + ")");
        List<String> states = new DrawState(actual).differencesFrom(new DrawState(expected));
        states.stream().limit(MAX_STATES).forEach(state -> lines.add("  " + state));
        if (states.size() > MAX_STATES) {
            lines.add("  and " + (states.size() - MAX_STATES) + " more states");
        } else if (states.isEmpty()) {
            lines.add("  no state differs, so look at what the depth and stencil buffer held before");
        }
        return lines;
    }

    private static String name(Replay replay) {
        return "call " + replay.call().number() + " " + replay.call().function().method();
    }

    private static List<Long> fingerprints(Capture capture, List<Frame> steps) {
        List<Long> fingerprints = new ArrayList<>();
        for (Frame step : steps) {
            Picture picture = pictureOrNull(capture, step);
            long fingerprint = 0;
            for (int pixel : picture == null ? new int[0] : picture.pixels()) {
                fingerprint = Long.rotateLeft((fingerprint + pixel + 1) * 0x9e3779b97f4a7c15L, 29);
            }
            fingerprints.add(fingerprint);
        }
        return fingerprints;
    }

    /** A depth-only pass draws to a target that has no pixels. */
    private static @Nullable Picture pictureOrNull(Capture capture, Frame step) {
        try {
            return capture.at(step).picture();
        } catch (D3DException noPixels) {
            return null;
        }
    }
}
