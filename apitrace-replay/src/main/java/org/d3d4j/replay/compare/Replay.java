package org.d3d4j.replay.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.d3d4j.D3DOptions;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.Direct3DProvider;
import org.jspecify.annotations.Nullable;

/** A headless replay that can rest at any call: before a {@code Present}, and after any other. */
final class Replay implements AutoCloseable {
    private final TraceReader trace;
    private final Player player;
    private @Nullable Call call;
    private long position = -1;

    Replay(Path path, Direct3DProvider provider) {
        // A capture may hold calls that fail, and comparing it must not write another.
        player = new Player(
                provider, D3DOptions.fromSystemProperties().withStrict(false).withRecording(null));
        trace = TraceReader.open(path);
    }

    boolean isPast(long target) {
        return position > target;
    }

    void advanceTo(long target) {
        while (position < target) {
            if (call != null && call.function().isPresent()) {
                player.play(call);
            }
            call = trace.next();
            if (call == null) {
                throw new TraceException(trace.name() + ": the file changed while it was being compared");
            }
            position++;
            if (!call.function().isPresent()) {
                player.play(call);
            }
        }
    }

    Call call() {
        return Objects.requireNonNull(call);
    }

    Player player() {
        return player;
    }

    Picture picture() {
        return player.snapshot(call());
    }

    List<String> problems() {
        return player.problems();
    }

    @Override
    public void close() {
        try (trace) {
            player.close();
        }
    }
}
