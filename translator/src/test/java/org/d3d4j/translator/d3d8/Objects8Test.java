package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.Map;
import org.d3d4j.IUnknown;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.D3DCAPS8;
import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.D3DVIEWPORT8;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DBaseTexture8;
import org.d3d4j.d3d8.IDirect3DCubeTexture8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DResource8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DSwapChain8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d8.IDirect3DVertexBuffer8;
import org.d3d4j.d3d8.IDirect3DVolumeTexture8;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.spi.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Objects8Test extends Fixture8 {
    @Test
    void anObjectHasOneFaceAndNoneOfDirect3D9() {
        try (IDirect3DTexture8 texture = device.CreateTexture(8, 8, 0, 0, D3DFMT_R5G6B5, D3DPOOL_MANAGED);
                IDirect3DSurface8 level = texture.GetSurfaceLevel(1);
                IDirect3DSurface8 again = texture.GetSurfaceLevel(1);
                IDirect3DResource8 container = level.GetContainer(IDirect3DResource8.class);
                IDirect3DDevice8 owner = level.GetDevice();
                IDirect3D8 parent = owner.GetDirect3D()) {
            assertSame(level, again);
            assertSame(texture, container);
            assertSame(device, owner);
            assertSame(d3d, parent);
            assertFails(E_NOINTERFACE, () -> level.QueryInterface(IDirect3DResource8.class));
            assertFails(E_NOINTERFACE, () -> level.GetContainer(IDirect3DSurface8.class));
            assertFails(E_NOINTERFACE, () -> device.QueryInterface(IDirect3DDevice9.class));
            assertEquals(4, references(texture));
        }
    }

    @Test
    void aBoundTextureOutlivesTheProgramsReference() {
        IDirect3DCubeTexture8 texture = device.CreateCubeTexture(4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        device.SetTexture(1, texture);
        assertEquals(0, texture.Release());
        assertEquals(1, references(device));
        try (IDirect3DBaseTexture8 bound = device.GetTexture(1)) {
            assertSame(texture, bound);
        }
        device.SetTexture(1, null);
        assertThrows(IllegalStateException.class, texture::GetLevelCount);
    }

    @Test
    void theContainerOfABackBufferIsTheDevice() {
        D3DPRESENT_PARAMETERS parameters = parameters();
        try (IDirect3DSwapChain8 chain = device.CreateAdditionalSwapChain(parameters);
                IDirect3DSurface8 buffer = chain.GetBackBuffer(0, D3DBACKBUFFER_TYPE_LEFT);
                IUnknown container = buffer.GetContainer(IUnknown.class)) {
            assertSame(device, container);
            assertEquals(1, parameters.BackBufferCount);
            assertEquals(1, references(chain));
            assertFails(E_NOINTERFACE, () -> buffer.GetContainer(IDirect3DSwapChain8.class));
            assertFails(D3DERR_INVALIDCALL, () -> chain.GetBackBuffer(1, D3DBACKBUFFER_TYPE_MONO));
        }
    }

    @Test
    void descriptionsHaveASize() {
        try (IDirect3DSurface8 image = device.CreateImageSurface(3, 2, D3DFMT_R5G6B5);
                IDirect3DTexture8 blocks = device.CreateTexture(8, 8, 0, 0, D3DFMT_DXT1, D3DPOOL_MANAGED);
                IDirect3DVolumeTexture8 volume =
                        device.CreateVolumeTexture(2, 4, 8, 0, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED)) {
            assertEquals(D3DPOOL_SYSTEMMEM, image.GetDesc().Pool);
            assertEquals(16, image.GetDesc().Size);
            assertEquals(32, blocks.GetLevelDesc(0).Size);
            assertEquals(8, blocks.GetLevelDesc(3).Size);
            assertEquals(256, volume.GetLevelDesc(0).Size);
        }
    }

    @Test
    void onlyPlainTexturesTakeAnyRectangleAndASecondUnlock() {
        RECT outside = new RECT(4, 4, 12, 6);
        try (IDirect3DSurface8 image = device.CreateImageSurface(8, 8, D3DFMT_A8R8G8B8);
                IDirect3DTexture8 texture = device.CreateTexture(8, 8, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_SCRATCH);
                IDirect3DCubeTexture8 cube = device.CreateCubeTexture(8, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)) {
            assertFails(D3DERR_INVALIDCALL, () -> image.LockRect(outside, 0));
            assertFails(D3DERR_INVALIDCALL, () -> cube.LockRect(0, 0, outside, 0));
            assertEquals(32, texture.LockRect(0, outside, 0).Pitch);
            assertEquals(D3D_OK, texture.UnlockRect(0));
            assertEquals(D3D_OK, texture.UnlockRect(0));
            assertEquals(D3DERR_INVALIDCALL, image.UnlockRect());
            assertEquals(D3DERR_INVALIDCALL, cube.UnlockRect(0, 0));
            assertEquals(D3D_OK, device.SetTexture(0, texture));
            assertEquals(D3D_OK, device.SetTexture(0, null));
        }
    }

    /** Pools are 0 for default, 1 managed, 2 system memory and 3 scratch; usages 1 target, 2 depth, 8 write-only, 512 dynamic. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, A8R8G8B8, made",
        "0, 512, A8R8G8B8, lockable",
        "0, 1, A8R8G8B8, made",
        "0, 513, A8R8G8B8, refused",
        "0, 2, A8R8G8B8, refused",
        "0, 2, D24S8, made",
        "0, 1, D24S8, refused",
        "0, 514, D24S8, refused",
        "1, 0, A8R8G8B8, lockable",
        "1, 512, A8R8G8B8, refused",
        "1, 1, A8R8G8B8, refused",
        "1, 0, D24S8, refused",
        "1, 8, A8R8G8B8, refused",
        "2, 0, A8R8G8B8, lockable",
        "2, 512, A8R8G8B8, lockable",
        "2, 2, D24S8, refused",
        "3, 0, DXT1, lockable",
        "3, 1, A8R8G8B8, refused"
    })
    void poolAndUsageDecideWhatATextureMayDo(int pool, int usage, String name, String outcome) {
        int format = Names.d3d8().value("D3DFMT_" + name);
        if (outcome.equals("refused")) {
            assertFails(D3DERR_INVALIDCALL, () -> device.CreateTexture(64, 64, 1, usage, format, pool));
            return;
        }
        try (IDirect3DTexture8 texture = device.CreateTexture(64, 64, 1, usage, format, pool);
                IDirect3DSurface8 level = texture.GetSurfaceLevel(0)) {
            if (outcome.equals("lockable")) {
                level.LockRect(null, 0);
                assertEquals(D3D_OK, level.UnlockRect());
            } else {
                assertFails(D3DERR_INVALIDCALL, () -> level.LockRect(null, 0));
            }
            assertEquals(usage == D3DUSAGE_DEPTHSTENCIL, SUCCEEDED(device.SetRenderTarget(null, level)));
            assertEquals(usage == D3DUSAGE_RENDERTARGET, SUCCEEDED(device.SetRenderTarget(level, null)));
        }
    }

    @Test
    void anImageSurfaceTakesAnyColourFormatInWholeBlocks() {
        assertEquals(0, device.CreateImageSurface(3, 5, D3DFMT_YUY2).Release());
        assertEquals(0, device.CreateImageSurface(4, 8, D3DFMT_DXT3).Release());
        assertFails(D3DERR_INVALIDCALL, () -> device.CreateImageSurface(4, 6, D3DFMT_DXT3));
        assertFails(D3DERR_INVALIDCALL, () -> device.CreateImageSurface(0, 1, D3DFMT_A8R8G8B8));
        assertFails(D3DERR_INVALIDCALL, () -> device.CreateImageSurface(4, 4, D3DFMT_UNKNOWN));
    }

    @Test
    void discardKeepsTheBytesOfAStaticBuffer() {
        try (IDirect3DVertexBuffer8 buffer = device.CreateVertexBuffer(8, D3DUSAGE_WRITEONLY, 0, D3DPOOL_DEFAULT)) {
            buffer.Lock(0, 0, 0).putLong(0, 0x11111111_22222222L);
            buffer.Unlock();
            buffer.Lock(4, 4, D3DLOCK_DISCARD).putInt(0, 0x33333333);
            buffer.Unlock();
            assertEquals(0x33333333_22222222L, buffer.Lock(0, 0, 0).getLong(0));
            buffer.Unlock();
        }
    }

    @Test
    void copyRectsMovesRectanglesAndConvertsNothing() {
        try (IDirect3DSurface8 from = device.CreateImageSurface(4, 4, D3DFMT_L8);
                IDirect3DSurface8 to = device.CreateImageSurface(4, 4, D3DFMT_L8);
                IDirect3DSurface8 color = device.CreateImageSurface(4, 4, D3DFMT_A8R8G8B8);
                IDirect3DSurface8 depth = device.GetDepthStencilSurface()) {
            from.LockRect(null, 0).pBits.putInt(0, 0x04030201);
            assertEquals(D3DERR_INVALIDCALL, device.CopyRects(from, null, 0, to, null), "the source is locked");
            from.UnlockRect();
            RECT[] rects = {new RECT(0, 0, 2, 1), new RECT(3, 0, 4, 1)};
            assertEquals(D3D_OK, device.CopyRects(from, rects, 2, to, new POINT[] {new POINT(2, 1), new POINT(0, 1)}));
            assertEquals(0x02010004, to.LockRect(null, 0).pBits.getInt(4));
            to.UnlockRect();
            assertEquals(D3DERR_INVALIDCALL, device.CopyRects(from, rects, 1, to, new POINT[] {new POINT(3, 0)}));
            assertEquals(D3DERR_INVALIDCALL, device.CopyRects(from, rects, 3, to, null));
            assertEquals(D3DERR_INVALIDCALL, device.CopyRects(from, null, 0, color, null));
            assertEquals(D3DERR_INVALIDCALL, device.CopyRects(depth, null, 0, depth, null));
            assertEquals(D3DERR_INVALIDCALL, device.CopyRects(null, null, 0, to, null));
        }
    }

    @Test
    void setRenderTargetSetsBothOrNeither() {
        try (IDirect3DSurface8 first = device.GetRenderTarget();
                IDirect3DSurface8 firstDepth = device.GetDepthStencilSurface();
                IDirect3DSurface8 large = device.CreateRenderTarget(128, 64, D3DFMT_A8R8G8B8, 0, false);
                IDirect3DSurface8 sampled =
                        device.CreateDepthStencilSurface(64, 64, D3DFMT_D16, D3DMULTISAMPLE_4_SAMPLES);
                IDirect3DSurface8 image = device.CreateImageSurface(64, 64, D3DFMT_A8R8G8B8);
                IDirect3DDevice8 other = create(D3DCREATE_HARDWARE_VERTEXPROCESSING);
                IDirect3DSurface8 foreign = other.GetRenderTarget()) {
            IDirect3DSurface8[][] refused = {
                {large, firstDepth}, {null, sampled}, {image, null}, {first, image}, {foreign, null}
            };
            for (IDirect3DSurface8[] pair : refused) {
                assertEquals(D3DERR_INVALIDCALL, device.SetRenderTarget(pair[0], pair[1]));
                try (IDirect3DSurface8 target = device.GetRenderTarget();
                        IDirect3DSurface8 depth = device.GetDepthStencilSurface()) {
                    assertSame(first, target);
                    assertSame(firstDepth, depth);
                }
            }
            device.SetViewport(new D3DVIEWPORT8(0, 0, 8, 8, 0, 1));
            assertEquals(D3D_OK, device.SetRenderTarget(null, null));
            assertEquals(8, device.GetViewport().Width);
            assertFails(D3DERR_NOTFOUND, device::GetDepthStencilSurface);
            assertEquals(D3D_OK, device.SetRenderTarget(large, null));
            assertEquals(128, device.GetViewport().Width);
        }
    }

    @Test
    void objectsOfAnotherImplementationAreRefused() {
        Object stranger = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {IDirect3DTexture8.class, IDirect3DVertexBuffer8.class},
                (self, method, arguments) -> 0);
        assertEquals(D3DERR_INVALIDCALL, device.SetTexture(0, (IDirect3DTexture8) stranger));
        assertEquals(D3DERR_INVALIDCALL, device.SetStreamSource(0, (IDirect3DVertexBuffer8) stranger, 4));
    }

    @Test
    void resetIsLostWhileADefaultPoolResourceLives() {
        try (IDirect3DTexture8 texture = device.CreateTexture(4, 4, 1, 0, D3DFMT_R5G6B5, D3DPOOL_DEFAULT)) {
            assertEquals(D3DERR_DEVICELOST, device.Reset(parameters()));
            assertEquals(D3DERR_DEVICENOTRESET, device.TestCooperativeLevel());
        }
        D3DPRESENT_PARAMETERS parameters = parameters();
        parameters.BackBufferWidth = 0;
        assertEquals(D3D_OK, device.Reset(parameters));
        assertEquals(D3D_OK, device.TestCooperativeLevel());
        assertEquals(40, device.GetViewport().Width);
        assertEquals(0, parameters.BackBufferWidth, "only the count is written back");
        assertEquals(1, parameters.BackBufferCount);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, false",
        "1, 3, true",
        "1, 4, false",
        "2, 2, true",
        "3, 2, false",
        "4, 1, true",
        "4, 2, false",
        "5, 1, false"
    })
    void swapEffectsAreThoseOfDirect3D8(int effect, int buffers, boolean valid) {
        D3DPRESENT_PARAMETERS parameters = parameters();
        parameters.SwapEffect = effect;
        parameters.BackBufferCount = buffers;
        assertEquals(valid ? D3D_OK : D3DERR_INVALIDCALL, device.Reset(parameters));
    }

    @Test
    void anUnavailableSampleCountSaysSo() {
        assertFails(
                D3DERR_NOTAVAILABLE,
                () -> device.CreateRenderTarget(8, 8, D3DFMT_X8R8G8B8, D3DMULTISAMPLE_15_SAMPLES, false));
    }

    @Test
    void capsHaveOnlyTheBitsAndModelsOfDirect3D8() {
        D3DCAPS8 caps = device.GetDeviceCaps();
        assertEquals(caps, d3d.GetDeviceCaps(0, D3DDEVTYPE_HAL));
        assertEquals(D3DVS_VERSION(1, 1), caps.VertexShaderVersion);
        assertEquals(D3DPS_VERSION(1, 4), caps.PixelShaderVersion);
        assertNotEquals(0, caps.RasterCaps & D3DPRASTERCAPS_ZBIAS);
        assertNotEquals(0, caps.Caps2 & D3DCAPS2_CANRENDERWINDOWED);
        Map.of(
                        "D3DCAPS2_",
                        caps.Caps2,
                        "D3DCAPS3_",
                        caps.Caps3,
                        "D3DPMISCCAPS_",
                        caps.PrimitiveMiscCaps,
                        "D3DPRASTERCAPS_",
                        caps.RasterCaps,
                        "D3DPBLENDCAPS_",
                        caps.SrcBlendCaps | caps.DestBlendCaps,
                        "D3DPTEXTURECAPS_",
                        caps.TextureCaps,
                        "D3DPTFILTERCAPS_",
                        caps.TextureFilterCaps,
                        "D3DLINECAPS_",
                        caps.LineCaps,
                        "D3DSTENCILCAPS_",
                        caps.StencilCaps,
                        "D3DVTXPCAPS_",
                        caps.VertexProcessingCaps)
                .forEach((prefix, bits) -> assertEquals(
                        0, bits & ~Names.d3d8().family(prefix).keySet().stream().reduce(0, (a, b) -> a | b), prefix));
    }

    @Test
    void modesOfBothDepthsAreInOneList() {
        int count = d3d.GetAdapterModeCount(0);
        assertEquals(D3DFMT_X8R8G8B8, d3d.EnumAdapterModes(0, 0).Format);
        assertEquals(D3DFMT_R5G6B5, d3d.EnumAdapterModes(0, count - 1).Format);
        assertFails(D3DERR_INVALIDCALL, () -> d3d.EnumAdapterModes(0, count));
        assertEquals(E_FAIL, device.GetInfo(3, null, 0));
        assertEquals(S_FALSE, device.GetInfo(4, ByteBuffer.allocate(16), 16));
    }

    @Test
    void aWindowIsPromisedNoConversion() {
        assertEquals(D3D_OK, d3d.CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DFMT_A8R8G8B8, true));
        for (int format : new int[] {D3DFMT_R5G6B5, D3DFMT_UNKNOWN}) {
            assertEquals(D3DERR_NOTAVAILABLE, d3d.CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, format, true));
        }
    }

    @Test
    void aCubeRefusesANeedlessUnlock() {
        try (var cube = device.CreateCubeTexture(4, 1, 0, D3DFMT_L8, D3DPOOL_MANAGED)) {
            assertEquals(D3DERR_INVALIDCALL, cube.UnlockRect(D3DCUBEMAP_FACE_POSITIVE_Y, 0));
        }
    }
}
