package org.d3d4j.gl.backend;

import org.d3d4j.HWND;
import org.d3d4j.gl.context.GlRunner;
import org.d3d4j.gl.context.Headless;
import org.d3d4j.gl.context.NativeWindow;
import org.d3d4j.gl.context.Screen;
import org.d3d4j.gl.context.Screens;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.BackendFactory;
import org.d3d4j.translator.backend.BackendInfo;
import org.jspecify.annotations.Nullable;

/** Opens backends in a window's context, in the caller's, or in a headless one. */
public final class GlBackendFactory implements BackendFactory {
    public static final GlBackendFactory INSTANCE = new GlBackendFactory();

    private volatile @Nullable BackendInfo info;

    private GlBackendFactory() {}

    /** Starts loading the driver for the next device, in a window or not, while the caller does something else. */
    public static void prepare(boolean windowed) {
        if (windowed) {
            NativeWindow.prepare();
        } else {
            Headless.prepare();
        }
    }

    @Override
    public BackendInfo info() {
        BackendInfo known = info;
        if (known == null) {
            GlRunner runner = Headless.open();
            known = runner.driver().info();
            runner.release();
            info = known;
        }
        return known;
    }

    @Override
    public Backend open(@Nullable HWND window, boolean merging) {
        Screen screen = Screens.of(window);
        Backend backend = new GlBackend(screen == null ? Headless.open() : screen.acquire(), screen, merging);
        info = backend.info();
        return backend;
    }
}
