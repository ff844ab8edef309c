package org.d3d4j.replay.cli;

import java.nio.file.Path;
import org.d3d4j.replay.bindings.Windows;
import org.d3d4j.replay.player.Player;

/** The window of a replay. */
final class ReplayWindow implements Windows, AutoCloseable {
    private final boolean vsync;

    ReplayWindow(Path trace, boolean wanted, boolean vsync, Terminal terminal) {
        this.vsync = vsync;
    }

    void watch(Player player) {}

    long awaitClose() {
        return 0;
    }

    @Override
    public boolean vsync() {
        return vsync;
    }

    @Override
    public void close() {}
}
