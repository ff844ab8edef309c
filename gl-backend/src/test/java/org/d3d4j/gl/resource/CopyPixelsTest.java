package org.d3d4j.gl.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.*;
import org.d3d4j.translator.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the updates, copies, fills and read-backs do to pixels. */
class CopyPixelsTest extends TextureFixture {
    private static final int ARGB = D3DFMT_A8R8G8B8;

    @ParameterizedTest
    @ValueSource(ints = {0, D3DUSAGE_DYNAMIC, D3DUSAGE_RENDERTARGET})
    void updatesChangeOnlyTheirRegion(int usage) {
        IDirect3DTexture9 source = texture(4, 1, 0, ARGB, D3DPOOL_SYSTEMMEM);
        IDirect3DTexture9 target = texture(4, 1, usage, ARGB, D3DPOOL_DEFAULT);
        fill(level(source, 0), RED);
        assertEquals(D3D_OK, device.UpdateTexture(source, target));
        assertColor(RED, sample(target, 0.1f, 0.1f, 0));

        fill(source.LockRect(0, null, D3DLOCK_NO_DIRTY_UPDATE).pBits, GREEN);
        source.UnlockRect(0);
        source.AddDirtyRect(new RECT(2, 0, 4, 2));
        device.UpdateTexture(source, target);
        device.UpdateSurface(level(source, 0), new RECT(0, 0, 1, 1), level(target, 0), new POINT(0, 3));
        draw(target, 0, 0, 0, 1, 1);
        assertCorners(RED, GREEN, GREEN, RED);
    }

    @Test
    void updateTextureConvertsAndHandlesCubesAndVolumes() {
        IDirect3DCubeTexture9 faces = own(device.CreateCubeTexture(4, 0, 0, ARGB, D3DPOOL_SYSTEMMEM));
        IDirect3DCubeTexture9 cube = own(device.CreateCubeTexture(2, 0, 0, D3DFMT_R5G6B5, D3DPOOL_DEFAULT));
        fill(own(faces.GetCubeMapSurface(D3DCUBEMAP_FACE_NEGATIVE_Y, 1)), GREEN);
        assertEquals(D3D_OK, device.UpdateTexture(faces, cube));
        assertColor(GREEN, sample(cube, 0, -1, 0));

        IDirect3DVolumeTexture9 slices = own(device.CreateVolumeTexture(2, 2, 2, 1, 0, ARGB, D3DPOOL_SYSTEMMEM));
        IDirect3DVolumeTexture9 volume = own(device.CreateVolumeTexture(2, 2, 2, 1, 0, ARGB, D3DPOOL_DEFAULT));
        device.UpdateTexture(slices, volume);
        assertColor(0, sample(volume, 0.75f, 0.75f, 0.75f));
        slices.LockBox(0, new D3DBOX(1, 1, 2, 2, 1, 2), 0).pBits.putInt(BLUE);
        slices.UnlockBox(0);
        device.UpdateTexture(slices, volume);
        assertColor(BLUE, sample(volume, 0.75f, 0.75f, 0.75f));
    }

    @Test
    void aDrawSeesTheTextureAsItWasWhenItWasMade() {
        IDirect3DTexture9 texture = texture(1, 1, D3DUSAGE_DYNAMIC, ARGB, D3DPOOL_DEFAULT);
        device.SetRenderState(D3DRS_SCISSORTESTENABLE, TRUE);
        int[] colors = {RED, GREEN, BLUE, WHITE};
        for (int i = 0; i < 4; i++) {
            texture.LockRect(0, null, D3DLOCK_DISCARD).pBits.putInt(colors[i]);
            texture.UnlockRect(0);
            device.SetScissorRect(new RECT(i % 2 * 32, i / 2 * 32, 64, 64));
            draw(texture, 0, 0, 0, 1, 1);
        }
        assertCorners(colors);
    }

    @Test
    void stretchRectScalesWithTheFilterGiven() {
        IDirect3DSurface9 source = own(device.CreateOffscreenPlainSurface(2, 2, ARGB, D3DPOOL_DEFAULT));
        source.LockRect(null, 0).pBits.asIntBuffer().put(new int[] {RED, GREEN, BLUE, WHITE});
        source.UnlockRect();
        device.StretchRect(source, null, backBuffer(), null, D3DTEXF_POINT);
        assertCorners(RED, GREEN, BLUE, WHITE);
        scene.assertPixel(31, 0, RED, 0);
        device.StretchRect(source, null, backBuffer(), null, D3DTEXF_LINEAR);
        scene.assertPixel(31, 0, 0xff837c00, 2);
    }

    @Test
    void aSurfaceCanBeStretchedOntoItself() {
        scene.clear(RED);
        device.ColorFill(backBuffer(), new RECT(0, 0, 8, 8), GREEN);
        device.StretchRect(backBuffer(), new RECT(0, 0, 16, 16), backBuffer(), new RECT(0, 0, 64, 64), D3DTEXF_POINT);
        scene.assertPixel(31, 31, GREEN, 0);
        scene.assertPixel(32, 32, RED, 0);
    }

    @Test
    void aLockedTargetMixesWithDrawing() {
        IDirect3DSurface9 target = own(device.CreateRenderTarget(64, 64, ARGB, 0, 0, true));
        device.SetRenderTarget(0, target);
        scene.quad(RED);
        D3DLOCKED_RECT lock = target.LockRect(new RECT(63, 0, 64, 1), 0);
        assertEquals(RED, lock.pBits.getInt(0));
        lock.pBits.putInt(0, GREEN);
        target.UnlockRect();
        device.ColorFill(target, new RECT(0, 60, 4, 64), BLUE);
        assertCorners(RED, GREEN, BLUE, RED);
    }

