package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.d3d4j.D3DRECT;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DDevice9.StreamSource;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.junit.jupiter.api.Test;

class DrawRulesTest extends DeviceFixture {
    private static final short[] INDICES = {0, 1, 2};

    @Test
    void scenesDoNotNest() {
        invalid(device.EndScene());
        ok(device.BeginScene());
        invalid(device.BeginScene());
        ok(device.EndScene());
    }

    @Test
    void aDrawNeedsAFormatATypeAndEnoughData() {
        invalid(device.DrawPrimitive(D3DPT_TRIANGLELIST, 0, 1));
        invalid(device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, TRIANGLE, 12));
        device.SetFVF(D3DFVF_XYZ);
        ok(device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, TRIANGLE, 12));
        ok(device.DrawPrimitiveUP(D3DPT_TRIANGLEFAN, 0, new float[0], 12));
        invalid(device.DrawPrimitiveUP(7, 1, TRIANGLE, 12));
        invalid(device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, TRIANGLE, 0));
        invalid(device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, TRIANGLE, 12));
        invalid(device.DrawPrimitive(D3DPT_POINTLIST, 0, -1));
        invalid(device.DrawIndexedPrimitiveUP(D3DPT_TRIANGLELIST, 0, 3, 2, INDICES, D3DFMT_INDEX16, TRIANGLE, 12));
        invalid(device.DrawIndexedPrimitiveUP(D3DPT_TRIANGLELIST, 0, 3, 1, INDICES, D3DFMT_A8, TRIANGLE, 12));
        try (IDirect3DVertexBuffer9 buffer = vertexBuffer()) {
            device.SetStreamSource(0, buffer, 0, 12);
        }
        invalid(device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 3, 0, 1));
    }

    @Test
    void userMemoryDrawsUnbindTheBuffersThatTheyReplace() {
        device.SetFVF(D3DFVF_XYZ);
        try (IDirect3DVertexBuffer9 vertices = vertexBuffer();
                IDirect3DIndexBuffer9 indices = device.CreateIndexBuffer(6, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED)) {
            device.SetStreamSource(0, vertices, 4, 12);
            device.SetIndices(indices);
            ok(device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, TRIANGLE, 12));
            assertEquals(new StreamSource(null, 0, 0), device.GetStreamSource(0));
            assertBound(indices, device.GetIndices());
            ok(device.DrawIndexedPrimitiveUP(D3DPT_TRIANGLELIST, 0, 3, 1, INDICES, D3DFMT_INDEX16, TRIANGLE, 12));
            assertNull(device.GetIndices());
        }
    }

    @Test
    void clearingDepthNeedsADepthBuffer() {
        ok(device.Clear(0, null, D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, 0, 1, 0));
        invalid(device.Clear(2, new D3DRECT[] {new D3DRECT()}, D3DCLEAR_TARGET, 0, 1, 0));
        device.SetDepthStencilSurface(null);
        fails(D3DERR_NOTFOUND, device::GetDepthStencilSurface);
        invalid(device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, 1, 0));
        ok(device.Clear(5, null, D3DCLEAR_TARGET, 0, 1, 0));
    }

    @Test
    void processVerticesNeedsAFormatAndRoom() {
        device.SetFVF(D3DFVF_XYZ);
        try (IDirect3DVertexBuffer9 formless = vertexBuffer();
                IDirect3DVertexBuffer9 two = device.CreateVertexBuffer(32, 0, D3DFVF_XYZRHW, D3DPOOL_SYSTEMMEM)) {
            invalid(device.ProcessVertices(0, 0, 1, null, null, 0));
            invalid(device.ProcessVertices(0, 0, 1, formless, null, 0));
            invalid(device.ProcessVertices(0, 1, 2, two, null, 0));
            invalid(device.ProcessVertices(0, Integer.MAX_VALUE, 2, two, null, 0));
            ok(device.ProcessVertices(0, 2, 0, two, null, 0));
        }
    }

    @Test
    void anotherDevicesObjectsAreRefused() {
        try (IDirect3DDevice9 other = d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, HARDWARE, parameters());
                IDirect3DSurface9 target = other.GetRenderTarget(0);
                IDirect3DTexture9 texture = other.CreateTexture(1, 1, 1, 0, D3DFMT_A8, D3DPOOL_MANAGED);
                IDirect3DVertexBuffer9 buffer = other.CreateVertexBuffer(4, 0, 0, D3DPOOL_MANAGED)) {
            invalid(device.SetRenderTarget(0, target));
            invalid(device.SetTexture(0, texture));
            invalid(device.SetStreamSource(0, buffer, 0, 4));
        }
    }

    @Test
    void aQueryAnswersOnlyOnceItHasEnded() {
        ByteBuffer data = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN).position(4);
        backend().answer = 0x11223344;
        try (IDirect3DQuery9 query = device.CreateQuery(D3DQUERYTYPE_OCCLUSION)) {
            assertEquals(4, query.GetDataSize());
            ok(query.GetData(data, 4, 0));
            assertEquals(0xdddddddd, data.getInt(4), "before any Issue");
            ok(query.Issue(D3DISSUE_BEGIN));
            assertEquals(S_FALSE, query.GetData(null, 0, D3DGETDATA_FLUSH));
            ok(query.Issue(D3DISSUE_END));
            ok(query.GetData(data, 2, 0));
            assertEquals(0xdddd3344, data.getInt(4), "a short buffer");
            invalid(query.GetData(data, 9, 0));
            assertEquals(4, data.position());
        }
        fails(D3DERR_NOTAVAILABLE, () -> device.CreateQuery(D3DQUERYTYPE_VCACHE));
        fails(D3DERR_NOTAVAILABLE, () -> device.CreateQuery(-1));
    }
}
