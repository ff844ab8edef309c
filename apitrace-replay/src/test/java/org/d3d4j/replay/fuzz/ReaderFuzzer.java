package org.d3d4j.replay.fuzz;

import java.util.Arrays;
import org.d3d4j.replay.dump.CallPrinter;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.testing.RawTrace;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;

/** A Jazzer target. Whatever a file holds, printing and replaying it may fail only with a {@link TraceException}. */
public final class ReaderFuzzer {
    private ReaderFuzzer() {}

    /** An even first byte makes the rest a file; an odd one, the decompressed contents of a file. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < 2) {
            return;
        }
        byte[] rest = Arrays.copyOfRange(input, 1, input.length);
        byte[] file =
                input[0] % 2 == 0 ? rest : new RawTrace().add((Object) rest).snappy();
        CallPrinter printer = new CallPrinter(true, true, true, true);
        try (TraceReader trace = TraceReader.of("fuzz", file);
                Player player = Capture.player()) {
            if ((input[0] & 2) != 0) {
                player.check(difference -> {});
            }
            for (Call call = trace.next(); call != null; call = trace.next()) {
                printer.print(call);
                player.play(call);
            }
        } catch (TraceException refused) {
            if (refused.getMessage() == null) {
                throw refused;
            }
        }
    }
}
