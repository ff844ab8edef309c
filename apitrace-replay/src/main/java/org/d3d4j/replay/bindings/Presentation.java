package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.D3DPRESENT_INTERVAL_IMMEDIATE;

import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.d3d4j.D3DException;
import org.d3d4j.HWND;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceException;
import org.jspecify.annotations.Nullable;

/** How recorded presentation parameters are fitted to this machine. */
public final class Presentation {
    /** For a window whose size the trace does not give. */
    private static final int DEFAULT_WIDTH = 640;

    private static final int DEFAULT_HEIGHT = 480;

    private Presentation() {}

    /** Creates or resets with the recorded parameters; with {@code windowed}, in a window whatever they say. */
    @FunctionalInterface
    public interface Attempt {
        int run(boolean windowed);
    }

    /** Creates an entry object. It fails when there is no OpenGL, which ends the replay. */
    public static <T> T open(Supplier<T> creation) {
        try {
            return creation.get();
        } catch (D3DException e) {
            throw new TraceException(e.reason(), e);
        } catch (IllegalArgumentException | UncheckedIOException badProfile) {
            throw new TraceException(String.valueOf(badProfile.getMessage()), badProfile);
        }
    }

    /** The window for a recorded handle, as large as the back buffer. A check keeps a null handle null. */
    public static @Nullable HWND window(Session session, long handle, int width, int height) {
        return handle == 0 && session.checker().isEnabled()
                ? null
                : session.windows()
                        .window(handle, width > 0 ? width : DEFAULT_WIDTH, height > 0 ? height : DEFAULT_HEIGHT);
    }

    /** The presentation interval to ask for. */
    public static int interval(Session session, int recorded) {
        return session.windows().vsync() ? recorded : D3DPRESENT_INTERVAL_IMMEDIATE;
    }

    /**
     * A replay is always windowed. A check goes full screen as recorded, and falls back to a window if this machine lacks
     * the display mode.
     */
    public static int attempt(Session session, Call call, Attempt attempt) {
        if (session.checker().isEnabled()) {
            try {
                int result = attempt.run(false);
                if (result >= 0 || Checker.failedAtCapture(call)) {
                    return result;
                }
            } catch (D3DException e) {
                if (Checker.failedAtCapture(call)) {
                    throw e;
                }
            }
        }
        return attempt.run(true);
    }

    /** As {@link #attempt} for a device. Without it nothing can be replayed, so outside a check a failure is the end. */
    public static int createDevice(Session session, Call call, Attempt attempt) {
        try {
            return attempt(session, call, attempt);
        } catch (D3DException e) {
            if (session.checker().isEnabled() && e.getCause() == null) {
                throw e;
            }
            throw new TraceException("call " + call.number() + ": " + e.getMessage(), e);
        }
    }
}
