package org.d3d4j.replay.compare;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.d3d4j.spi.TextFiles;

/**
 * One comparison. Each side is a capture or a folder of snapshots.
 *
 * @param name in a suite, the capture's path below the folder, without {@code .trace}
 */
public record Case(String name, File actual, File expected, boolean inSuite) implements Serializable {
    private static final String SUFFIX = ".trace";

    /** The captures in a folder and below it, by name; or one case if there are none. */
    public static List<Case> find(Path actual, Path expected) throws IOException {
        if (!Files.exists(actual)) {
            throw new NoSuchFileException(actual.toString());
        }
        List<String> names = Files.isDirectory(actual) ? captures(actual) : List.of();
        if (names.isEmpty()) {
            return List.of(new Case(actual.toString(), actual.toFile(), expected.toFile(), false));
        }
        if (Files.isRegularFile(expected)) {
            throw new IOException(actual + " is a folder of captures, so " + expected + " must be a folder too");
        }
        boolean oneFolder = Files.exists(expected) && Files.isSameFile(actual, expected);
        TreeSet<String> all = new TreeSet<>(names);
        if (Files.isDirectory(expected)) {
            // A capture that the port no longer writes must not drop out of the suite unnoticed.
            all.addAll(captures(expected));
        }
        List<Case> cases = new ArrayList<>();
        for (String name : all) {
            Path capture = expected.resolve(name + SUFFIX);
            Path other = !oneFolder && Files.exists(capture) ? capture : expected.resolve(name);
            cases.add(new Case(name, actual.resolve(name + SUFFIX).toFile(), other.toFile(), true));
        }
        return cases;
    }

    /** Every {@code N}th case from the {@code I}th, for a text {@code I/N}. */
    public static List<Case> shard(List<Case> cases, String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (index < 1 || index > Integer.parseInt(parts.group(2))) {
            throw new IllegalArgumentException("--shard is I/N, with I from 1 to N, not " + TextFiles.quote(text));
        }
        List<Case> share = new ArrayList<>();
        for (int i = index - 1; i < cases.size(); i += Integer.parseInt(parts.group(2))) {
            share.add(cases.get(i));
        }
        return share;
    }

    private static List<String> captures(Path folder) throws IOException {
        Path root = folder.toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX) && !Files.isDirectory(file))
                    .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .toList();
        }
    }
}
