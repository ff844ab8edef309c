package org.d3d4j.replay.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;
import org.d3d4j.spi.AtomicFiles;

/** Encodes and writes PNG files on another thread, in order. Ctrl-C leaves each file whole or absent. */
final class PngQueue implements AutoCloseable {
    private static final int MAX_WAITING = 2;

    private final Terminal terminal;
    private final boolean alpha;
    private final ExecutorService encoder = Executors.newSingleThreadExecutor();
    private final ArrayDeque<Future<?>> waiting = new ArrayDeque<>();
    private final Thread onExit = new Thread(this::refuseFurtherFiles, "d3d4j-exit");
    private boolean exiting;

    PngQueue(Terminal terminal, boolean alpha) {
        this.terminal = terminal;
        this.alpha = alpha;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Fails if an earlier file could not be written. */
    void write(Picture picture, String name) throws IOException {
        while (waiting.size() >= MAX_WAITING) {
            awaitOldest();
        }
        waiting.add(encoder.submit(() -> {
            store(Png.encode(picture, alpha), name);
            return null;
        }));
    }

    void drain() throws IOException {
        while (!waiting.isEmpty()) {
            awaitOldest();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            drain();
        } finally {
            encoder.shutdownNow();
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException alreadyExiting) {
                refuseFurtherFiles();
            }
        }
    }

    private synchronized void store(byte[] png, String name) throws IOException {
        if (exiting) {
            return;
        }
        try {
            AtomicFiles.write(Path.of(name), png);
        } catch (IOException e) {
            String cause = e instanceof FileSystemException system && system.getReason() != null
                    ? system.getReason()
                    : Main.describe(e);
            throw new IOException("cannot write " + name + ": " + cause, e);
        }
        terminal.println("Wrote " + name);
    }

    /** Returns once the file that is being written is in its place. */
    private synchronized void refuseFurtherFiles() {
        exiting = true;
    }

    private void awaitOldest() throws IOException {
        try {
            waiting.remove().get();
        } catch (ExecutionException e) {
            throw new IOException(Main.describe(e.getCause() == null ? e : e.getCause()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while writing snapshots");
        }
    }
}
