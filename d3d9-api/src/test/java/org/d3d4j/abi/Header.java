package org.d3d4j.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** {@code d3d8.h} or {@code d3d9.h} of Debian's {@code mingw-w64-common}, as this machine's {@code gcc} reads it. */
final class Header {
    private static final String FOLDER = System.getProperty("d3d4j.test.headers", "/usr/share/mingw-w64/include");

    private final String include;
    private final Path scratch;
    private final String definitions;
    private final String code;

    Header(int version, Path scratch) {
        this.include = "#include <d3d" + version + ".h>\n";
        this.scratch = scratch;
        StringBuilder own = new StringBuilder();
        boolean inside = false;
        for (String line : gcc(include, "-E", "-dD").lines().toList()) {
            if (line.startsWith("# ")) {
                inside = line.contains("/d3d" + version) && line.contains(".h\"");
            } else if (inside) {
                own.append(line).append('\n');
            }
        }
        definitions = own.toString();
        code = definitions.replaceAll("(?m)^#.*", "").replaceAll("\\s+", " ");
    }

    /** The macros that have a value and no parameters, and the enumerators. */
    List<String> constants() {
        List<String> names = new ArrayList<>(firstGroups("(?m)^#define (\\w+) +\\S", definitions));
        for (String body : firstGroups("enum[^{;]*\\{([^}]*)}", code)) {
            names.addAll(firstGroups("(?:^|,) ?([A-Za-z_]\\w*) ?(?==|,|$)", body));
        }
        return names;
    }

    /** The macros with parameters, and the functions. */
    List<String> functions() {
        List<String> names = new ArrayList<>(firstGroups("(?m)^#define (?!IDirect)(\\w+)\\(", definitions));
        names.addAll(firstGroups("\\b((?:Direct3DCreate|D3DPERF_)\\w+)\\(", code));
        return names;
    }

    /** The type of each field, by struct. */
    Map<String, Map<String, String>> structs() {
        // The only nesting is the union in D3DMATRIX, whose second view Java does not have.
        String flat = code.replaceAll("union \\{ struct \\{([^}]*)} ; float m\\[4]\\[4]; } ;", "$1");
        Map<String, Map<String, String>> structs = new LinkedHashMap<>();
        for (MatchResult struct : matches("typedef struct \\w* ?\\{([^{}]*)} ?(D3D\\w+)", flat)) {
            Map<String, String> fields = new LinkedHashMap<>();
            for (MatchResult declaration : matches("(\\w+)([^;]*);", struct.group(1))) {
                for (String name : firstGroups("(\\w+) ?(?:\\[[^]]*])? ?(?:,|$)", declaration.group(2))) {
                    fields.put(name, declaration.group(1));
                }
            }
            structs.put(struct.group(2), fields);
        }
        return structs;
    }

    /** The slots of each interface. */
    Map<String, List<Prototype>> vtables() {
        Map<String, List<Prototype>> vtables = new LinkedHashMap<>();
        for (MatchResult vtable : matches("struct (\\w+)Vtbl \\{([^}]*)}", code)) {
            vtables.put(
                    vtable.group(1),
                    matches("(\\w+) ?\\( ?\\* ?(\\w+)\\) ?\\([^,)]*([^)]*)\\)", vtable.group(2)).stream()
                            .map(slot ->
                                    new Prototype(slot.group(1), slot.group(2), firstGroups(",([^,]*)", slot.group(3))))
                            .toList());
        }
        return vtables;
    }

    /** A method, with its parameters as they are declared and without {@code This}. */
    record Prototype(String result, String name, List<String> parameters) {}

    /** Compiles and runs a program that prints these expressions as 32-bit numbers. */
    Map<String, Integer> evaluate(Collection<String> expressions) {
        StringBuilder source = new StringBuilder(include + "#include <stdio.h>\nint main(void) {\n");
        expressions.forEach(expression -> source.append("printf(\"%d\\n\", (int) (" + expression + "));\n"));
        String program = scratch.resolve("values").toString();
        gcc(source + "}\n", "-w", "-o", program);
        Iterator<String> lines = run(List.of(program)).lines().iterator();
        Map<String, Integer> values = new LinkedHashMap<>();
        expressions.forEach(expression -> values.put(expression, Integer.valueOf(lines.next())));
        return values;
    }

    private String gcc(String source, String... options) {
        Path file = scratch.resolve("values.c");
        try {
            Files.writeString(file, source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> command = new ArrayList<>(List.of("gcc", "-Isrc/include", "-idirafter", FOLDER, file.toString()));
        command.addAll(List.of(options));
        return run(command);
    }

    private static String run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), output);
            return output;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("This test needs the packages gcc and mingw-w64-common", e);
        }
    }

    private static List<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }

    private static List<String> firstGroups(String regex, String text) {
        return matches(regex, text).stream()
                .map(match -> match.group(1).strip())
                .toList();
    }
}
