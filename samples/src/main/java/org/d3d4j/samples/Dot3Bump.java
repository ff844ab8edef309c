package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.D3DXVECTOR3;
import org.d3d4j.d3dx.VertexWriter;

/** Per-pixel lighting with no shader: each vertex carries the direction to the lamp as its diffuse colour. */
final class Dot3Bump extends Sample9 {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1;
    private static final int CELLS = 40;
    private static final float SIZE = 8;

    private final VertexWriter strip = VertexWriter.ofFVF(FVF);
    private final IDirect3DTexture9 normals;
    private final IDirect3DTexture9 bricks;

    Dot3Bump(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_NONE);
        normals = own(Art.texture(device, 512, (u, v) -> Art.normal(Art::brickHeight, u, v)));
        bricks = own(Art.texture(device, 512, Art::bricks));
    }

    @Override
    protected void render(float seconds) {
        clear(0);
        setCamera(-0.7f, -0.3f, -3.2f, 0);
        device.SetRenderState(D3DRS_LIGHTING, FALSE);

        setTexture(0, normals, D3DTADDRESS_WRAP);
        setTexture(1, bricks, D3DTADDRESS_WRAP);
        setColorOp(0, D3DTOP_DOTPRODUCT3, D3DTA_TEXTURE, D3DTA_DIFFUSE);
        setColorOp(1, D3DTOP_MODULATE, D3DTA_TEXTURE, D3DTA_CURRENT);
        setColorOp(2, D3DTOP_MODULATE2X, D3DTA_SPECULAR, D3DTA_CURRENT);
        device.SetTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
        for (int stage = 1; stage < 3; stage++) {
            device.SetTextureStageState(stage, D3DTSS_ALPHAOP, D3DTOP_SELECTARG2);
        }

        D3DXVECTOR3 lamp = new D3DXVECTOR3(-0.6f * cos(seconds), 0.6f * sin(seconds), -0.8f);
        device.SetFVF(FVF);
        for (int row = 0; row < CELLS; row++) {
            strip.clear();
            for (int column = 0; column <= CELLS; column++) {
                addVertex(column, row + 1, lamp);
                addVertex(column, row, lamp);
            }
            device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2 * CELLS, strip.bytes(), strip.stride());
        }
    }

    private void addVertex(int column, int row, D3DXVECTOR3 lamp) {
        float x = SIZE * column / CELLS - SIZE / 2;
        float y = SIZE / 2 - SIZE * row / CELLS;
        // In the wall's tangent space, y runs down and z points at the viewer.
        D3DXVECTOR3 toLamp = new D3DXVECTOR3(lamp.x - x, y - lamp.y, -lamp.z);
        int lampLight = Art.shade(0xffffecd0, Math.min(1, 1.15f / (1 + 0.3f * D3DXVec3LengthSq(toLamp))));
        strip.vertex(x, y, 0).diffuse(Art.vector(toLamp)).specular(lampLight).uv(x / 2.5f, -y / 2.5f);
    }
}
