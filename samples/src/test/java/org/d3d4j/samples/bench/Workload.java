package org.d3d4j.samples.bench;

/** A kind of scene, written twice: as a legacy program draws it, and as one would by hand in OpenGL. */
interface Workload {
    int WIDTH = 640;
    int HEIGHT = 480;
    int BACKGROUND = 0xff202020;
    int TEXTURES = 8;

    /** Sets up, and returns what draws a frame. */
    Runnable onDirect3D(Direct3DStage stage);

    /** Sets up, and returns what draws the same frame. */
    Runnable onOpenGl(OpenGlStage stage);

    /** The one texel of a texture. */
    static int texel(int texture) {
        return scatter(texture + 1000) | 0x80404040;
    }

    /** Bits that look random. */
    static int scatter(int n) {
        int bits = (n + 1) * 0x9E3779B1;
        bits = (bits ^ bits >>> 15) * 0x85EBCA6B;
        return bits ^ bits >>> 13;
    }
}
