package org.d3d4j.gl.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.PALETTEENTRY;
import org.d3d4j.d3d9.*;
import org.d3d4j.gl.testing.Scene;
import org.d3d4j.translator.format.Colors;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.format.Pixels;
import org.d3d4j.translator.format.Use;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every format on a real driver, against what the CPU reads from the same bytes. */
class FormatPixelsTest extends TextureFixture {
    static List<Format> sampled() {
        return colors(Use.TEXTURE);
    }

    static List<Format> volumes() {
        return colors(Use.VOLUME | Use.CUBE);
    }

    static List<Format> drawn() {
        return colors(Use.RENDER_TARGET);
    }

    static List<Format> stretched() {
        return colors(Use.OFFSCREEN_PLAIN).stream()
                .filter(format -> format.layout().isRenderable())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("sampled")
    void aTextureSamplesAsItsBytesRead(Format format) {
        IDirect3DTexture9 texture = texture(8, 1, 0, format.code(), D3DPOOL_MANAGED);
        D3DLOCKED_RECT lock = texture.LockRect(0, null, 0);
        float[] expected = noise(format, lock.pBits, lock.Pitch);
        texture.UnlockRect(0);
        draw(texture, 0, 0, 0, 1, 1);
        assertShown(expected);
    }

    @ParameterizedTest
    @MethodSource("volumes")
    void soDoASliceOfAVolumeAndAFaceOfACube(Format format) {
        IDirect3DVolumeTexture9 volume = own(device.CreateVolumeTexture(8, 8, 3, 1, 0, format.code(), D3DPOOL_MANAGED));
        D3DLOCKED_BOX box = volume.LockBox(0, null, 0);
        float[] expected = noise(format, box.pBits.position(2 * box.SlicePitch), box.RowPitch);
        volume.UnlockBox(0);
        draw(volume, 0, 0, 0.9f, 1, 1);
        assertShown(expected);

        IDirect3DCubeTexture9 cube = own(device.CreateCubeTexture(8, 1, 0, format.code(), D3DPOOL_MANAGED));
        D3DLOCKED_RECT face = cube.LockRect(D3DCUBEMAP_FACE_POSITIVE_Z, 0, null, 0);
        noise(format, face.pBits, face.Pitch);
        cube.UnlockRect(D3DCUBEMAP_FACE_POSITIVE_Z, 0);
        draw(cube, -1, 1, 1, 2, -2);
        assertShown(expected);
    }

    @ParameterizedTest
    @MethodSource("stretched")
    void stretchRectConvertsAPlainSurface(Format format) {
        IDirect3DSurface9 surface = own(device.CreateOffscreenPlainSurface(8, 8, format.code(), D3DPOOL_DEFAULT));
        D3DLOCKED_RECT lock = surface.LockRect(null, 0);
        float[] expected = noise(format, lock.pBits, lock.Pitch);
        surface.UnlockRect();
        assertEquals(D3D_OK, device.StretchRect(surface, null, own(device.GetRenderTarget(0)), null, D3DTEXF_POINT));
        assertShown(expected);
    }

    @ParameterizedTest
    @MethodSource("drawn")
    void aTargetHoldsWhatWasDrawnInItsOwnFormat(Format format) {
        IDirect3DTexture9 texture = texture(5, 1, D3DUSAGE_RENDERTARGET, format.code(), D3DPOOL_DEFAULT);
        IDirect3DSurface9 back = own(device.GetRenderTarget(0));
        int color = format.channelBits(0) == 8 && format.blockBytes() == 1 ? 0xff666666 : 0xaacc6622;
        device.SetRenderTarget(0, level(texture, 0));
        scene.quad(color);
        Pixels expected = Pixels.allocate(format, 5, 5);
        expected.fill(expected.whole(), color);
        D3DLOCKED_RECT lock = readBack(level(texture, 0));
        float[] rgba = new Pixels(format, lock.pBits, lock.Pitch, 5, 5).readFloats(expected.whole(), null);
        assertArrayEquals(expected.readFloats(expected.whole(), null), rgba, 0.002f);

        device.SetRenderTarget(0, back);
        assertColor(Colors.pack(rgba, 0), sample(texture, 0.5f, 0.5f, 0));
    }

    @Test
    void aFloatTargetKeepsValuesOutsideZeroToOne() {
        float[] values = {-2.5f, 1000, 0x1p-10f, 3};
        IDirect3DSurface9 source = own(device.CreateOffscreenPlainSurface(1, 1, D3DFMT_A32B32G32R32F, D3DPOOL_DEFAULT));
        source.LockRect(null, 0).pBits.asFloatBuffer().put(values);
        source.UnlockRect();
        for (int code : new int[] {D3DFMT_A16B16G16R16F, D3DFMT_A32B32G32R32F}) {
            IDirect3DSurface9 target = own(device.CreateRenderTarget(2, 2, code, 0, 0, false));
            assertEquals(D3D_OK, device.StretchRect(source, null, target, null, D3DTEXF_POINT));
            Pixels read = new Pixels(Formats.get(code), readBack(target).pBits, 0, 1, 1);
            assertArrayEquals(values, read.readFloats(read.whole(), null));
        }
    }

    @Test
    void aPalettedTextureFollowsTheCurrentPaletteAndItsEdits() {
        IDirect3DTexture9 texture = texture(1, 1, 0, D3DFMT_P8, D3DPOOL_MANAGED);
        texture.LockRect(0, null, 0).pBits.put((byte) 200);
        texture.UnlockRect(0);
        setEntry(0, 200, RED);
        setEntry(1, 200, 0x8000ff00);
        device.SetCurrentTexturePalette(0);
        assertColor(RED, sample(texture, 0, 0, 0));
        device.SetCurrentTexturePalette(1);
        assertColor(0x8000ff00, sample(texture, 0, 0, 0));
        setEntry(1, 200, BLUE);
        assertColor(BLUE, sample(texture, 0, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_D16, D3DFMT_D15S1, D3DFMT_D24S8, D3DFMT_D24X8, D3DFMT_D32, D3DFMT_D32F_LOCKABLE})
    void aDepthTextureComparesWithTheThirdCoordinate(int format) {
        IDirect3DTexture9 texture = clearedDepth(format, 0.5f);
        assertEquals(0xff, sample(texture, 0.5f, 0.5f, 0.4f) >> 16 & 0xff);
        assertEquals(0, sample(texture, 0.5f, 0.5f, 0.6f) >> 16 & 0xff);
    }

    @ParameterizedTest
    @ValueSource(ints = {Formats.INTZ, Formats.DF16, Formats.DF24})
    void aRawDepthTextureGivesItsDepth(int format) {
        assertEquals(0x66, sample(clearedDepth(format, 0.4f), 0.5f, 0.5f, 0.9f) >> 16 & 0xff);
    }

    @Test
    void lockableDepthReadsAndWrites() {
        IDirect3DSurface9 depth = own(device.CreateDepthStencilSurface(64, 64, D3DFMT_D16_LOCKABLE, 0, 0, false));
        device.SetDepthStencilSurface(depth);
        device.Clear(0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, BLUE, 0.8f, 0);
        D3DLOCKED_RECT lock = depth.LockRect(null, 0);
        assertEquals((short) 0xcccc, lock.pBits.getShort(0));
        lock.pBits.putShort(3 * lock.Pitch + 2 * 2, (short) 0);
        depth.UnlockRect();
        device.SetRenderState(D3DRS_ZENABLE, TRUE);
        scene.quad(GREEN);
        scene.assertPixel(2, 3, BLUE, 0);
        scene.assertCenter(GREEN);
    }

    @Test
    void theNullTargetLetsADrawWriteOnlyDepth() {
        IDirect3DSurface9 back = own(device.GetRenderTarget(0));
        scene.clear(BLUE);
        device.SetRenderState(D3DRS_ZENABLE, TRUE);
        device.SetRenderTarget(0, own(device.CreateRenderTarget(64, 64, Formats.NULL, 0, 0, false)));
        scene.quad(0.25f, RED, 0);
        device.SetRenderTarget(0, back);
        scene.quad(GREEN);
        scene.assertCenter(BLUE);
    }

    private IDirect3DTexture9 clearedDepth(int format, float depth) {
        IDirect3DTexture9 texture = texture(64, 1, D3DUSAGE_DEPTHSTENCIL, format, D3DPOOL_DEFAULT);
        device.SetDepthStencilSurface(level(texture, 0));
        assertEquals(D3D_OK, device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, depth, 0));
        device.SetDepthStencilSurface(null);
        return texture;
    }

    private void setEntry(int palette, int index, int color) {
        PALETTEENTRY[] entries = new PALETTEENTRY[256];
        for (int i = 0; i < 256; i++) {
            int argb = i == index ? color : 0;
            entries[i] = new PALETTEENTRY(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, argb >>> 24);
        }
        assertEquals(D3D_OK, device.SetPaletteEntries(palette, entries));
    }

    private static List<Format> colors(int uses) {
        return Formats.all().stream()
                .filter(format ->
                        format.supports(uses) && !format.isDepth() && !format.isNull() && !format.isPaletted())
                .toList();
    }

    /** Writes the same random 8x8 image every time, and returns what it holds. */
    private static float[] noise(Format format, ByteBuffer bits, int pitch) {
        Random random = new Random(1);
        float[] rgba = new float[8 * 8 * 4];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = random.nextFloat() * 1.25f - 0.25f;
        }
        Pixels pixels = new Pixels(format, bits, pitch, 8, 8);
        pixels.writeFloats(pixels.whole(), rgba, null);
        return pixels.readFloats(pixels.whole(), null);
    }

    private void assertShown(float[] rgba) {
        int[][] shown = scene.pixels();
        for (int i = 0; i < 64; i++) {
            Scene.assertColor(Colors.pack(rgba, i * 4), shown[i / 8 * 8 + 4][i % 8 * 8 + 4], 1, "texel " + i);
        }
    }
}
