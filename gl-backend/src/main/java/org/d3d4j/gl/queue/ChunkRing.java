package org.d3d4j.gl.queue;

import static org.d3d4j.d3d9.D3D9.D3DERR_INVALIDCALL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DException;
import org.d3d4j.gl.context.GlRunner;
import org.d3d4j.gl.render.GlDevice;
import org.jspecify.annotations.Nullable;

/** Passes full chunks to the context and empty ones back. Their number bounds how far the program can run ahead. */
final class ChunkRing implements Runnable {
    private static final int CHUNKS = 4;

    private final GlRunner runner;
    private final List<Chunk> all = new ArrayList<>();
    private final ArrayDeque<Chunk> empty = new ArrayDeque<>();
    private final ArrayDeque<Chunk> submitted = new ArrayDeque<>();
    private @Nullable Throwable failure;
    private boolean closing;
    /** Only the context's side touches it. */
    private @Nullable GlDevice gl;

    ChunkRing(GlRunner runner) {
        this.runner = runner;
    }

    synchronized Chunk takeEmpty() {
        if (empty.isEmpty() && (all.size() < CHUNKS || !runner.canWait())) {
            all.add(new Chunk());
            return all.get(all.size() - 1);
        }
        awaitSubmitted(all.size() - 1);
        return empty.remove();
    }

    void submit(Chunk chunk) {
        synchronized (this) {
            submitted.add(chunk);
        }
        runner.submit(this);
    }

    void checkCanWait() {
        if (!runner.canWait()) {
            throw new D3DException(
                    D3DERR_INVALIDCALL,
                    "This call waits for the driver, so a device in a HostContext takes it only on the context's thread");
        }
    }

    /** Waits until no more than so many chunks are still to be performed. */
    synchronized void awaitSubmitted(int most) {
        boolean interrupted = false;
        while (submitted.size() > most) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Throws, once, what went wrong on the context's side. */
    synchronized void rethrow() {
        Throwable problem = failure;
        failure = null;
        if (problem != null) {
            throw new IllegalStateException("The GL backend failed: " + problem.getMessage(), problem);
        }
    }

    /** Submits the last chunk; the GL objects and the memory are freed after it. */
    void close(Chunk last) {
        synchronized (this) {
            closing = true;
            submitted.add(last);
        }
        runner.submit(this);
        if (runner.canWait()) {
            awaitSubmitted(0);
        }
        runner.release();
        rethrow();
    }

    /** Performs the oldest chunk. */
    @Override
    public void run() {
        Chunk chunk;
        boolean last;
        synchronized (this) {
            chunk = submitted.element();
            last = closing && submitted.size() == 1;
        }
        Throwable problem = null;
        try {
            perform(chunk, last);
        } catch (RuntimeException | Error e) {
            problem = e;
        }
        synchronized (this) {
            failure = failure != null ? failure : problem;
            chunk.clear();
            empty.add(submitted.remove());
            for (int i = 0; last && i < all.size(); i++) {
                all.get(i).free();
            }
            notifyAll();
        }
    }

    private void perform(Chunk chunk, boolean last) {
        if (gl == null) {
            gl = new GlDevice(runner.driver());
        }
        GlDevice device = gl;
        if (!runner.enter(this)) {
            device.takeContext();
        }
        try {
            chunk.perform(device);
        } finally {
            if (last) {
                device.close();
            }
        }
        device.leaveContext();
    }
}
