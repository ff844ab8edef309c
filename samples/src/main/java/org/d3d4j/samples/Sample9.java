package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3dx.D3DXCOLOR;
import org.d3d4j.d3dx.D3DXMATRIX;
import org.d3d4j.d3dx.D3DXVECTOR3;
import org.d3d4j.d3dx.VertexWriter;
import org.d3d4j.gl.HostContext;
import org.jspecify.annotations.Nullable;

/** The part that the Direct3D 9 samples share, like the SDK's {@code CD3DApplication}. */
abstract class Sample9 implements Sample {
    private static final int QUAD_FVF = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;

    private final Deque<IUnknown> owned = new ArrayDeque<>();
    private final D3DPRESENT_PARAMETERS d3dpp = new D3DPRESENT_PARAMETERS();
    private final VertexWriter quad = VertexWriter.ofFVF(QUAD_FVF);

    protected final IDirect3DDevice9 device;
    protected final D3DXMATRIX world = new D3DXMATRIX();
    protected final D3DXMATRIX view = new D3DXMATRIX();
    protected final D3DXMATRIX projection = new D3DXMATRIX();

    /** Creates the device, with that multisampling if it is to be had. */
    protected Sample9(HWND window, D3DOptions options, int multiSampleType) {
        IDirect3D9 d3d = own(Direct3DCreate9(D3D_SDK_VERSION, options));
        d3dpp.Windowed = true;
        d3dpp.hDeviceWindow = window;
        d3dpp.SwapEffect = D3DSWAPEFFECT_DISCARD;
        d3dpp.BackBufferWidth = window.clientWidth();
        d3dpp.BackBufferHeight = window.clientHeight();
        d3dpp.BackBufferFormat = window instanceof HostContext ? D3DFMT_A8R8G8B8 : D3DFMT_X8R8G8B8;
        d3dpp.EnableAutoDepthStencil = true;
        d3dpp.AutoDepthStencilFormat = D3DFMT_D24S8;
        if (SUCCEEDED(d3d.CheckDeviceMultiSampleType(
                D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, d3dpp.BackBufferFormat, true, multiSampleType, null))) {
            d3dpp.MultiSampleType = multiSampleType;
        }
        device = own(d3d.CreateDevice(
                D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING, d3dpp));
    }

    /** Draws a frame. It sets every state that it needs, since a {@code Reset} clears them. */
    protected abstract void render(float seconds);

    /** Releases what would make a {@code Reset} fail. */
    protected void onLostDevice() {}

    @Override
    public final void draw(float seconds) {
        device.BeginScene();
        render(seconds);
        device.EndScene();
    }

    @Override
    public final ByteBuffer screenshot() {
        try (IDirect3DSurface9 backBuffer = device.GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO)) {
            return D3DXSaveSurfaceToFileInMemory(D3DXIFF_PNG, backBuffer, null);
        }
    }

    @Override
    public final void present() {
        device.Present(null, null, null, null);
    }

    @Override
    public final void resize() {
        onLostDevice();
        d3dpp.BackBufferWidth = 0;
        d3dpp.BackBufferHeight = 0;
        int hr = device.Reset(d3dpp);
        if (FAILED(hr)) {
            throw new D3DException(hr, "Reset failed");
        }
    }

    @Override
    public final void close() {
        onLostDevice();
        while (!owned.isEmpty()) {
            owned.pop().Release();
        }
    }

    /** Releases the object when the sample ends. */
    protected final <T extends IUnknown> T own(T object) {
        owned.push(object);
        return object;
    }

    protected final int width() {
        return d3dpp.BackBufferWidth;
    }

    protected final int height() {
        return d3dpp.BackBufferHeight;
    }

    protected final void clear(int color) {
        device.Clear(0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, color, 1, 0);
    }

    /** Looks from that point at one above the origin, and sets the world transform to the identity. */
    protected final void setCamera(float x, float y, float z, float targetHeight) {
        D3DXMatrixLookAtLH(
                view, new D3DXVECTOR3(x, y, z), new D3DXVECTOR3(0, targetHeight, 0), new D3DXVECTOR3(0, 1, 0));
        D3DXMatrixPerspectiveFovLH(projection, D3DX_PI / 4, (float) width() / height(), 0.5f, 500);
        device.SetTransform(D3DTS_WORLD, D3DXMatrixIdentity(world));
        device.SetTransform(D3DTS_VIEW, view);
        device.SetTransform(D3DTS_PROJECTION, projection);
    }

    /** Turns lighting on, with one white light that shines along that direction. */
    protected final void setSun(float x, float y, float z) {
        D3DLIGHT9 light = new D3DLIGHT9();
        light.Type = D3DLIGHT_DIRECTIONAL;
        light.Diffuse.set(1, 1, 1, 1);
        light.Specular.set(1, 1, 1, 1);
        D3DXVec3Normalize(light.Direction, new D3DXVECTOR3(x, y, z));
        device.SetLight(0, light);
        device.LightEnable(0, true);
        device.SetRenderState(D3DRS_LIGHTING, TRUE);
        device.SetRenderState(D3DRS_SPECULARENABLE, TRUE);
        device.SetRenderState(D3DRS_AMBIENT, 0xff404050);
    }

    protected final void setShinyMaterial(int color) {
        D3DMATERIAL9 material = new D3DMATERIAL9();
        material.Diffuse.set(new D3DXCOLOR(color));
        material.Ambient.set(material.Diffuse);
        material.Specular.set(0.7f, 0.7f, 0.7f, 1);
        material.Power = 30;
        device.SetMaterial(material);
    }

    protected final void setColorOp(int stage, int op, int arg1, int arg2) {
        device.SetTextureStageState(stage, D3DTSS_COLOROP, op);
        device.SetTextureStageState(stage, D3DTSS_COLORARG1, arg1);
        device.SetTextureStageState(stage, D3DTSS_COLORARG2, arg2);
    }

    /** Binds a texture with trilinear filtering. */
    protected final void setTexture(int stage, @Nullable IDirect3DBaseTexture9 texture, int addressMode) {
        device.SetTexture(stage, texture);
        device.SetSamplerState(stage, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
        device.SetSamplerState(stage, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
        device.SetSamplerState(stage, D3DSAMP_MIPFILTER, D3DTEXF_LINEAR);
        device.SetSamplerState(stage, D3DSAMP_ADDRESSU, addressMode);
        device.SetSamplerState(stage, D3DSAMP_ADDRESSV, addressMode);
    }

    /** Draws a rectangle on the screen, behind all else, with texture coordinates from 0 to 1. */
    protected final void drawRectangle(
            float left, float top, float width, float height, int topColor, int bottomColor) {
        quad.clear();
        for (int v = 0; v < 2; v++) {
            for (int u = 0; u < 2; u++) {
                // Pixel centres are at whole numbers, so edges are at halves.
                quad.vertex(left + u * width - 0.5f, top + v * height - 0.5f, 1)
                        .uv(u, v)
                        .diffuse(v == 0 ? topColor : bottomColor);
            }
        }
        device.SetFVF(QUAD_FVF);
        device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, quad.bytes(), quad.stride());
    }

    protected static float sin(float angle) {
        return (float) Math.sin(angle);
    }

    protected static float cos(float angle) {
        return (float) Math.cos(angle);
    }
}
