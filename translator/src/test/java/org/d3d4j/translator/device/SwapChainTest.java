package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.D3DRECT;
import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.device.CountingBackend.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwapChainTest extends DeviceFixture {
    private static final Region WHOLE = Region.of(0, 0, 64, 48);

    @Test
    void defaultsComeFromTheWindowAndAreReported() {
        HWND window = HWND.offscreen(200, 150);
        D3DPRESENT_PARAMETERS given = parameters();
        given.BackBufferWidth = 0;
        given.BackBufferHeight = 0;
        try (IDirect3DDevice9 windowed = d3d.CreateDevice(0, D3DDEVTYPE_HAL, window, HARDWARE, given);
                IDirect3DSwapChain9 chain = windowed.GetSwapChain(0)) {
            assertEquals(
                    List.of(200, 150, D3DFMT_X8R8G8B8, 1),
                    List.of(
                            given.BackBufferWidth,
                            given.BackBufferHeight,
                            given.BackBufferFormat,
                            given.BackBufferCount));
            assertNull(given.hDeviceWindow);
            given.hDeviceWindow = window;
            assertEquals(given, chain.GetPresentParameters());
            assertSame(window, windowed.GetCreationParameters().hFocusWindow);
        }
    }

    @Test
    void badParametersFailEverywhereAndNameTheField() {
        Map<String, Consumer<D3DPRESENT_PARAMETERS>> mistakes = Map.of(
                "SwapEffect is 0", p -> p.SwapEffect = 0,
                "SwapEffect is 5", p -> p.SwapEffect = D3DSWAPEFFECT_FLIPEX,
                "BackBufferCount is 4", p -> p.BackBufferCount = 4,
                "allows 1",
                        p -> {
                            p.SwapEffect = D3DSWAPEFFECT_COPY;
                            p.BackBufferCount = 2;
                        },
                "PresentationInterval 3", p -> p.PresentationInterval = 3,
                "needs a size", p -> p.BackBufferWidth = 0,
                "D3DFMT_DXT1", p -> p.BackBufferFormat = D3DFMT_DXT1,
                "type 15", p -> p.MultiSampleType = D3DMULTISAMPLE_15_SAMPLES,
                "lockable",
                        p -> {
                            p.MultiSampleType = D3DMULTISAMPLE_4_SAMPLES;
                            p.Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER;
                        },
                "windowed", p -> p.Windowed = false);
        mistakes.forEach((words, mistake) -> {
            D3DPRESENT_PARAMETERS bad = parameters();
            mistake.accept(bad);
            assertMentions(words, fails(D3DERR_INVALIDCALL, () -> device.CreateAdditionalSwapChain(bad)));
            invalid(() -> d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, HARDWARE, bad));
            invalid(device.Reset(bad));
            ok(device.Reset(parameters()));
        });
    }

    @Test
    void onlyTheImplicitChainHasANumber() {
        D3DPRESENT_PARAMETERS parameters = parameters();
        parameters.BackBufferCount = 2;
        IDirect3DSurface9 second;
        try (IDirect3DSwapChain9 chain = device.CreateAdditionalSwapChain(parameters)) {
            assertEquals(1, device.GetNumberOfSwapChains());
            invalid(() -> device.GetSwapChain(1));
            invalid(() -> chain.GetBackBuffer(2, 0));
            second = chain.GetBackBuffer(1, 0);
        }
        assertEquals(48, second.GetDesc().Height, "a held buffer outlives its chain");
        assertEquals(0, second.Release());
    }

    @Test
    void presentPassesOnItsRectanglesWindowAndInterval() {
        ok(device.Present(null, null, null, null));
        assertEquals(new Shown(WHOLE, null, null, 1, false), backend().shown);
        D3DPRESENT_PARAMETERS parameters = parameters();
        parameters.PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE;
        device.Reset(parameters);
        HWND other = HWND.offscreen(9, 9);
        ok(device.Present(new RECT(-5, 8, 32, 999), new RECT(1, 2, 4, 6), other, null));
        assertEquals(new Shown(Region.of(0, 8, 32, 40), other, Region.of(1, 2, 3, 4), 0, false), backend().shown);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "4, 3", "8, 4"})
    void everyIntervalReachesTheWindow(int interval, int blanks) {
        D3DPRESENT_PARAMETERS parameters = fullScreen(640, 480);
        parameters.PresentationInterval = interval;
        ok(device.Reset(parameters));
        device.Present(null, null, null, null);
        assertEquals(blanks, Objects.requireNonNull(backend().shown).interval());
    }

    @Test
    void theFullScreenChangesTheDisplayModeAndAppliesGamma() {
        D3DGAMMARAMP ramp = device.GetGammaRamp(0);
        assertEquals(0xffff, ramp.green[255]);
        ramp.red[255] = 0;
        device.SetGammaRamp(0, 0, ramp);
        assertEquals(ramp, device.GetGammaRamp(0));
        device.Present(null, null, null, null);
        assertFalse(Objects.requireNonNull(backend().shown).gamma());

        D3DDISPLAYMODE desktop = d3d.GetAdapterDisplayMode(0);
        ok(device.Reset(fullScreen(640, 480)));
        device.Present(null, null, null, null);
        assertTrue(Objects.requireNonNull(backend().shown).gamma());
        assertTrue(backend().fullScreen);
        assertEquals(new D3DDISPLAYMODE(640, 480, 60, D3DFMT_X8R8G8B8), d3d.GetAdapterDisplayMode(0));
        assertEquals(d3d.GetAdapterDisplayMode(0), device.GetDisplayMode(0));
        invalid(() -> device.CreateAdditionalSwapChain(parameters()));

        ok(device.Reset(parameters()));
        assertFalse(backend().fullScreen);
        assertEquals(desktop, d3d.GetAdapterDisplayMode(0));
    }

    @Test
    void aFrameThatStartsWithAFullClearCopiesNothing() {
        for (int frame = 0; frame < 3; frame++) {
            device.Clear(0, null, D3DCLEAR_TARGET, 0, 1, 0);
            device.Present(null, null, null, null);
        }
        assertEquals(0, backend().blits);
        device.Clear(1, new D3DRECT[] {new D3DRECT(0, 0, 1, 1)}, D3DCLEAR_TARGET, 0, 1, 0);
        assertEquals(1, backend().blits);
    }
}
