package org.d3d4j.replay.cli;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.d3d4j.D3DException;
import org.d3d4j.HWND;
import org.d3d4j.gl.Window;
import org.d3d4j.replay.bindings.Windows;
import org.d3d4j.replay.player.Player;
import org.jspecify.annotations.Nullable;

/** The one window that shows a replay, whichever windows the program had. Closing it, or Escape, stops the replay. */
final class ReplayWindow implements Windows, AutoCloseable {
    private static final long POLL_NANOS = 20_000_000;

    /** A back buffer above this size is shown in a smaller window. */
    private static final int MAX_SIDE = 8192;

    private final String title;
    private final boolean vsync;
    private final Terminal terminal;
    private boolean wanted;
    private @Nullable Window window;
    private @Nullable Player player;
    private long lastPoll;

    ReplayWindow(Path trace, boolean wanted, boolean vsync, Terminal terminal) {
        title = "d3d4j: " + Terminal.sanitise(String.valueOf(trace.getFileName()));
        this.wanted = wanted;
        this.vsync = vsync;
        this.terminal = terminal;
    }

    /** Names the player to stop when the user closes the window. */
    void controls(Player controlled) {
        player = controlled;
    }

    @Override
    public HWND window(long handle, int width, int height) {
        Window shown = window;
        int shownWidth = Math.min(width, MAX_SIDE);
        int shownHeight = Math.min(height, MAX_SIDE);
        if (shown == null) {
            shown = wanted ? open(shownWidth, shownHeight) : null;
        } else if (shown.clientWidth() != shownWidth || shown.clientHeight() != shownHeight) {
            shown.setClientSize(shownWidth, shownHeight);
        }
        return shown != null ? shown : HWND.offscreen(width, height);
    }

    @Override
    public boolean vsync() {
        return vsync;
    }

    @Override
    public void presented() {
        if (window != null && player != null && System.nanoTime() - lastPoll > POLL_NANOS) {
            lastPoll = System.nanoTime();
            if (!window.pollEvents()) {
                player.stop();
            }
        }
    }

    /** Keeps the window, if there is one, until the user closes it. */
    void awaitClose() {
        while (window != null && window.pollEvents()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    @Override
    public void close() {
        if (window != null) {
            window.close();
        }
    }

    private @Nullable Window open(int width, int height) {
        wanted = false;
        if (!Window.isAvailable()) {
            return null;
        }
        try {
            Window opened = Window.open(title, width, height);
            opened.onKey(key -> {
                if (key == Window.VK_ESCAPE) {
                    opened.requestClose();
                }
            });
            window = opened;
            lastPoll = System.nanoTime();
        } catch (D3DException e) {
            terminal.warn("replaying with no window: " + e.reason());
        }
        return window;
    }
}
