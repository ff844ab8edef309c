package org.d3d4j.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.*;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.d3d4j.gl.image.Picture;

/** An X server of the test's own, with one Java program on it. Needs Xvfb and xdotool. */
final class Desktop implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final Path folder;
    private final Process server;
    private final String display;
    private final List<Process> programs = new ArrayList<>();

    Desktop(Path folder) throws IOException {
        this.folder = folder;
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        "1400x900x24",
                        "-nolisten",
                        "tcp",
                        "-noreset",
                        "-nocursor",
                        "-fbdir",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        BufferedReader announcement = server.inputReader(UTF_8);
        String number = announcement.readLine();
        assertNotNull(number, "Xvfb did not start");
        display = ":" + number;
    }

    /** Starts a JVM, moves the window with that title to the top left, and returns the window's id. */
    String launch(String title, String... javaArguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-Dd3d4j.strict=true"));
        command.addAll(List.of(javaArguments));
        programs.add(onDisplay(command)
                .redirectOutput(folder.resolve("output").toFile())
                .start());
        String window = xdotool("search", "--sync", "--onlyvisible", "--name", title);
        xdotool("windowmove", window, "0", "0", "windowfocus", "--sync", window);
        return window;
    }

    String xdotool(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(arguments));
        Process process = onDisplay(command).start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly();
            fail(command + " did not finish. The program said: " + output());
        }
        String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        assertEquals(0, process.exitValue(), answer);
        return answer;
    }

    void awaitScreen(String what, Predicate<Picture> condition) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.test(screen())) {
            boolean hope = System.nanoTime() - deadline < 0 && programs.get(0).isAlive();
            assertTrue(hope, "The screen never showed " + what + ". The program said: " + output());
            Thread.sleep(100);
        }
    }

    /** Waits for the program to end well, and returns what it printed. */
    String awaitExit() throws IOException, InterruptedException {
        assertTrue(programs.get(0).waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "The program did not end");
        assertEquals(0, programs.get(0).exitValue(), output());
        return output();
    }

    /** Xvfb keeps its screen in a file in XWD format. */
    private Picture screen() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
        Picture picture = new Picture(file.getInt(16), file.getInt(20));
        file.position(file.getInt(0) + 12 * file.getInt(76)).order(ByteOrder.nativeOrder());
        file.asIntBuffer().get(picture.pixels());
        return picture;
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output"));
    }

    private ProcessBuilder onDisplay(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DISPLAY", display);
        builder.environment().remove("WAYLAND_DISPLAY");
        builder.environment().remove("XDG_SESSION_TYPE");
        return builder;
    }

    @Override
    public void close() {
        programs.forEach(program -> program.destroyForcibly().onExit().join());
        server.destroy();
        server.onExit().join();
    }
}
