package org.d3d4j.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DOptions;
import org.d3d4j.gl.Window;
import org.d3d4j.replay.cli.Subcommand;
import org.d3d4j.replay.cli.Terminal;
import org.d3d4j.spi.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code d3d4j sample}. */
@Command(
        name = "sample",
        description = "Run a sample program in a window, or draw it to a file.",
        footer = {
            "",
            "Examples:",
            "  d3d4j sample                            list the samples",
            "  d3d4j sample triangle                   run one in a window",
            "  d3d4j sample triangle -o triangle.png   draw one to a file"
        })
public final class SampleCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The sample. With no name, they are listed.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write one frame as a PNG file. This needs no display.")
    private @Nullable Path output;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The moment that the file shows.")
    private float seconds = Catalog.STILL_SECONDS;

    /** For {@link java.util.ServiceLoader}. */
    public SampleCommand() {}

    @Override
    public int run(Terminal terminal) throws IOException {
        if (name == null && output == null) {
            for (Catalog entry : Catalog.values()) {
                terminal.println(String.format("%-12s %s", entry.id(), entry.description));
            }
            return DONE;
        }
        Catalog entry = find();
        if (!Float.isFinite(seconds) || seconds < 0) {
            throw new IllegalArgumentException("--time must be 0 or more, not " + seconds);
        } else if (output != null) {
            AtomicFiles.write(output, entry.still(seconds, D3DOptions.fromSystemProperties()));
            terminal.println("Wrote " + output);
        } else if (Window.isAvailable()) {
            entry.show(D3DOptions.fromSystemProperties());
        } else {
            throw new IllegalArgumentException(
                    "no window can be opened; draw to a file with -o " + entry.id() + ".png");
        }
        return DONE;
    }

    private Catalog find() {
        List<String> ids = new ArrayList<>();
        for (Catalog entry : Catalog.values()) {
            if (entry.id().equals(name)) {
                return entry;
            }
            ids.add(entry.id());
        }
        String problem = name == null ? "-o needs the name of a sample" : "there is no sample called " + name;
        throw new IllegalArgumentException(problem + "; choose from " + String.join(", ", ids));
    }
}
