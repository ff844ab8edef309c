package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.function.Supplier;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3D9Ex;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DDevice9Ex;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.d3d9.IDirect3DSwapChain9Ex;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.translator.Translator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LifetimeTest extends DeviceFixture {
    @Test
    void eachChildHoldsTheDeviceAndTheDeviceItsParent() {
        assertEquals(2, references(d3d));
        assertBound(d3d, device.GetDirect3D());
        List<Supplier<IUnknown>> children = List.of(
                () -> device.CreateStateBlock(D3DSBT_ALL),
                () -> device.CreateQuery(D3DQUERYTYPE_EVENT),
                () -> device.CreatePixelShader(shader("ps_1_1\nmov r0, v0")),
                () -> device.CreateAdditionalSwapChain(parameters()),
                () -> device.GetSwapChain(0),
                () -> device.GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO),
                device::GetDepthStencilSurface,
                this::declaration);
        for (Supplier<IUnknown> create : children) {
            IUnknown child = create.get();
            assertEquals(2, child.AddRef());
            assertEquals(2, references(device));
            assertEquals(1, child.Release());
            assertEquals(0, child.Release());
            assertEquals(1, references(device));
        }
    }

    @Test
    void implicitSurfacesLiveWithNoReferenceAndKnowTheirContainer() {
        try (IDirect3DSwapChain9 chain = device.GetSwapChain(0)) {
            IDirect3DSurface9 back = device.GetRenderTarget(0);
            assertEquals(1, references(chain));
            assertBound(chain, back.GetContainer(IDirect3DSwapChain9.class));
            assertEquals(0, back.Release());
            assertEquals(0, back.Release());
            assertEquals(64, back.GetDesc().Width);
            assertBound(back, chain.GetBackBuffer(0, 0xdead));
        }
        try (IDirect3DSurface9 depth = device.GetDepthStencilSurface()) {
            assertBound(device, depth.GetContainer(IDirect3DDevice9.class));
        }
    }

    @Test
    void theLastChildEndsTheDeviceAndLaterUseThrows() {
        IDirect3DDevice9 other = d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, HARDWARE, parameters());
        IDirect3DQuery9 query = other.CreateQuery(D3DQUERYTYPE_EVENT);
        assertEquals(1, other.Release());
        assertFalse(backend().closed);
        query.Release();
        assertTrue(backend().closed);
        for (Executable use : List.<Executable>of(
                other::Release,
                other::AddRef,
                other::BeginScene,
                other::GetViewport,
                () -> other.SetRenderState(D3DRS_LIGHTING, TRUE),
                () -> other.SetTexture(0, null),
                () -> other.Present(null, null, null, null),
                () -> other.CreateVertexBuffer(4, 0, 0, D3DPOOL_DEFAULT))) {
            assertMentions(
                    "last Release",
                    String.valueOf(
                            assertThrows(IllegalStateException.class, use).getMessage()));
        }
    }

    @Test
    void resetRestoresTheDefaultsAndKeepsWhatIsNotInTheDefaultPool() {
        try (IDirect3DTexture9 managed = texture(D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                IDirect3DTexture9 onlyBound = texture(D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM)) {
            try (IDirect3DTexture9 released = texture(D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT)) {
                device.SetTexture(0, released);
            }
            device.SetTexture(1, onlyBound);
            device.SetRenderState(D3DRS_LIGHTING, FALSE);
            device.LightEnable(0, true);
            device.BeginScene();
            device.BeginStateBlock();
            D3DPRESENT_PARAMETERS parameters = parameters();
            parameters.BackBufferWidth = 20;
            parameters.EnableAutoDepthStencil = false;
            ok(device.Reset(parameters));

            assertEquals(4, managed.GetLevelDesc(0).Width);
        }
        assertNull(device.GetTexture(1));
        assertEquals(TRUE, device.GetRenderState(D3DRS_LIGHTING));
        assertEquals(D3DZB_FALSE, device.GetRenderState(D3DRS_ZENABLE));
        assertEquals(new D3DVIEWPORT9(0, 0, 20, 48, 0, 1), device.GetViewport());
        invalid(() -> device.GetLight(0));
        invalid(device.EndScene());
        invalid(device::EndStateBlock);
        fails(D3DERR_NOTFOUND, device::GetDepthStencilSurface);
    }

    @Test
    void resetFailsAndLosesTheDeviceWhileTheProgramHoldsVideoMemoryOrStateBlocks() {
        List<Supplier<IUnknown>> obstacles = List.of(
                () -> texture(D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT),
                () -> device.CreateVertexBuffer(4, 0, 0, D3DPOOL_DEFAULT),
                () -> device.GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO),
                device::GetDepthStencilSurface,
                () -> device.CreateAdditionalSwapChain(parameters()),
                () -> device.CreateStateBlock(D3DSBT_PIXELSTATE));
        for (Supplier<IUnknown> create : obstacles) {
            IUnknown obstacle = create.get();
            invalid(device.Reset(parameters()));
            assertEquals(D3DERR_DEVICENOTRESET, device.TestCooperativeLevel());
            assertEquals(D3DERR_DEVICELOST, device.Present(null, null, null, null));
            fails(D3DERR_DEVICELOST, device::ValidateDevice);
            obstacle.Release();
            ok(device.Reset(parameters()));
            ok(device.TestCooperativeLevel());
            ok(device.Present(null, null, null, null));
        }
    }

    @Test
    void aPlainDeviceIsNoExDevice() {
        fails(E_NOINTERFACE, () -> d3d.QueryInterface(IDirect3D9Ex.class));
        fails(E_NOINTERFACE, () -> device.QueryInterface(IDirect3DDevice9Ex.class));
        assertBound(device, device.QueryInterface(IUnknown.class));
        try (IDirect3DSwapChain9 chain = device.GetSwapChain(0)) {
            fails(E_NOINTERFACE, () -> chain.QueryInterface(IDirect3DSwapChain9Ex.class));
        }
    }

    @Test
    void anExDeviceKeepsItsStateAndResourcesAcrossReset() {
        recreate(Translator.provider(backends).create9Ex(options()), HARDWARE);
        try (IDirect3DDevice9Ex ex = device.QueryInterface(IDirect3DDevice9Ex.class);
                IDirect3DTexture9 texture = texture(D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
                IDirect3DSurface9 old = device.GetRenderTarget(0)) {
            ex.SetTexture(0, texture);
            ex.SetViewport(new D3DVIEWPORT9(1, 1, 2, 2, 0.25f, 0.5f));
            ex.BeginScene();
            invalid(ex.Reset(fullScreen(801, 600)));
            ok(ex.TestCooperativeLevel());
            invalid(ex.ResetEx(fullScreen(640, 480), null));
            invalid(ex.ResetEx(fullScreen(640, 480), ex.GetDisplayModeEx(0)));
            invalid(ex.ResetEx(parameters(), ex.GetDisplayModeEx(0)));
            ok(ex.ResetEx(fullScreen(1920, 1080), ex.GetDisplayModeEx(0)));

            assertBound(texture, ex.GetTexture(0));
            assertEquals(new D3DVIEWPORT9(0, 0, 1920, 1080, 0.25f, 0.5f), ex.GetViewport());
            ok(ex.EndScene());
            assertEquals(64, old.GetDesc().Width);
            fails(E_NOINTERFACE, () -> old.GetContainer(IDirect3DSwapChain9.class));
        }
    }

    @Test
    void anExDeviceKeepsItsHintsAndCountsItsPresents() {
        recreate(Translator.provider(backends).create9Ex(options()), HARDWARE);
        try (IDirect3DDevice9Ex ex = device.QueryInterface(IDirect3DDevice9Ex.class);
                IDirect3DSwapChain9Ex chain = (IDirect3DSwapChain9Ex) device.GetSwapChain(0)) {
            ok(ex.SetMaximumFrameLatency(30));
            invalid(ex.SetMaximumFrameLatency(31));
            assertEquals(30, ex.GetMaximumFrameLatency());
            ok(ex.SetMaximumFrameLatency(0));
            assertEquals(3, ex.GetMaximumFrameLatency());
            ok(ex.SetGPUThreadPriority(-7));
            invalid(ex.SetGPUThreadPriority(8));
            assertEquals(-7, ex.GetGPUThreadPriority());
            ok(ex.PresentEx(null, null, null, null, 0));
            assertEquals(1, chain.GetLastPresentCount());
            ok(ex.CheckDeviceState(null));
            ok(ex.WaitForVBlank(0));
            invalid(ex.WaitForVBlank(1));
        }
    }
}
