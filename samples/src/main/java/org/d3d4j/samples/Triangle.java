package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3dx.VertexWriter;

/** The first program: one spinning triangle from a vertex buffer. */
final class Triangle extends Sample9 {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_DIFFUSE;
    private static final int STRIDE = D3DXGetFVFVertexSize(FVF);

    private final IDirect3DVertexBuffer9 vertices;

    Triangle(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_4_SAMPLES);
        vertices = own(device.CreateVertexBuffer(3 * STRIDE, D3DUSAGE_WRITEONLY, FVF, D3DPOOL_MANAGED));
        VertexWriter v = VertexWriter.ofFVF(FVF).into(vertices.Lock(0, 0, 0));
        v.vertex(0, 1, 0).diffuse(0xffff0000);
        v.vertex(1.15f, -1, 0).diffuse(0xff00ff00);
        v.vertex(-1.15f, -1, 0).diffuse(0xff0000ff);
        vertices.Unlock();
    }

    @Override
    protected void render(float seconds) {
        clear(D3DCOLOR_XRGB(20, 24, 36));
        setCamera(0, 0, -3.4f, 0);
        device.SetTransform(D3DTS_WORLD, D3DXMatrixRotationY(world, seconds));
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        device.SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        device.SetFVF(FVF);
        device.SetStreamSource(0, vertices, 0, STRIDE);
        device.DrawPrimitive(D3DPT_TRIANGLELIST, 0, 1);
    }
}
