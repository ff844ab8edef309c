package org.d3d4j.replay.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.d3d4j.D3DException;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.CallSet;
import org.jspecify.annotations.Nullable;

/** Takes the snapshots of {@code replay -s} and {@code -S}. */
final class Snapshots implements AutoCloseable {
    private static final int DIGITS = 10;

    private final SnapshotOptions options;
    private final Terminal terminal;
    private final CallSet calls;
    private final String prefix;
    private final @Nullable PngQueue files;
    private long count;
    private boolean matched;

    Snapshots(SnapshotOptions options, Terminal terminal) throws IOException {
        this.options = options;
        this.terminal = terminal;
        if (options.interval < 0) {
            throw new IllegalArgumentException("--snapshot-interval cannot be negative");
        }
        calls = options.calls.isEmpty() ? CallSet.FRAMES : CallSet.parse(String.join(",", options.calls));
        prefix = options.prefix == null ? "" : options.prefix;
        if (!options.isToStandardOutput()) {
            requireWritable(Path.of(name(0)).toAbsolutePath().getParent());
        }
        files = options.isToStandardOutput() ? null : new PngQueue(terminal, options.alpha);
    }

    /** Starts on a trace, and returns the last call that may be wanted. */
    long watch(Player player) {
        matched = false;
        player.addListener(new CallListener() {
            @Override
            public void before(Call call) {
                if (call.function().isPresent() && calls.contains(call)) {
                    take(player, call);
                }
            }

            @Override
            public void after(Call call) {
                if (!call.function().isPresent() && calls.contains(call)) {
                    take(player, call);
                }
            }
        });
        return calls.last();
    }

    /** Waits until the snapshots of a trace are written. */
    void finish() throws IOException {
        if (files != null) {
            files.drain();
        }
        if (!matched) {
            terminal.warn(
                    "no snapshot was taken, since the trace has none of the calls; d3d4j dump --calls=frame lists its frames");
        }
    }

    @Override
    public void close() throws IOException {
        if (files != null) {
            files.close();
        }
    }

    private void take(Player player, Call call) {
        matched = true;
        long index = count++;
        if (options.interval != 0 && index % options.interval != 0) {
            return;
        }
        long number = options.callNumbers ? call.number() : index;
        try {
            Picture picture = player.snapshot(call);
            if (files != null) {
                files.write(picture, name(number));
            } else {
                print(picture, number);
            }
        } catch (D3DException e) {
            terminal.warn("no snapshot of call " + call.number() + ": " + e.reason());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void print(Picture picture, long number) throws IOException {
        PrintStream out = terminal.out();
        switch (options.format) {
            case PNM -> {
                String header = "P6\n#" + number + "\n" + picture.width() + " " + picture.height() + "\n255\n";
                out.write(header.getBytes(StandardCharsets.US_ASCII));
                out.write(bytes(picture, false));
            }
            case RGB -> out.write(bytes(picture, options.alpha));
            case MD5 -> terminal.println(md5(bytes(picture, options.alpha)));
        }
        terminal.flush();
    }

    private static byte[] bytes(Picture picture, boolean alpha) {
        byte[] bytes = new byte[Math.multiplyExact(picture.pixels().length, alpha ? 4 : 3)];
        int at = 0;
        for (int pixel : picture.pixels()) {
            bytes[at++] = (byte) (pixel >> 16);
            bytes[at++] = (byte) (pixel >> 8);
            bytes[at++] = (byte) pixel;
            if (alpha) {
                bytes[at++] = (byte) (pixel >> 24);
            }
        }
        return bytes;
    }

    private static String md5(byte[] bytes) {
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("MD5").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalArgumentException("this Java has no MD5", e);
        }
    }

    private String name(long number) {
        String digits = Long.toString(number);
        return prefix + "0".repeat(Math.max(0, DIGITS - digits.length())) + digits + ".png";
    }

    private void requireWritable(@Nullable Path folder) throws IOException {
        String problem = folder == null || !Files.exists(folder)
                ? "does not exist"
                : !Files.isDirectory(folder) ? "is a file" : !Files.isWritable(folder) ? "is not writable" : null;
        if (problem != null) {
            throw new IOException(
                    "cannot write snapshots with the prefix " + prefix + ": the folder " + folder + " " + problem);
        }
    }
}
