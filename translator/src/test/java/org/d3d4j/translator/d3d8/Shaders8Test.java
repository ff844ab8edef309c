package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;
import static org.d3d4j.d3dx.D3DXShader.D3DXAssembleShader;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.d3d4j.D3DException;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.junit.jupiter.api.Test;

class Shaders8Test extends Fixture8 {
    private static final int[] VERTEX = D3DXAssembleShader("vs.1.1\nmov oPos, v0");
    private static final int[] PIXEL = D3DXAssembleShader("ps.1.1\nmov r0, v0");

    @Test
    void handlesShareOneSetterWithFvfCodes() {
        int shader = device.CreateVertexShader(POSITION, VERTEX, 0);
        int declaration = device.CreateVertexShader(POSITION, null, 0);
        // The highest bits of an FVF code are texture sizes, and do not make it a handle.
        int high = D3DFVF_XYZ | D3DFVF_TEX8 | D3DFVF_TEXCOORDSIZE1(6) | D3DFVF_TEXCOORDSIZE1(7);
        assertEquals(0, device.GetVertexShader());
        for (int handle : new int[] {shader, D3DFVF_XYZ, declaration, high, 0}) {
            assertEquals(D3D_OK, device.SetVertexShader(handle));
            assertEquals(handle, device.GetVertexShader());
        }
        assertEquals(1, references(device));
    }

    @Test
    void deletingUnbindsOnlyWhatIsBound() {
        int[] vertex = {device.CreateVertexShader(POSITION, VERTEX, 0), device.CreateVertexShader(POSITION, null, 0)};
        int[] pixel = {device.CreatePixelShader(PIXEL), device.CreatePixelShader(PIXEL)};
        device.SetVertexShader(vertex[0]);
        device.SetPixelShader(pixel[0]);
        assertEquals(D3D_OK, device.DeleteVertexShader(vertex[1]));
        assertEquals(D3D_OK, device.DeletePixelShader(pixel[1]));
        assertEquals(vertex[0], device.GetVertexShader());
        assertEquals(pixel[0], device.GetPixelShader());
        device.DeleteVertexShader(vertex[0]);
        device.DeletePixelShader(pixel[0]);
        assertEquals(0, device.GetVertexShader());
        assertEquals(0, device.GetPixelShader());
        assertEquals(D3DERR_INVALIDCALL, device.DeleteVertexShader(vertex[0]));
        assertEquals(D3DERR_INVALIDCALL, device.DeleteVertexShader(D3DFVF_XYZ));
        assertEquals(D3DERR_INVALIDCALL, device.SetVertexShader(vertex[0]));
        assertEquals(D3DERR_INVALIDCALL, device.DeletePixelShader(pixel[0]));
        assertEquals(D3DERR_INVALIDCALL, device.SetPixelShader(pixel[0]));
    }

