package org.d3d4j.gl.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a main class in a process of its own, for what depends on the display or on how libraries load. */
public final class ChildJvm {
    private ChildJvm() {}

    /** Returns what the process printed, after checking that it succeeded. It has no display or, given a folder, a new 320x240 X server that keeps its screen there. */
    public static String run(@Nullable Path screen, Class<?> main, String... jvmOptions)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                screen == null
                        ? List.of()
                        : List.of("xvfb-run", "-a", "-s", "-screen 0 320x240x24 -nocursor -fbdir " + screen));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-ea",
                "-Dd3d4j.gl.debug=true",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(jvmOptions));
        command.add(main.getName());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("DISPLAY");
        builder.environment().remove("WAYLAND_DISPLAY");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }
}
