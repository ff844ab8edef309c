package org.d3d4j.replay.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.d3d4j.D3DException;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.CallSet;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.Direct3DProvider;
import org.jspecify.annotations.Nullable;

/** The snapshots of a capture. One reading lists them; it is replayed only as far as pictures are asked for. */
final class Capture implements Frames {
    private final Path path;
    private final Direct3DProvider provider;
    private final List<Frame> chosen = new ArrayList<>();
    private final List<Frame> presents = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private List<Frame> frames = chosen;
    private @Nullable Replay replay;

    Capture(Path path, CallSet calls, Direct3DProvider provider) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException(path + ": a capture is read more than once, so it must be a regular file");
        }
        this.path = path;
        this.provider = provider;
        try (TraceReader trace = TraceReader.open(path)) {
            long position = 0;
            for (Call call = trace.next(); call != null; call = trace.next(), position++) {
                if (calls.contains(call)) {
                    chosen.add(frame(call, position));
                    if (call.function().isPresent()) {
                        presents.add(chosen.get(chosen.size() - 1));
                    }
                }
            }
            if (trace.isCutShort()) {
                warnings.add(path + ": the trace is cut short, and the calls that are whole were used");
            }
        }
    }

    /** A port need not read its target back where the original did, so two captures meet at what they present. */
    static void preferPresents(Capture one, Capture other) {
        if (!one.presents.isEmpty() && !other.presents.isEmpty()) {
            one.frames = one.presents;
            other.frames = other.presents;
        }
    }

    /** Lists these calls instead, if each of them draws or ends a frame. */
    void tryCalls(List<Frame> wanted) {
        Set<Long> numbers = wanted.stream().map(Frame::number).collect(Collectors.toSet());
        List<Frame> found = find(
                call -> (call.function().renders() || call.function().endsFrame()) && numbers.contains(call.number()),
                0,
                Long.MAX_VALUE);
        if (found.size() == wanted.size()) {
            frames = found;
        }
    }

    /** The calls that change pixels between the listed frame before this one and this one. */
    List<Frame> steps(Frame frame) {
        int index = frames.indexOf(frame);
        return find(
                Capture::changesPixels, index == 0 ? 0 : frames.get(index - 1).position() + 1, frame.position());
    }

    /** Replays up to a call, from the start if that is behind. */
    Replay at(Frame frame) {
        if (replay != null && replay.isPast(frame.position())) {
            close();
        }
        if (replay == null) {
            replay = new Replay(path, provider);
        }
        replay.advanceTo(frame.position());
        return replay;
    }

    /** Complete once the capture is closed. */
    Set<String> warnings() {
        return warnings;
    }

    @Override
    public List<Frame> list() {
        return frames;
    }

    @Override
    public Picture picture(Frame frame) throws IOException {
        try {
            return at(frame).picture();
        } catch (D3DException e) {
            throw new IOException(path + ": call " + frame.number() + " has no picture: " + e.getMessage(), e);
        }
    }

    @Override
    public String label(Frame frame) {
        return "call " + frame.number();
    }

    @Override
    public void close() {
        if (replay != null) {
            replay.problems().forEach(problem -> warnings.add(path + ": " + problem));
            replay.close();
            replay = null;
        }
    }

    private List<Frame> find(Predicate<Call> matches, long first, long last) {
        List<Frame> found = new ArrayList<>();
        try (TraceReader trace = TraceReader.open(path)) {
            long position = 0;
            for (Call call = trace.next(); call != null && position <= last; call = trace.next(), position++) {
                if (position >= first && matches.test(call)) {
                    found.add(frame(call, position));
                }
            }
        }
        return found;
    }

    private static boolean changesPixels(Call call) {
        return switch (call.function().method()) {
            case "StretchRect", "ColorFill", "CopyRects" -> true;
            default -> call.function().renders();
        };
    }

    private static Frame frame(Call call, long position) {
        return new Frame(String.format(Locale.ROOT, "%010d.png", call.number()), call.number(), position);
    }
}
