package org.d3d4j.gl.d3d8;

import static org.d3d4j.d3d8.D3D8.*;
import static org.d3d4j.d3dx.D3DXShader.D3DXAssembleShader;
import static org.d3d4j.gl.testing.Scene.assertColor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.D3DRECT;
import org.d3d4j.PALETTEENTRY;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DIndexBuffer8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d8.IDirect3DVertexBuffer8;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws through Direct3D 8, with no name of Direct3D 9. */
class Pixels8Test {
    private static final int SIZE = 16;
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;
    private static final int FVF = D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX1;
    private static final int STRIDE = 24;

    private IDirect3DDevice8 device;

    @AfterEach
    void release() {
        assertEquals(0, device.Release());
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_D16, D3DFMT_D24S8, D3DFMT_D24X8})
    void oneStepOfZBiasSeparatesCoplanarFaces(int depthFormat) {
        open("full", depthFormat, D3DMULTISAMPLE_NONE);
        device.SetRenderState(D3DRS_ZFUNC, D3DCMP_LESS);
        for (float z : new float[] {0.01f, 0.5f, 0.999f}) {
            device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, 1, 0);
            int[][] steps = {{0, RED, RED}, {0, GREEN, RED}, {1, GREEN, GREEN}, {2, BLUE, BLUE}, {1, RED, BLUE}};
            for (int[] step : steps) {
                device.SetRenderState(D3DRS_ZBIAS, step[0]);
                assertEquals(step[0], device.GetRenderState(D3DRS_ZBIAS));
                draw(z, step[1], 1);
                assertColor(step[2], pixel(8, 8), 0, "bias " + step[0] + " at " + z);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "wince"})
    void aBumpMappedDrawIsRefusedOnWindowsCe(String profile) {
        open(profile, D3DFMT_D16, D3DMULTISAMPLE_NONE);
        bind(0, D3DFMT_V8U8, 1, 0x007f);
        bind(1, D3DFMT_A8R8G8B8, 2, RED, GREEN);
        device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_BUMPENVMAP);
        device.SetTextureStageState(0, D3DTSS_BUMPENVMAT00, FtoDW(0.5f));
        device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
        device.SetTextureStageState(1, D3DTSS_ALPHAOP, D3DTOP_SELECTARG1);
        device.SetTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
        int bumpCaps =
                device.GetDeviceCaps().TextureOpCaps & (D3DTEXOPCAPS_BUMPENVMAP | D3DTEXOPCAPS_BUMPENVMAPLUMINANCE);
        if (profile.equals("wince")) {
            assertEquals(0, bumpCaps);
            assertEquals(
                    D3DERR_UNSUPPORTEDCOLOROPERATION,
                    assertThrows(D3DException.class, device::ValidateDevice).hresult());
        } else {
            assertEquals(2, Integer.bitCount(bumpCaps));
            assertEquals(1, device.ValidateDevice());
            draw(0.5f, -1, 1);
            assertColor(GREEN, pixel(4, 8), 0, "half a texture to the right");
        }
    }

    @Test
    void addressModesAndFiltersAreStageStates() {
        open();
        bind(0, D3DFMT_A8R8G8B8, 2, RED, GREEN);
        int[][] modes = {{D3DTADDRESS_WRAP, RED}, {D3DTADDRESS_CLAMP, GREEN}, {D3DTADDRESS_BORDER, BLUE}};
        device.SetTextureStageState(0, D3DTSS_BORDERCOLOR, BLUE);
        for (int[] mode : modes) {
            device.SetTextureStageState(0, D3DTSS_ADDRESSU, mode[0]);
            draw(0.5f, -1, 2);
            assertColor(mode[1], pixel(10, 2), 0, "address mode " + mode[0]);
        }
        for (int filter : new int[] {D3DTEXF_LINEAR, D3DTEXF_FLATCUBIC, D3DTEXF_GAUSSIANCUBIC}) {
            device.SetTextureStageState(0, D3DTSS_MAGFILTER, filter);
            draw(0.5f, -1, 1);
            assertColor(0xff808000, pixel(8, 8), 2, "filter " + filter);
        }
    }

    @Test
    void aPaletteColoursATexture() {
        open();
        bind(0, D3DFMT_P8, 1, 3);
        for (int number = 0; number < 2; number++) {
            PALETTEENTRY[] entries = new PALETTEENTRY[256];
            for (int i = 0; i < entries.length; i++) {
                entries[i] = new PALETTEENTRY(i, 0x80 * number, 0, 0xff);
            }
            assertEquals(D3D_OK, device.SetPaletteEntries(number, entries));
            device.SetCurrentTexturePalette(number);
            draw(0.5f, -1, 1);
            assertColor(0xff030000 | 0x8000 * number, pixel(8, 8), 0, "palette " + number);
        }
    }

    @Test
    void aDeclarationFeedsTheFixedPipelineOrAFunction() {
        open();
        int[] named = {
            D3DVSD_STREAM(0),
            D3DVSD_REG(D3DVSDE_POSITION, D3DVSDT_FLOAT3),
            D3DVSD_REG(D3DVSDE_DIFFUSE, D3DVSDT_D3DCOLOR),
            D3DVSD_END()
        };
        device.SetVertexShader(device.CreateVertexShader(named, null, 0));
        draw(0.5f, RED, 1);
        assertColor(RED, pixel(8, 8), 0, "no function");

        int[] numbered = {
            D3DVSD_STREAM(0),
            D3DVSD_REG(4, D3DVSDT_FLOAT3),
            D3DVSD_REG(0, D3DVSDT_D3DCOLOR),
            D3DVSD_CONST(9, 1),
            0,
            FtoDW(1),
            0,
            0,
            D3DVSD_END()
        };
        device.SetVertexShader(
                device.CreateVertexShader(numbered, D3DXAssembleShader("vs.1.1\nmov oPos, v4\nadd oD0, v0, c9"), 0));
        draw(0.5f, RED, 1);
        assertColor(RED | GREEN, pixel(8, 8), 0, "a function and a declared constant");

        device.SetPixelShader(device.CreatePixelShader(D3DXAssembleShader("ps.1.1\nadd r0, v0, c1")));
        device.SetPixelShaderConstant(1, new float[] {0, 0, 1, 0}, 1);
        device.SetVertexShader(FVF);
        draw(0.5f, RED, 1);
        assertColor(RED | BLUE, pixel(8, 8), 0, "an FVF code and a pixel shader");
    }

    @Test
    void theBaseVertexComesFromSetIndices() {
        open();
        try (IDirect3DVertexBuffer8 vertices = device.CreateVertexBuffer(8 * STRIDE, 0, FVF, D3DPOOL_MANAGED);
                IDirect3DIndexBuffer8 indices = device.CreateIndexBuffer(8, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED)) {
            vertices.Lock(0, 0, 0).asIntBuffer().put(quad(0.5f, RED, 1)).put(quad(0.5f, GREEN, 1));
            vertices.Unlock();
            indices.Lock(0, 0, 0).asShortBuffer().put(new short[] {0, 1, 2, 3});
            indices.Unlock();
            device.SetStreamSource(0, vertices, STRIDE);
            device.SetIndices(indices, 4);
            device.DrawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 0, 4, 0, 2);
            assertColor(GREEN, pixel(8, 8), 0, "indexed");
            device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
            assertColor(RED, pixel(8, 8), 0, "not indexed");
        }
    }

    @Test
    void copyRectsCrossesEveryPool() {
        open();
        draw(0.5f, GREEN, 1);
        try (IDirect3DSurface8 back = device.GetRenderTarget();
                IDirect3DSurface8 image = device.CreateImageSurface(1, 1, D3DFMT_A8R8G8B8)) {
            image.LockRect(null, 0).pBits.putInt(0, BLUE);
            image.UnlockRect();
            device.CopyRects(image, new RECT[] {new RECT(0, 0, 1, 1)}, 1, back, new POINT[] {new POINT(3, 5)});
            assertColor(BLUE, pixel(3, 5), 0, "from memory");
            for (int pool : new int[] {D3DPOOL_DEFAULT, D3DPOOL_MANAGED}) {
                try (IDirect3DTexture8 texture = device.CreateTexture(SIZE, SIZE, 1, 0, D3DFMT_A8R8G8B8, pool);
                        IDirect3DSurface8 level = texture.GetSurfaceLevel(0)) {
                    assertEquals(D3D_OK, device.CopyRects(back, null, 0, level, null));
                    device.Clear(0, null, D3DCLEAR_TARGET, RED, 1, 0);
                    device.SetTexture(0, texture);
                    draw(0.5f, -1, 1);
                    assertColor(GREEN, pixel(10, 10), 0, "through pool " + pool);
                }
            }
        }
    }

    @Test
    void copyRectsResolvesPartOfAMultisampledTarget() {
        open("full", D3DFMT_D24S8, D3DMULTISAMPLE_4_SAMPLES);
        try (IDirect3DSurface8 back = device.GetRenderTarget();
                IDirect3DSurface8 image = device.CreateImageSurface(SIZE, SIZE, D3DFMT_A8R8G8B8)) {
            draw(0.5f, GREEN, 1);
            device.CopyRects(back, null, 0, image, null);
            device.Clear(1, new D3DRECT[] {new D3DRECT(2, 2, 6, 6)}, D3DCLEAR_TARGET, RED, 1, 0);
            device.CopyRects(back, new RECT[] {new RECT(2, 2, 6, 6)}, 1, image, new POINT[] {new POINT(9, 7)});
            assertColor(GREEN, read(image, 3, 3), 0, "outside the copy");
            assertColor(RED, read(image, 12, 10), 0, "inside the copy");
        }
    }

    @Test
    void aVertexShaderReadsRegistersByNumberInAnyOrder() {
        open();
        int[] code = D3DXAssembleShader("vs.1.1\nmov oPos, v15\nmov r1, v2\nsub oD0, r1, v1");
        int[] declaration = {
            D3DVSD_STREAM(0), D3DVSD_REG(15, D3DVSDT_FLOAT3), D3DVSD_REG(2, D3DVSDT_D3DCOLOR), D3DVSD_END()
        };
        device.SetVertexShader(device.CreateVertexShader(declaration, code, 0));
        draw(0.5f, 0xff4080c0, 1);
        assertColor(0x4080c0, pixel(8, 8) & 0xffffff, 1, "v1 is not declared, and reads as 0");
    }

    @Test
    void aTextureIsDrawnToWithTheDepthBuffer() {
        open();
        try (IDirect3DSurface8 back = device.GetRenderTarget();
                IDirect3DSurface8 depth = device.GetDepthStencilSurface();
                IDirect3DTexture8 texture =
                        device.CreateTexture(8, 8, 1, D3DUSAGE_RENDERTARGET, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
                IDirect3DSurface8 level = texture.GetSurfaceLevel(0)) {
            device.SetRenderTarget(level, depth);
            draw(0.2f, GREEN, 1);
            draw(0.8f, RED, 1);
            device.SetRenderTarget(back, null);
            device.SetTexture(0, texture);
            draw(0.9f, -1, 1);
            assertColor(GREEN, pixel(2, 2), 0, "the nearer quad");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_4_SAMPLES})
    void theFrontBufferHoldsWhatWasPresented(int samples) {
        open("full", D3DFMT_D24S8, samples);
        draw(0.5f, GREEN, 1);
        device.Present(null, null, null, null);
        draw(0.5f, RED, 1);
        assertColor(RED, pixel(8, 8), 0, "back buffer");
        try (IDirect3DSurface8 front = device.CreateImageSurface(SIZE, SIZE, D3DFMT_A8R8G8B8)) {
            assertEquals(D3D_OK, device.GetFrontBuffer(front));
            assertColor(GREEN, read(front, 8, 8), 0, "front buffer");
        }
    }

    private void open() {
        open("full", D3DFMT_D24S8, D3DMULTISAMPLE_NONE);
    }

    private void open(String profile, int depthFormat, int samples) {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = SIZE;
        parameters.BackBufferHeight = SIZE;
        parameters.BackBufferFormat = D3DFMT_A8R8G8B8;
        parameters.MultiSampleType = samples;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        parameters.EnableAutoDepthStencil = true;
        parameters.AutoDepthStencilFormat = depthFormat;
        try (IDirect3D8 d3d = Direct3DCreate8(
                D3D_SDK_VERSION,
                D3DOptions.fromSystemProperties().withProfile(profile).withStrict(true))) {
            device = d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters);
        }
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        device.SetVertexShader(FVF);
        device.Clear(0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
    }

    /** Binds a texture of one row; a row of several texels has 32 bits for each. */
    private void bind(int stage, int format, int width, int... texels) {
        try (IDirect3DTexture8 texture = device.CreateTexture(width, 1, 1, 0, format, D3DPOOL_MANAGED)) {
            texture.LockRect(0, null, 0).pBits.asIntBuffer().put(texels);
            texture.UnlockRect(0);
            device.SetTexture(stage, texture);
        }
    }

    private void draw(float z, int color, float repeats) {
        device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, quad(z, color, repeats), STRIDE);
    }

    private static int[] quad(float z, int color, float repeats) {
        int[] vertices = new int[24];
        for (int corner = 0; corner < 4; corner++) {
            float u = corner & 1;
            float v = corner >> 1;
            System.arraycopy(
                    new int[] {FtoDW(2 * u - 1), FtoDW(1 - 2 * v), FtoDW(z), color, FtoDW(u * repeats), FtoDW(v)},
                    0,
                    vertices,
                    6 * corner,
                    6);
        }
        return vertices;
    }

    private int pixel(int x, int y) {
        try (IDirect3DSurface8 target = device.GetRenderTarget();
                IDirect3DSurface8 copy = device.CreateImageSurface(SIZE, SIZE, D3DFMT_A8R8G8B8)) {
            device.CopyRects(target, null, 0, copy, null);
            return read(copy, x, y);
        }
    }

    private static int read(IDirect3DSurface8 surface, int x, int y) {
        int color = surface.LockRect(new RECT(x, y, x + 1, y + 1), D3DLOCK_READONLY)
                .pBits
                .getInt(0);
        surface.UnlockRect();
        return color;
    }
}
