package org.d3d4j.replay.record;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DOptions;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.Direct3DProvider;
import org.d3d4j.spi.Providers;

/** Reads recordings back, with apitrace and with the player. */
final class Recordings {
    private Recordings() {}

    static D3DOptions to(Path file) {
        return D3DOptions.fromSystemProperties().withRecording(file);
    }

    /** The calls as {@code apitrace dump} prints them, one a line and without their numbers. */
    static List<String> dump(Path file) {
        return apitrace("dump", "--verbose", "--color=never", "--call-nos=no", "--multiline=no", file.toString())
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .toList();
    }

    static String apitrace(String... arguments) {
        List<String> command = new ArrayList<>(List.of("apitrace"));
        command.addAll(List.of(arguments));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), output);
            return output;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("This test needs the package apitrace", e);
        }
    }

    /** Replays with every result checked, and returns the pixels of each frame. */
    static List<int[]> replay(Path file) {
        List<int[]> frames = new ArrayList<>();
        List<String> differences = new ArrayList<>();
        Direct3DProvider provider = Providers.load(Direct3DProvider.class, "Direct3D", "gl-backend");
        try (TraceReader trace = TraceReader.open(file);
                Player player = new Player(provider, D3DOptions.fromSystemProperties())) {
            player.check(differences::add);
            player.addListener(new CallListener() {
                @Override
                public void before(Call call) {
                    if (call.function().isPresent()) {
                        frames.add(player.snapshot(call).pixels());
                    }
                }
            });
            player.play(trace);
            differences.addAll(player.problems());
        }
        assertEquals(List.of(), differences);
        return frames;
    }
}
