package org.d3d4j.gl.context;

import org.d3d4j.D3DException;
import org.jspecify.annotations.Nullable;

/** Contexts that show nothing: through EGL, or else in a hidden window. */
public final class Headless {
    private static @Nullable ContextThread early;

    private Headless() {}

    /** Starts loading the driver for the next {@link #open}, and returns at once. */
    public static synchronized void prepare() {
        if (early == null) {
            ContextThread thread = startEgl();
            early = thread;
            Waiting.beforeExit(thread::awaitStart);
        }
    }

    public static GlRunner open() {
        ContextThread thread = takeEarly();
        Throwable eglProblem = thread.awaitContext();
        if (eglProblem == null) {
            return thread;
        }
        try {
            NativeWindow hidden = NativeWindow.open("d3d4j", 1, 1, false);
            try {
                return hidden.acquire();
            } finally {
                hidden.close();
            }
        } catch (D3DException e) {
            String why =
                    eglProblem instanceof LinkageError ? "the EGL library cannot be loaded" : eglProblem.getMessage();
            D3DException failure = eglProblem instanceof D3DException known
                    ? known
                    : Driver.unavailable(why + ", and no window can be opened", eglProblem);
            failure.addSuppressed(e);
            throw failure;
        }
    }

    private static synchronized ContextThread takeEarly() {
        ContextThread thread = early == null ? startEgl() : early;
        early = null;
        return thread;
    }

    private static ContextThread startEgl() {
        ContextThread thread = new ContextThread(new EglContext(), null);
        thread.start();
        return thread;
    }
}
