package org.d3d4j.replay.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.d3d4j.D3DOptions;
import org.d3d4j.replay.explain.DrawSetup;
import org.d3d4j.replay.explain.Outline;
import org.d3d4j.replay.explain.PastedCode;
import org.d3d4j.replay.explain.PixelHistory;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.TextFiles;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.NullBackend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code d3d4j explain}: why a pixel has its colour, or what a draw or a piece of code sets up. */
@Command(
        name = "explain",
        description = {
            "Say why a pixel has its colour, or what texture-stage code computes.",
            "For a capture without --pixel, it describes the last draw. Only --pixel needs OpenGL."
        },
        footer = {
            "",
            "Examples:",
            "  d3d4j explain game.trace --pixel 320,240",
            "  d3d4j explain game.trace --call 5120 --glsl",
            "  d3d4j explain material.cpp"
        })
final class ExplainCommand implements Subcommand {
    private static final int MAX_PASTED_BYTES = 64 << 20;

    @Parameters(
            paramLabel = "FILE",
            description = "A capture; or C, C++, Java or apitrace dump text, with - for standard input.")
    Path path = Path.of("");

    @Option(
            names = "--pixel",
            paramLabel = "X,Y",
            description = "Follow this pixel, counted from the top left, through a frame.")
    @Nullable
    String pixel;

    @Mixin
    FrameOptions where = new FrameOptions();

    @Option(names = "--glsl", description = "Also print the whole program of each draw of a capture that is explained.")
    boolean glsl;

    @Override
    public int run(Terminal terminal) throws IOException {
        String text;
        if (path.toString().equals("-")) {
            text = pasted(standardInput(), "standard input");
        } else if (pixel != null || where.isGiven() || isCapture()) {
            text = capture(terminal);
        } else {
            text = pasted(file(), path.toString());
        }
        text.lines().forEach(terminal::println);
        return DONE;
    }

    private boolean isCapture() throws IOException {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".trace")) {
            return true;
        }
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return TextFiles.decode(in.readNBytes(4096)).indexOf(0) >= 0;
        }
    }

    private String file() throws IOException {
        return String.join("\n", TextFiles.lines(path));
    }

    private String standardInput() throws IOException {
        if (pixel != null || where.isGiven()) {
            throw new IllegalArgumentException(
                    "--pixel, --call and --frame need a capture in a file; standard input is for text");
        }
        byte[] bytes = System.in.readNBytes(MAX_PASTED_BYTES + 1);
        if (bytes.length > MAX_PASTED_BYTES) {
            throw new IOException("standard input is longer than 64 MiB; explain the capture instead of its dump");
        }
        return TextFiles.decode(bytes);
    }

    private static String pasted(String text, String name) throws IOException {
        PastedCode code = new PastedCode(text);
        if (!code.hasCalls()) {
            throw new IOException(name + " has no call of SetTextureStageState, SetTexture or SetRenderState");
        }
        return code.description();
    }

    private String capture(Terminal terminal) {
        Matcher position = Pattern.compile(" *(\\d{1,5}) *, *(\\d{1,5}) *").matcher(pixel == null ? "0,0" : pixel);
        if (!position.matches()) {
            throw new IllegalArgumentException(
                    "--pixel takes X,Y, such as 320,240, and not " + TextFiles.quote(String.valueOf(pixel)));
        }
        Outline outline = where.outline(path);
        Outline.Frame upToCall = outline.upToCall();
        Outline.Frame frame = upToCall != null ? upToCall : where.frame(outline);
        try (TraceReader trace = TraceReader.open(path);
                Player player = new Player(
                        pixel != null ? Replays.openGl() : Translator.provider(NullBackend.FACTORY),
                        D3DOptions.fromSystemProperties());
                ProgressBar bar = new ProgressBar(terminal, trace::progress)) {
            String text = pixel == null
                    ? DrawSetup.describe(player, trace, frame, glsl)
                    : new PixelHistory(
                                    player,
                                    Integer.parseInt(position.group(1)),
                                    Integer.parseInt(position.group(2)),
                                    glsl)
                            .explain(trace, frame);
            player.problems().forEach(terminal::warn);
            return text;
        }
    }
}
