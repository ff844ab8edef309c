package org.d3d4j.replay.cli;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.List;
import org.d3d4j.IUnknown;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Function;
import org.d3d4j.translator.caps.Profile;
import org.d3d4j.translator.d3d8.Device8;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.device.Shortfalls;
import org.jspecify.annotations.Nullable;

/** {@code replay --profile}: prints each draw that the profile's hardware could not do, with the reasons. */
final class ProfileCheck implements CallListener {
    private final Profile profile;
    private final Player player;
    private final Terminal terminal;
    private @Nullable Shortfalls shortfalls;
    private long draws;
    private long refused;

    ProfileCheck(Profile profile, Player player, Terminal terminal) {
        this.profile = profile;
        this.player = player;
        this.terminal = terminal;
    }

    @Override
    public void before(Call call) {
        Function function = call.function();
        if (!function.isDraw() || call.isIncomplete() || Checker.failedAtCapture(call)) {
            return;
        }
        IUnknown self = player.object(call.longAt(0));
        if (!((self instanceof Device8 eight ? eight.core() : self) instanceof Device9 device) || !device.isAlive()) {
            return;
        }
        if (shortfalls == null || !shortfalls.isOf(device)) {
            shortfalls = new Shortfalls(device, profile);
        }
        draws++;
        List<String> reasons = shortfalls.ofDraw(primitiveCount(call), indexSize(call));
        if (!reasons.isEmpty()) {
            refused++;
            terminal.println(call.number() + " " + function + ": " + String.join("; ", reasons));
        }
    }

    /** Prints the total, and returns whether every draw was possible. */
    boolean finish() {
        terminal.println(refused + " of " + draws + " draws are beyond the profile " + profile.name());
        return refused == 0;
    }

    private static int primitiveCount(Call call) {
        return Math.max(argument(call, "PrimitiveCount"), argument(call, "primCount"));
    }

    private static int indexSize(Call call) {
        return switch (call.function().method()) {
            case "DrawIndexedPrimitive" -> Shortfalls.BOUND_INDICES;
            case "DrawIndexedPrimitiveUP" -> argument(call, "IndexDataFormat") == D3DFMT_INDEX32 ? 4 : 2;
            default -> 0;
        };
    }

    private static int argument(Call call, String name) {
        int index = call.function().parameters().indexOf(name);
        return index < 0 ? 0 : call.intAt(index);
    }
}
