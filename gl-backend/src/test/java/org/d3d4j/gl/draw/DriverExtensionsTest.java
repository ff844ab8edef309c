package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriverExtensionsTest extends DrawFixture {
    /** A little below one half, since some drivers round the coverage up. */
    private static final int HALF_GREEN = 0x7800ff00;

    @Test
    void coverageReplacesTheAlphaTestOnlyWhereThereAreSamples() {
        assertEquals(
                D3D_OK,
                scene.d3d.CheckDeviceFormat(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, 0, D3DRTYPE_SURFACE, code("ATOC")));
        states(D3DRS_ADAPTIVETESS_Y, code("ATOC"), D3DRS_ALPHAFUNC, D3DCMP_NEVER);
        assertEquals(4, samplesCovered());
        states(D3DRS_ALPHATESTENABLE, TRUE);
        assertEquals(2, samplesCovered());
        scene.clear(BLACK);
        scene.quad(HALF_GREEN);
        scene.assertCenter(BLACK);
        states(D3DRS_ADAPTIVETESS_Y, D3DFMT_UNKNOWN);
        assertEquals(0, samplesCovered());
    }

    @Test
    void coverageThroughThePointSizeLastsUntilItsOwnCodeEndsIt() {
        states(D3DRS_POINTSIZE, code("A2M1"), D3DRS_POINTSIZE, FtoDW(2));
        assertEquals(2, samplesCovered());
        states(D3DRS_POINTSIZE, code("A2M0"));
        assertEquals(4, samplesCovered());
    }

    @ParameterizedTest
    @ValueSource(ints = {0x7fa05000, 0x314d3241, 0x304d3241})
    void aCodeLeavesThePointSizeAlone(int code) {
        states(D3DRS_POINTSIZE, FtoDW(3), D3DRS_POINTSIZE, code);
        device.SetFVF(SCREEN);
        device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, screenVertices(RED, 10, 10), 20);
        assertEquals(9, count(RED));
        assertEquals(code, device.GetRenderState(D3DRS_POINTSIZE));
    }

    @Test
    void fetch4GivesATexelWithItsNeighbours() {
        try (IDirect3DTexture9 texture = device.CreateTexture(2, 2, 1, 0, D3DFMT_L8, D3DPOOL_MANAGED)) {
            D3DLOCKED_RECT lock = texture.LockRect(0, null, 0);
            lock.pBits.putShort(0, (short) 0x6030).putShort(lock.Pitch, (short) 0xc090);
            texture.UnlockRect(0);
            device.SetTexture(0, texture);
        }
        device.SetSamplerState(0, D3DSAMP_MIPMAPLODBIAS, code("GET4"));
        scene.quad(WHITE);
        scene.assertPixel(20, 20, 0x306090c0, 0);
        scene.assertPixel(50, 50, 0xc0906030, 0);
        device.SetSamplerState(0, D3DSAMP_MIPMAPLODBIAS, code("GET1"));
        scene.quad(WHITE);
        scene.assertPixel(20, 20, 0xff303030, 0);
    }

    @Test
    void fetch4LeavesColourTexturesAlone() {
        bindTexture(2, RED, GREEN, BLUE, WHITE);
        device.SetSamplerState(0, D3DSAMP_MIPMAPLODBIAS, code("GET4"));
        scene.quad(WHITE);
        scene.assertPixel(20, 20, RED, 0);
    }

    @Test
    void aTinyNullTargetDoesNotCutADepthPass() {
        try (IDirect3DSurface9 back = device.GetRenderTarget(0);
                IDirect3DSurface9 nothing = device.CreateRenderTarget(1, 1, code("NULL"), 0, 0, false)) {
            device.SetRenderTarget(0, nothing);
            device.SetViewport(new D3DVIEWPORT9(0, 0, 48, 64, 0, 1));
            scene.quad(0.25f, RED, 0);
            device.SetRenderTarget(0, back);
        }
        scene.quad(GREEN);
        assertEquals(16 * 64, count(GREEN));
    }

    /** How many of a pixel's four samples a half-transparent quad reaches. */
    private int samplesCovered() {
        try (IDirect3DSurface9 back = device.GetRenderTarget(0);
                IDirect3DSurface9 samples =
                        device.CreateRenderTarget(64, 64, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, false)) {
            states(D3DRS_ZENABLE, FALSE);
            device.SetRenderTarget(0, samples);
            device.Clear(0, null, D3DCLEAR_TARGET, BLACK, 1, 0);
            scene.quad(HALF_GREEN);
            device.SetRenderTarget(0, back);
            assertEquals(D3D_OK, device.StretchRect(samples, null, back, null, D3DTEXF_NONE));
        }
        // Drivers may dither the coverage, so the whole picture counts.
        double green = 0;
        for (int[] row : scene.pixels()) {
            for (int pixel : row) {
                green += pixel >> 8 & 0xff;
            }
        }
        return (int) Math.round(4 * green / (255 * 64 * 64));
    }

    private static int code(String letters) {
        return MAKEFOURCC(letters.charAt(0), letters.charAt(1), letters.charAt(2), letters.charAt(3));
    }
}
