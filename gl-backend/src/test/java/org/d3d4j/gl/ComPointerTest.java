package org.d3d4j.gl;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.com.ComPointer;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls the device from {@code src/test/c}, compiled against the real {@code d3d9.h}. */
class ComPointerTest {
    private static NativeLibrary legacy;

    private final Scene scene = new Scene();
    private final ComPointer device = ComPointer.of(scene.device);

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException, InterruptedException {
        String library = folder.resolve("liblegacy.so").toString();
        String headers = System.getProperty("d3d4j.test.headers", "/usr/share/mingw-w64/include");
        Process gcc = new ProcessBuilder(
                        "gcc",
                        "-shared",
                        "-fPIC",
                        "-Wall",
                        "-Werror",
                        "-I../d3d9-api/src/include",
                        "-idirafter" + headers,
                        "-o" + library,
                        "src/test/c/legacy.c",
                        "src/test/c/legacy.cpp")
                .redirectErrorStream(true)
                .start();
        String messages = new String(gcc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, gcc.waitFor(), messages);
        legacy = NativeLibrary.getInstance(library);
    }

    @AfterEach
    void nothingLeaks() {
        device.close();
        scene.close();
    }

    @Test
    void cAddsALightMapToTheTextureThatJavaSet() {
        try (IDirect3DTexture9 wall = scene.texture(1, 0xffff8040)) {
            scene.device.SetTexture(0, wall);
            scene.device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
            run("draw_lit_quad", device.address());
        }
        scene.assertPixel(16, 32, 0xffff8040, 1);
        scene.assertPixel(48, 32, 0xff804020, 1);
        assertEquals(D3DTOP_MODULATE, scene.device.GetTextureStageState(1, D3DTSS_COLOROP));
    }

    @Test
    void shadersDeclarationsAndUserMemoryCross() {
        run("draw_with_shader", device.address());
        scene.assertPixel(48, 16, 0xff0000ff, 0);
        scene.assertPixel(48, 48, 0xff00ff00, 0);
    }

    @Test
    void structsAndArraysCrossBothWays() {
        run("round_trip_state", device.address());
        assertEquals(7, scene.device.GetTransform(D3DTS_VIEW)._23);
        assertEquals(6, scene.device.GetLight(3).Position.y);
        assertEquals(250, scene.device.GetPaletteEntries(0)[5].peGreen);
    }

    @ParameterizedTest
    @ValueSource(strings = {"walk_objects", "keep_private_data", "make_mistakes"})
    void cSeesWhatWindowsGives(String function) {
        run(function, device.address());
    }

    @Test
    void strictModeThrowsNothingIntoC() {
        try (Scene strict = new Scene(D3DOptions.fromSystemProperties().withStrict(true), parameters -> {});
                ComPointer pointer = ComPointer.of(strict.device)) {
            run("make_mistakes", pointer.address());
        }
    }

    @Test
    void cppCallsFromAnotherThread() {
        CompletableFuture.runAsync(() -> run("set_stage_from_cpp", device.address()))
                .join();
        assertEquals(D3DTOP_ADDSIGNED, scene.device.GetTextureStageState(2, D3DTSS_COLOROP));
    }

    @Test
    void windowsHaveHandles() {
        HWND window = HWND.offscreen(40, 30);
        run("reset_to_window", device.address(), ComPointer.windowHandle(window));
        assertEquals(30, scene.device.GetViewport().Height);
        try (IDirect3DSwapChain9 chain = scene.device.GetSwapChain(0)) {
            assertSame(window, chain.GetPresentParameters().hDeviceWindow);
        }
    }

    @Test
    void anObjectThatOnlyCHoldsSurvivesAndComesBack() {
        long address = legacy.getFunction("new_texture").invokeLong(new Object[] {device.address()});
        assertNotEquals(0, address);
        System.gc();
        assertEquals(
                E_NOINTERFACE,
                assertThrows(D3DException.class, () -> ComPointer.toJava(address, IDirect3DSurface9.class))
                        .hresult());
        try (IDirect3DTexture9 texture = ComPointer.toJava(address, IDirect3DTexture9.class);
                ComPointer again = ComPointer.of(texture)) {
            assertEquals(address, again.address());
            assertEquals(0xff102030, texture.LockRect(0, null, 0).pBits.getInt(0));
            texture.UnlockRect(0);
        }
        run("release", address);
        System.gc();
        ComPointer.of(scene.device).close();
        run("release", address);
    }

    @Test
    void misuseInJavaIsNamed() {
        try (IDirect3DDevice9 same = ComPointer.toJava(device.address(), IDirect3DDevice9.class)) {
            assertSame(scene.device, same);
        }
        assertThrows(IllegalArgumentException.class, () -> ComPointer.toJava(0x1234, IDirect3DDevice9.class));
        try (IDirect3D8 old = D3D8.Direct3DCreate8(D3D8.D3D_SDK_VERSION)) {
            assertThrows(IllegalArgumentException.class, () -> ComPointer.of(old));
        }
        device.close();
        assertThrows(IllegalStateException.class, device::address);
    }

    private static void run(String function, Object... arguments) {
        assertEquals(0, legacy.getFunction(function).invokeInt(arguments), "the line that failed in " + function);
    }
}
