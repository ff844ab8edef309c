package org.d3d4j.gl.context;

/** Somewhere to present to. */
public interface Screen {
    /** Where in a framebuffer the picture goes; {@code y} counts from the bottom. */
    record Area(int framebuffer, int x, int y, int width, int height, boolean foreign, boolean blended) {}

    /** The runner of the screen's context. The caller releases it. */
    GlRunner acquire();

    /** Called on the device's thread before each present. */
    void measure();

    void setFullScreen(boolean fullScreen);

    /** Called inside the runner. */
    Area area();

    /** Called inside the runner, when the picture is drawn. */
    void show(int interval);
}
