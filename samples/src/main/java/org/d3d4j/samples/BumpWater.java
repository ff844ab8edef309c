package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.D3DXMATRIX;
import org.d3d4j.d3dx.VertexWriter;

/** Environment-mapped bump mapping: a ripple map displaces the sky's reflection in a lake. */
final class BumpWater extends Sample9 {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_TEX1;

    private final VertexWriter lake = VertexWriter.ofFVF(FVF);
    private final D3DXMATRIX drift = new D3DXMATRIX();
    private final IDirect3DTexture9 sky;
    private final IDirect3DTexture9 ripples;

    BumpWater(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_NONE);
        sky = own(Art.texture(device, 512, BumpWater::sunset));
        ripples = own(Art.texture(
                device, 256, D3DFMT_X8L8V8U8, (u, v) -> Art.bump((s, t) -> Art.noise(s, t, 8, 3) / 7, u, v, 1)));
        for (float z : new float[] {480, -1}) {
            lake.vertex(-900, 0, z).uv(-900 / 5f, z / 3).vertex(900, 0, z).uv(900 / 5f, z / 3);
        }
    }

    private static int sunset(float u, float v) {
        int color = Art.mix(Art.mix(0xff1c2c68, 0xffc05c84, Art.step(0, 0.6f, v)), 0xffffb458, Art.step(0.4f, 0.9f, v));
        float fromSun = Art.distance(2.67f * u, v, 1.6f, 0.58f);
        color = Art.mix(color, 0xffffd890, 0.7f * Art.step(0.55f, 0, fromSun));
        color = Art.mix(color, 0xfffffbe0, Art.step(0.115f, 0.1f, fromSun));
        color = Art.mix(
                color, 0xff6c4070, 0.6f * Art.step(0.5f, 0.8f, Art.noise(u, 2 * v, 4, 5)) * Art.step(0.7f, 0.3f, v));
        color = Art.mix(color, 0xff7c4470, Art.step(0, 0.006f, v - 0.5f - 0.42f * Art.noise(u, 0.3f, 5, 5)));
        return Art.mix(color, 0xff281c40, Art.step(0, 0.006f, v - 0.7f - 0.34f * Art.noise(u, 0.7f, 4, 6)));
    }

    @Override
    protected void render(float seconds) {
        clear(0xff281c40);
        setCamera(0, 1.5f, -1, 1.5f);
        device.SetRenderState(D3DRS_LIGHTING, FALSE);

        setTexture(0, sky, D3DTADDRESS_CLAMP);
        setColorOp(0, D3DTOP_SELECTARG1, D3DTA_TEXTURE, D3DTA_CURRENT);
        setColorOp(1, D3DTOP_DISABLE, D3DTA_TEXTURE, D3DTA_CURRENT);
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_DISABLE);
        drawRectangle(0, 0, width(), height() / 2f, 0, 0);

        setTexture(0, ripples, D3DTADDRESS_WRAP);
        setColorOp(0, D3DTOP_BUMPENVMAP, D3DTA_TEXTURE, D3DTA_CURRENT);
        device.SetTextureStageState(0, D3DTSS_BUMPENVMAT00, FtoDW(0.03f));
        device.SetTextureStageState(0, D3DTSS_BUMPENVMAT11, FtoDW(0.2f));
        // Coordinates of two dimensions are moved by the third row.
        D3DXMatrixIdentity(drift)._32 = seconds / 12;
        device.SetTransform(D3DTS_TEXTURE0, drift);
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);

        // Each point of the lake looks the sky up at its own place on the screen, mirrored in the horizon.
        setTexture(1, sky, D3DTADDRESS_MIRROR);
        setColorOp(1, D3DTOP_MODULATE, D3DTA_TEXTURE, D3DTA_TFACTOR);
        device.SetTextureStageState(1, D3DTSS_ALPHAOP, D3DTOP_SELECTARG2);
        device.SetRenderState(D3DRS_TEXTUREFACTOR, 0xffc0cce8);
        device.SetTransform(
                D3DTS_TEXTURE1,
                new D3DXMATRIX(projection._11 / 2, 0, 0, 0, 0, projection._22, 0, 0, 0.5f, 1, 1, 0, 0, 0, 0, 1));
        device.SetTextureStageState(1, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACEPOSITION);
        device.SetTextureStageState(1, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT3 | D3DTTFF_PROJECTED);

        device.SetFVF(FVF);
        device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, lake.bytes(), lake.stride());
    }
}
