package org.d3d4j.gl.caps;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.translator.backend.NullBackend;
import org.d3d4j.translator.caps.CapsField;
import org.d3d4j.translator.caps.Hardware;
import org.junit.jupiter.api.Test;

/** Keeps {@code caps-tests.txt} equal to the bits that the full device sets, and its names those of real tests. */
class CapsCoverageTest {
    @Test
    void everyBitThatIsSetHasATest() throws IOException {
        D3DCAPS9 caps = Hardware.full(NullBackend.FACTORY.info()).caps();
        Set<String> set = new TreeSet<>();
        for (CapsField field : CapsField.all()) {
            for (String name : field.flagNames(field.get(caps).intValue())) {
                set.add(field.name() + " " + name.replaceFirst("D3DPRESENT_INTERVAL_|[^_]*_", ""));
            }
        }
        Set<String> tested = new TreeSet<>();
        for (String[] row : rows()) {
            for (int i = 2; i < row.length; i++) {
                tested.add(row[1] + " " + row[i]);
            }
        }
        assertEquals(
                List.of(), set.stream().filter(bit -> !tested.contains(bit)).toList(), "set but not tested");
        assertEquals(
                List.of(), tested.stream().filter(bit -> !set.contains(bit)).toList(), "listed but not set");
    }

    @Test
    void everyNamedTestExists() throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (String folder : List.of("src/test/java", "../translator/src/test/java")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    sources.merge(file.getFileName().toString(), Files.readString(file), String::concat);
                }
            }
        }
        for (String[] row : rows()) {
            String[] name = row[0].split("\\.", 2);
            assertTrue(sources.getOrDefault(name[0] + ".java", "").contains("\n    void " + name[1] + "("), row[0]);
        }
    }

    private static List<String[]> rows() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/caps-tests.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" ", -1))
                .toList();
    }
}
