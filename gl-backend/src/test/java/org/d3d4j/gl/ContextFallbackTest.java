package org.d3d4j.gl;

import static org.d3d4j.d3d9.D3D9.D3DERR_NOTAVAILABLE;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.d3d4j.D3DException;
import org.d3d4j.gl.testing.ChildJvm;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContextFallbackTest {
    private static final String NO_EGL = "-Dorg.lwjgl.egl.libname=libNoSuchEGL.so";

    @Test
    void withNoEglAHiddenWindowServes(@TempDir Path screen) throws Exception {
        String output = ChildJvm.run(screen, Draw.class, NO_EGL);
        assertTrue(output.contains("drew ff123456"), output);
    }

    @Test
    void withNoDriverOneMessageSaysWhatToInstall() throws Exception {
        String output = ChildJvm.run(null, Draw.class, NO_EGL);
        assertTrue(output.contains("unavailable: No usable OpenGL 3.3 driver") && output.contains("libegl1"), output);
    }

    static final class Draw {
        private Draw() {}

        public static void main(String[] args) {
            try (Scene scene = new Scene()) {
                scene.quad(0xff123456);
                System.out.printf("drew %08x%n", scene.pixel(1, 1));
            } catch (D3DException e) {
                System.out.println((e.hresult() == D3DERR_NOTAVAILABLE ? "unavailable: " : "other: ") + e.reason());
            }
        }
    }
}
