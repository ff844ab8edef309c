package org.d3d4j.gl.caps;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.Map;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.Test;

class RasterCapsTest extends CapsFixture {
    @Test
    void depthAndAlphaComparisons() {
        // Whether a value below, equal to and above the other passes.
        Map<String, String> passes = Map.of(
                "NEVER",
                "---",
                "LESS",
                "x--",
                "EQUAL",
                "-x-",
                "LESSEQUAL",
                "xx-",
                "GREATER",
                "--x",
                "NOTEQUAL",
                "x-x",
                "GREATEREQUAL",
                "-xx",
                "ALWAYS",
                "xxx");
        passes.forEach((name, results) -> {
            for (int relation = 0; relation < 3; relation++) {
                boolean drawn = results.charAt(relation) == 'x';
                scene.clear(BLACK);
                set(D3DRS_ALPHATESTENABLE, FALSE, D3DRS_ZFUNC, D3DCMP_ALWAYS);
                scene.quad(0.5f, BLACK, 0);
                set(D3DRS_ZFUNC, constant("D3DCMP_" + name));
                scene.quad(0.25f * (relation + 1), GREEN, 0);
                expect(drawn ? GREEN : BLACK, "depth " + name + relation);

                scene.clear(BLACK);
                set(D3DRS_ZFUNC, D3DCMP_ALWAYS, D3DRS_ALPHATESTENABLE, TRUE, D3DRS_ALPHAREF, 0x80);
                set(D3DRS_ALPHAFUNC, constant("D3DCMP_" + name));
                int color = (0x7f + relation) << 24 | 0xff00;
                scene.quad(color);
                expect(drawn ? color : BLACK, "alpha " + name + relation);
            }
        });
    }

    /** The source is 0xcc with alpha 0x99, the destination 0x33 with alpha 0xcc, and the blend factor 0x1a. */
    @Test
    void blendFactors() {
        String[] names =
                "ZERO ONE SRCCOLOR INVSRCCOLOR SRCALPHA INVSRCALPHA DESTALPHA INVDESTALPHA DESTCOLOR INVDESTCOLOR SRCALPHASAT BLENDFACTOR INVBLENDFACTOR"
                        .split(" ", -1);
        double[] factors = {0, 1, 0.8, 0.2, 0.6, 0.4, 0.8, 0.2, 0.2, 0.8, 0.2, 0.1, 0.9};
        set(D3DRS_BLENDFACTOR, 0x1a1a1a1a);
        for (int i = 0; i < names.length; i++) {
            assertEquals(
                    0xcc * factors[i], blend(constant("D3DBLEND_" + names[i]), D3DBLEND_ZERO) & 0xff, 1.5, names[i]);
            assertEquals(
                    0x33 * factors[i], blend(D3DBLEND_ZERO, constant("D3DBLEND_" + names[i])) & 0xff, 1.5, names[i]);
        }
        assertEquals(0xcc * 0.6 + 0x33 * 0.4, blend(D3DBLEND_BOTHSRCALPHA, D3DBLEND_ZERO) & 0xff, 1.5);
        assertEquals(0xcc * 0.4 + 0x33 * 0.6, blend(D3DBLEND_BOTHINVSRCALPHA, D3DBLEND_ZERO) & 0xff, 1.5);
    }

    @Test
    void blendOperationsAndSeparateAlpha() {
        Map.of(
                        "ADD",
                        0xffffffff,
                        "SUBTRACT",
                        0x00999999,
                        "REVSUBTRACT",
                        0x33000000,
                        "MIN",
                        0x99333333,
                        "MAX",
                        0xcccccccc)
                .forEach((name, expected) -> {
                    set(D3DRS_BLENDOP, constant("D3DBLENDOP_" + name));
                    Scene.assertColor(expected, blend(D3DBLEND_ONE, D3DBLEND_ONE), 1, name);
                });
        set(D3DRS_BLENDOP, D3DBLENDOP_ADD, D3DRS_SEPARATEALPHABLENDENABLE, TRUE);
        Scene.assertColor(0x99333333, blend(D3DBLEND_ZERO, D3DBLEND_ONE), 1, "separate alpha");
    }

    @Test
    void stencilOperations() {
        // What 0, 6 and 255 become, with the reference 9.
        Map<String, int[]> results = Map.of(
                "KEEP",
                new int[] {0, 6, 255},
                "ZERO",
                new int[] {0, 0, 0},
                "REPLACE",
                new int[] {9, 9, 9},
                "INCRSAT",
                new int[] {1, 7, 255},
                "DECRSAT",
                new int[] {0, 5, 254},
                "INVERT",
                new int[] {255, 249, 0},
                "INCR",
                new int[] {1, 7, 0},
                "DECR",
                new int[] {255, 5, 254});
        int[] starts = {0, 6, 255};
        results.forEach((name, expected) -> {
            for (int i = 0; i < starts.length; i++) {
                set(D3DRS_STENCILPASS, constant("D3DSTENCILOP_" + name));
                assertStencil(starts[i], expected[i], name);
            }
        });
        set(
                D3DRS_TWOSIDEDSTENCILMODE,
                TRUE,
                D3DRS_STENCILPASS,
                D3DSTENCILOP_INCR,
                D3DRS_CCW_STENCILPASS,
                D3DSTENCILOP_DECR);
        assertStencil(6, 7, "clockwise");
        mirror();
        assertStencil(6, 5, "counter-clockwise");
    }

