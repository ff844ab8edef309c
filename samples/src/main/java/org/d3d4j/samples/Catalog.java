package org.d3d4j.samples;

import java.util.Locale;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.gl.Window;

/** The samples, and the two ways to run one. */
enum Catalog {
    TRIANGLE("the first program: a spinning triangle"),
    TEXTURE_OPS("a labelled sheet of all 26 texture operations", TextureOps.WIDTH, TextureOps.HEIGHT),
    LIGHT_MAP("a room with a light map and a detail map"),
    DOT3("per-pixel lighting with D3DTOP_DOTPRODUCT3"),
    WATER("environment-mapped bump water"),
    CUBE_MAP("reflections from a cube map"),
    MIRROR("a mirror made with the stencil buffer"),
    PARTICLES("a fountain of point sprites"),
    SHADER("cartoon shading in shader assembly"),
    D3D8("a Direct3D 8 program: lit crates in fog"),
    EMBEDDING("a Direct3D layer inside an OpenGL program"),
    COM("drawing through a COM pointer, as C does"),
    PLAYGROUND("change texture stages with the keys, and read the Java calls", Playground.WIDTH, Playground.HEIGHT);

    /** The moment that a still shows unless another is asked for. */
    static final float STILL_SECONDS = 0.6f;

    final String description;
    final int width;
    final int height;

    Catalog(String description) {
        this(description, 800, 600);
    }

    Catalog(String description, int width, int height) {
        this.description = description;
        this.width = width;
        this.height = height;
    }

    Sample create(HWND window, D3DOptions options) {
        return switch (this) {
            case TRIANGLE -> new Triangle(window, options);
            case TEXTURE_OPS -> new TextureOps(window, options);
            case LIGHT_MAP -> new LightMap(window, options);
            case DOT3 -> new Dot3Bump(window, options);
            case WATER -> new BumpWater(window, options);
            case CUBE_MAP -> new CubeMap(window, options);
            case MIRROR -> new StencilMirror(window, options);
            case PARTICLES -> new Particles(window, options);
            case SHADER -> new AssemblyShader(window, options);
            case D3D8 -> new Crates8(window, options);
            case EMBEDDING -> new Embedding(window, options);
            case COM -> new ComBridge(window, options);
            case PLAYGROUND -> new Playground(window, options);
        };
    }

    /** The name on the command line. */
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String title() {
        return "d3d4j: " + id();
    }

    /** One frame as a PNG file. It needs no display. */
    byte[] still(float seconds, D3DOptions options) {
        return this == EMBEDDING
                ? OwnContext.offscreen(width, height, () -> drawStill(seconds, options))
                : drawStill(seconds, options);
    }

    private byte[] drawStill(float seconds, D3DOptions options) {
        try (Sample sample = create(HWND.offscreen(width, height), options)) {
            sample.draw(seconds);
            byte[] png = sample.screenshot().array();
            sample.present();
            return png;
        }
    }

    /** Runs in a window until that is closed or Escape is pressed. */
    void show(D3DOptions options) {
        if (this == EMBEDDING) {
            OwnContext.show(this, options);
            return;
        }
        try (Window window = Window.open(title(), width, height);
                Sample sample = create(window, options)) {
            window.onResize((newWidth, newHeight) -> sample.resize());
            window.onKey(key -> {
                if (key == Window.VK_ESCAPE) {
                    window.requestClose();
                }
                sample.key(key);
            });
            long start = System.nanoTime();
            while (window.pollEvents()) {
                sample.draw((System.nanoTime() - start) / 1e9f);
                sample.present();
            }
        }
    }
}
