package org.d3d4j.replay.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.d3d4j.replay.compare.Case;
import org.d3d4j.replay.compare.Result;
import org.d3d4j.replay.compare.Settings;

/** Runs cases side by side, each in a {@link CompareWorker}. */
final class CompareSuite {
    private CompareSuite() {}

    /** Returns the results in the order of the cases, and reports each as soon as those before it are known. */
    static List<Result> run(List<Case> cases, Settings settings, int jobs, Duration timeout, Consumer<Result> report)
            throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            List<Future<Result>> pending = new ArrayList<>();
            for (Case subject : cases) {
                pending.add(pool.submit(() -> CompareWorker.run(subject, settings, timeout)));
            }
            List<Result> results = new ArrayList<>();
            for (int i = 0; i < cases.size(); i++) {
                results.add(await(cases.get(i), pending.get(i)));
                report.accept(results.get(i));
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            pool.shutdownNow();
        }
    }

    private static Result await(Case subject, Future<Result> result) throws InterruptedException {
        try {
            return result.get();
        } catch (ExecutionException e) {
            return Result.error(subject.name(), Main.describe(Objects.requireNonNullElse(e.getCause(), e)), 0);
        }
    }
}
