package org.d3d4j.gl.context;

import static org.lwjgl.opengl.GL33C.*;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** Runs work in the caller's own context, between saving and restoring its state. Work from other threads waits its turn. */
public final class HostRunner implements GlRunner, Screen {
    private final GLCapabilities capabilities;
    private final Driver driver;
    private final boolean blended;
    private final Queue<Runnable> pending = new ConcurrentLinkedQueue<>();
    private volatile Area area;

    public HostRunner(boolean blended) {
        GLCapabilities current = currentCapabilities();
        if (current == null) {
            throw new IllegalStateException(
                    "No OpenGL context is current on this thread: make one current and call GL.createCapabilities()");
        }
        capabilities = current;
        driver = Driver.of(current);
        this.blended = blended;
        area = readArea(blended);
    }

    public int width() {
        measure();
        return area.width();
    }

    public int height() {
        measure();
        return area.height();
    }

    @Override
    public Driver driver() {
        return driver;
    }

    @Override
    public void submit(Runnable work) {
        pending.add(work);
        if (!canWait()) {
            return;
        }
        HostState saved = new HostState(driver);
        try {
            for (Runnable next = pending.poll(); next != null; next = pending.poll()) {
                next.run();
            }
        } finally {
            saved.restore();
        }
    }

    @Override
    public boolean canWait() {
        return currentCapabilities() == capabilities;
    }

    @Override
    public boolean enter(Object user) {
        return false;
    }

    @Override
    public void release() {}

    @Override
    public GlRunner acquire() {
        return this;
    }

    @Override
    public void measure() {
        if (canWait()) {
            area = readArea(blended);
        }
    }

    @Override
    public void setFullScreen(boolean fullScreen) {}

    @Override
    public Area area() {
        return area;
    }

    @Override
    public void show(int interval) {}

    private static Area readArea(boolean blended) {
        int[] viewport = new int[4];
        glGetIntegerv(GL_VIEWPORT, viewport);
        int framebuffer = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
        return new Area(framebuffer, viewport[0], viewport[1], viewport[2], viewport[3], true, blended);
    }

    private static @Nullable GLCapabilities currentCapabilities() {
        try {
            GLCapabilities current = GL.getCapabilities();
            // Capabilities outlive the context that they describe.
            return current == null || nglGetString(GL_VERSION) == 0 ? null : current;
        } catch (IllegalStateException | LinkageError e) {
            return null;
        }
    }
}
