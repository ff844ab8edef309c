package org.d3d4j.junit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.D3DOptions;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.NullBackend;

/** Names the objects that a capture ends up holding, by replaying it on a backend that draws nothing. */
final class Leaks implements CallListener {
    private final Player player;

    /** For each object that the test holds, the call that handed it out. */
    private final Map<IUnknown, String> held = new LinkedHashMap<>();

    private Leaks(Player player) {
        this.player = player;
    }

    static List<String> in(Path capture, D3DOptions options) {
        try (TraceReader trace = TraceReader.open(capture, false);
                Player player = new Player(
                        Translator.provider(NullBackend.FACTORY),
                        options.withStrict(false).withRecording(null))) {
            Leaks leaks = new Leaks(player);
            player.addListener(leaks);
            player.play(trace);
            leaks.held.keySet().removeIf(object -> TestDevice.references(object) == 0);
            return List.copyOf(leaks.held.values());
        }
    }

    @Override
    public void after(Call call) {
        List<String> parameters = call.function().parameters();
        if (call.function().method().equals("Release") && call.result() == 0) {
            held.remove(player.object(call.longAt(0)));
        }
        for (int i = 1; i < parameters.size(); i++) {
            IUnknown object = parameters.get(i).startsWith("pp") ? player.object(call.longAt(i)) : null;
            if (object != null && !isRoot(object)) {
                held.putIfAbsent(
                        object, "call " + call.number() + " " + call.function().name());
            }
        }
    }

    private static boolean isRoot(IUnknown object) {
        return object instanceof IDirect3DDevice9
                || object instanceof IDirect3DDevice8
                || object instanceof IDirect3D9
                || object instanceof IDirect3D8;
    }
}
