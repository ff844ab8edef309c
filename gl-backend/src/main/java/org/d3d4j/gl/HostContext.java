package org.d3d4j.gl;

import org.d3d4j.HWND;
import org.d3d4j.gl.context.HostRunner;
import org.d3d4j.gl.context.Screens;

/**
 * In place of a window: makes a device draw inside an OpenGL 3.3 context that the caller owns through LWJGL. {@code
 * Present} puts the picture into the viewport of the caller's bound draw framebuffer, and does not swap. Whenever a
 * device call returns, the caller's GL state is as it was.
 *
 * <p>Other threads may call the device, but what waits for the driver ({@code Present}, read-backs, query results, the
 * last {@code Release}) belongs on the context's thread, with the context current.
 */
public final class HostContext implements HWND {
    private final HostRunner runner;

    private HostContext(boolean blended) {
        runner = new HostRunner(blended);
        Screens.register(this, runner);
    }

    /** The context that is current on this thread. {@code Present} replaces what its viewport shows. */
    public static HostContext current() {
        return new HostContext(false);
    }

    /**
     * Like {@link #current}, but {@code Present} blends the back buffer over the caller's picture, taking its colours
     * as premultiplied by alpha. Use a {@code D3DFMT_A8R8G8B8} back buffer and clear it to 0.
     */
    public static HostContext overlay() {
        return new HostContext(true);
    }

    /** The width of the caller's viewport. */
    @Override
    public int clientWidth() {
        return runner.width();
    }

    /** The height of the caller's viewport. */
    @Override
    public int clientHeight() {
        return runner.height();
    }
}
