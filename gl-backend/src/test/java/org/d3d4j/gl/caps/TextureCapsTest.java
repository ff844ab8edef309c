package org.d3d4j.gl.caps;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.d3d4j.PALETTEENTRY;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextureCapsTest extends CapsFixture {
    private static final int[] KINDS = {D3DRTYPE_TEXTURE, D3DRTYPE_CUBETEXTURE, D3DRTYPE_VOLUMETEXTURE};

    @Test
    void pointAndLinearFiltersOfEveryKindOfTexture() {
        for (int kind : KINDS) {
            bind(stripes(kind));
            for (int filter : new int[] {D3DSAMP_MAGFILTER, D3DSAMP_MINFILTER}) {
                // A quarter of the way from a white texel's centre to a black one's.
                float texelsPerPixel = filter == D3DSAMP_MAGFILTER ? 0.25f : 4;
                sample(kind, 3.75f, texelsPerPixel);
                expect(WHITE, "point, kind " + kind + ", state " + filter);
                device.SetSamplerState(0, filter, D3DTEXF_LINEAR);
                sample(kind, 3.75f, texelsPerPixel);
                expect(0xffbfbfbf, "linear, kind " + kind + ", state " + filter);
                device.SetSamplerState(0, filter, D3DTEXF_POINT);
            }
        }
    }

    @Test
    void mipFiltersAndBiasOfEveryKindOfTexture() {
        for (int kind : KINDS) {
            bind(stripes(kind));
            device.SetSamplerState(0, D3DSAMP_MIPMAPLODBIAS, 0);
            device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
            sample(kind, 3.5f, 2);
            expect(RED, "level 1 of kind " + kind);
            device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_LINEAR);
            device.SetSamplerState(0, D3DSAMP_MIPMAPLODBIAS, FtoDW(0.5f));
            sample(kind, 3.5f, 2);
            Scene.assertColor(0xff808000, scene.pixel(32, 32), 40, "levels 1 and 2 of kind " + kind);
        }
    }

    @Test
    void anisotropicFilteringKeepsDetailThatMipsLose() {
        for (int kind : new int[] {D3DRTYPE_TEXTURE, D3DRTYPE_CUBETEXTURE}) {
            bind(stripes(kind));
            device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
            device.SetSamplerState(0, D3DSAMP_MAXANISOTROPY, device.GetDeviceCaps().MaxAnisotropy);
            device.SetSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_ANISOTROPIC);
            device.SetSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_ANISOTROPIC);
            boolean claimed = (device.GetDeviceCaps().RasterCaps & D3DPRASTERCAPS_ANISOTROPY) != 0;
            sample(kind, 4, 2, 0.5f);
            Scene.assertColor(claimed ? GREY : RED, scene.pixel(32, 32), 24, "minified, kind " + kind);
            sample(kind, 4, 0.25f);
            Scene.assertColor(GREY, scene.pixel(32, 32), 24, "magnified, kind " + kind);
        }
    }

    /** Columns -2 and 9 of the eight, which are black when even and white when odd. */
    @ParameterizedTest
    @CsvSource({
        "WRAP, ff000000, ffffffff",
        "MIRROR, ffffffff, ff000000",
        "CLAMP, ff000000, ffffffff",
        "BORDER, ff00ff00, ff00ff00",
        "MIRRORONCE, ffffffff, ffffffff"
    })
    void addressModes(String mode, String before, String after) {
        device.SetSamplerState(0, D3DSAMP_ADDRESSU, constant("D3DTADDRESS_" + mode));
        device.SetSamplerState(0, D3DSAMP_ADDRESSV, D3DTADDRESS_BORDER);
        device.SetSamplerState(0, D3DSAMP_BORDERCOLOR, GREEN);
        for (int kind : new int[] {D3DRTYPE_TEXTURE, D3DRTYPE_VOLUMETEXTURE}) {
            bind(stripes(kind));
            sample(kind, -1.5f, 0);
            expect(Integer.parseUnsignedInt(before, 16), "before, kind " + kind);
            sample(kind, 9.5f, 0);
            expect(Integer.parseUnsignedInt(after, 16), "after, kind " + kind);
            sample(kind, 8.5f, 0);
            expect(mode.equals("WRAP") ? BLACK : mode.equals("BORDER") ? GREEN : WHITE, "next, kind " + kind);
        }
    }

    @Test
    void coordinatesAreProjectedCorrectedForPerspectiveAndRepeatFar() {
        bind(scene.texture(8, 0, 1, RED, 3, GREEN, 5, 6, 7));
        float shift = 1f / 16;
        strip(Edge.textured(shift, 0, 0), new Edge(0.5f, 1f / 3, WHITE, 0, 1 + shift, 0, 0, 1));
        expect(RED, "perspective");
        Edge far = Edge.textured(device.GetDeviceCaps().MaxTextureRepeat - 0.5f + shift, 0, 0);
        strip(far, far);
        expect(GREEN, "MaxTextureRepeat");
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT4 | D3DTTFF_PROJECTED);
        Edge halved = new Edge(0.5f, 1, WHITE, 0, 0.6f, 0, 0, 2);
        strip(halved, halved);
        expect(RED, "projected");
    }

    @Test
    void alphaComesFromTexelsAndFromPalettes() {
        bind(scene.texture(1, 0x40ff0000));
        scene.quad(WHITE);
        expect(0x40ff0000, "texel");
        PALETTEENTRY[] palette = new PALETTEENTRY[256];
        Arrays.fill(palette, new PALETTEENTRY(0, 255, 0, 0x60));
        device.SetPaletteEntries(0, palette);
        device.SetCurrentTexturePalette(0);
        IDirect3DTexture9 indices = device.CreateTexture(1, 1, 1, 0, D3DFMT_P8, D3DPOOL_MANAGED);
        indices.LockRect(0, null, 0).pBits.put((byte) 7);
        indices.UnlockRect(0);
        bind(indices);
        scene.quad(WHITE);
        expect(0x6000ff00, "palette");
    }

    @Test
    void vertexTexturesAreFiltered() {
        try (IDirect3DBaseTexture9 texture = stripes(D3DRTYPE_TEXTURE)) {
            device.SetTexture(D3DVERTEXTEXTURESAMPLER3, texture);
        }
        vertexShader(
                "vs_3_0; dcl_position v0; dcl_position o0; dcl_color o1; dcl_2d s3; mov o0, v0; mov r0, c0; texldl r1, r0, s3; mov o1, r1");
        pixelShader("ps_3_0; dcl_color v0; mov oC0, v0");
        for (int filter : new int[] {D3DSAMP_MAGFILTER, D3DSAMP_MINFILTER}) {
            device.SetVertexShaderConstantF(
                    0, new float[] {3.75f / 8, 0.5f, 0, filter == D3DSAMP_MAGFILTER ? 0 : 1}, 1);
            for (int mode : new int[] {D3DTEXF_LINEAR, D3DTEXF_POINT}) {
                device.SetSamplerState(D3DVERTEXTEXTURESAMPLER3, filter, mode);
                scene.quad(WHITE);
                expect(mode == D3DTEXF_POINT ? WHITE : 0xffbfbfbf, "state " + filter + ", filter " + mode);
            }
        }
    }

    @Test
    void stretchRectFiltersFromATextureThatWasFilledFromSystemMemory() {
        try (IDirect3DTexture9 memory = device.CreateTexture(2, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM);
                IDirect3DTexture9 video = device.CreateTexture(2, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
                IDirect3DSurface9 source = video.GetSurfaceLevel(0);
                IDirect3DSurface9 target = device.GetRenderTarget(0)) {
            memory.LockRect(0, null, 0).pBits.putInt(BLACK).putInt(WHITE);
            memory.UnlockRect(0);
            assertEquals(D3D_OK, device.UpdateTexture(memory, video));
            for (RECT area : List.of(new RECT(0, 0, 64, 64), new RECT(32, 32, 33, 33))) {
                device.StretchRect(source, null, target, area, D3DTEXF_LINEAR);
                Scene.assertColor(GREY, scene.pixel(32, 32), 6, "linear to " + area);
                device.StretchRect(source, null, target, area, D3DTEXF_POINT);
                assertTrue(Set.of(BLACK, WHITE).contains(scene.pixel(32, 32)), "point to " + area);
            }
        }
    }

    @Test
    void aDynamicTextureIsLockedInVideoMemoryAndMakesItsOwnMips() {
        int usage = D3DUSAGE_DYNAMIC | D3DUSAGE_AUTOGENMIPMAP;
        IDirect3DTexture9 texture = device.CreateTexture(2, 1, 0, usage, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
        texture.LockRect(0, null, D3DLOCK_DISCARD).pBits.putInt(BLACK).putInt(WHITE);
        texture.UnlockRect(0);
        bind(texture);
        device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        strip(Edge.textured(0, 0, 0), Edge.textured(640, 0, 0));
        expect(GREY, "the generated level");
    }

    private void sample(int kind, float column, float texelsPerPixel) {
        sample(kind, column, texelsPerPixel, 0);
    }

    /** The centre pixel samples that column of {@link #stripes}, half way down. */
    private void sample(int kind, float column, float columnsPerPixel, float rowsPerPixel) {
        Edge[] corners = new Edge[4];
        for (int i = 0; i < 4; i++) {
            float u = (column + ((i & 1) * 64 - 32) * columnsPerPixel) / 8;
            float v = 0.5f + ((i >> 1) * 64 - 32) * rowsPerPixel / 8;
            corners[i] =
                    kind == D3DRTYPE_CUBETEXTURE ? Edge.textured(2 * u - 1, 1 - 2 * v, 1) : Edge.textured(u, v, 0.5f);
        }
        draw(D3DPT_TRIANGLESTRIP, 2, new float[] {0, 0, 64, 0, 0, 64, 64, 64}, corners);
    }

    /** Eight columns, black and white in turn; level 1 is red and level 2 green. A cube has them on its +Z face. */
    private IDirect3DBaseTexture9 stripes(int kind) {
        IDirect3DBaseTexture9 texture =
                switch (kind) {
                    case D3DRTYPE_CUBETEXTURE -> device.CreateCubeTexture(8, 3, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                    case D3DRTYPE_VOLUMETEXTURE ->
                        device.CreateVolumeTexture(8, 8, 1, 3, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                    default -> device.CreateTexture(8, 8, 3, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                };
        for (int level = 0; level < 3; level++) {
            if (texture instanceof IDirect3DCubeTexture9 cube) {
                fill(cube.LockRect(D3DCUBEMAP_FACE_POSITIVE_Z, level, null, 0).pBits, level);
                cube.UnlockRect(D3DCUBEMAP_FACE_POSITIVE_Z, level);
            } else if (texture instanceof IDirect3DVolumeTexture9 volume) {
                fill(volume.LockBox(level, null, 0).pBits, level);
                volume.UnlockBox(level);
            } else if (texture instanceof IDirect3DTexture9 flat) {
                fill(flat.LockRect(level, null, 0).pBits, level);
                flat.UnlockRect(level);
            }
        }
        return texture;
    }

    private static void fill(ByteBuffer texels, int level) {
        for (int i = 0; i < 64 >> (2 * level); i++) {
            texels.putInt(level == 1 ? RED : level == 2 ? GREEN : i % 2 == 0 ? BLACK : WHITE);
        }
    }
}
