package org.d3d4j.replay.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.d3d4j.spi.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code replay} that choose and shape snapshots. */
final class SnapshotOptions {
    enum Format {
        PNM,
        RGB,
        MD5
    }

    /** The spellings of a BOOL that apitrace takes. */
    static final class Truth implements ITypeConverter<Boolean> {
        @Override
        public Boolean convert(String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "1", "true", "yes", "on" -> true;
                case "0", "false", "no", "off" -> false;
                default -> throw new TypeConversionException(TextFiles.quote(text) + " is neither yes nor no");
            };
        }
    }

    @Option(
            names = {"-s", "--snapshot-prefix"},
            paramLabel = "PREFIX",
            description = "Write snapshots as PREFIX, the call number and .png; with -, to standard output.")
    @Nullable
    String prefix;

    @Option(
            names = {"-S", "--snapshot"},
            paramLabel = "CALLSET",
            description = "The calls to take snapshots of; by default every frame.")
    List<String> calls = new ArrayList<>();

    @Option(
            names = "--snapshot-format",
            paramLabel = "FORMAT",
            description = "PNM (the default), RGB or MD5, for standard output.")
    Format format = Format.PNM;

    @Option(names = "--snapshot-alpha", description = "Keep the alpha channel.")
    boolean alpha;

    @Option(names = "--snapshot-interval", paramLabel = "N", description = "Write only every Nth snapshot.")
    int interval;

    @Option(
            names = "--call-nos",
            paramLabel = "BOOL",
            arity = "0..1",
            fallbackValue = "yes",
            converter = Truth.class,
            description = "Number snapshots by call (the default), or else from 0.")
    boolean callNumbers = true;

    /** Scripts pass it to {@code d3dretrace}; here PNGs are always encoded on another thread. */
    @Option(
            names = {"-t", "--snapshot-threaded"},
            hidden = true)
    boolean threaded;

    boolean isWanted() {
        return prefix != null || !calls.isEmpty();
    }

    boolean isToStandardOutput() {
        return "-".equals(prefix);
    }
}
