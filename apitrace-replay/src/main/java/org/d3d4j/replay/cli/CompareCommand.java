package org.d3d4j.replay.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.d3d4j.replay.compare.Case;
import org.d3d4j.replay.compare.Comparison;
import org.d3d4j.replay.compare.Reports;
import org.d3d4j.replay.compare.Result;
import org.d3d4j.replay.compare.Result.Status;
import org.d3d4j.replay.compare.Settings;
import org.d3d4j.replay.compare.Tolerance;
import org.d3d4j.replay.trace.CallSet;
import org.d3d4j.spi.AtomicFiles;
import org.d3d4j.spi.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code d3d4j compare}. */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Compare captures or snapshots, and name the first draw that differs.",
        footer = {
            "",
            "Examples:",
            "  d3d4j compare port.trace original.trace --html diff.html",
            "  d3d4j compare port.trace snapshots --tolerance 4 --share 0.5",
            "  d3d4j compare captures goldens --jobs 4 --shard 1/3 --junit report.xml"
        })
final class CompareCommand implements Subcommand {
    private static final int SUITE_TIMEOUT = 300;

    @Parameters(
            index = "0",
            paramLabel = "ACTUAL",
            description = "A capture, a folder of PNG snapshots, or a folder of captures.")
    Path actual = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "EXPECTED",
            description =
                    "A capture or a folder of snapshots. For a folder of captures: a folder with NAME.trace or NAME/ for each.")
    Path expected = Path.of("");

    @Option(
            names = {"-t", "--tolerance"},
            paramLabel = "N|R,G,B[,A]",
            description = "How far a channel may be off, of 255. Default: 0.")
    String tolerance = "0";

    @Option(
            names = "--share",
            paramLabel = "PERCENT",
            description = "How many of a picture's pixels may be further off. Default: 0.")
    String share = "0";

    @Option(names = "--alpha", description = "Compare alpha too.")
    boolean alpha;

    @Option(
            names = {"-S", "--snapshot"},
            paramLabel = "CALLSET",
            description = "The calls of a capture to compare. Default: every frame.")
    @Nullable
    String calls;

    @Option(
            names = "--diffs",
            paramLabel = "FOLDER",
            description = "Write the expected, actual and difference image of each picture that differs.")
    @Nullable
    File diffs;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page with expected, actual and difference.")
    @Nullable
    Path html;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML.")
    @Nullable
    Path junit;

    @Option(
            names = "--update",
            description =
                    "Accept the actual pictures: write them to the folder EXPECTED, and remove those that have gone.")
    boolean update;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Compare so many captures at once. Default: 1.")
    int jobs = 1;

    @Option(names = "--shard", paramLabel = "I/N", description = "Compare only the Ith of N parts of a suite, from 1.")
    String shard = "1/1";

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up on a capture after so long. Default: " + SUITE_TIMEOUT + " in a suite, else never.")
    @Nullable
    Integer timeout;

    @Override
    public int run(Terminal terminal) throws IOException {
        Settings settings = settings();
        List<Case> all = Case.find(actual, expected);
        List<Case> cases = Case.shard(all, shard);
        boolean suite = all.get(0).inSuite();
        List<Result> results;
        if (suite || timeout != null || cases.isEmpty()) {
            Duration limit = Duration.ofSeconds(timeout == null ? SUITE_TIMEOUT : timeout);
            results = CompareSuite.run(cases, settings, jobs, limit, result -> print(terminal, result, suite));
        } else {
            results = List.of(runHere(cases.get(0), settings));
            print(terminal, results.get(0), false);
        }
        if (suite) {
            terminal.println(Result.totals(results));
        }
        if (junit != null) {
            AtomicFiles.write(junit, Reports.junit(results));
        }
        if (html != null) {
            AtomicFiles.write(html, Reports.html(results));
        }
        return Result.count(results, Status.ERROR) > 0
                ? FAILED
                : Result.count(results, Status.DIFFERENT) > 0 ? DIFFERENT : DONE;
    }

    /** Checks all that can be checked before a long run starts. */
    private Settings settings() throws IOException {
        if (jobs < 1 || (timeout != null && timeout < 1)) {
            throw new IllegalArgumentException("--jobs and --timeout must be at least 1");
        }
        if (!share.matches("(100(\\.0*)?|\\d{1,2}(\\.\\d*)?|\\.\\d+)%?")) {
            throw new IllegalArgumentException("--share is a percentage from 0 to 100, not " + TextFiles.quote(share));
        }
        Tolerance allowed = Tolerance.parse(tolerance, alpha, Double.parseDouble(share.replace("%", "")) / 100);
        if (calls != null) {
            CallSet.parse(calls);
        }
        prepare("--junit", junit);
        prepare("--html", html);
        return new Settings(allowed, calls, diffs, update, html != null);
    }

    private void prepare(String option, @Nullable Path report) throws IOException {
        if (report == null) {
            return;
        }
        if (Files.isDirectory(report)
                || report.toString().endsWith(".trace")
                || isSame(report, actual)
                || isSame(report, expected)) {
            throw new IllegalArgumentException(
                    option + " names the report to write, and " + report + " is a capture or a folder");
        }
        Path folder = report.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    }

    /** A failure becomes a result, so that the reports tell of it too. */
    private static Result runHere(Case subject, Settings settings) {
        try {
            return Comparison.run(subject, settings, Replays.openGl());
        } catch (IOException | RuntimeException e) {
            return Result.error(subject.name(), Main.describe(e), 0);
        }
    }

    private static void print(Terminal terminal, Result result, boolean suite) {
        result.warnings().forEach(terminal::warn);
        if (result.status() == Status.ERROR && !suite) {
            terminal.error(result.summary());
        } else {
            terminal.println(result.status().word() + " " + result.name() + ": " + result.summary());
        }
        result.details().forEach(line -> terminal.println("  " + line));
    }
}
