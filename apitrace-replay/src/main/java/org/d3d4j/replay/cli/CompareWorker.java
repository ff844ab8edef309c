package org.d3d4j.replay.cli;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.d3d4j.replay.compare.Case;
import org.d3d4j.replay.compare.Comparison;
import org.d3d4j.replay.compare.Result;
import org.d3d4j.replay.compare.ScratchFiles;
import org.d3d4j.replay.compare.Settings;

/** Runs one {@link Case} in a process of its own, so that a crash of the driver or a hang costs only that case. */
final class CompareWorker {
    private static final String OWN_TYPES = "org.d3d4j.replay.**;java.lang.*;java.util.*;java.io.File;!*";

    private CompareWorker() {}

    private record Job(Case subject, Settings settings) implements Serializable {}

    /** The child: takes the file of a job and the file for its result. */
    public static void main(String[] arguments) throws IOException {
        exitWithParent();
        Job job = read(Path.of(arguments[0]), Job.class);
        long start = System.nanoTime();
        Result result;
        try {
            result = Comparison.run(job.subject, job.settings, Replays.openGl());
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
            result = Result.error(job.subject.name(), Main.describe(e), secondsSince(start));
        }
        write(Path.of(arguments[1]), result);
        System.exit(0);
    }

    /** The parent. Whatever goes wrong in the child is a result with the status {@code ERROR}. */
    static Result run(Case subject, Settings settings, Duration timeout) throws IOException, InterruptedException {
        long start = System.nanoTime();
        try (ScratchFiles scratch = new ScratchFiles()) {
            Path job = scratch.name();
            Path answer = scratch.name();
            Path log = scratch.name();
            write(job, new Job(subject, settings));
            Process child = new ProcessBuilder(command(job, answer))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                if (!child.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                    return Result.error(
                            subject.name(),
                            "no result within " + timeout.toSeconds() + " s; --timeout allows more",
                            secondsSince(start));
                }
                if (child.exitValue() == 0 && Files.exists(answer)) {
                    return read(answer, Result.class);
                }
                List<String> output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                        .lines()
                        .toList();
                return new Result(
                        subject.name(),
                        Result.Status.ERROR,
                        "the replay died with exit status " + child.exitValue(),
                        output.subList(Math.max(0, output.size() - 20), output.size()),
                        List.of(),
                        List.of(),
                        secondsSince(start));
            } finally {
                child.destroyForcibly().waitFor();
            }
        }
    }

    private static List<String> command(Path job, Path answer) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m");
        if (Runtime.version().feature() >= 22) {
            command.add("--enable-native-access=ALL-UNNAMED");
        }
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith("d3d4j.") || name.startsWith("org.lwjgl.")) {
                command.add("-D" + name + "=" + System.getProperty(name));
            }
        }
        String classes = System.getProperty("java.class.path", "");
        String modules = System.getProperty("jdk.module.path", "");
        command.addAll(List.of("-cp", modules.isEmpty() ? classes : classes + File.pathSeparator + inside(modules)));
        command.addAll(List.of(CompareWorker.class.getName(), job.toString(), answer.toString()));
        return command;
    }

    /** A module path as a class path: an entry may be a folder of jars. */
    private static String inside(String modulePath) {
        return Pattern.compile(File.pathSeparator, Pattern.LITERAL)
                .splitAsStream(modulePath)
                .map(entry -> new File(entry).isDirectory()
                        ? entry + File.pathSeparator + entry + File.separator + "*"
                        : entry)
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The parent writes nothing, so the read returns only when the parent has gone. */
    private static void exitWithParent() {
        Thread watcher = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                System.err.println("lost the parent process: " + e.getMessage());
            }
            Runtime.getRuntime().halt(2);
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    private static void write(Path file, Serializable value) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    private static <T> T read(Path file, Class<T> type) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(OWN_TYPES));
            return type.cast(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IOException("the two processes run different builds", e);
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
