package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The rules of the copies. What they do to pixels is tested on a real backend. */
class TransferTest extends ResourceFixture {
    private static final int ARGB = D3DFMT_A8R8G8B8;

    @Test
    void updateTextureCopiesDirtyRegionsOnce() {
        IDirect3DTexture9 source = texture(16, 3, 0, D3DPOOL_SYSTEMMEM);
        IDirect3DTexture9 half = texture(8, 2, 0, D3DPOOL_DEFAULT);
        assertEquals(D3D_OK, device.UpdateTexture(source, half));
        traffic.expect("up L0 0,0 8x8", "up L1 0,0 4x4");
        half.AddDirtyRect(null);
        source.LockRect(0, null, D3DLOCK_NO_DIRTY_UPDATE);
        source.UnlockRect(0);
        assertEquals(D3D_OK, device.UpdateTexture(source, half));
        traffic.expect();
        source.LockRect(0, new RECT(4, 4, 7, 8), 0);
        source.UnlockRect(0);
        device.UpdateTexture(source, half);
        traffic.expect("up L0 2,2 2x2", "up L1 1,1 1x1");
    }

    @Test
    void updatesGoFromSystemMemoryToTheDefaultPool() {
        for (int pair = 0; pair < 16; pair++) {
            IDirect3DTexture9 from = texture(4, 1, 0, pair / 4);
            IDirect3DTexture9 to = texture(4, 1, 0, pair % 4);
            int expected = pair / 4 == D3DPOOL_SYSTEMMEM && pair % 4 == D3DPOOL_DEFAULT ? D3D_OK : D3DERR_INVALIDCALL;
            assertEquals(expected, device.UpdateTexture(from, to));
            assertEquals(expected, device.UpdateSurface(from.GetSurfaceLevel(0), null, to.GetSurfaceLevel(0), null));
        }
        IDirect3DTexture9 flat = texture(4, 1, 0, D3DPOOL_SYSTEMMEM);
        assertEquals(D3DERR_INVALIDCALL, device.UpdateTexture(flat, device.CreateCubeTexture(4, 1, 0, ARGB, 0)));
        assertEquals(D3DERR_INVALIDCALL, device.UpdateTexture(flat, null));
    }

    @Test
    void updateSurfaceMovesWholeBlocksBetweenUnlockedSurfaces() {
        IDirect3DSurface9 from = plain(D3DFMT_DXT1, D3DPOOL_SYSTEMMEM);
        IDirect3DSurface9 to = plain(D3DFMT_DXT1, D3DPOOL_DEFAULT);
        RECT block = new RECT(4, 4, 8, 8);
        assertEquals(D3D_OK, device.UpdateSurface(from, block, to, new POINT(12, 12)));
        assertEquals(D3DERR_INVALIDCALL, device.UpdateSurface(from, block, to, new POINT(2, 0)));
        assertEquals(D3DERR_INVALIDCALL, device.UpdateSurface(from, block, to, new POINT(16, 0)));
        assertEquals(D3DERR_INVALIDCALL, device.UpdateSurface(from, new RECT(0, 0, 2, 2), to, null));
        assertEquals(D3DERR_INVALIDCALL, device.UpdateSurface(from, null, plain(D3DFMT_DXT5, D3DPOOL_DEFAULT), null));
        from.LockRect(null, 0);
        assertEquals(D3DERR_INVALIDCALL, device.UpdateSurface(from, null, to, null));
    }

    @Test
    void stretchRectAndColorFillTakeOnlySomeKindsOfSurface() {
        List<IDirect3DSurface9> kinds = List.of(
                plain(ARGB, D3DPOOL_DEFAULT),
                texture(16, 1, 0, D3DPOOL_DEFAULT).GetSurfaceLevel(0),
                texture(16, 1, D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT).GetSurfaceLevel(0),
                target(D3DFMT_R5G6B5, D3DMULTISAMPLE_4_SAMPLES),
                plain(ARGB, D3DPOOL_SYSTEMMEM),
                depth(16, D3DFMT_D24S8));
        List<String> table = new ArrayList<>();
        StringBuilder fills = new StringBuilder();
        for (IDirect3DSurface9 from : kinds) {
            StringBuilder row = new StringBuilder();
            for (IDirect3DSurface9 to : kinds) {
                boolean scales = device.StretchRect(from, new RECT(0, 0, 4, 4), to, null, D3DTEXF_LINEAR) == D3D_OK;
                row.append(scales ? 's' : device.StretchRect(from, null, to, null, D3DTEXF_NONE) == D3D_OK ? 'c' : '-');
            }
            table.add(row.toString());
            fills.append(device.ColorFill(from, null, 0) == D3D_OK ? 'f' : '-');
        }
        assertEquals(List.of("c-ss--", "--ss--", "--ss--", "--ss--", "------", "-----c"), table, "scales, or copies");
        assertEquals("f-ff--", fills.toString());
    }

