package org.d3d4j.translator.resource;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.junit.jupiter.api.Test;

/** Running out of direct memory is a failed call, after which the device goes on. It needs a JVM of its own. */
class SmallHeapTest {
    @Test
    void memoryThatTheJvmCannotGiveIsRefused() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Program.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
    }

    static final class Program extends ResourceFixture {
        public static void main(String[] arguments) {
            new Program().run();
        }

        private void run() {
            int available = device.GetAvailableTextureMem();
            assertFails(E_OUTOFMEMORY, () -> device.CreateVertexBuffer(100 << 20, 0, 0, D3DPOOL_DEFAULT));
            assertEquals(available, device.GetAvailableTextureMem());
            IDirect3DTexture9 huge = texture(8192, 1, 0, D3DPOOL_MANAGED);
            assertFails(E_OUTOFMEMORY, () -> huge.LockRect(0, null, 0));
            for (int i = 0; i < 8; i++) {
                try (IDirect3DTexture9 texture = texture(2048, 1, 0, D3DPOOL_MANAGED)) {
                    assertEquals(8192, texture.LockRect(0, null, 0).Pitch);
                }
            }
        }
    }
}
