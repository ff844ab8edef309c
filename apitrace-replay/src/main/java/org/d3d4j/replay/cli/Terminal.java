package org.d3d4j.replay.cli;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Standard output and error of one command. Lines are UTF-8, and no text in them can control the terminal. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintStream out;
    private final PrintStream err;
    private final boolean real;
    private volatile @Nullable Consumer<String> diverted;
    private boolean statusShown;
    private volatile String writeFailure = "";

    /** Keeps the cause of a failure, which {@link PrintStream} swallows. */
    private final class Watched extends FilterOutputStream {
        Watched(OutputStream target) {
            super(target);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                writeFailure = String.valueOf(e.getMessage());
                throw e;
            }
        }
    }

    Terminal(OutputStream out, OutputStream err, boolean real) {
        this.out = new PrintStream(new BufferedOutputStream(new Watched(out), 64 << 10), false, StandardCharsets.UTF_8);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.real = real;
    }

    /** Whether the command has the process to itself. */
    boolean isProcess() {
        return real;
    }

    /** Replaces control characters, and those that reorder or break a line, by escapes. */
    public static String sanitise(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean reorders = (letter >= 0x2028 && letter <= 0x202e) || (letter >= 0x2066 && letter <= 0x2069);
            if (letter != '\t' && (Character.isISOControl(letter) || reorders)) {
                safe.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                safe.append(letter);
            }
        }
        return safe.toString();
    }

    /** Standard output as it is, for pictures and for text that is already safe. It is buffered. */
    public PrintStream out() {
        return out;
    }

    /** Prints one line of a result. */
    public synchronized void println(String line) {
        clearStatus();
        out.print(sanitise(line));
        out.print('\n');
        out.flush();
    }

    /** Prints bytes that are safe as they are, buffered. */
    public synchronized void write(byte[] bytes) {
        clearStatus();
        out.write(bytes, 0, bytes.length);
    }

    /** Prints a warning, unless warnings are diverted. */
    public void warn(String message) {
        Consumer<String> elsewhere = diverted;
        if (elsewhere != null) {
            elsewhere.accept(message);
        } else {
            printError("d3d4j: warning: ", message);
        }
    }

    /** Sends the warnings, the library's too, to a consumer; null prints them again. */
    public void divertWarnings(@Nullable Consumer<String> consumer) {
        diverted = consumer;
    }

    /** Prints why a command failed. */
    public void error(String message) {
        printError("d3d4j: ", message);
    }

    /** Flushes standard output, and fails if it is full or its reader has gone. */
    public void flush() throws IOException {
        if (out.checkError()) {
            throw new IOException("cannot write to standard output: " + writeFailure);
        }
    }

    /** Whether the reader of standard output has had enough, as {@code head} does. That needs no message. */
    boolean isPipeClosed() {
        return writeFailure.contains("pipe");
    }

    /** Whether these are the streams of the process. */
    boolean isReal() {
        return real;
    }

    /** Shows a line that the next one replaces. */
    synchronized void showStatus(String line) {
        out.flush();
        err.print(ERASE_LINE + line);
        err.flush();
        statusShown = true;
    }

    synchronized void clearStatus() {
        if (statusShown) {
            err.print(ERASE_LINE);
            err.flush();
            statusShown = false;
        }
    }

    private synchronized void printError(String prefix, String message) {
        clearStatus();
        out.flush();
        err.print(prefix + sanitise(message.strip().replace("\r\n", " ").replace('\n', ' ')) + "\n");
        err.flush();
    }
}
