package org.d3d4j.gl.caps;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VertexCapsTest extends CapsFixture {
    private static final float[] CORNERS = {-1, 1, 1, 1, -1, -1, 1, -1};
    private static final D3DVERTEXELEMENT9 POSITION = element(0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0);

    /** Data that holds 0.25, 0.5 and, where the type has them, 0.75 and 1, each times {@code unit}. */
    private record Packed(int type, long bits, float unit, int expected) {}

    @Test
    void everyOptionalDeclarationType() {
        vertexShader("vs_1_1; dcl_position v0; dcl_texcoord v1; mov oPos, v0; mul oD0, v1, c0");
        for (Packed packed : List.of(
                new Packed(D3DDECLTYPE_UBYTE4, 0x04030201, 4, 0xff4080bf),
                new Packed(D3DDECLTYPE_UBYTE4N, 0xffbf8040L, 1, 0xff4080bf),
                new Packed(D3DDECLTYPE_SHORT2N, 0xc000e000L, -1, 0x00408000),
                new Packed(D3DDECLTYPE_SHORT4N, 0x8001a000c000e000L, -1, 0xff4080bf),
                new Packed(D3DDECLTYPE_USHORT2N, 0x80004000L, 1, 0xff408000),
                new Packed(D3DDECLTYPE_USHORT4N, 0xffffc00080004000L, 1, 0xff4080bf),
                new Packed(D3DDECLTYPE_UDEC3, 750 << 20 | 500 << 10 | 250, 1000, 0x004080bf),
                new Packed(D3DDECLTYPE_DEC3N, 640 << 20 | 768 << 10 | 896, -1, 0x004080bf),
                new Packed(D3DDECLTYPE_FLOAT16_2, 0x38003400, 1, 0xff408000),
                new Packed(D3DDECLTYPE_FLOAT16_4, 0x3c003a0038003400L, 1, 0xff4080bf))) {
            float scale = 1 / packed.unit;
            device.SetVertexShaderConstantF(0, new float[] {scale, scale, scale, scale}, 1);
            declare(POSITION, element(12, packed.type, D3DDECLUSAGE_TEXCOORD, 0));
            quad((int) packed.bits, (int) (packed.bits >> 32));
            expect(packed.expected, "type " + packed.type);
        }
    }

    @Test
    void directionalPointAndSpotLightsWithMaterialSources() {
        set(D3DRS_LIGHTING, TRUE);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_DIFFUSE);
        D3DMATERIAL9 material = new D3DMATERIAL9();
        material.Diffuse.set(1, 0, 0, 1);
        device.SetMaterial(material);
        // Seen from a corner, the positional lights are 45 degrees off the normal.
        Map.of(D3DLIGHT_DIRECTIONAL, 0xff, D3DLIGHT_POINT, 0xb4, D3DLIGHT_SPOT, 0xb4)
                .forEach((type, level) -> {
                    light(type);
                    set(D3DRS_DIFFUSEMATERIALSOURCE, D3DMCS_COLOR1);
                    quad(0, 0, FtoDW(-1), GREEN);
                    expect(BLACK | level << 8, "the vertex colour under light type " + type);
                    set(D3DRS_DIFFUSEMATERIALSOURCE, D3DMCS_MATERIAL);
                    quad(0, 0, FtoDW(-1), GREEN);
                    expect(BLACK | level << 16, "the material under light type " + type);
                });
    }

    @Test
    void highlightsFollowALocalViewer() {
        set(D3DRS_LIGHTING, TRUE, D3DRS_SPECULARENABLE, TRUE);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL);
        D3DMATERIAL9 material = new D3DMATERIAL9();
        material.Specular.set(1, 1, 1, 1);
        material.Power = 2;
        device.SetMaterial(material);
        light(D3DLIGHT_DIRECTIONAL);
        quad(0, 0, FtoDW(-1));
        expect(0x00aaaaaa, "the eye is at acos(1/3) from the normal, so the highlight is (1 + 1/3) / 2");
        set(D3DRS_LOCALVIEWER, FALSE);
        quad(0, 0, FtoDW(-1));
        expect(0x00ffffff, "an eye at infinity");
    }

    @Test
    void generatedCoordinates() {
        pixelShader("ps_1_1; texcoord t0; mov r0, t0");
        device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL);
        Map.of(
                        D3DTSS_TCI_CAMERASPACEPOSITION, 0xff000080,
                        D3DTSS_TCI_CAMERASPACENORMAL, 0xff0000ff,
                        D3DTSS_TCI_SPHEREMAP, 0xff808000)
                .forEach((source, expected) -> {
                    device.SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, source);
                    quad(0, 0, FtoDW(1));
                    expect(expected, "source " + source);
                });
    }

    @Test
    void tweeningMixesTwoPositions() {
        scene.clear(BLACK);
        declare(POSITION, element(12, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 1));
        set(D3DRS_VERTEXBLEND, D3DVBF_TWEENING, D3DRS_TWEENFACTOR, FtoDW(0.75f));
        quad(0, 0, 0);
        assertEquals(List.of(BLACK, WHITE, WHITE, BLACK), row(23, 25, 39, 41));
    }

    @Test
    void theLastOfTheIndexedMatricesBlends() {
        scene.clear(BLACK);
        device.SetFVF(D3DFVF_XYZB4 | D3DFVF_LASTBETA_UBYTE4);
        set(D3DRS_VERTEXBLEND, D3DVBF_3WEIGHTS, D3DRS_INDEXEDVERTEXBLENDENABLE, TRUE);
        device.SetTransform(D3DTS_WORLDMATRIX(255), new D3DMATRIX(0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
        quad(FtoDW(0.125f), FtoDW(0.0625f), FtoDW(0.0625f), 0xff020100);
        assertEquals(List.of(BLACK, WHITE, WHITE, BLACK), row(23, 25, 39, 41));
    }

    @Test
    void aVertexCarriesItsPointSize() {
        scene.clear(BLACK);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_PSIZE);
        device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, new float[] {0, 0, 0.5f, 16}, 16);
        assertEquals(List.of(BLACK, WHITE, WHITE, BLACK), row(23, 25, 39, 41));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DPOOL_DEFAULT, D3DPOOL_SYSTEMMEM})
    void buffersOfEitherMemoryDrawFromAnOffset(int pool) {
        try (IDirect3DVertexBuffer9 buffer = device.CreateVertexBuffer(100, 0, 0, pool)) {
            for (boolean transformed : new boolean[] {false, true}) {
                ByteBuffer bytes = buffer.Lock(20, 80, 0);
                for (int i = 0; i < 8; i += 2) {
                    float scale = transformed ? 64 : 1;
                    bytes.putFloat(CORNERS[i] * scale)
                            .putFloat(CORNERS[i + 1] * scale)
                            .putFloat(0.5f)
                            .putFloat(1);
                    bytes.putInt(0xff004000);
                }
                buffer.Unlock();
                scene.clear(BLACK);
                set(D3DRS_SPECULARENABLE, TRUE);
                declare(
                        element(0, D3DDECLTYPE_FLOAT4, transformed ? D3DDECLUSAGE_POSITIONT : D3DDECLUSAGE_POSITION, 0),
                        element(16, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0),
                        element(16, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 1));
                device.SetStreamSource(0, buffer, 20, 20);
                assertEquals(D3D_OK, device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
                expect(0xff008000, "two elements share an offset; transformed " + transformed);
            }
        }
    }

    @Test
    void aPureDeviceDraws() {
        int flags = D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_PUREDEVICE;
        try (IDirect3DDevice9 pure = scene.d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, flags, Scene.parameters());
                IDirect3DQuery9 query = pure.CreateQuery(D3DQUERYTYPE_OCCLUSION)) {
            pure.SetRenderState(D3DRS_ZENABLE, FALSE);
            pure.SetFVF(D3DFVF_XYZ);
            query.Issue(D3DISSUE_BEGIN);
            pure.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, new float[] {-3, -2, 0, 0, 9, 0, 3, -2, 0}, 12);
            query.Issue(D3DISSUE_END);
            ByteBuffer count = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
            query.GetData(count, 4, D3DGETDATA_FLUSH);
            assertEquals(64 * 64, count.getInt());
        }
    }

    @Test
    void extendedShaderModelTwo() {
        vertexShader("vs_2_x; def c0, 1, 0, 0, 1; dcl_position v0; mov oPos, v0; setp_gt p0, c0, c0.y;"
                + " mov r0, c0.y; (p0) mov r0, c0.x; mov oD0, r0; mov oT0, v0");
        scene.quad(WHITE);
        expect(RED, "a predicate in a vertex shader");

        bind(scene.texture(1, GREEN));
        pixelShader("ps_2_x; def c0, 0, 32, 1, 0; dcl t0.xy; dcl_2d s0; mov r0, c0; "
                + "texld r0, r0, s0; ".repeat(40)
                + "dsx r1.x, t0.x; setp_gt p0, c0.wyxz, c0.x; (p0.y) mul r0.x, r1.x, c0.y; mov oC0, r0");
        scene.quad(WHITE);
        expect(0xffffff00, "40 dependent reads, a gradient, a free swizzle and a predicate");
    }

    private void light(int type) {
        D3DLIGHT9 light = new D3DLIGHT9();
        light.Type = type;
        light.Diffuse.set(1, 1, 1, 1);
        light.Specular.set(1, 1, 1, 1);
        light.Position.set(0, 0, 0.5f - (float) Math.sqrt(2));
        light.Direction.set(0, 0, 1);
        light.Range = 9;
        light.Attenuation0 = 1;
        light.Theta = 2;
        light.Phi = 2.5f;
        device.SetLight(0, light);
        device.LightEnable(0, true);
    }

    private void declare(D3DVERTEXELEMENT9... elements) {
        try (IDirect3DVertexDeclaration9 declaration = device.CreateVertexDeclaration(elements)) {
            device.SetVertexDeclaration(declaration);
        }
    }

    /** Covers the target at z = 0.5; every vertex ends with these words. */
    private void quad(int... tail) {
        ByteBuffer bytes = ByteBuffer.allocate(16 * (3 + tail.length)).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 8; i += 2) {
            bytes.putFloat(CORNERS[i]).putFloat(CORNERS[i + 1]).putFloat(0.5f);
            Arrays.stream(tail).forEach(bytes::putInt);
        }
        assertEquals(D3D_OK, device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, bytes.flip(), 4 * (3 + tail.length)));
    }

    private List<Integer> row(int... columns) {
        int[] row = scene.pixels()[32];
        return Arrays.stream(columns).mapToObj(x -> row[x]).toList();
    }

    private static D3DVERTEXELEMENT9 element(int offset, int type, int usage, int index) {
        return new D3DVERTEXELEMENT9(0, offset, type, D3DDECLMETHOD_DEFAULT, usage, index);
    }
}