    @Test
    void cullingAndWriteMasks() {
        for (boolean clockwise : new boolean[] {true, false}) {
            for (int mode : new int[] {D3DCULL_NONE, D3DCULL_CW, D3DCULL_CCW}) {
                scene.clear(BLACK);
                set(D3DRS_CULLMODE, mode);
                scene.quad(GREEN);
                expect(mode == (clockwise ? D3DCULL_CW : D3DCULL_CCW) ? BLACK : GREEN, "cull " + mode);
            }
            mirror();
        }
        scene.clear(0);
        set(D3DRS_CULLMODE, D3DCULL_NONE, D3DRS_ZWRITEENABLE, FALSE, D3DRS_COLORWRITEENABLE, D3DCOLORWRITEENABLE_RED);
        scene.quad(0.1f, WHITE, 0);
        set(D3DRS_COLORWRITEENABLE, D3DCOLORWRITEENABLE_ALPHA);
        scene.quad(0.9f, WHITE, 0);
        expect(RED, "masks");
    }

    @Test
    void theScissorAndTheViewportCutTransformedVertices() {
        scene.clear(BLACK);
        device.SetViewport(new D3DVIEWPORT9(0, 0, 64, 40, 0, 1));
        device.SetScissorRect(new RECT(8, 0, 64, 64));
        set(D3DRS_SCISSORTESTENABLE, TRUE);
        Edge green = Edge.colored(GREEN, 0);
        draw(D3DPT_TRIANGLELIST, 1, new float[] {-30000, -30000, 30000, -30000, 0, 30000}, green, green, green);
        int[][] pixels = scene.pixels();
        assertEquals(List.of(BLACK, GREEN, BLACK), List.of(pixels[39][7], pixels[39][8], pixels[40][8]));
    }

    @Test
    void depthBiasMovesCoplanarFaces() {
        for (int bias : new int[] {D3DRS_DEPTHBIAS, D3DRS_SLOPESCALEDEPTHBIAS}) {
            scene.clear(BLACK);
            set(D3DRS_ZFUNC, D3DCMP_LESS);
            slope(RED);
            slope(WHITE);
            expect(RED, "no bias");
            set(bias, FtoDW(-0.01f));
            slope(GREEN);
            expect(GREEN, "bias " + bias);
            set(bias, 0);
        }
    }

    @Test
    void everyKindOfFog() {
        set(D3DRS_FOGENABLE, TRUE, D3DRS_FOGCOLOR, WHITE, D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR);
        scene.quad(0.25f, BLACK, 0);
        expect(0xff404040, "vertex fog");
        set(D3DRS_RANGEFOGENABLE, TRUE, D3DRS_FOGEND, FtoDW(3));

        scene.clear(BLACK);
        scene.quad(0.5f, BLACK, 0);
        expect(GREY, "range fog: each corner is 1.5 away");

        set(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR, D3DRS_FOGEND, FtoDW(4), D3DRS_ZENABLE, FALSE);
        scene.quad(0.5f, BLACK, 0);
        expect(0xff202020, "table fog by z");
        device.SetTransform(D3DTS_PROJECTION, new D3DMATRIX(3, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1, 2, 0, 0, 0, 2));
        scene.quad(0.5f, BLACK, 0);
        expect(0xffbfbfbf, "table fog by w, which is 3");
    }

