package org.d3d4j.replay.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;

/** Shows how far long work has come, if standard error is a terminal. It polls from its own thread. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 40;
    private static final long FIRST_MILLIS = 1000;
    private static final long EVERY_MILLIS = 200;

    private final Terminal terminal;
    private final DoubleSupplier share;
    private boolean closed;

    /** Starts the bar. The share runs from 0 to 1. */
    public ProgressBar(Terminal terminal, DoubleSupplier share) {
        this.terminal = terminal;
        this.share = share;
        if (terminal.isReal()) {
            Thread thread = new Thread(this::show, "d3d4j-progress");
            thread.setDaemon(true);
            thread.start();
        }
    }

    static String bar(double share) {
        int filled = (int) (share * WIDTH);
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (share * 100) + "%";
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.clearStatus();
    }

    private void show() {
        try {
            Thread.sleep(FIRST_MILLIS);
            boolean visible = errorIsTerminal();
            while (visible && update()) {
                Thread.sleep(EVERY_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean update() {
        if (!closed) {
            terminal.showStatus(bar(Math.max(0, Math.min(1, share.getAsDouble()))));
        }
        return !closed;
    }

    /** Java can only tell whether standard input and output are a terminal; Linux says what standard error is. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17
    private static boolean errorIsTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            int release = Runtime.version().feature();
            return (release < 22 || release > 24) && System.console() != null;
        }
    }
}
