package org.d3d4j.gl.shader;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shaders together with the fixed-function other half, and with the state that acts around them. */
class PairingTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;
    private static final int WHITE = 0xffffffff;
    private static final int BLACK = 0xff000000;
    private static final String VERTEX = "vs_1_1 dcl_position v0 dcl_color v1 dcl_texcoord v2 mov oPos, v0 ";
    private static final String VERTEX_3 = "vs_3_0 dcl_position v0 dcl_color v1 dcl_position o0 ";
    private static final String DIFFUSE = "ps_1_1 mov r0, v0";

    private final Scene scene = new Scene();
    private final IDirect3DDevice9 device = scene.device;

    @AfterEach
    void close() {
        scene.close();
    }

    @Test
    void vertexShaderFeedsTheTextureStages() {
        bindCorners(0);
        // With a vertex shader, stage N takes oTN, whatever its index and transform say.
        device.SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, 1);
        device.SetRenderState(D3DRS_SPECULARENABLE, TRUE);
        bind(VERTEX + "def c0, 0, 0, 0.5, 0 mov oD0, v1 mov oD1, c0 mov oT0, v2.yxzw");
        scene.quad(0xff808080);
        scene.assertPixel(16, 48, 0xff008080, 1);
    }

    @Test
    void fixedFunctionVerticesFeedPixelShaders() {
        bindCorners(1);
        device.SetTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
        for (String source : new String[] {
            "ps_1_1 tex t1 mad r0, t1, v0, v1",
            "ps_1_4 texld r1, t1 mad r0, r1, v0, v1",
            "ps_2_0 dcl t1 dcl v0 dcl v1 dcl_2d s1 texld r1, t1, s1 mad oC0, r1, v0, v1"
        }) {
            bind(source);
            scene.clear(0);
            scene.quad(0.5f, 0xff808080, 0x00000040);
            scene.assertPixel(48, 16, 0xff008040, 1);
        }
    }

    @Test
    void pretransformedVerticesSkipTheVertexShaderAndCarryAnySemantic() {
        bind(VERTEX_3 + "mov o0, c0", "ps_3_0 dcl_tangent2 v0 mov oC0, v0");
        declare(
                element(0, 0, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT, 0),
                element(0, 16, D3DDECLTYPE_FLOAT2, D3DDECLUSAGE_TANGENT, 2));
        float[] vertices = {0, 0, 0, 1, 1, 0.5f, 128, 0, 0, 1, 1, 0.5f, 0, 128, 0, 1, 1, 0.5f};
        assertEquals(D3D_OK, device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, vertices, 24));
        scene.assertCenter(0xffff8000);
    }

    @Test
    void modelThreeMatchesPackedAndIndexedOutputsBySemantic() {
        bind(VERTEX_3 + """
                        dcl_normal o1.xy dcl_fog o1.z dcl_color1 o2
                        def c0, 0.25, 0.5, 0.75, 0 def c1, 0, 0, 0, 4 defi i0, 2, 0, 1, 0
                        mov o0, v0 loop aL, i0 mov o[aL + 1], c[aL] endloop
                        """, """
                ps_3_0 dcl_color1 v0 dcl_fog v1.z dcl_normal v2.xy def c0, 0.125, 0, 0, 0
                mov oC0.xy, v2 mov oC0.z, v1 mul oC0.w, v0, c0.x
                """);
        scene.quad(0);
        scene.assertCenter(0x804080bf);
    }

    @Test
    void coloursAreClampedBeforeModelThreeButCoordinatesOnlyByTexcoord() {
        bind(VERTEX + "def c0, 2, -1, 0.5, 1 mov oD0, c0 mov oT0, c0");
        String half = " def c0, 0.25, 0.25, 0.25, 0.25 ";
        assertDraws(0x80804060, "ps_1_1" + half + "mad r0, v0, c0, c0");
        assertDraws(0x80804060, "ps_1_1" + half + "texcoord t0 mad r0, t0, c0, c0");
        assertDraws(0x80bf0060, "ps_2_0" + half + "dcl t0 mad oC0, t0, c0, c0");
    }

    @Test
    void unwrittenDiffuseIsWhiteAndOtherOutputsAreZero() {
        bind(VERTEX);
        assertDraws(WHITE, DIFFUSE);
        assertDraws(0, "ps_1_1 mov r0, v1");
        assertDraws(BLACK, "ps_1_1 texcoord t0 mov r0, t0");
    }

    @Test
    void fogFollowsShadersBeforeModelThree() {
        device.SetRenderState(D3DRS_FOGENABLE, TRUE);
        device.SetRenderState(D3DRS_FOGCOLOR, BLUE);
        bind(VERTEX + "def c0, 0.25, 0, 0, 0 mov oD0, v1 mov oFog, c0.x");
        scene.quad(RED);
        scene.assertCenter(0xff4000bf);
        // The colour is clamped only after the fog.
        assertDraws(0xff8000bf, "ps_1_1 add r0, v0, v0");
        assertDraws(0xff4000bf, "ps_2_0 dcl v0 mov oC0, v0");
        device.SetRenderState(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
        assertDraws(0xff800080, DIFFUSE);
        bind(VERTEX_3 + "dcl_color o1 mov o0, v0 mov o1, v1");
        assertDraws(RED, "ps_3_0 dcl_color v0 mov oC0, v0");
    }

    @Test
    void withoutOFogTheSpecularAlphaIsTheFogFactor() {
        device.SetRenderState(D3DRS_FOGENABLE, TRUE);
        device.SetRenderState(D3DRS_FOGCOLOR, BLUE);
        bind(VERTEX + "def c0, 0, 0, 0, 0.25 mov oD0, v1 mov oD1, c0");
        assertDraws(0xff4000bf, DIFFUSE);
        bind(VERTEX + "mov oD0, v1");
        assertDraws(BLUE, DIFFUSE);
    }

    @Test
    void aDiffuseColourInAnUnboundStreamIsBlackWithOrWithoutAVertexShader() {
        declare(
                element(0, 0, D3DDECLTYPE_FLOAT2, D3DDECLUSAGE_POSITION, 0),
                element(1, 0, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0));
        stream(0, 8, -1, -1, -1, 4, 4, -1);
        for (String shader : new String[] {DIFFUSE, VERTEX + "mov oD0, v1"}) {
            bind(shader);
            scene.clear(RED);
            assertEquals(D3D_OK, device.DrawPrimitive(D3DPT_TRIANGLELIST, 0, 1));
            scene.assertCenter(0);
        }
    }

    @Test
    void alphaTestSeesTheShadersAlpha() {
        device.SetRenderState(D3DRS_ALPHATESTENABLE, TRUE);
        device.SetRenderState(D3DRS_ALPHAFUNC, D3DCMP_GREATER);
        device.SetRenderState(D3DRS_ALPHAREF, 0x80);
        assertDraws(BLACK, "ps_1_1 mov r0, v0 mov r0.a, v0.b");
        assertDraws(RED, "ps_2_0 dcl v0 mov oC0, v0.xyzx");
    }

    @Test
    void clipPlanesAreInClipSpace() {
        bind(VERTEX + "def c0, -1, 1, 1, 1 mul oPos, v0, c0 mov oD0, v1", DIFFUSE);
        device.SetClipPlane(2, new float[] {1, 0, 0, 0});
        device.SetRenderState(D3DRS_CLIPPLANEENABLE, 1 << 2);
        scene.clear(BLACK);
        scene.quad(RED);
        scene.assertPixel(16, 32, BLACK, 0);
        scene.assertPixel(48, 32, RED, 0);
    }

    @Test
    void pointSpritesTakeTheShadersSizeAndReplaceItsCoordinates() {
        bindCorners(0);
        device.SetRenderState(D3DRS_POINTSPRITEENABLE, TRUE);
        device.SetFVF(D3DFVF_XYZ);
        String size = "def c0, 1, 16, 0, 0 ";
        for (String[] pair : new String[][] {
            {VERTEX + size + "mov oPts, c0.y mov oT0, c0", "ps_1_1 tex t0 mov r0, t0"},
            {
                VERTEX_3 + size + "dcl_psize o1 dcl_texcoord o2 mov o0, v0 mov o1, c0.y mov o2, c0",
                "ps_3_0 dcl_texcoord v0 dcl_2d s0 texld oC0, v0, s0"
            }
        }) {
            bind(pair);
            scene.clear(BLACK);
            assertEquals(D3D_OK, device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, new float[] {0, 0, 0.5f}, 12));
            scene.assertPixel(26, 26, RED, 0);
            scene.assertPixel(38, 26, GREEN, 0);
            scene.assertPixel(26, 38, BLUE, 0);
            scene.assertPixel(42, 32, BLACK, 0);
        }
    }

    @Test
    void flatShadingTakesColoursFromTheFirstVertexAndStillInterpolatesCoordinates() {
        device.SetRenderState(D3DRS_SHADEMODE, D3DSHADE_FLAT);
        bind(VERTEX + "mov oD0, -v0 mov oT0, v2", "ps_1_1 texcoord t0 mov r0, t0 mov r0.r, v0");
        scene.quad(0);
        scene.assertPixel(16, 16, 0xffff4000, 1);
    }

    @Test
    void onlyPixelShadersBefore14ObeyTheProjectedFlag() {
        bindCorners(0);
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT4 | D3DTTFF_PROJECTED);
        bind(VERTEX + "def c0, 0.75, 0.75, 0, 3 mov oT0, c0");
        assertDraws(RED, "ps_1_1 tex t0 mov r0, t0");
        assertDraws(WHITE, "ps_1_4 texld r0, t0");
        assertDraws(RED, "ps_1_4 texld r0, t0_dw.xyw");
        assertDraws(WHITE, "ps_2_0 dcl t0 dcl_2d s0 texld oC0, t0, s0");
    }

    @Test
    void depthTexturesCompare() {
        try (IDirect3DTexture9 shadow = device.CreateTexture(
                        Scene.SIZE, Scene.SIZE, 1, D3DUSAGE_DEPTHSTENCIL, D3DFMT_D24S8, D3DPOOL_DEFAULT);
                IDirect3DSurface9 depth = shadow.GetSurfaceLevel(0)) {
            device.SetDepthStencilSurface(depth);
            device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, 0.5f, 0);
            device.SetDepthStencilSurface(null);
            device.SetTexture(0, shadow);
        }
        bind(
                VERTEX + "def c0, 0.5, 0.5, 0.75, 2 mov oT0, c0",
                "ps_2_0 dcl t0 dcl_2d s0 texld r0, t0, s0 texldp r1, t0, s0 mov r1.x, r0 mov r1.z, r0.x mov oC0, r1");
        scene.quad(0);
        assertEquals(GREEN, scene.pixel(32, 32) | BLACK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ps_2_0 def c0, 0, 0.25, 0, 0 mov oC0, c0 mov oDepth, c0.y | 0.25
            ps_1_4 def c0, 0.375, 0.5, 0, 0 mov r5, c0 phase texdepth r5 mov r0, c0 | 0.75
            ps_1_4 def c0, 0.25, 0, 0, 0 mov r5, c0 phase texdepth r5 mov r0, c0 | 1
            ps_1_3 texcoord t0 texm3x2pad t1, t0 texm3x2depth t2, t0 mov r0, t0 | 0.2
            """)
    void writesDepth(String source, float depth) {
        bind(VERTEX + "def c0, 1, 0.2, 0, 0 mov oT0, c0.xzzz mov oT1, c0.y mov oT2, c0.x", source);
        device.SetRenderState(D3DRS_ZFUNC, D3DCMP_ALWAYS);
        scene.quad(0);
        device.SetVertexShader(null);
        device.SetPixelShader(null);
        device.SetRenderState(D3DRS_ZFUNC, D3DCMP_LESS);
        device.SetRenderState(D3DRS_ZWRITEENABLE, FALSE);
        scene.quad(depth - 0.01f, GREEN, 0);
        scene.quad(Math.min(depth + 0.01f, 1), RED, 0);
        scene.assertCenter(GREEN);
    }

    @Test
    void killedPixelsStillServeTheirNeighboursDerivatives() {
        bind(VERTEX_3 + "mov o0, v0", """
                ps_3_0 dcl vPos.xy def c0, 0.5, 0, 0, 0
                mul r0, vPos.x, c0.x frc r1, r0 texkill r1 mov r1, -r1 texkill r1
                dsx oC0, r0
                """);
        scene.clear(BLACK);
        scene.quad(0);
        scene.assertPixel(32, 32, 0x80808080, 1);
        scene.assertPixel(33, 32, BLACK, 0);
    }

    @Test
    void instancesStepThroughTheirStream() {
        bind(
                "vs_3_0 dcl_position v0 dcl_texcoord v1 dcl_position o0 dcl_color o1 add o0, v0, v1.xyyy mov o1, v1.zwyy",
                "ps_3_0 dcl_color v0 mov oC0, v0");
        declare(
                element(0, 0, D3DDECLTYPE_FLOAT2, D3DDECLUSAGE_POSITION, 0),
                element(1, 0, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_TEXCOORD, 0));
        stream(0, 8, -1, -1, -1, 3, 0, -1);
        stream(1, 16, 0, 0, 1, 0, 1, 0, 0, 1);
        try (IDirect3DIndexBuffer9 indices = device.CreateIndexBuffer(6, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED)) {
            indices.Lock(0, 0, 0).asShortBuffer().put(new short[] {0, 1, 2});
            indices.Unlock();
            device.SetIndices(indices);
        }
        device.SetStreamSourceFreq(0, D3DSTREAMSOURCE_INDEXEDDATA | 2);
        for (int divisor = 1; divisor <= 2; divisor++) {
            device.SetStreamSourceFreq(1, D3DSTREAMSOURCE_INSTANCEDATA | divisor);
            scene.clear(0);
            assertEquals(D3D_OK, device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 3, 0, 1));
            scene.assertPixel(4, 48, 0xff0000, 0);
            scene.assertPixel(36, 48, divisor == 1 ? 0x00ff00 : 0, 0);
        }
    }

    private void bind(String... sources) {
        Shaders.bind(device, sources);
    }

    private void assertDraws(int expected, String pixelShader) {
        bind(pixelShader);
        scene.clear(BLACK);
        scene.quad(RED);
        Scene.assertColor(expected, scene.pixel(32, 32), 1, pixelShader);
    }

    private void bindCorners(int sampler) {
        try (IDirect3DTexture9 corners = scene.texture(2, RED, GREEN, BLUE, WHITE)) {
            device.SetTexture(sampler, corners);
        }
    }

    private void declare(D3DVERTEXELEMENT9 first, D3DVERTEXELEMENT9 second) {
        try (IDirect3DVertexDeclaration9 declaration =
                device.CreateVertexDeclaration(new D3DVERTEXELEMENT9[] {first, second, D3DDECL_END()})) {
            device.SetVertexDeclaration(declaration);
        }
    }

    private static D3DVERTEXELEMENT9 element(int stream, int offset, int type, int usage, int index) {
        return new D3DVERTEXELEMENT9(stream, offset, type, D3DDECLMETHOD_DEFAULT, usage, index);
    }

    private void stream(int stream, int stride, float... values) {
        try (IDirect3DVertexBuffer9 buffer = device.CreateVertexBuffer(4 * values.length, 0, 0, D3DPOOL_MANAGED)) {
            ByteBuffer bytes = buffer.Lock(0, 0, 0);
            bytes.asFloatBuffer().put(values);
            buffer.Unlock();
            device.SetStreamSource(stream, buffer, 0, stride);
        }
    }
}
