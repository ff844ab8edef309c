package org.d3d4j.replay.fuzz;

import org.d3d4j.D3DException;
import org.d3d4j.replay.dump.Statistics;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;

/** A Jazzer target. No sequence of calls, with any arguments, may fail but with a {@link TraceException}. */
public final class PlayerFuzzer {
    private PlayerFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        play(input, Capture.player());
    }

    /** Closes the player. */
    static void play(byte[] input, Player player) {
        try (player;
                TraceReader trace = RandomCalls.capture(input).reader()) {
            if (input.length % 2 == 1) {
                player.check(difference -> {});
            }
            player.addListener(new Statistics(player));
            player.addListener(new CallListener() {
                @Override
                public void before(Call call) {
                    look(player, call);
                }
            });
            player.play(trace);
        } catch (TraceException refused) {
            if (refused.getMessage() == null) {
                throw refused;
            }
        }
    }

    /** Returns whether there was a picture. */
    private static boolean look(Player player, Call call) {
        try {
            if (call.function().isPresent()) {
                player.image(call).close();
            } else if (call.function().method().equals("LockRect")) {
                player.surfaceToLock(call).close();
            }
            return true;
        } catch (D3DException none) {
            return false;
        }
    }
}