    @Test
    void aStateBlockOutlivesItsShader() {
        int shader = device.CreateVertexShader(POSITION, VERTEX, 0);
        device.SetVertexShader(shader);
        int block = device.CreateStateBlock(D3DSBT_ALL);
        device.DeleteVertexShader(shader);
        assertEquals(D3D_OK, device.ApplyStateBlock(block));
        assertEquals(0, device.GetVertexShader());
        assertEquals(D3D_OK, device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, new float[3], 12));
    }

    @Test
    void aStateBlockRestoresEveryKindOfHandle() {
        int[] handles = {
            0,
            device.CreateVertexShader(POSITION, VERTEX, 0),
            D3DFVF_XYZRHW,
            device.CreateVertexShader(POSITION, null, 0)
        };
        for (int saved : handles) {
            device.SetVertexShader(saved);
            int block = device.CreateStateBlock(D3DSBT_VERTEXSTATE);
            for (int other : handles) {
                device.SetVertexShader(other);
                device.ApplyStateBlock(block);
                assertEquals(saved, device.GetVertexShader());
            }
        }
    }

    @Test
    void gettersReturnTheTokensUpToTheirEnd() {
        int shader = device.CreateVertexShader(Arrays.copyOf(POSITION, 9), Arrays.copyOf(VERTEX, 99), 0);
        assertArrayEquals(POSITION, device.GetVertexShaderDeclaration(shader));
        assertArrayEquals(VERTEX, device.GetVertexShaderFunction(shader));
        assertArrayEquals(new int[0], device.GetVertexShaderFunction(device.CreateVertexShader(POSITION, null, 0)));
        assertArrayEquals(PIXEL, device.GetPixelShaderFunction(device.CreatePixelShader(PIXEL)));
        assertFails(D3DERR_INVALIDCALL, () -> device.GetVertexShaderDeclaration(D3DFVF_XYZ));
        assertFails(D3DERR_INVALIDCALL, () -> device.GetPixelShaderFunction(0));
    }

    @Test
    void declarationsBecomeElementsAndConstants() {
        int[] tokens = {
            D3DVSD_NOP(),
            D3DVSD_STREAM(0),
            D3DVSD_REG(0, D3DVSDT_FLOAT3),
            D3DVSD_SKIP(2),
            D3DVSD_REG(5, D3DVSDT_D3DCOLOR),
            // The data may look like an end token.
            D3DVSD_CONST(7, 1),
            FtoDW(1),
            -1,
            FtoDW(3),
            FtoDW(4),
            D3DVSD_STREAM(2),
            D3DVSD_REG(8, D3DVSDT_SHORT2),
            D3DVSD_REG(15, D3DVSDT_FLOAT3),
            D3DVSD_STREAM_TESS(),
            D3DVSD_TESSUV(9),
            D3DVSD_END()
        };
        device.SetVertexShader(device.CreateVertexShader(tokens, VERTEX, 0));
        assertEquals(
                List.of("Position0 0:0", "Color0 0:20", "Texcoord1 2:0", "Position1 2:4"),
                ((Device8) device)
                        .core().state().declaration.format().elements().stream()
                                .map(element -> element.semantic() + " " + element.stream() + ":" + element.offset())
                                .toList());
        assertArrayEquals(new float[] {1, Float.NaN, 3, 4}, device.GetVertexShaderConstant(7, 1));
    }

    @Test
    void badDeclarationsAreRefused() {
        int stream = D3DVSD_STREAM(0);
        int[][] broken = {
            {},
            {stream},
            {D3DVSD_REG(0, 2), -1},
            {stream, D3DVSD_REG(17, 2), -1},
            {stream, D3DVSD_REG(0, 8), -1},
            {D3DVSD_CONST(0, 2), 0, 0, 0, 0, -1},
            {D3DVSD_MAKETOKENTYPE(6), -1}
        };
        for (int[] tokens : broken) {
            assertFails(D3DERR_INVALIDCALL, () -> device.CreateVertexShader(tokens, VERTEX, 0));
        }
        int[] flatNormal = {stream, D3DVSD_REG(0, D3DVSDT_FLOAT3), D3DVSD_REG(D3DVSDE_NORMAL, D3DVSDT_FLOAT2), -1};
        assertFails(D3DERR_INVALIDCALL, () -> device.CreateVertexShader(flatNormal, null, 0));
        assertNotEquals(0, device.CreateVertexShader(flatNormal, VERTEX, 0));
    }

    @Test
    void anyTokensGiveAHandleOrAReason() {
        Random random = new Random(8);
        int accepted = 0;
        for (int i = 0; i < 5000; i++) {
            int[] tokens = random.ints(random.nextInt(8) + 2)
                    .map(token -> token & 0xe207000f)
                    .toArray();
            tokens[0] = D3DVSD_STREAM(0);
            try {
                int handle = device.CreateVertexShader(tokens, null, 0);
                assertEquals(D3D_OK, device.SetVertexShader(handle));
                assertEquals(D3D_OK, device.DeleteVertexShader(handle));
                accepted++;
            } catch (D3DException e) {
                assertTrue(e.reason().startsWith("CreateVertex"), e.reason());
            }
        }
        assertTrue(accepted > 500, accepted + " accepted");
    }

    @Test
    void onlyModelOneIsAccepted() {
        int[] vertex = D3DXAssembleShader("vs_2_0\ndcl_position v0\nmov oPos, v0");
        int[] pixel = D3DXAssembleShader("ps_2_0\nmov oC0, c0");
        assertFails(D3DERR_INVALIDCALL, () -> device.CreateVertexShader(POSITION, vertex, 0));
        assertFails(D3DERR_INVALIDCALL, () -> device.CreateVertexShader(POSITION, PIXEL, 0));
        assertFails(D3DERR_INVALIDCALL, () -> device.CreatePixelShader(pixel));
    }

    @Test
    void thereAre256VertexConstantsAlsoInSoftware() {
        try (IDirect3DDevice8 software = create(D3DCREATE_SOFTWARE_VERTEXPROCESSING)) {
            float[] values = {1, 2, 3, 4, 5, 6, 7, 8};
            assertEquals(D3D_OK, software.SetVertexShaderConstant(254, values, 2));
            assertArrayEquals(values, software.GetVertexShaderConstant(254, 2));
            assertEquals(D3DERR_INVALIDCALL, software.SetVertexShaderConstant(255, values, 2));
            assertEquals(D3DERR_INVALIDCALL, software.SetVertexShaderConstant(-1, values, 1));
            assertFails(D3DERR_INVALIDCALL, () -> software.GetVertexShaderConstant(256, 1));
        }
    }
}
