package org.d3d4j.gl;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.glfw.GLFW.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.d3d4j.D3DOptions;
import org.d3d4j.D3DRECT;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.gl.testing.ChildJvm;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowTest {
    @Test
    void windowsShowWhatIsPresented(@TempDir Path screen) throws Exception {
        String output = ChildJvm.run(screen, OnADisplay.class, "-Dscreen=" + screen);
        assertTrue(output.contains("all shown"), output);
    }

    /** With no window manager, windows sit where they are put. */
    static final class OnADisplay {
        private OnADisplay() {}

        public static void main(String[] args) throws Exception {
            Window window = Window.open("first", 64, 64);
            glfwSetWindowPos(window.handle(), 0, 0);
            try (Scene scene = open(window)) {
                present(scene, 0xff0000ff, null);
                awaitPixel(window, 10, 40, 0x0000ff);
                awaitPixel(window, 10, 2, 0xffffff);
                sharesItsWindowWithASecondDevice(window);
                presentsToAWindowThatTheCallerMade(scene, window);
                takesTheWholeScreenOnReset(scene, window);
                CompletionException refused =
                        assertThrows(CompletionException.class, CompletableFuture.runAsync(window::pollEvents)::join);
                assertInstanceOf(IllegalStateException.class, refused.getCause());
                window.requestClose();
                assertFalse(window.pollEvents());
                window.close();
                present(scene, 0xff00ff00, null);
                scene.quad(0xff123456);
                scene.assertCenter(0xff123456);
            }
            assertThrows(IllegalStateException.class, window::pollEvents);
            System.out.println("all shown");
        }

        private static void sharesItsWindowWithASecondDevice(Window window) throws Exception {
            try (Scene second = open(window)) {
                CompletableFuture.runAsync(() -> present(second, 0xffff0000, null))
                        .join();
                awaitPixel(window, 10, 40, 0xff0000);
            }
        }

        private static void presentsToAWindowThatTheCallerMade(Scene scene, Window events) throws Exception {
            glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
            glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
            long handle = glfwCreateWindow(128, 128, "the caller's", 0, 0);
            glfwSetWindowPos(handle, 100, 0);
            glfwMakeContextCurrent(handle);
            present(scene, 0xffff00ff, Window.wrap(handle));
            awaitPixel(events, 220, 120, 0xff00ff);
            glfwHideWindow(handle);
        }

        private static void takesTheWholeScreenOnReset(Scene scene, Window window) throws Exception {
            D3DPRESENT_PARAMETERS parameters = Scene.parameters();
            parameters.hDeviceWindow = window;
            parameters.Windowed = false;
            parameters.BackBufferWidth = 640;
            parameters.BackBufferHeight = 480;
            assertEquals(D3D_OK, scene.device.Reset(parameters));
            int[] width = new int[1];
            window.onResize((newWidth, newHeight) -> width[0] = newWidth);
            for (int tries = 0; width[0] != 320 && tries < 200; tries++) {
                Thread.sleep(50);
                window.pollEvents();
            }
            present(scene, 0xff00ffff, null);
            present(scene, 0xff00ffff, null);
            awaitPixel(window, 310, 230, 0x00ffff);
            parameters = Scene.parameters();
            parameters.hDeviceWindow = window;
            assertEquals(D3D_OK, scene.device.Reset(parameters));
            scene.device.SetRenderState(D3DRS_LIGHTING, FALSE);
        }

        private static Scene open(Window window) {
            return new Scene(D3DOptions.fromSystemProperties(), parameters -> parameters.hDeviceWindow = window);
        }

        /** The colour, under a white band at the top. */
        private static void present(Scene scene, int color, HWND window) {
            scene.clear(color);
            scene.device.Clear(1, new D3DRECT[] {new D3DRECT(0, 0, 64, 8)}, D3DCLEAR_TARGET, 0xffffffff, 1, 0);
            assertEquals(D3D_OK, scene.device.Present(null, null, window, null));
            scene.clear(color);
        }

        private static void awaitPixel(Window window, int x, int y, int rgb) throws IOException, InterruptedException {
            int seen = screenPixel(x, y);
            for (int tries = 0; seen != rgb && tries < 200; tries++) {
                Thread.sleep(50);
                window.pollEvents();
                seen = screenPixel(x, y);
            }
            assertEquals(Integer.toHexString(rgb), Integer.toHexString(seen), "the screen at " + x + "," + y);
        }

        /** An X window dump ends with its rows, here of four bytes a pixel with blue first. */
        private static int screenPixel(int x, int y) throws IOException {
            byte[] dump = Files.readAllBytes(Path.of(System.getProperty("screen"), "Xvfb_screen0"));
            return Integer.reverseBytes(ByteBuffer.wrap(dump).getInt(dump.length - 4 * (320 * (240 - y) - x)))
                    & 0xffffff;
        }
    }
}