    @Test
    void vertexFogLeavesTheSpecularAlphaToTheStages() {
        set(D3DRS_FOGENABLE, TRUE, D3DRS_FOGCOLOR, WHITE, D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR);
        device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG2);
        device.SetTextureStageState(0, D3DTSS_ALPHAARG1, D3DTA_SPECULAR);
        scene.quad(0.5f, BLACK, 0x20000000);
        expect(0x20808080, "fog and specular alpha");
    }

    @Test
    void coloursAreInterpolatedInPerspective() {
        strip(Edge.colored(0, 0), Edge.colored(WHITE, 0));
        expect(0x80808080, "diffuse and alpha");
        set(D3DRS_SPECULARENABLE, TRUE);
        strip(Edge.colored(BLACK, 0), Edge.colored(BLACK, GREEN));
        expect(0xff008000, "specular");
        strip(Edge.colored(BLACK, 0), new Edge(0.5f, 1f / 3, WHITE, 0, 0, 0, 0, 1));
        expect(0xff404040, "perspective");
        set(D3DRS_FOGENABLE, TRUE, D3DRS_FOGCOLOR, RED);
        strip(Edge.colored(BLACK, 0), Edge.colored(BLACK, BLACK));
        expect(0xff800000, "fog");
    }

    @Test
    void linesAreTexturedTestedFoggedAndBlended() {
        bind(scene.texture(1, 0x8000ff00));
        set(D3DRS_ALPHABLENDENABLE, TRUE, D3DRS_DESTBLEND, D3DBLEND_ONE, D3DRS_FOGENABLE, TRUE, D3DRS_FOGCOLOR, RED);
        assertEquals(0xff, line(1) & 0xff);
        expect(0x807f80ff, "line");
        assertEquals(0xff, line(0.25f), "depth test");
        set(D3DRS_ALPHATESTENABLE, TRUE, D3DRS_ALPHAFUNC, D3DCMP_GREATER, D3DRS_ALPHAREF, 0x90);
        assertEquals(0xff, line(1), "alpha test");
    }

    @Test
    void fourTargetsOfDifferentDepthsHaveTheirOwnMasksAndBlend() {
        int[] formats = {D3DFMT_R5G6B5, D3DFMT_A16B16G16R16F, D3DFMT_A8R8G8B8};
        for (int i = 0; i < formats.length; i++) {
            try (IDirect3DSurface9 target = device.CreateRenderTarget(64, 64, formats[i], 0, 0, false)) {
                device.SetRenderTarget(i + 1, target);
            }
        }
        scene.clear(0xff0000ff);
        set(D3DRS_ALPHABLENDENABLE, TRUE, D3DRS_DESTBLEND, D3DBLEND_ONE);
        set(D3DRS_COLORWRITEENABLE1, 0b101, D3DRS_COLORWRITEENABLE2, 0b110, D3DRS_COLORWRITEENABLE3, 0b100);
        pixelShader("ps_2_0; def c0, 1, 1, 0, 0; mov oC0, c0; mov oC1, c0; mov oC2, c0; mov oC3, c0");
        scene.quad(WHITE);
        expect(WHITE, "target 0");
        int[] expected = {0xffff00ff, 0xff00ffff, 0xff0000ff};
        for (int i = 0; i < expected.length; i++) {
            try (IDirect3DSurface9 target = device.GetRenderTarget(i + 1);
                    IDirect3DSurface9 first = device.GetRenderTarget(0)) {
                assertEquals(D3D_OK, device.StretchRect(target, null, first, null, D3DTEXF_NONE));
            }
            expect(expected[i], "target " + (i + 1));
        }
    }

    @Test
    void multisamplingCanBeSwitchedOffForADraw() {
        try (IDirect3DSurface9 samples =
                        device.CreateRenderTarget(64, 64, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, false);
                IDirect3DSurface9 resolved = device.GetRenderTarget(0)) {
            device.SetDepthStencilSurface(null);
            for (int on : new int[] {TRUE, FALSE}) {
                device.SetRenderTarget(0, samples);
                device.Clear(0, null, D3DCLEAR_TARGET, BLACK, 1, 0);
                set(D3DRS_MULTISAMPLEANTIALIAS, on);
                Edge white = Edge.colored(WHITE, 0);
                draw(D3DPT_TRIANGLELIST, 1, new float[] {32.05f, -99, 32.05f, 199, -99, 32}, white, white, white);
                device.StretchRect(samples, null, resolved, null, D3DTEXF_NONE);
                device.SetRenderTarget(0, resolved);
                expect(on == TRUE ? GREY : WHITE, "antialiasing " + on);
            }
        }
    }

    private int blend(int source, int destination) {
        scene.clear(0xcc333333);
        set(D3DRS_ALPHABLENDENABLE, TRUE, D3DRS_SRCBLEND, source, D3DRS_DESTBLEND, destination);
        scene.quad(0x99cccccc);
        return scene.pixel(32, 32);
    }

    private void assertStencil(int start, int expected, String what) {
        device.Clear(0, null, D3DCLEAR_STENCIL, 0, 1, start);
        set(D3DRS_STENCILENABLE, TRUE, D3DRS_STENCILREF, 9);
        set(D3DRS_STENCILFUNC, D3DCMP_ALWAYS, D3DRS_CCW_STENCILFUNC, D3DCMP_ALWAYS);
        scene.quad(BLACK);
        set(D3DRS_STENCILREF, expected, D3DRS_STENCILFUNC, D3DCMP_EQUAL, D3DRS_CCW_STENCILFUNC, D3DCMP_EQUAL);
        scene.quad(GREEN);
        expect(GREEN, what + " of " + start);
    }

    private void mirror() {
        device.SetTransform(D3DTS_WORLD, new D3DMATRIX(-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
    }

    private void slope(int color) {
        strip(new Edge(0.2f, 1, color, 0, 0, 0, 0, 1), new Edge(0.8f, 1, color, 0, 0, 0, 0, 1));
    }

    /** A half-fogged line at z = 0.5 over transparent blue. */
    private int line(float clearDepth) {
        device.Clear(0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0xff, clearDepth, 0);
        Edge end = Edge.colored(WHITE, 0x80000000);
        draw(D3DPT_LINELIST, 1, new float[] {0, 32, 64, 32}, end, end);
        return scene.pixel(32, 32);
    }
}
