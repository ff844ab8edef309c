package org.d3d4j.gl.runtime;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ThreadsTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    @Test
    void loaderThreadsCreateAndFillTexturesWhileTheMainThreadDraws() throws Exception {
        try (Scene scene = new Scene()) {
            List<Future<IDirect3DTexture9>> loading = new ArrayList<>();
            for (int i = 0; i < 48; i++) {
                int[] texels = new int[64 * 64];
                Arrays.fill(texels, 0xff000000 | i * 0x050301);
                loading.add(threads.submit(() -> scene.texture(64, texels)));
            }
            for (int i = 0; i < loading.size(); i++) {
                try (IDirect3DTexture9 texture = loading.get(i).get()) {
                    scene.device.SetTexture(0, texture);
                }
                scene.quad(-1);
                scene.assertCenter(0xff000000 | i * 0x050301);
                scene.device.Present(null, null, null, null);
            }
        }
    }

    @Test
    void anyThreadDrawsAndNoDrawIsLost() throws Exception {
        try (Scene scene = new Scene()) {
            scene.clear(0);
            scene.device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
            scene.device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_ONE);
            List<Future<?>> drawing = new ArrayList<>();
            for (int channel = 0; channel < 4; channel++) {
                int color = 1 << (8 * channel);
                drawing.add(threads.submit(() -> {
                    for (int i = 0; i < 200; i++) {
                        scene.quad(color);
                        scene.device.SetRenderState(D3DRS_TEXTUREFACTOR, i);
                        scene.device.CreateStateBlock(D3DSBT_PIXELSTATE).Release();
                    }
                }));
            }
            for (Future<?> thread : drawing) {
                thread.get();
            }
            scene.assertPixel(32, 32, 0xc8c8c8c8, 0);
        }
    }

    @Test
    void releasingTheDeviceUnderOtherThreadsEndsThemWithAnException() throws Exception {
        Scene scene = new Scene();
        CountDownLatch running = new CountDownLatch(3);
        List<Future<IllegalStateException>> users = new ArrayList<>();
        for (Runnable use : List.<Runnable>of(
                () -> scene.quad(-1), () -> scene.device.Present(null, null, null, null), () -> scene.clear(0))) {
            users.add(threads.submit(() -> assertThrows(IllegalStateException.class, () -> {
                use.run();
                running.countDown();
                while (!Thread.currentThread().isInterrupted()) {
                    use.run();
                }
            })));
        }
        running.await();
        scene.close();
        for (Future<IllegalStateException> user : users) {
            assertTrue(String.valueOf(user.get().getMessage()).contains("last Release"));
        }
    }

    @Test
    void aHundredDevicesLeaveNoThreadAndNoDirectMemory() throws InterruptedException {
        cycle();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        long memory = directMemory();
        for (int i = 0; i < 100; i++) {
            cycle();
        }
        Set<Thread> added = new HashSet<>(Thread.getAllStackTraces().keySet());
        added.removeAll(before);
        assertEquals(Set.of(), added);
        for (int attempt = 0; attempt < 100 && directMemory() > memory; attempt++) {
            System.gc();
            Thread.sleep(20);
        }
        assertTrue(directMemory() <= memory, () -> directMemory() - memory + " bytes of direct memory are left");
    }

    private static void cycle() {
        try (Scene scene = new Scene();
                IDirect3DTexture9 texture = scene.texture(1, 0xff00ff00)) {
            scene.device.SetTexture(0, texture);
            scene.quad(-1);
            scene.assertCenter(0xff00ff00);
            scene.device.Present(null, null, null, null);
        }
    }

    private static long directMemory() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }
}