    @Test
    void colorFillWritesAPlainSurfaceInItsFormat() {
        IDirect3DSurface9 surface = own(device.CreateOffscreenPlainSurface(4, 4, D3DFMT_R5G6B5, D3DPOOL_DEFAULT));
        assertEquals(D3D_OK, device.ColorFill(surface, new RECT(1, 1, 2, 3), 0xdeadbeef));
        D3DLOCKED_RECT lock = surface.LockRect(null, D3DLOCK_READONLY);
        assertEquals(0xadfd0000, lock.pBits.getInt(2 * lock.Pitch));
        assertEquals(0, lock.pBits.getInt(3 * lock.Pitch));
    }

    @Test
    void resolvingAveragesTheSamplesOnAnEdge() {
        IDirect3DSurface9 back = backBuffer();
        IDirect3DSurface9 samples = own(device.CreateRenderTarget(64, 64, ARGB, D3DMULTISAMPLE_4_SAMPLES, 0, false));
        device.SetRenderTarget(0, samples);
        device.SetDepthStencilSurface(null);
        device.ColorFill(samples, null, 0xff000000);
        device.SetFVF(D3DFVF_XYZ);
        device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, new float[] {-1, 1, 0, 1, 1, 0, -1, -0.7f, 0}, 12);
        device.SetRenderTarget(0, back);
        assertEquals(D3D_OK, device.StretchRect(samples, null, back, null, D3DTEXF_NONE));
        List<Integer> quarters = Arrays.stream(scene.pixels())
                .flatMapToInt(Arrays::stream)
                .map(color -> Math.round((color & 0xff) / 63.75f))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        assertEquals(List.of(0, 1, 2, 3, 4), quarters);

        assertEquals(D3D_OK, device.StretchRect(samples, new RECT(4, 8, 8, 16), back, null, D3DTEXF_LINEAR));
        assertCorners(WHITE, WHITE, WHITE, WHITE);
    }

    @Test
    void aPlainSurfaceCanBeCopiedIntoSamples() {
        IDirect3DSurface9 source = own(device.CreateOffscreenPlainSurface(64, 64, ARGB, D3DPOOL_DEFAULT));
        IDirect3DSurface9 samples = own(device.CreateRenderTarget(64, 64, ARGB, D3DMULTISAMPLE_4_SAMPLES, 0, false));
        fill(source, GREEN);
        assertEquals(D3D_OK, device.StretchRect(source, null, samples, null, D3DTEXF_NONE));
        device.StretchRect(samples, null, backBuffer(), null, D3DTEXF_NONE);
        scene.assertCenter(GREEN);
    }

    @Test
    void multisampledDepthResolvesThroughStretchRectAndResz() {
        IDirect3DSurface9 back = backBuffer();
        IDirect3DSurface9 samples = own(device.CreateDepthStencilSurface(64, 64, D3DFMT_D24S8, 4, 0, false));
        IDirect3DTexture9 first = texture(64, 1, D3DUSAGE_DEPTHSTENCIL, Formats.INTZ, D3DPOOL_DEFAULT);
        IDirect3DTexture9 second = texture(64, 1, D3DUSAGE_DEPTHSTENCIL, Formats.INTZ, D3DPOOL_DEFAULT);
        device.SetRenderTarget(0, own(device.CreateRenderTarget(64, 64, ARGB, 4, 0, false)));
        device.SetDepthStencilSurface(samples);
        device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, 0.4f, 0);
        assertEquals(D3D_OK, device.StretchRect(samples, null, level(first, 0), null, D3DTEXF_NONE));
        device.SetTexture(0, second);
        device.SetRenderState(D3DRS_POINTSIZE, 0x7fa05000);
        device.SetRenderTarget(0, back);
        device.SetDepthStencilSurface(null);
        assertColor(0x66666666, sample(first, 0.5f, 0.5f, 0));
        assertColor(0x66666666, sample(second, 0.5f, 0.5f, 0));
    }

    @Test
    void theFrontBufferIsWhatWasLastPresented() {
        IDirect3DSurface9 copy = own(device.CreateOffscreenPlainSurface(64, 64, ARGB, D3DPOOL_SYSTEMMEM));
        scene.clear(GREEN);
        device.Present(null, null, null, null);
        device.ColorFill(backBuffer(), null, RED);
        assertEquals(D3D_OK, device.GetFrontBufferData(0, copy));
        assertEquals(GREEN, copy.LockRect(null, D3DLOCK_READONLY).pBits.getInt(400));
    }

    @Test
    void loaderThreadsCreateAndFillTexturesWhileTheDeviceDraws() {
        List<CompletableFuture<IDirect3DTexture9>> loads = IntStream.range(0, 32)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> {
                    IDirect3DTexture9 texture = scene.texture(1, 0xff000000 | i * 8);
                    texture.PreLoad();
                    return texture;
                }))
                .toList();
        for (int i = 0; i < 32; i++) {
            assertEquals(0xff000000 | i * 8, sample(own(loads.get(i).join()), 0, 0, 0));
        }
    }

    private IDirect3DSurface9 backBuffer() {
        return own(device.GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO));
    }

    /** Top left, top right, bottom left, bottom right. */
    private void assertCorners(int... expected) {
        int[][] rows = scene.pixels();
        assertArrayEquals(expected, new int[] {rows[0][0], rows[0][63], rows[63][0], rows[63][63]});
    }
}
