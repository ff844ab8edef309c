package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.d3d4j.D3DOptions;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;

/** Records a light-mapped wall that fills an 8x8 picture. */
public final class Scenes {
    public static final int WALL = 0x80804020;
    /** Twice the wall times the light map. */
    public static final int LIT = 0xffc14010;

    static final int BACKGROUND = 0xff204060;
    static final int FVF = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1;
    static final int STRIDE = 32;

    private static final int[] TEXELS = {WALL, 0xffc08040};

    private Scenes() {}

    /** The callback runs after the clear and the set-up, and before the wall's draw. */
    public static Path lightMap(Path folder, Consumer<IDirect3DDevice9> beforeDrawing) {
        return lightMap(folder, D3DMULTISAMPLE_NONE, beforeDrawing);
    }

    static Path lightMap(Path folder, int samples, Consumer<IDirect3DDevice9> beforeDrawing) {
        Path file = folder.resolve("wall9.trace");
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = parameters.BackBufferHeight = 8;
        parameters.BackBufferFormat = D3DFMT_X8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.MultiSampleType = samples;
        parameters.Windowed = parameters.EnableAutoDepthStencil = true;
        parameters.AutoDepthStencilFormat = D3DFMT_D24S8;
        try (IDirect3D9 d3d = Direct3DCreate9(
                        D3D_SDK_VERSION, D3DOptions.fromSystemProperties().withRecording(file));
                IDirect3DDevice9 device =
                        d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters)) {
            for (int stage = 0; stage < TEXELS.length; stage++) {
                try (IDirect3DTexture9 texture = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)) {
                    texture.LockRect(0, null, 0).pBits.putInt(0, TEXELS[stage]);
                    texture.UnlockRect(0);
                    device.SetTexture(stage, texture);
                }
            }
            device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_MODULATE2X);
            device.SetTextureStageState(1, D3DTSS_ALPHAOP, D3DTOP_SELECTARG2);
            device.SetFVF(FVF);
            device.Clear(0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, BACKGROUND, 1, 0);
            beforeDrawing.accept(device);
            device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle(0.5f, 0xffffffff), STRIDE);
            device.Present(null, null, null, null);
        }
        return file;
    }

    public static Path lightMap8(Path folder) {
        return lightMap8(folder, device -> {});
    }

    static Path lightMap8(Path folder, Consumer<IDirect3DDevice8> beforeDrawing) {
        Path file = folder.resolve("wall8.trace");
        var parameters = new org.d3d4j.d3d8.D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = parameters.BackBufferHeight = 8;
        parameters.BackBufferFormat = D3DFMT_X8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        try (IDirect3D8 d3d = D3D8.Direct3DCreate8(
                        D3D8.D3D_SDK_VERSION, D3DOptions.fromSystemProperties().withRecording(file));
                IDirect3DDevice8 device =
                        d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters)) {
            for (int stage = 0; stage < TEXELS.length; stage++) {
                try (IDirect3DTexture8 texture = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)) {
                    texture.LockRect(0, null, 0).pBits.putInt(0, TEXELS[stage]);
                    texture.UnlockRect(0);
                    device.SetTexture(stage, texture);
                }
            }
            device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_MODULATE2X);
            device.SetVertexShader(FVF);
            beforeDrawing.accept(device);
            device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle(0.5f, 0xffffffff), STRIDE);
            device.Present(null, null, null, null);
        }
        return file;
    }

    /** It covers the picture. Its specular colour is 40102030, so its vertex fog factor is a quarter. */
    static int[] triangle(float z, int diffuse) {
        int[] vertices = new int[3 * 8];
        for (int corner = 0; corner < 3; corner++) {
            int[] vertex = {
                FtoDW(corner == 1 ? 20 : -1), FtoDW(corner == 2 ? 20 : -1), FtoDW(z), FtoDW(1), diffuse, 0x40102030
            };
            System.arraycopy(vertex, 0, vertices, corner * 8, vertex.length);
        }
        return vertices;
    }
}
