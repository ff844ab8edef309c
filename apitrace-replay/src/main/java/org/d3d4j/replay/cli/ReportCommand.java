package org.d3d4j.replay.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.d3d4j.D3DOptions;
import org.d3d4j.replay.explain.Outline;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.report.CaptureReport;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code d3d4j report}: one HTML page about a capture and the draws of one of its frames. */
@Command(
        name = "report",
        description = "Write a page that shows the frames, and one frame draw by draw and stage by stage.",
        footer = {"", "Examples:", "  d3d4j report game.trace -o report.html", "  d3d4j report game.trace --frame 120"})
final class ReportCommand implements Subcommand {
    @Parameters(paramLabel = "TRACE", description = "The capture.")
    Path path = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The page to write. The default is report.html.")
    Path output = Path.of("report.html");

    @Mixin
    FrameOptions where = new FrameOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        Outline outline = where.outline(path);
        Outline.Frame frame = where.frame(outline);
        if (Files.exists(output) && Files.isSameFile(output, path)) {
            throw new IllegalArgumentException("the report would overwrite the capture " + path);
        }
        List<String> warnings = new CopyOnWriteArrayList<>();
        terminal.divertWarnings(warnings::add);
        byte[] page;
        try (TraceReader trace = TraceReader.open(path);
                Player player = new Player(Replays.openGl(), D3DOptions.fromSystemProperties());
                ProgressBar bar = new ProgressBar(terminal, trace::progress)) {
            page = new CaptureReport(player, outline, frame).page(trace, warnings);
        } finally {
            terminal.divertWarnings(null);
        }
        AtomicFiles.write(output, page);
        terminal.println("Wrote " + output);
        return DONE;
    }
}
