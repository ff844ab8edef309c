package org.d3d4j.replay.compare;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.d3d4j.replay.compare.Frames.Frame;
import org.d3d4j.replay.compare.Pairing.Pair;
import org.d3d4j.replay.compare.Result.Figure;
import org.d3d4j.replay.compare.Result.Status;
import org.d3d4j.replay.trace.CallSet;
import org.d3d4j.spi.Direct3DProvider;

/** Runs one {@link Case} in this process. */
public final class Comparison {
    private static final int MAX_LINES = 20;
    private static final int MAX_FIGURES = 4;

    private final Case subject;
    private final Settings settings;
    private final Frames actual;
    private final Frames expected;
    private final List<String> details = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private int faults;

    private Comparison(Case subject, Settings settings, Frames actual, Frames expected) {
        this.subject = subject;
        this.settings = settings;
        this.actual = actual;
        this.expected = expected;
    }

    /** Throws if a side cannot be read or replayed. */
    public static Result run(Case subject, Settings settings, Direct3DProvider provider) throws IOException {
        long start = System.nanoTime();
        if (settings.update() && subject.expected().isFile()) {
            throw new IOException("--update writes snapshots, and " + subject.expected() + " is not a folder");
        }
        if (!settings.update() && !subject.expected().exists()) {
            throw new IOException(subject.expected() + ": no such file or folder; --update creates it");
        }
        CallSet calls = settings.calls() == null ? CallSet.FRAMES : CallSet.parse(settings.calls());
        Comparison comparison;
        Result outcome;
        try (Frames actual = open(subject.actual(), calls, provider, false);
                Frames expected = open(subject.expected(), calls, provider, settings.update())) {
            comparison = new Comparison(subject, settings, actual, expected);
            outcome = comparison.compare();
        }
        Set<String> warnings = new LinkedHashSet<>();
        for (Frames side : List.of(comparison.actual, comparison.expected)) {
            if (side instanceof Capture capture) {
                warnings.addAll(capture.warnings());
            }
        }
        return outcome.finished(List.copyOf(warnings), (System.nanoTime() - start) / 1e9);
    }

    private static Frames open(File side, CallSet calls, Direct3DProvider provider, boolean folder) throws IOException {
        return folder || side.isDirectory() ? new Folder(side.toPath()) : new Capture(side.toPath(), calls, provider);
    }

    private Result compare() throws IOException {
        if (settings.calls() == null && actual instanceof Capture one && expected instanceof Capture other) {
            Capture.preferPresents(one, other);
        }
        Pairing pairing = Pairing.of(actual, expected);
        if (actual.list().isEmpty() && (expected.list().isEmpty() || settings.update())) {
            throw new IOException(subject.actual() + " has no pictures to compare");
        }
        if (settings.update() && expected instanceof Folder folder) {
            int changes = Update.apply(actual, folder, pairing, settings.tolerance());
            return changes == 0
                    ? same(pairing)
                    : result(Status.UPDATED, pictures(changes) + " written or removed in " + folder.path());
        }
        if (expected.list().isEmpty()) {
            throw new IOException(subject.expected() + " has no pictures to compare with");
        }
        Pair firstWrong = null;
        for (Pair pair : pairing.pairs()) {
            Difference difference = new Difference(
                    actual.picture(pair.actual()), expected.picture(pair.expected()), settings.tolerance());
            if (!difference.isAcceptable()) {
                firstWrong = firstWrong == null ? pair : firstWrong;
                String caption = label(pair) + ": " + difference.describe();
                fault(caption);
                show(caption, pair.actual().stem(), difference, figures.size() < MAX_FIGURES);
            }
        }
        int wrong = faults;
        pairing.missing().forEach(frame -> fault(expected.label(frame) + " is expected, and there is no such picture"));
        pairing.surplus().forEach(frame -> fault(actual.label(frame) + " has no expected picture"));
        if (faults > MAX_LINES) {
            details.add("and " + (faults - MAX_LINES) + " more");
        }
        if (firstWrong != null && actual instanceof Capture port && expected instanceof Capture original) {
            blame(port, original, firstWrong);
        }
        if (faults == 0) {
            return same(pairing);
        }
        String counts = "there are " + pictures(actual.list().size()) + ", expected "
                + expected.list().size();
        String wrongOnes = wrong + " of " + pictures(pairing.pairs().size()) + (wrong == 1 ? " differs" : " differ");
        return result(Status.DIFFERENT, wrong == faults ? wrongOnes : wrongOnes + "; " + counts);
    }

    private void blame(Capture port, Capture original, Pair frames) throws IOException {
        DrawSearch.Finding finding = DrawSearch.run(port, original, frames, settings.tolerance());
        details.addAll(finding.lines());
        Difference difference = finding.difference();
        if (difference != null) {
            show(finding.lines().get(0), "first-draw", difference, true);
        }
    }

    private void fault(String line) {
        if (faults++ < MAX_LINES) {
            details.add(line);
        }
    }

    private void show(String caption, String stem, Difference difference, boolean onPage) throws IOException {
        File diffs = settings.diffs();
        if (diffs != null) {
            difference.write(subject.inSuite() ? diffs.toPath().resolve(subject.name()) : diffs.toPath(), stem);
        }
        if (settings.illustrate() && onPage) {
            figures.add(Figure.of(caption, difference, settings.tolerance().comparesAlpha()));
        }
    }

    private String label(Pair pair) {
        Frame partner = pair.expected();
        boolean alike = pair.actual().key().equals(partner.key());
        return actual.label(pair.actual()) + (alike ? "" : " (expected: " + expected.label(partner) + ")");
    }

    private Result same(Pairing pairing) {
        String others =
                pairing.unchecked() == 0 ? "" : "; " + pairing.unchecked() + " more not among the expected ones";
        return result(Status.SAME, pictures(pairing.pairs().size()) + " compared" + others);
    }

    private Result result(Status status, String summary) {
        return new Result(subject.name(), status, summary, details, List.of(), figures, 0);
    }

    private static String pictures(int count) {
        return count + (count == 1 ? " picture" : " pictures");
    }
}
