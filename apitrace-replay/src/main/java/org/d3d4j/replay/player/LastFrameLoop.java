package org.d3d4j.replay.player;

import java.nio.file.Files;
import java.nio.file.Path;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.CallList;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;

/** Plays the last frame again, before the calls with which the program shuts down. */
public final class LastFrameLoop implements CallListener {
    private final Player player;
    private final int times;
    private final CallList frame = new CallList();

    /** The call after which the frame starts, and its {@code Present}. */
    private long start = -1;

    private long end = -1;
    private boolean recording;
    private boolean looping;

    /** Reads the trace once to find the frame. A negative count loops until the player is stopped. */
    public LastFrameLoop(Player player, Path path, int times) {
        this.player = player;
        this.times = times;
        if (!Files.isRegularFile(path)) {
            throw new TraceException(path + ": looping reads the trace twice, so it cannot be a pipe");
        }
        long boundary = -1;
        try (TraceReader trace = TraceReader.open(path)) {
            for (Call call = trace.next(); call != null; call = trace.next()) {
                if (call.function().isPresent()) {
                    start = boundary;
                    end = call.number();
                }
                if (call.function().isPresent() || call.function().method().startsWith("CreateDevice")) {
                    boundary = call.number();
                }
            }
        }
    }

    @Override
    public void after(Call call) {
        if (looping) {
            return;
        }
        if (recording) {
            frame.add(call);
        }
        recording |= call.number() == start;
        if (recording && call.number() == end) {
            looping = true;
            for (long pass = 0; (times < 0 || pass < times) && !player.isStopped(); pass++) {
                for (int i = 0; i < frame.size(); i++) {
                    player.play(frame.get(i));
                }
            }
        }
    }
}
