package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntConsumer;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputMergerTest extends DrawFixture {
    private static final int SOURCE = 0x40ff8000;
    private static final int DESTINATION = 0x8000ff80;

    /** Whether each comparison passes for a value below, at and above the reference. */
    @ParameterizedTest
    @CsvSource({"1, ...", "2, #..", "3, .#.", "4, ##.", "5, ..#", "6, #.#", "7, .##", "8, ###"})
    void alphaDepthAndStencilTestsCompareAlike(int function, String passes) {
        states(D3DRS_ALPHATESTENABLE, TRUE, D3DRS_ALPHAFUNC, function, D3DRS_ALPHAREF, 0x1280);
        assertPasses(passes, step -> scene.quad(0x7fff0000 + (step << 24)));
        states(D3DRS_ALPHATESTENABLE, FALSE, D3DRS_ZFUNC, function);
        assertPasses(passes, step -> {
            device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, step == 0 ? 1 : 0, 0);
            scene.quad(step == 1 ? 0 : 0.5f, RED, 0);
        });
        states(D3DRS_ZENABLE, FALSE, D3DRS_STENCILENABLE, TRUE, D3DRS_STENCILFUNC, function, D3DRS_STENCILMASK, 0x0f);
        assertPasses(passes, step -> {
            device.Clear(0, null, D3DCLEAR_STENCIL, 0, 1, 0x45);
            states(D3DRS_STENCILREF, 0x84 + step);
            scene.quad(RED);
        });
    }

    @Test
    void alphaIsQuantisedBeforeItsTest() {
        states(D3DRS_ALPHATESTENABLE, TRUE, D3DRS_ALPHAFUNC, D3DCMP_EQUAL, D3DRS_ALPHAREF, 0x80);
        declare(
                element(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                element(0, 12, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_COLOR, 0));
        strip(cover(0.5f, 1f, 0f, 0f, 0.503f));
        scene.assertCenter(0x80ff0000);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 00000000", "2, 40ff8000", "3, 10ff4000", "4, 30004000", "5, 10402000", "6, 30bf6000", "7, 20804000",
        "8, 207f4000", "9, 20008000", "10, 20ff0000", "11, 40402000", "12, 7040df60", "13, 50bfa020", "14, 30408000",
        "15, 10bf0000"
    })
    void everySourceFactor(int factor, String expected) {
        states(D3DRS_SRCBLEND, factor, D3DRS_DESTBLEND, D3DBLEND_ZERO, D3DRS_BLENDFACTOR, 0xc040ff00);
        assertBlend(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, c0ffff80", "2, 00ff0000", "3, 40007f80", "4, 40008000", "5, 80ffff80"})
    void everyOperation(int operation, String expected) {
        states(D3DRS_DESTBLEND, D3DBLEND_ONE, D3DRS_BLENDOP, operation);
        assertBlend(expected);
    }

    @Test
    void alphaBlendsSeparately() {
        states(
                D3DRS_SEPARATEALPHABLENDENABLE,
                TRUE,
                D3DRS_DESTBLENDALPHA,
                D3DBLEND_ONE,
                D3DRS_BLENDOPALPHA,
                D3DBLENDOP_REVSUBTRACT);
        states(D3DRS_SRCBLEND, D3DBLEND_ZERO, D3DRS_DESTBLEND, D3DBLEND_ONE);
        assertBlend("4000ff80");
    }

    @Test
    void aTargetWithNoAlphaBlendsAsOpaque() {
        try (IDirect3DSurface9 target = device.CreateRenderTarget(64, 64, D3DFMT_X8R8G8B8, 0, 0, false)) {
            device.SetRenderTarget(0, target);
        }
        scene.clear(0);
        states(D3DRS_ALPHABLENDENABLE, TRUE, D3DRS_SRCBLEND, D3DBLEND_DESTALPHA);
        scene.quad(RED);
        assertEquals(RED, scene.pixel(5, 5) | BLACK);
    }

    @Test
    void writeMasksSpareChannelsAndDepthButNotFromClear() {
        states(D3DRS_COLORWRITEENABLE, D3DCOLORWRITEENABLE_RED | D3DCOLORWRITEENABLE_ALPHA, D3DRS_ZWRITEENABLE, FALSE);
        scene.quad(0.1f, 0x10ffffff, 0);
        scene.quad(0.9f, 0x20808080, 0);
        scene.assertCenter(0x20800000);
        scene.clear(BLUE);
        scene.quad(0x20808080);
        scene.assertCenter(0x208000ff);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 255, 255",
        "2, 255, 0",
        "3, 255, 9",
        "4, 255, 255",
        "5, 0, 0",
        "6, 15, 240",
        "7, 255, 0",
        "8, 0, 255",
        "4, 3, 4",
        "5, 3, 2"
    })
    void everyStencilOperation(int operation, int before, int after) {
        device.Clear(0, null, D3DCLEAR_STENCIL, 0, 1, before);
        states(D3DRS_STENCILENABLE, TRUE, D3DRS_STENCILPASS, operation, D3DRS_STENCILREF, 9);
        scene.quad(BLACK);
        assertEquals(4096, countStencil(after));
    }

    @Test
    void twoSidedStencilTreatsEachWindingOnItsOwn() {
        states(
                D3DRS_STENCILENABLE,
                TRUE,
                D3DRS_TWOSIDEDSTENCILMODE,
                TRUE,
                D3DRS_ZFUNC,
                D3DCMP_NEVER,
                D3DRS_STENCILWRITEMASK,
                0x7f);
        states(
                D3DRS_STENCILZFAIL,
                D3DSTENCILOP_INCR,
                D3DRS_CCW_STENCILFUNC,
                D3DCMP_NEVER,
                D3DRS_CCW_STENCILFAIL,
                D3DSTENCILOP_DECR);
        rectangle(BLACK, 0, 0, 2, 2);
        rectangle(BLACK, 7, 0, 4, 3);
        assertEquals(4, countStencil(1));
        assertEquals(9, countStencil(0x7f));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_D16, D3DFMT_D24S8})
    void depthBiasIsAPlainDepth(int format) {
        try (IDirect3DSurface9 depth = device.CreateDepthStencilSurface(64, 64, format, 0, 0, false)) {
            device.SetDepthStencilSurface(depth);
        }
        device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, 0.5f, 0);
        states(D3DRS_DEPTHBIAS, FtoDW(-0.1f));
        scene.quad(0.605f, RED, 0);
        scene.assertCenter(BLACK);
        scene.quad(0.595f, RED, 0);
        scene.assertCenter(RED);
    }

    @Test
    void slopeBiasScalesWithTheDepthGradient() {
        device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, 0.5f, 0);
        states(D3DRS_SLOPESCALEDEPTHBIAS, FtoDW(8.5f));
        strip(SCREEN, pack(0f, 0f, 0f, 1f, RED, 64f, 0f, 1f, 1f, RED, 0f, 64f, 0f, 1f, RED, 64f, 64f, 1f, 1f, RED));
        assertEquals(24 * 64, count(RED));
    }

    @Test
    void srgbIsDecodedOnReadAndEncodedOnWriteAndClear() {
        bindTexture(1, 0x80808080);
        device.SetSamplerState(0, D3DSAMP_SRGBTEXTURE, TRUE);
        scene.quad(WHITE);
        scene.assertCenter(0x80373737);
        states(D3DRS_SRGBWRITEENABLE, TRUE);
        scene.quad(WHITE);
        scene.assertCenter(0x80808080);
        scene.clear(0x80373737);
        scene.assertCenter(0x80808080);
    }

    @Test
    void samplesSmoothEdgesAndObeyTheirMaskAndSwitch() {
        try (IDirect3DSurface9 back = device.GetRenderTarget(0);
                IDirect3DSurface9 samples =
                        device.CreateRenderTarget(64, 64, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, false)) {
            device.SetDepthStencilSurface(null);
            device.SetRenderTarget(0, samples);
            device.Clear(0, null, D3DCLEAR_TARGET, BLACK, 1, 0);
            rectangle(RED, 1.5f, 0, 4, 4);
            states(D3DRS_MULTISAMPLEMASK, 1);
            rectangle(GREEN, 8, 0, 12, 4);
            states(D3DRS_MULTISAMPLEANTIALIAS, FALSE);
            rectangle(BLUE, 16, 0, 20.1f, 4);
            device.SetRenderTarget(0, back);
            assertEquals(D3D_OK, device.StretchRect(samples, null, back, null, D3DTEXF_NONE));
        }
        scene.assertPixel(4, 2, 0xff800000, 1);
        scene.assertPixel(10, 2, 0xff004000, 1);
        scene.assertPixel(20, 2, BLUE, 0);
    }

    @Test
    void aDrawReadsItsOwnTargetAsItWasBefore() {
        try (IDirect3DTexture9 texture =
                        device.CreateTexture(64, 64, 1, D3DUSAGE_RENDERTARGET, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
                IDirect3DSurface9 surface = texture.GetSurfaceLevel(0)) {
            device.SetRenderTarget(0, surface);
            device.SetTexture(0, texture);
        }
        scene.clear(0xff100000);
        device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_ADD);
        for (int i = 0; i < 3; i++) {
            scene.quad(0xff100000);
        }
        assertEquals(4096, count(0xff400000));
    }

    private void assertPasses(String expected, IntConsumer draw) {
        StringBuilder passes = new StringBuilder();
        for (int step = 0; step < 3; step++) {
            scene.clear(BLACK);
            draw.accept(step);
            passes.append(picture(1, 1));
        }
        assertEquals(expected, passes.toString());
    }

    private void assertBlend(String expected) {
        scene.clear(DESTINATION);
        states(D3DRS_ALPHABLENDENABLE, TRUE);
        scene.quad(SOURCE);
        scene.assertCenter(Integer.parseUnsignedInt(expected, 16));
    }

    private int countStencil(int value) {
        device.Clear(0, null, D3DCLEAR_TARGET, BLACK, 1, 0);
        states(D3DRS_ZENABLE, FALSE, D3DRS_TWOSIDEDSTENCILMODE, FALSE, D3DRS_STENCILFUNC, D3DCMP_EQUAL);
        states(D3DRS_STENCILPASS, D3DSTENCILOP_KEEP, D3DRS_STENCILREF, value);
        scene.quad(GREEN);
        return count(GREEN);
    }
}
