package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.D3DXMATRIX;
import org.d3d4j.d3dx.D3DXPLANE;
import org.d3d4j.d3dx.ID3DXMesh;
import org.d3d4j.d3dx.VertexWriter;

/** A polished floor: the stencil buffer keeps the mirrored scene inside it. */
final class StencilMirror extends Sample9 {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX1;
    private static final int SEGMENTS = 96;

    private final VertexWriter floor = VertexWriter.ofFVF(FVF);
    private final IDirect3DTexture9 tiles;
    private final ID3DXMesh ring;
    private final ID3DXMesh ball;
    private final ID3DXMesh box;

    StencilMirror(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_4_SAMPLES);
        tiles = own(Art.texture(device, 256, Art::tiles));
        ring = own(D3DXCreateTorus(device, 0.27f, 0.75f, 32, 64));
        ball = own(D3DXCreateSphere(device, 0.6f, 48, 32));
        box = own(D3DXCreateBox(device, 0.9f, 0.9f, 0.9f));
        for (int i = 0; i < SEGMENTS; i++) {
            float x = 2.7f * sin(2 * D3DX_PI * i / SEGMENTS);
            float z = 2.7f * cos(2 * D3DX_PI * i / SEGMENTS);
            floor.vertex(x, 0, z).diffuse(0x70c0d0ff).uv((x + z) / 2, (x - z) / 2);
        }
    }

    @Override
    protected void render(float seconds) {
        clear(0xff141824);
        setCamera(0, 2.9f, -6.2f, 0.1f);

        // Mark the floor's pixels, and change nothing else.
        device.SetRenderState(D3DRS_STENCILENABLE, TRUE);
        device.SetRenderState(D3DRS_STENCILREF, 1);
        device.SetRenderState(D3DRS_STENCILFUNC, D3DCMP_ALWAYS);
        device.SetRenderState(D3DRS_STENCILPASS, D3DSTENCILOP_REPLACE);
        device.SetRenderState(D3DRS_ZWRITEENABLE, FALSE);
        device.SetRenderState(D3DRS_COLORWRITEENABLE, 0);
        drawFloor();
        device.SetRenderState(D3DRS_ZWRITEENABLE, TRUE);
        device.SetRenderState(D3DRS_COLORWRITEENABLE, 0xf);

        // Draw the reflection there. A mirror reverses the winding.
        device.SetRenderState(D3DRS_STENCILFUNC, D3DCMP_EQUAL);
        device.SetRenderState(D3DRS_CULLMODE, D3DCULL_CW);
        device.SetTransform(
                D3DTS_VIEW,
                D3DXMatrixReflect(new D3DXMATRIX(), new D3DXPLANE(0, 1, 0, 0)).times(view));
        drawObjects(seconds);
        device.SetTransform(D3DTS_VIEW, view);
        device.SetRenderState(D3DRS_CULLMODE, D3DCULL_CCW);
        device.SetRenderState(D3DRS_STENCILENABLE, FALSE);

        device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
        device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
        device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
        drawFloor();
        device.SetRenderState(D3DRS_ALPHABLENDENABLE, FALSE);

        drawObjects(seconds);
    }

    private void drawFloor() {
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        device.SetTransform(D3DTS_WORLD, D3DXMatrixIdentity(world));
        setTexture(0, tiles, D3DTADDRESS_WRAP);
        device.SetTextureStageState(0, D3DTSS_ALPHAOP, D3DTOP_SELECTARG2);
        device.SetFVF(FVF);
        device.DrawPrimitiveUP(D3DPT_TRIANGLEFAN, SEGMENTS - 2, floor.bytes(), floor.stride());
        device.SetTexture(0, null);
    }

    private void drawObjects(float seconds) {
        setSun(0.5f, -0.6f, 0.7f);
        drawObject(ring, 0xffff9c28, seconds, 0, 1.05f, 0.3f);
        drawObject(ball, 0xff30a0ff, 0, -1.5f, 0.6f + Math.abs(sin(3 * seconds)) / 3, -1.3f);
        drawObject(box, 0xffe84868, -seconds, 1.5f, 0.45f, -1.2f);
    }

    private void drawObject(ID3DXMesh mesh, int color, float angle, float x, float y, float z) {
        device.SetTransform(
                D3DTS_WORLD, D3DXMatrixRotationY(world, angle).times(D3DXMatrixTranslation(new D3DXMATRIX(), x, y, z)));
        setShinyMaterial(color);
        mesh.DrawSubset(0);
    }
}
