package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.D3DXCOLOR;
import org.d3d4j.d3dx.D3DXVECTOR3;
import org.d3d4j.d3dx.VertexWriter;

/** A room in one pass of three stages: the base texture, times a baked light map, plus a fine detail map. */
final class LightMap extends Sample9 {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_TEX3;

    private record Lamp(D3DXVECTOR3 position, D3DXCOLOR color) {}

    private record Wall(IDirect3DTexture9 base, IDirect3DTexture9 light, VertexWriter vertices) {}

    private final List<Lamp> lamps = List.of(
            new Lamp(new D3DXVECTOR3(-2.7f, 1.7f, 3), new D3DXCOLOR(2.6f, 1.7f, 0.7f, 0)),
            new Lamp(new D3DXVECTOR3(3, 1.2f, 2.4f), new D3DXCOLOR(0.5f, 1.3f, 2.8f, 0)),
            new Lamp(new D3DXVECTOR3(0, 1.8f, -1), new D3DXCOLOR(1.7f, 1.6f, 1.4f, 0)));
    private final List<Wall> walls = new ArrayList<>();
    private final IDirect3DTexture9 detail;

    LightMap(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_4_SAMPLES);
        IDirect3DTexture9 bricks = own(Art.texture(device, 256, Art::bricks));
        IDirect3DTexture9 tiles = own(Art.texture(device, 256, Art::tiles));
        detail = own(Art.texture(device, 128, (u, v) -> Art.mix(0xff686868, 0xff989898, Art.noise(u, v, 32, 2))));

        D3DXVECTOR3 down = new D3DXVECTOR3(0, -6, 0);
        addWall(tiles, new D3DXVECTOR3(-4, 0, 4), new D3DXVECTOR3(8, 0, 0), new D3DXVECTOR3(0, 0, -10));
        addWall(bricks, new D3DXVECTOR3(-4, 6, 4), new D3DXVECTOR3(8, 0, 0), down);
        addWall(bricks, new D3DXVECTOR3(-4, 6, -6), new D3DXVECTOR3(0, 0, 10), down);
        addWall(bricks, new D3DXVECTOR3(4, 6, 4), new D3DXVECTOR3(0, 0, -10), down);
    }

    private void addWall(IDirect3DTexture9 base, D3DXVECTOR3 corner, D3DXVECTOR3 across, D3DXVECTOR3 down) {
        VertexWriter vertices = VertexWriter.ofFVF(FVF);
        for (int v = 0; v < 2; v++) {
            for (int u = 0; u < 2; u++) {
                D3DXVECTOR3 p = corner.plus(across.times(u)).plus(down.times(v));
                float s = u * D3DXVec3Length(across) / 2;
                float t = v * D3DXVec3Length(down) / 2;
                vertices.vertex(p.x, p.y, p.z)
                        .texCoord(0, s, t)
                        .texCoord(1, u, v)
                        .texCoord(2, 2 * s, 2 * t);
            }
        }
        D3DXVECTOR3 normal = D3DXVec3Cross(new D3DXVECTOR3(), across, down);
        D3DXVec3Normalize(normal, normal);
        IDirect3DTexture9 light = own(Art.texture(
                device, 64, (u, v) -> bake(corner.plus(across.times(u)).plus(down.times(v)), normal)));
        walls.add(new Wall(base, light, vertices));
    }

    private int bake(D3DXVECTOR3 point, D3DXVECTOR3 normal) {
        D3DXCOLOR sum = new D3DXCOLOR(0.05f, 0.05f, 0.07f, 1);
        for (Lamp lamp : lamps) {
            D3DXVECTOR3 toLamp = lamp.position.minus(point);
            float distance = D3DXVec3Length(toLamp);
            float strength = D3DXVec3Dot(normal, toLamp) / distance / (1 + distance * distance);
            D3DXColorAdd(sum, sum, D3DXColorScale(new D3DXCOLOR(), lamp.color, strength));
        }
        return sum.toARGB();
    }

    @Override
    protected void render(float seconds) {
        clear(0);
        setCamera(1.5f * sin(seconds / 2), 1.9f, -5.5f, 1.2f);
        device.SetRenderState(D3DRS_LIGHTING, FALSE);

        // The detail goes on before the light, so that shadows stay dark.
        setColorOp(0, D3DTOP_SELECTARG1, D3DTA_TEXTURE, D3DTA_CURRENT);
        setColorOp(1, D3DTOP_ADDSIGNED, D3DTA_TEXTURE, D3DTA_CURRENT);
        setColorOp(2, D3DTOP_MODULATE2X, D3DTA_TEXTURE, D3DTA_CURRENT);
        for (int stage = 1; stage < 3; stage++) {
            device.SetTextureStageState(stage, D3DTSS_ALPHAOP, D3DTOP_SELECTARG2);
        }
        device.SetTextureStageState(1, D3DTSS_TEXCOORDINDEX, 2);
        device.SetTextureStageState(2, D3DTSS_TEXCOORDINDEX, 1);
        setTexture(1, detail, D3DTADDRESS_WRAP);

        device.SetFVF(FVF);
        for (Wall wall : walls) {
            setTexture(0, wall.base, D3DTADDRESS_WRAP);
            setTexture(2, wall.light, D3DTADDRESS_CLAMP);
            device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, wall.vertices.bytes(), wall.vertices.stride());
        }
    }
}
