package org.d3d4j.replay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.replay.cli.Main;

/**
 * The outcome of a command line.
 *
 * @param out standard output, one character for each byte
 */
public record Run(int status, String out, String err) {
    public static Run of(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(arguments, out, err);
        return new Run(status, out.toString(StandardCharsets.ISO_8859_1), err.toString(UTF_8));
    }

    /** The words that run the command in a JVM of its own. */
    public static List<String> process(String jvmOption, String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                jvmOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(arguments));
        return words;
    }

    /** Asserts exit status 0, and returns standard output. */
    public String output() {
        assertEquals(0, status, err);
        return out;
    }

    /** Asserts exit status 2 and one line that has all these words. */
    public void assertRefused(String... words) {
        assertEquals(2, status, err);
        assertEquals(1, err.lines().count(), err);
        for (String word : words) {
            assertTrue(err.startsWith("d3d4j: ") && err.contains(word), err);
        }
    }
}
