package org.d3d4j.samples;

import static org.d3d4j.d3d8.D3D8.*;
import static org.d3d4j.d3dx.D3DX.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d8.D3DLIGHT8;
import org.d3d4j.d3d8.D3DMATERIAL8;
import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d8.IDirect3DVertexBuffer8;
import org.d3d4j.d3dx.D3DXMATRIX;
import org.d3d4j.d3dx.D3DXVECTOR3;
import org.d3d4j.d3dx.VertexWriter;

/** A whole Direct3D 8 program: lit, textured crates in fog. */
final class Crates8 implements Sample {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1;
    private static final int STRIDE = D3DXGetFVFVertexSize(FVF);
    private static final int FOG = 0xff9cb0c8;

    private final D3DPRESENT_PARAMETERS d3dpp = new D3DPRESENT_PARAMETERS();
    private final HWND window;
    private final IDirect3D8 d3d;
    private final IDirect3DDevice8 device;
    private final IDirect3DTexture8 texture;
    private final IDirect3DVertexBuffer8 cube;

    Crates8(HWND window, D3DOptions options) {
        this.window = window;
        d3d = Direct3DCreate8(D3D_SDK_VERSION, options);
        d3dpp.Windowed = true;
        d3dpp.SwapEffect = D3DSWAPEFFECT_DISCARD;
        d3dpp.BackBufferWidth = window.clientWidth();
        d3dpp.BackBufferHeight = window.clientHeight();
        d3dpp.BackBufferFormat = d3d.GetAdapterDisplayMode(D3DADAPTER_DEFAULT).Format;
        d3dpp.EnableAutoDepthStencil = true;
        d3dpp.AutoDepthStencilFormat = D3DFMT_D16;
        device = d3d.CreateDevice(
                D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, window, D3DCREATE_SOFTWARE_VERTEXPROCESSING, d3dpp);

        texture = device.CreateTexture(256, 256, 0, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED);
        Art.paint(texture.LockRect(0, null, 0), 256, Art::crate);
        texture.UnlockRect(0);
        D3DXFilterTexture(texture, 0, D3DX_DEFAULT);

        cube = device.CreateVertexBuffer(36 * STRIDE, D3DUSAGE_WRITEONLY, FVF, D3DPOOL_MANAGED);
        VertexWriter vertices = VertexWriter.ofFVF(FVF).into(cube.Lock(0, 0, 0));
        for (int side = 0; side < 4; side++) {
            addFace(vertices, D3DXMatrixRotationY(new D3DXMATRIX(), side * D3DX_PI / 2));
        }
        addFace(vertices, D3DXMatrixRotationX(new D3DXMATRIX(), D3DX_PI / 2));
        addFace(vertices, D3DXMatrixRotationX(new D3DXMATRIX(), -D3DX_PI / 2));
        cube.Unlock();
    }

    private static void addFace(VertexWriter vertices, D3DXMATRIX turn) {
        D3DXVECTOR3 n = D3DXVec3TransformNormal(new D3DXVECTOR3(), new D3DXVECTOR3(0, 0, -1), turn);
        for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
            int u = corner % 2;
            int v = corner / 2;
            D3DXVECTOR3 p = D3DXVec3TransformCoord(new D3DXVECTOR3(), new D3DXVECTOR3(2 * u - 1, 1 - 2 * v, -1), turn);
            vertices.vertex(p.x, p.y, p.z).normal(n.x, n.y, n.z).uv(u, v);
        }
    }

    @Override
    public void draw(float seconds) {
        device.Clear(0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, FOG, 1, 0);
        device.BeginScene();
        setUpLightAndFog();
        D3DXMATRIX m = new D3DXMATRIX();
        float aspect = (float) d3dpp.BackBufferWidth / d3dpp.BackBufferHeight;
        device.SetTransform(D3DTS_PROJECTION, D3DXMatrixPerspectiveFovLH(m, D3DX_PI / 4, aspect, 1, 80));
        device.SetTransform(D3DTS_VIEW, D3DXMatrixTranslation(m, 0, 0, 6.5f));

        // Direct3D 8 has its filters among the stage states, and an FVF in place of a shader handle.
        device.SetTexture(0, texture);
        device.SetTextureStageState(0, D3DTSS_MINFILTER, D3DTEXF_LINEAR);
        device.SetTextureStageState(0, D3DTSS_MAGFILTER, D3DTEXF_LINEAR);
        device.SetTextureStageState(0, D3DTSS_MIPFILTER, D3DTEXF_LINEAR);
        device.SetVertexShader(FVF);
        device.SetStreamSource(0, cube, STRIDE);
        for (int i = 0; i < 40; i++) {
            D3DXMatrixRotationYawPitchRoll(m, seconds + i, -0.5f + 2 * i, 0);
            float spread = i == 0 ? 0 : 4.2f + 0.3f * i;
            m._41 = spread * (float) Math.cos(2.4 * i);
            m._42 = spread * (float) Math.sin(2.4 * i) * 0.75f;
            m._43 = i == 0 ? 0 : 5 + i;
            device.SetTransform(D3DTS_WORLD, m);
            device.DrawPrimitive(D3DPT_TRIANGLELIST, 0, 12);
        }
        device.EndScene();
    }

    private void setUpLightAndFog() {
        D3DLIGHT8 light = new D3DLIGHT8();
        light.Type = D3DLIGHT_DIRECTIONAL;
        light.Diffuse.set(1, 0.95f, 0.85f, 1);
        light.Direction.set(0.4f, -0.6f, 0.7f);
        device.SetLight(0, light);
        device.LightEnable(0, true);
        device.SetRenderState(D3DRS_AMBIENT, 0xff505868);

        D3DMATERIAL8 material = new D3DMATERIAL8();
        material.Ambient.set(material.Diffuse.set(1, 1, 1, 1));
        device.SetMaterial(material);

        device.SetRenderState(D3DRS_FOGENABLE, TRUE);
        device.SetRenderState(D3DRS_FOGCOLOR, FOG);
        device.SetRenderState(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
        device.SetRenderState(D3DRS_FOGSTART, FtoDW(6));
        device.SetRenderState(D3DRS_FOGEND, FtoDW(52));
    }

    @Override
    public ByteBuffer screenshot() {
        try (IDirect3DSurface8 backBuffer = device.GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO)) {
            return D3DXSaveSurfaceToFileInMemory(D3DXIFF_PNG, backBuffer, null);
        }
    }

    @Override
    public void present() {
        device.Present(null, null, null, null);
    }

    @Override
    public void resize() {
        d3dpp.BackBufferWidth = window.clientWidth();
        d3dpp.BackBufferHeight = window.clientHeight();
        int hr = device.Reset(d3dpp);
        if (FAILED(hr)) {
            throw new D3DException(hr, "Reset failed");
        }
    }

    @Override
    public void close() {
        cube.Release();
        texture.Release();
        device.Release();
        d3d.Release();
    }
}
