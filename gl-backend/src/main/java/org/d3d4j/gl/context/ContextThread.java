package org.d3d4j.gl.context;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.d3d4j.D3DException;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;

/**
 * A thread that keeps a context current for its whole life. That lets any thread call a device, and the driver work
 * while the program prepares what comes next.
 */
final class ContextThread extends Thread implements GlRunner {
    private final NativeContext context;
    private final ArrayDeque<Runnable> queue = new ArrayDeque<>();
    private final CountDownLatch started = new CountDownLatch(1);
    private final Runnable onRelease;
    private @Nullable Driver driver;
    private @Nullable Throwable failure;
    private @Nullable Object lastUser;
    private boolean stopping;

    /** With no {@code onRelease}, the first release stops the thread. */
    ContextThread(NativeContext context, @Nullable Runnable onRelease) {
        super("d3d4j GL");
        this.context = context;
        this.onRelease = onRelease == null ? this::shutDown : onRelease;
        setDaemon(true);
    }

    void awaitStart() {
        Waiting.uninterruptibly(started::await);
    }

    /** Waits for the context, and returns why there is none, or null. */
    @Nullable
    Throwable awaitContext() {
        awaitStart();
        if (failure != null) {
            Waiting.uninterruptibly(this::join);
        }
        return failure;
    }

    @Override
    public void run() {
        try {
            if (attach()) {
                for (Runnable work = next(); work != null; work = next()) {
                    work.run();
                }
                GL.setCapabilities(null);
            }
        } finally {
            started.countDown();
            context.detach();
        }
    }

    @Override
    public Driver driver() {
        Throwable problem = awaitContext();
        if (problem != null) {
            throw problem instanceof D3DException known ? known : Driver.unavailable(problem.toString(), problem);
        }
        return Objects.requireNonNull(driver);
    }

    @Override
    public void submit(Runnable work) {
        synchronized (queue) {
            queue.add(work);
            queue.notifyAll();
        }
    }

    @Override
    public boolean canWait() {
        return true;
    }

    @Override
    public boolean enter(Object user) {
        boolean same = user == lastUser;
        lastUser = user;
        return same;
    }

    @Override
    public void release() {
        onRelease.run();
    }

    /** Finishes the queue, then lets go of the context. */
    void shutDown() {
        synchronized (queue) {
            stopping = true;
            queue.notifyAll();
        }
        Waiting.uninterruptibly(this::join);
    }

    private boolean attach() {
        try {
            context.attach();
            driver = Driver.of(GL.createCapabilities(true));
        } catch (RuntimeException | LinkageError e) {
            failure = e;
        }
        started.countDown();
        return failure == null;
    }

    private @Nullable Runnable next() {
        synchronized (queue) {
            while (queue.isEmpty() && !stopping) {
                try {
                    queue.wait();
                } catch (InterruptedException e) {
                    // Devices depend on this thread, so only their release ends it.
                }
            }
            return queue.poll();
        }
    }
}
