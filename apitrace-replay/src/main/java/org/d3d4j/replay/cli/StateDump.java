package org.d3d4j.replay.cli;

import org.d3d4j.IUnknown;
import org.d3d4j.replay.dump.Json;
import org.d3d4j.replay.dump.StateReport;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;

/** {@code replay -D}: prints the state at the first call from a number on that has a device, and stops. */
final class StateDump implements CallListener {
    private final long number;
    private final Player player;
    private final Terminal terminal;
    private boolean printed;

    StateDump(long number, Player player, Terminal terminal) {
        this.number = number;
        this.player = player;
        this.terminal = terminal;
    }

    @Override
    public void before(Call call) {
        if (call.function().isPresent()) {
            after(call);
        }
    }

    @Override
    public void after(Call call) {
        IUnknown device = printed || call.number() < number ? null : player.device();
        if (device != null) {
            terminal.clearStatus();
            terminal.out().print(Json.print(StateReport.of(device)));
            printed = true;
            player.stop();
        }
    }

    /** Returns whether there was a state to print. */
    boolean finish() {
        if (!printed) {
            terminal.error("no state to dump: the trace has no device at call " + number + " or after it");
        }
        return printed;
    }
}
