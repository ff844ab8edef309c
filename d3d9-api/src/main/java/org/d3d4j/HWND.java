package org.d3d4j;

/**
 * Where a swap chain shows its picture. The {@code gl-backend} module has real windows and a target inside the caller's
 * GL context. Any other implementation only lends its size to a headless device.
 */
public interface HWND {
    /** The width of the client area, in pixels. */
    int clientWidth();

    /** The height of the client area, in pixels. */
    int clientHeight();

    /** A window of that size that is never shown. */
    static HWND offscreen(int width, int height) {
        record Offscreen(int clientWidth, int clientHeight) implements HWND {}
        return new Offscreen(width, height);
    }
}