    @Test
    void depthIsCopiedWholeAndOutsideAScene() {
        IDirect3DSurface9 from = depth(16, D3DFMT_D24S8);
        assertEquals(D3DERR_INVALIDCALL, device.StretchRect(from, null, depth(8, D3DFMT_D24S8), null, 0));
        assertEquals(D3DERR_INVALIDCALL, device.StretchRect(from, null, depth(16, D3DFMT_D16), null, 0));
        device.BeginScene();
        assertEquals(D3DERR_INVALIDCALL, device.StretchRect(from, null, depth(16, D3DFMT_D24S8), null, 0));
    }

    @Test
    void aReadBackNeedsTheSameSizeAndFormatAndOneSample() {
        IDirect3DSurface9 copy = plain(ARGB, D3DPOOL_SYSTEMMEM);
        assertEquals(D3D_OK, device.GetRenderTargetData(target(ARGB, 0), copy));
        assertEquals(D3DERR_INVALIDCALL, device.GetRenderTargetData(target(ARGB, 4), copy));
        assertEquals(D3DERR_INVALIDCALL, device.GetRenderTargetData(target(D3DFMT_R5G6B5, 0), copy));
        assertEquals(
                D3DERR_INVALIDCALL,
                device.GetRenderTargetData(device.CreateRenderTarget(8, 8, ARGB, 0, 0, false), copy));
    }

    @Test
    void theSurfacesOfAnotherDeviceAreRefused() {
        IDirect3DSurface9 foreign =
                device(provider.create9(D3DOptions.fromSystemProperties())).GetRenderTarget(0);
        assertEquals(D3DERR_INVALIDCALL, device.ColorFill(foreign, null, 0));
        assertEquals(D3DERR_INVALIDCALL, device.StretchRect(target(ARGB, 0), null, foreign, null, 0));
    }

    /** The backend throws for a region or a buffer that is out of bounds. */
    @Test
    void noMixOfFormatsAndRectanglesLeavesItsMemory() {
        Random random = new Random(1);
        Transfers transfers = new Transfers(((Resource) device.GetRenderTarget(0)).context());
        List<Format> formats = Formats.all();
        int copied = 0;
        for (int round = 0; round < 4000; round++) {
            int format = formats.get(random.nextInt(formats.size())).code();
            Surface from = anySurface(random, format);
            Surface to = anySurface(random, random.nextInt(4) == 0 ? ARGB : format);
            for (int call = 0; call < 8 && from != null && to != null; call++) {
                RECT rect = anyRect(random);
                POINT point = new POINT(random.nextInt(3) * 4 - random.nextInt(2), random.nextInt(5));
                int result =
                        switch (random.nextInt(7)) {
                            case 0 -> device.UpdateSurface(from, rect, to, point);
                            case 1 -> device.StretchRect(from, rect, to, anyRect(random), random.nextInt(3));
                            case 2 -> device.ColorFill(to, rect, random.nextInt());
                            case 3 -> device.UpdateTexture(from.texture, to.texture);
                            case 4 -> device.GetFrontBufferData(0, to);
                            case 5 ->
                                transfers.copyRects(
                                        from, rect == null ? null : new RECT[] {rect}, 1, to, new POINT[] {point});
                            default -> from.isLockable() && from.pool() != D3DPOOL_DEFAULT ? lock(from, rect) : E_FAIL;
                        };
                copied += result == D3D_OK ? 1 : 0;
                if (to.texture != null) {
                    to.texture.prepareForSampling(null);
                }
            }
            traffic.forget();
        }
        assertTrue(copied > 1000, "only " + copied + " calls got past validation");
    }

    private @Nullable Surface anySurface(Random random, int format) {
        int width = random.nextBoolean() ? 4 + 4 * random.nextInt(4) : 1 + random.nextInt(16);
        int height = random.nextBoolean() ? width : 1 + random.nextInt(16);
        int pool = random.nextBoolean() ? D3DPOOL_DEFAULT : D3DPOOL_SYSTEMMEM;
        try {
            return (Surface)
                    switch (random.nextInt(4)) {
                        case 0 -> device.CreateRenderTarget(width, height, format, 4 * random.nextInt(2), 0, false);
                        case 1 -> device.CreateOffscreenPlainSurface(width, height, format, pool);
                        default ->
                            device.CreateTexture(width, height, 0, 0, format, pool)
                                    .GetSurfaceLevel(random.nextInt(3));
                    };
        } catch (D3DException refused) {
            return null;
        }
    }

    private static @Nullable RECT anyRect(Random random) {
        int[] edges = {0, 0, 1, 3, 4, 4, 8, 16, -1, Integer.MAX_VALUE, Integer.MIN_VALUE};
        int[] picked =
                random.ints(4, 0, edges.length).map(index -> edges[index]).toArray();
        return switch (random.nextInt(3)) {
            case 0 -> null;
            case 1 -> new RECT(random.nextInt(2), random.nextInt(2), 2 + random.nextInt(3), 2 + random.nextInt(3));
            default -> new RECT(picked[0], picked[1], picked[2], picked[3]);
        };
    }

    private static int lock(Surface surface, @Nullable RECT rect) {
        surface.LockRect(rect, 0);
        return surface.UnlockRect();
    }

    private IDirect3DSurface9 depth(int size, int format) {
        return device.CreateDepthStencilSurface(size, size, format, 0, 0, false);
    }
}
