package org.d3d4j.samples;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.gl.Window;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InteractiveTest {
    @TempDir
    Path folder;

    private static String launch(Desktop desktop, Catalog sample) throws IOException, InterruptedException {
        String classPath = System.getProperty("java.class.path");
        return desktop.launch(sample.title(), "-cp", classPath, Main.class.getName(), "sample", sample.id());
    }

    /** What the playground draws with no window, at that size and after those keys. */
    private static Picture playground(int width, int height, int... keys) throws IOException {
        try (Sample sample = new Playground(HWND.offscreen(width, height), D3DOptions.fromSystemProperties())) {
            Arrays.stream(keys).forEach(sample::key);
            sample.draw(0);
            return Images.decode(sample.screenshot().array());
        }
    }

    @Test
    void thePlaygroundFollowsResizesAndKeys() throws Exception {
        Picture opened = playground(Playground.WIDTH, Playground.HEIGHT);
        Picture resized = playground(1000, 640);
        Picture changed = playground(1000, 640, Window.VK_RIGHT);
        assertFalse(Pictures.shows(opened, resized, 1));
        assertFalse(Pictures.shows(resized, changed, 1));

        try (Desktop desktop = new Desktop(folder)) {
            String window = launch(desktop, Catalog.PLAYGROUND);
            desktop.awaitScreen("the playground", screen -> Pictures.shows(screen, opened, 1));
            desktop.xdotool("windowsize", window, "1000", "640");
            desktop.awaitScreen("the smaller layout", screen -> Pictures.shows(screen, resized, 1));
            desktop.xdotool("key", "Right");
            desktop.awaitScreen("MODULATE4X", screen -> Pictures.shows(screen, changed, 1));
            desktop.xdotool("key", "Down", "Down", "c", "Return", "Escape");
            String printed = desktop.awaitExit();
            assertTrue(printed.contains("device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_MODULATE4X);"), printed);
            assertTrue(printed.contains("(1, D3DTSS_COLORARG1, D3DTA_TEXTURE | D3DTA_COMPLEMENT);"), printed);
        }
    }

    @Test
    void theEmbeddingSampleSharesItsWindowAndFollowsAResize() throws Exception {
        try (Desktop desktop = new Desktop(folder)) {
            String window = launch(desktop, Catalog.EMBEDDING);
            desktop.awaitScreen("both layers", screen -> showsBothLayers(screen, 800, 600));
            desktop.xdotool("windowsize", window, "400", "300");
            desktop.awaitScreen("both layers, smaller", screen -> showsBothLayers(screen, 400, 300));
            desktop.xdotool("key", "Escape");
            desktop.awaitExit();
        }
    }

    /** OpenGL's pink horizon at the left, and Direct3D's gold ring on the middle column. */
    private static boolean showsBothLayers(Picture screen, int width, int height) {
        boolean ring = false;
        for (int y = 0; y < height; y++) {
            ring |= Pictures.difference(screen.get(width / 2, y), 0xe0a028) < 40;
        }
        return ring && Pictures.difference(screen.get(width / 6, height * 57 / 100), 0xbf338c) < 16;
    }
}
