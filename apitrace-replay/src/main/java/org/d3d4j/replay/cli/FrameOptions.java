package org.d3d4j.replay.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.d3d4j.replay.explain.Outline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose one frame of a capture. */
final class FrameOptions {
    @Option(
            names = "--frame",
            paramLabel = "N",
            description = "The frame, counted from 0. The default is the last that draws.")
    @Nullable
    Integer frame;

    @Option(names = "--call", paramLabel = "N", description = "The call of that number, and so its frame.")
    @Nullable
    Long call;

    boolean isGiven() {
        return frame != null || call != null;
    }

    Outline outline(Path capture) {
        if (frame != null && call != null) {
            throw new IllegalArgumentException("give --frame or --call, not both");
        }
        if (Files.exists(capture) && !Files.isRegularFile(capture)) {
            throw new IllegalArgumentException(capture + " is not a plain file, and the capture has to be read twice");
        }
        return new Outline(capture, call);
    }

    /** The whole frame. */
    Outline.Frame frame(Outline outline) {
        Outline.Frame upToCall = outline.upToCall();
        if (upToCall != null && upToCall.index() < outline.frames().size()) {
            return outline.frame(upToCall.index());
        }
        return frame != null ? outline.frame(frame) : outline.lastFrame();
    }
}
