package org.d3d4j.replay.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.d3d4j.D3DOptions;
import org.d3d4j.replay.dump.Json;
import org.d3d4j.replay.dump.Statistics;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.NullBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code d3d4j stats}: replays on a backend that draws nothing, and says what the capture uses. */
@Command(
        name = "stats",
        description = "Say what a capture uses, and what of it d3d4j cannot do. Needs no OpenGL.",
        footer = {"", "Examples:", "  d3d4j stats game.trace", "  d3d4j stats --json game.trace"})
final class StatsCommand implements Subcommand {
    @Parameters(paramLabel = "TRACE", description = "The capture.")
    Path path = Path.of("");

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    public int run(Terminal terminal) {
        Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
        Map<String, Object> report;
        terminal.divertWarnings(warnings::add);
        try (TraceReader trace = TraceReader.open(path);
                Player player =
                        new Player(Translator.provider(NullBackend.FACTORY), D3DOptions.fromSystemProperties());
                ProgressBar bar = new ProgressBar(terminal, trace::progress)) {
            Statistics statistics = new Statistics(player);
            player.addListener(statistics);
            player.play(trace);
            report = statistics.report(trace);
            report.put("unsupported", player.problems());
            report.put("warnings", warnings);
            terminal.divertWarnings(null);
            Replays.warnIfCutShort(terminal, trace);
        }
        if (json) {
            terminal.out().print(Json.print(report));
        } else {
            report.forEach((name, value) -> print(terminal, name.replace('_', ' '), value));
        }
        return DONE;
    }

    private static void print(Terminal terminal, String name, Object value) {
        if (value instanceof Map<?, ?> counts) {
            terminal.println(name + (counts.isEmpty() ? ": none" : ":"));
            counts.forEach((key, count) -> terminal.println(String.format("  %-36s %s", key, count)));
        } else if (value instanceof Collection<?> lines) {
            terminal.println(name + (lines.isEmpty() ? ": none" : ":"));
            lines.forEach(line -> terminal.println("  " + line));
        } else {
            terminal.println(name + ": " + (value instanceof Boolean truth ? (truth ? "yes" : "no") : value));
        }
    }
}
