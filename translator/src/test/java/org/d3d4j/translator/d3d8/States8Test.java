package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.d3d4j.d3d8.D3DLIGHT8;
import org.d3d4j.d3d8.D3DMATERIAL8;
import org.d3d4j.d3d8.D3DVIEWPORT8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DIndexBuffer8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d8.IDirect3DVertexBuffer8;
import org.d3d4j.d3d9.D3D9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.device.Device9;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class States8Test extends Fixture8 {
    @ParameterizedTest
    @CsvSource({
        "ADDRESSU, 1",
        "ADDRESSV, 1",
        "ADDRESSW, 1",
        "BORDERCOLOR, 0",
        "MAGFILTER, 1",
        "MINFILTER, 1",
        "MIPFILTER, 0",
        "MIPMAPLODBIAS, 0",
        "MAXMIPLEVEL, 0",
        "MAXANISOTROPY, 1"
    })
    void samplerStatesAreStageStates(String name, int initial) {
        int type = Names.d3d8().value("D3DTSS_" + name);
        assertEquals(initial, device.GetTextureStageState(3, type));
        assertEquals(D3D_OK, device.SetTextureStageState(3, type, 2));
        assertEquals(2, device.GetTextureStageState(3, type));
        assertEquals(2, core().GetSamplerState(3, Names.d3d9().value("D3DSAMP_" + name)));
    }

    @Test
    void theStatesOfDirect3D9AreOutOfReach() {
        assertEquals(D3D_OK, device.SetTextureStageState(0, D3D9.D3DTSS_CONSTANT, 5));
        assertEquals(D3D_OK, device.SetTextureStageState(8, D3DTSS_MAGFILTER, D3DTEXF_LINEAR));
        assertEquals(D3D_OK, device.SetRenderState(D3D9.D3DRS_SCISSORTESTENABLE, TRUE));
        assertEquals(0, core().GetTextureStageState(0, D3D9.D3DTSS_CONSTANT));
        assertEquals(D3DTEXF_POINT, core().GetSamplerState(8, D3D9.D3DSAMP_MAGFILTER));
        assertEquals(FALSE, core().GetRenderState(D3D9.D3DRS_SCISSORTESTENABLE));
    }

    @ParameterizedTest
    @CsvSource({
        "ZBIAS, 2",
        "LINEPATTERN, 2",
        "EDGEANTIALIAS, 2",
        "SOFTWAREVERTEXPROCESSING, 3",
        "PATCHSEGMENTS, 3",
        "ZVISIBLE, 1"
    })
    void statesOfDirect3D8AloneAreStoredAndSaved(String name, int blockType) {
        int state = Names.d3d8().value("D3DRS_" + name);
        device.SetRenderState(state, 7);
        assertEquals(7, device.GetRenderState(state));
        int block = device.CreateStateBlock(blockType);
        device.SetRenderState(state, 0);
        device.ApplyStateBlock(block);
        assertEquals(7, device.GetRenderState(state));
    }

    @Test
    void defaultsFollowTheCreationFlagsAndReturnWithReset() {
        assertEquals(FALSE, device.GetRenderState(D3DRS_SOFTWAREVERTEXPROCESSING));
        try (IDirect3DDevice8 software = create(D3DCREATE_SOFTWARE_VERTEXPROCESSING)) {
            software.SetRenderState(D3DRS_SOFTWAREVERTEXPROCESSING, FALSE);
            software.Reset(parameters());
            assertEquals(TRUE, software.GetRenderState(D3DRS_SOFTWAREVERTEXPROCESSING));
            assertEquals(FtoDW(1), software.GetRenderState(D3DRS_PATCHSEGMENTS));
            assertEquals(FtoDW(0), software.GetRenderState(D3DRS_POINTSIZE_MIN));
        }
    }

    @Test
    void tokensRecordApplyCaptureAndEnd() {
        assertEquals(D3D_OK, device.ApplyStateBlock(0));
        device.BeginStateBlock();
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        int token = device.EndStateBlock();
        assertEquals(1, references(device));
        assertEquals(TRUE, device.GetRenderState(D3DRS_LIGHTING));
        device.ApplyStateBlock(token);
        assertEquals(FALSE, device.GetRenderState(D3DRS_LIGHTING));
        device.SetRenderState(D3DRS_LIGHTING, 5);
        device.CaptureStateBlock(token);
        assertEquals(D3D_OK, device.Reset(parameters()), "a state block survives Reset");
        device.ApplyStateBlock(token);
        assertEquals(5, device.GetRenderState(D3DRS_LIGHTING));
        assertEquals(D3D_OK, device.DeleteStateBlock(token));
        assertEquals(D3DERR_INVALIDCALL, device.ApplyStateBlock(token));
        assertEquals(D3DERR_INVALIDCALL, device.CaptureStateBlock(token));
        assertEquals(D3DERR_INVALIDCALL, device.DeleteStateBlock(token));
        assertFails(D3DERR_INVALIDCALL, device::EndStateBlock);
    }

    @Test
    void theBaseVertexTravelsWithTheIndices() {
        try (IDirect3DIndexBuffer8 indices = device.CreateIndexBuffer(12, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED)) {
            device.SetIndices(indices, 4);
            int all = device.CreateStateBlock(D3DSBT_ALL);
            device.BeginStateBlock();
            device.SetIndices(indices, 9);
            int recorded = device.EndStateBlock();
            assertIndices(indices, 4);
            device.ApplyStateBlock(recorded);
            assertIndices(indices, 9);
            device.SetVertexShader(D3DFVF_XYZ);
            device.DrawIndexedPrimitiveUP(D3DPT_POINTLIST, 0, 1, 1, new short[1], D3DFMT_INDEX16, new float[3], 12);
            assertIndices(null, 0);
            assertEquals(D3D_OK, device.DrawIndexedPrimitive(D3DPT_POINTLIST, 0, 1, 0, 1));
            device.ApplyStateBlock(all);
            assertIndices(indices, 4);
        }
    }

    @Test
    void aStrideOfZeroIsNoError() {
        device.SetVertexShader(D3DFVF_XYZ);
        assertEquals(D3D_OK, device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 0, new float[3], 0));
        assertEquals(
                D3D_OK,
                device.DrawIndexedPrimitiveUP(
                        D3DPT_TRIANGLELIST, 0, 1, 1, new short[3], D3DFMT_INDEX16, new float[3], 0));
    }

    @Test
    void structsGoInAndComeOutWhole() throws IllegalAccessException {
        D3DLIGHT8 light = filled(new D3DLIGHT8());
        light.Type = D3DLIGHT_SPOT;
        D3DMATERIAL8 material = filled(new D3DMATERIAL8());
        D3DVIEWPORT8 viewport = new D3DVIEWPORT8(1, 2, 3, 4, 0.25f, 0.5f);
        device.SetLight(70, light);
        device.SetMaterial(material);
        device.SetViewport(viewport);
        assertEquals(light, device.GetLight(70));
        assertEquals(material, device.GetMaterial());
        assertEquals(viewport, device.GetViewport());
    }

    @Test
    void aViewportMustFitTheTarget() {
        for (int[] area :
                new int[][] {{0, 0, 65, 64}, {0, 1, 64, 64}, {-1, 0, 2, 2}, {2, 0, -1, 2}, {1, 1, Integer.MAX_VALUE, 1}
                }) {
            assertEquals(
                    D3DERR_INVALIDCALL, device.SetViewport(new D3DVIEWPORT8(area[0], area[1], area[2], area[3], 0, 1)));
        }
        assertEquals(new D3DVIEWPORT8(0, 0, 64, 64, 0, 1), device.GetViewport());
    }

    @Test
    void settersAndDrawsAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int shader = device.CreateVertexShader(
                new int[] {POSITION[0], POSITION[1], D3DVSD_CONST(0, 1), 0, 0, 0, 0, -1}, null, 0);
        int block = device.CreateStateBlock(D3DSBT_PIXELSTATE);
        D3DLIGHT8 light = new D3DLIGHT8();
        light.Type = D3DLIGHT_DIRECTIONAL;
        D3DMATERIAL8 material = new D3DMATERIAL8();
        D3DVIEWPORT8 viewport = new D3DVIEWPORT8(0, 0, 8, 8, 0, 1);
        float[] floats = new float[16];
        try (IDirect3DTexture8 texture =
                        device.CreateTexture(4, 4, 1, D3DUSAGE_RENDERTARGET, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
                IDirect3DVertexBuffer8 vertices = device.CreateVertexBuffer(96, 0, 0, D3DPOOL_MANAGED);
                IDirect3DIndexBuffer8 indices = device.CreateIndexBuffer(12, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED);
                IDirect3DSurface8 target = device.GetRenderTarget()) {
            long start = 0;
            for (int i = -100; i < 2000; i++) {
                start = i == 0 ? threads.getCurrentThreadAllocatedBytes() : start;
                device.SetRenderTarget(target, null);
                device.SetViewport(viewport);
                device.ApplyStateBlock(block);
                device.SetRenderState(D3DRS_ZBIAS, i & 3);
                device.SetTextureStageState(0, D3DTSS_ADDRESSU, 1 + (i & 1));
                device.SetTexture(0, (i & 1) == 0 ? texture : null);
                device.SetLight(0, light);
                device.SetMaterial(material);
                device.SetVertexShader((i & 2) == 0 ? shader : D3DFVF_XYZ);
                device.SetPixelShader(0);
                device.SetVertexShaderConstant(1, floats, 4);
                device.SetStreamSource(0, vertices, 12);
                device.SetIndices(indices, i & 1);
                device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 3, 0, 1);
                device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, floats, 12);
            }
            long allocated = threads.getCurrentThreadAllocatedBytes() - start;
            assertTrue(allocated < 2000, allocated + " bytes in 2000 rounds");
        }
    }

    private Device9 core() {
        return ((Device8) device).core();
    }

    private void assertIndices(IDirect3DIndexBuffer8 buffer, int baseVertex) {
        IDirect3DDevice8.Indices indices = device.GetIndices();
        try (IDirect3DIndexBuffer8 got = indices.pIndexData()) {
            assertSame(buffer, got);
            assertEquals(baseVertex, indices.BaseVertexIndex());
        }
    }

    /** Gives every float another value. */
    private static <T> T filled(T struct) throws IllegalAccessException {
        for (var field : struct.getClass().getFields()) {
            if (field.getType() == float.class) {
                field.setFloat(
                        struct,
                        (System.identityHashCode(struct) % 89
                                        + field.getName().chars().sum())
                                / 2048f);
            } else if (!field.getType().isPrimitive()) {
                filled(field.get(struct));
            }
        }
        return struct;
    }

    @Test
    void validationAcceptsAnyFilter() {
        try (var texture = device.CreateTexture(4, 4, 1, 0, D3DFMT_R5G6B5, D3DPOOL_MANAGED)) {
            device.SetTexture(0, texture);
            for (int filter : new int[] {D3DTEXF_NONE, D3DTEXF_FLATCUBIC, 99}) {
                for (int type : new int[] {D3DTSS_MAGFILTER, D3DTSS_MINFILTER, D3DTSS_MIPFILTER}) {
                    device.SetTextureStageState(0, type, filter);
                    assertEquals(1, device.ValidateDevice());
                }
            }
            device.SetTexture(0, null);
            assertEquals(1, device.ValidateDevice());
        }
    }
}
