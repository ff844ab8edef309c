package org.d3d4j.replay.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.d3d4j.replay.dump.CallPrinter;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.CallSet;
import org.d3d4j.replay.trace.Function;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code d3d4j dump}, which prints what {@code apitrace dump} prints. */
@Command(
        name = "dump",
        description = "Print the calls of a capture, as apitrace dump does.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  d3d4j dump --calls=frame game.trace",
            "  d3d4j dump --calls=1000-2000 --grep='Draw|SetTexture' game.trace"
        })
final class DumpCommand implements Subcommand {
    private static final int CALLS_BETWEEN_FLUSHES = 1024;

    @Parameters(paramLabel = "TRACE", arity = "1..*", description = "The captures.")
    List<Path> traces = new ArrayList<>();

    @Option(names = "--calls", paramLabel = "CALLSET", description = "Print only these calls; see d3d4j replay --help.")
    List<String> calls = new ArrayList<>();

    @Option(
            names = "--grep",
            paramLabel = "RE",
            description = "Print only calls whose name has a match of the regular expression.")
    String grep = "";

    @Option(
            names = {"-v", "--verbose"},
            description = "Also print the queries for caps, formats and modes.")
    boolean verbose;

    @Option(
            names = "--call-nos",
            paramLabel = "BOOL",
            arity = "0..1",
            fallbackValue = "yes",
            converter = SnapshotOptions.Truth.class,
            description = "Print call numbers (default: yes).")
    boolean callNumbers = true;

    @Option(
            names = "--arg-names",
            paramLabel = "BOOL",
            arity = "0..1",
            fallbackValue = "yes",
            converter = SnapshotOptions.Truth.class,
            description = "Print the names of arguments (default: yes).")
    boolean argumentNames = true;

    @Option(
            names = "--thread-ids",
            paramLabel = "BOOL",
            arity = "0..1",
            fallbackValue = "yes",
            converter = SnapshotOptions.Truth.class,
            description = "Print thread numbers (default: no).")
    boolean threads;

    @Option(
            names = "--multiline",
            paramLabel = "BOOL",
            arity = "0..1",
            fallbackValue = "yes",
            converter = SnapshotOptions.Truth.class,
            description = "Break lines inside strings (default: yes).")
    boolean multiline = true;

    /** Scripts pass {@code --color=never}; the output is always plain. */
    @Option(
            names = {"--color", "--colour"},
            arity = "0..1",
            fallbackValue = "never",
            hidden = true)
    String color = "never";

    @Override
    public int run(Terminal terminal) throws IOException {
        CallSet wanted = calls.isEmpty() ? CallSet.ALL : CallSet.parse(String.join(",", calls));
        Pattern names;
        try {
            names = Pattern.compile(grep);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("bad --grep " + TextFiles.quote(grep) + ": " + e.getDescription(), e);
        }
        for (Path path : traces) {
            try (TraceReader trace = TraceReader.open(path)) {
                dump(trace, wanted, names, terminal);
            }
        }
        return DONE;
    }

    private void dump(TraceReader trace, CallSet wanted, Pattern names, Terminal terminal) throws IOException {
        CallPrinter printer = new CallPrinter(callNumbers, argumentNames, threads, multiline);
        if (grep.isEmpty()) {
            terminal.out().print(printer.print(trace.properties()));
        }
        BitSet known = new BitSet();
        BitSet shown = new BitSet();
        long printed = 0;
        long left = wanted.last();
        try (ProgressBar bar = new ProgressBar(terminal, trace::progress)) {
            for (Call call = trace.next(); call != null; call = trace.next()) {
                Function function = call.function();
                if (!known.get(function.index())) {
                    known.set(function.index());
                    shown.set(
                            function.index(),
                            (verbose || !CallPrinter.isVerbose(function))
                                    && names.matcher(function.name()).find());
                }
                if (shown.get(function.index()) && wanted.contains(call)) {
                    terminal.write(printer.print(call).getBytes(StandardCharsets.US_ASCII));
                    if (++printed % CALLS_BETWEEN_FLUSHES == 0) {
                        terminal.flush();
                    }
                }
                if (call.number() <= wanted.last() && left-- == 0) {
                    return;
                }
            }
        }
        Replays.warnIfCutShort(terminal, trace);
    }
}
