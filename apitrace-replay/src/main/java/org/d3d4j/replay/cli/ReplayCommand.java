package org.d3d4j.replay.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DOptions;
import org.d3d4j.gl.backend.GlBackendFactory;
import org.d3d4j.replay.dump.CallPrinter;
import org.d3d4j.replay.dump.Decimals;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.LastFrameLoop;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.CallSet;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.NullBackend;
import org.d3d4j.translator.caps.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code d3d4j replay}, which takes the options of apitrace's {@code d3dretrace}. */
@Command(
        name = "replay",
        description = "Replay apitrace captures of Direct3D 8 and 9.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "",
            "CALLSET is a comma-separated list of 42, 10-20, 10-, *, 10-20/2, RANGE/frame,",
            "RANGE/draw, RANGE/fbo, a bare word such as frame, and @FILE.",
            "",
            "Examples:",
            "  d3d4j replay game.trace",
            "  d3d4j replay -s shots/ -S 1000-5000/frame game.trace",
            "  d3d4j replay --probe 1234:320,240 game.trace",
            "  d3d4j replay --headless -b game.trace"
        })
final class ReplayCommand implements Subcommand {
    @Parameters(paramLabel = "TRACE", arity = "1..*", description = "The captures, replayed one after the other.")
    List<Path> traces = new ArrayList<>();

    @Mixin
    SnapshotOptions snapshot = new SnapshotOptions();

    @Option(names = "--probe", paramLabel = "CALL:X,Y", description = "Print a pixel as CALL X Y AARRGGBB.")
    List<String> probes = new ArrayList<>();

    @Option(names = "--probes", paramLabel = "FILE", description = "Read probes, one CALL X Y a line.")
    List<Path> probeFiles = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Make every call and print each result that differs from the recorded one.")
    boolean check;

    @Option(
            names = {"-D", "--dump-state"},
            paramLabel = "CALL",
            description = "Print the state after that call as JSON, and stop.")
    @Nullable
    Long dumpState;

    @Option(
            names = {"-b", "--benchmark"},
            description = "No vsync and no warnings.")
    boolean benchmark;

    @Option(names = "--headless", description = "Never open a window.")
    boolean headless;

    @Option(
            names = "--loop",
            paramLabel = "N",
            arity = "0..1",
            fallbackValue = "-1",
            description = "Play the last frame N more times; without N, for ever.")
    int loops;

    @Option(names = "--ignore-calls", paramLabel = "CALLSET", description = "Leave these calls out.")
    List<String> ignored = new ArrayList<>();

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description =
                    "List the draws that the hardware of a caps profile could not do: fixed-function, sm1, wince or a file.")
    @Nullable
    String profile;

    @Option(names = "--singlethread", description = "Decode the trace on the thread that replays it.")
    boolean singleThread;

    @Option(
            names = {"-w", "--wait"},
            description = "Keep the window open after the last frame.")
    boolean waitAtEnd;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print each call as it is replayed.")
    boolean[] verbose = {};

    private boolean different;

    /** Reads a command line of only traces, {@code -b} and {@code --headless}, sparing it picocli's tenth of a second. */
    static @Nullable ReplayCommand ofPlain(String[] arguments) {
        ReplayCommand command = new ReplayCommand();
        for (String argument : arguments) {
            if (argument.equals("-b") || argument.equals("--benchmark")) {
                command.benchmark = true;
            } else if (argument.equals("--headless")) {
                command.headless = true;
            } else if (argument.startsWith("-") || !new File(argument).isFile()) {
                return null;
            } else {
                command.traces.add(Path.of(argument));
            }
        }
        return command.traces.isEmpty() ? null : command;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        if (benchmark) {
            terminal.divertWarnings(warning -> {});
        }
        if (dumpState != null && dumpState < 0) {
            throw new IllegalArgumentException("--dump-state takes a call number, not " + dumpState);
        }
        if (profile != null && snapshot.isToStandardOutput()) {
            throw new IllegalArgumentException("--profile and -s - both write to standard output; use one of them");
        }
        Probes.Table table = Probes.read(probes, probeFiles);
        boolean answered = true;
        try (Snapshots snapshots = snapshot.isWanted() ? new Snapshots(snapshot, terminal) : null) {
            for (Path path : traces) {
                answered &= replay(path, terminal, snapshots, table);
            }
        }
        return !answered ? FAILED : different ? DIFFERENT : DONE;
    }

    /** Returns whether everything that was asked for could be printed. */
    private boolean replay(Path path, Terminal terminal, @Nullable Snapshots snapshots, Probes.Table table)
            throws IOException {
        boolean probing = !probes.isEmpty() || !probeFiles.isEmpty();
        boolean inspecting = probing || check || dumpState != null || profile != null;
        boolean onlyProfile = profile != null && !probing && !check && snapshots == null;
        Profile card = profile == null ? null : Profile.load(profile);
        D3DOptions options = D3DOptions.fromSystemProperties();
        boolean windowed = !headless && !inspecting && snapshots == null;
        if (!onlyProfile && terminal.isProcess()) {
            GlBackendFactory.prepare(windowed);
        }
        long start = System.nanoTime();
        try (TraceReader trace = TraceReader.open(path, !singleThread);
                ReplayWindow window = new ReplayWindow(path, windowed, !benchmark, terminal);
                Player player = new Player(
                        onlyProfile ? Translator.provider(NullBackend.FACTORY) : Replays.openGl(), options, window)) {
            configure(player, terminal);
            window.controls(player);
            Probes answers = new Probes(table, player, terminal);
            StateDump state = dumpState == null ? null : new StateDump(dumpState, player, terminal);
            long last = snapshots == null ? -1 : snapshots.watch(player);
            ProfileCheck limits = card == null ? null : new ProfileCheck(card, player, terminal);
            if (limits != null) {
                player.addListener(limits);
            }
            if (probing) {
                player.addListener(answers);
            }
            if (state != null) {
                player.addListener(state);
            } else if (loops != 0) {
                player.addListener(new LastFrameLoop(player, path, loops));
            } else if (!check && limits == null && (snapshots != null || probing)) {
                player.stopAfter(Math.max(last, table.lastCall()));
            }
            Replays.play(terminal, player, trace);
            boolean full = !player.isStopped();

            player.close();
            if (snapshots != null) {
                snapshots.finish();
            }
            if ((full || loops != 0) && (benchmark || !inspecting) && !snapshot.isToStandardOutput() && state == null) {
                double seconds = (System.nanoTime() - start) / 1e9;
                terminal.println("Rendered " + player.frames() + " frames in " + Decimals.general(seconds, 6)
                        + " secs, average of " + Decimals.general((double) player.frames() / seconds, 6) + " fps");
            }
            different |= limits != null && !limits.finish();
            if (waitAtEnd && full) {
                window.awaitClose();
            }
            return answers.finish(trace.isCutShort()) && (state == null || state.finish());
        }
    }

    private void configure(Player player, Terminal terminal) {
        if (!ignored.isEmpty()) {
            player.ignore(CallSet.parse(String.join(",", ignored)));
        }
        if (check) {
            player.check(line -> {
                different = true;
                terminal.println(line);
            });
        }
        if (verbose.length > 0 && !snapshot.isToStandardOutput()) {
            CallPrinter printer = new CallPrinter(true, true, false, true);
            player.addListener(new CallListener() {
                @Override
                public void before(Call call) {
                    if (verbose.length > 1 || !CallPrinter.isVerbose(call.function())) {
                        terminal.clearStatus();
                        terminal.out().print(printer.print(call));
                    }
                }
            });
        }
    }
}
