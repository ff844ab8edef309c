package org.d3d4j.replay.explain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;
import org.jspecify.annotations.Nullable;

/**
 * Where a capture's frames lie, found without replaying it. A position counts calls in the order of the file, which
 * their numbers need not follow.
 */
public final class Outline {
    /**
     * The calls up to a {@code Present}, or those up to the last draw of a capture that ends without one.
     *
     * @param first the position of its first call
     * @param last the position of its last call
     * @param draws how many of its calls draw or clear
     */
    public record Frame(int index, long first, long last, long lastCall, int draws, boolean presented) {}

    private final String name;
    private final List<Frame> frames = new ArrayList<>();
    private @Nullable Frame upToCall;

    /** Reads the whole file, and looks out for the wanted call if there is one. */
    public Outline(Path file, @Nullable Long wantedCall) {
        try (TraceReader trace = TraceReader.open(file)) {
            name = trace.name();
            scan(trace, wantedCall == null ? -1 : wantedCall);
        }
        if (wantedCall != null && upToCall == null) {
            throw new TraceException(name + " has no call " + wantedCall);
        }
    }

    private void scan(TraceReader trace, long wantedCall) {
        long first = 0;
        long position = 0;
        int draws = 0;
        Frame unfinished = null;
        for (Call call = trace.next(); call != null; call = trace.next(), position++) {
            boolean presents = call.function().isPresent();
            boolean renders = call.function().renders();
            if (!presents && !renders && call.number() != wantedCall) {
                continue;
            }
            draws += renders ? 1 : 0;
            Frame soFar = new Frame(frames.size(), first, position, call.number(), draws, presents);
            upToCall = call.number() == wantedCall ? soFar : upToCall;
            if (presents) {
                frames.add(soFar);
                first = position + 1;
                draws = 0;
                unfinished = null;
            } else if (renders) {
                unfinished = soFar;
            }
        }
        if (unfinished != null) {
            frames.add(unfinished);
        }
    }

    public List<Frame> frames() {
        return frames;
    }

    /** The wanted call's frame, cut off after that call. */
    public @Nullable Frame upToCall() {
        return upToCall;
    }

    public Frame frame(int index) {
        if (index < 0 || index >= frames.size()) {
            throw new TraceException(
                    name + " has no frame " + index + "; it has " + frames.size() + ", counted from 0");
        }
        return frames.get(index);
    }

    /** The last frame that draws anything, and of those a presented one if possible. */
    public Frame lastFrame() {
        Frame best = null;
        for (Frame frame : frames) {
            best = best == null || rank(frame) >= rank(best) ? frame : best;
        }
        if (best == null) {
            throw new TraceException(name + " neither draws nor presents anything");
        }
        return best;
    }

    private static int rank(Frame frame) {
        return (frame.draws() > 0 ? 2 : 0) + (frame.presented() ? 1 : 0);
    }
}
