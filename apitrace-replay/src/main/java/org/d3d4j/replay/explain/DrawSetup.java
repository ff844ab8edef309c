package org.d3d4j.replay.explain;

import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.translator.backend.ProgramSource;
import org.d3d4j.translator.cascade.CascadeDescription;
import org.d3d4j.translator.device.Device9;

/** The set-up of one draw of a capture, apart from any pixel. */
public final class DrawSetup {
    private DrawSetup() {}

    /** Replays to the end of the frame and describes its last draw. */
    public static String describe(Player player, TraceReader trace, Outline.Frame frame, boolean withProgram) {
        String heading = "";
        CascadeDescription cascade = null;
        String program = "";
        long position = 0;
        for (Call call = trace.next(); call != null && position <= frame.last(); call = trace.next(), position++) {
            Device9 device = position >= frame.first() && call.function().isDraw() ? DeviceView.of(player, call) : null;
            if (device != null) {
                heading = DeviceView.heading(call);
                cascade = DeviceView.cascade(device);
                program = withProgram ? "\n" + program(device) : "";
            }
            player.play(call);
        }
        if (cascade == null) {
            throw new TraceException("frame " + frame.index() + " has no draw up to call " + frame.lastCall());
        }
        return heading + "\n" + cascade + program;
    }

    /** The whole GLSL program that a draw would run now. */
    static String program(Device9 device) {
        ProgramSource source = device.renderer().programSource();
        if (source == null) {
            return "There is no program, since no vertex format is set.\n";
        }
        return shader("Vertex", source.vertex())
                + (source.geometry() == null ? "" : shader("Geometry", source.geometry()))
                + shader("Fragment", source.fragment());
    }

    private static String shader(String kind, String text) {
        return "// " + kind + " shader\n#version 330 core\n" + text + "\n";
    }
}
