package org.d3d4j.replay.bindings;

import org.d3d4j.HWND;

/** Supplies the windows that stand in for recorded ones. */
public interface Windows {
    /** Windows that are never shown. */
    Windows OFFSCREEN = new Windows() {};

    /** The window for a recorded handle, with a client area of this size. */
    default HWND window(long handle, int width, int height) {
        return HWND.offscreen(width, height);
    }

    /** Called after every {@code Present}, to handle events. */
    default void presented() {}

    /** Whether {@code Present} may wait for the display, if the capture did. */
    default boolean vsync() {
        return true;
    }
}
