package org.d3d4j.replay.cli;

import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.Direct3DProvider;
import org.d3d4j.spi.Providers;

/** What the commands that replay a trace have in common. */
public final class Replays {
    private Replays() {}

    /** Direct3D on OpenGL. */
    public static Direct3DProvider openGl() {
        return Providers.load(Direct3DProvider.class, "Replay", "gl-backend");
    }

    /** Plays with a progress bar, then names what could not be replayed. */
    public static void play(Terminal terminal, Player player, TraceReader trace) {
        try (ProgressBar bar = new ProgressBar(terminal, trace::progress)) {
            player.play(trace);
        }
        for (String problem : player.problems()) {
            terminal.warn(problem);
        }
        if (!player.isStopped()) {
            warnIfCutShort(terminal, trace);
        }
    }

    /** For a trace that has been read to its end. */
    public static void warnIfCutShort(Terminal terminal, TraceReader trace) {
        if (trace.isCutShort()) {
            terminal.warn(trace.name()
                    + ": unexpected end of file; the trace is cut short, and the calls that are whole were used");
        }
    }
}
