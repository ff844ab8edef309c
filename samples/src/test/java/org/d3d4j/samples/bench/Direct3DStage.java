package org.d3d4j.samples.bench;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;

/** A headless device with the workloads' textures. */
final class Direct3DStage implements AutoCloseable {
    static final int QUAD_FVF = D3DFVF_XYZRHW | D3DFVF_DIFFUSE;

    final IDirect3DDevice9 device;
    final IDirect3DTexture9[] textures = new IDirect3DTexture9[Workload.TEXTURES];

    private final ByteBuffer quad = ByteBuffer.allocate(80).order(ByteOrder.LITTLE_ENDIAN);

    Direct3DStage() {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = Workload.WIDTH;
        parameters.BackBufferHeight = Workload.HEIGHT;
        parameters.BackBufferFormat = D3DFMT_A8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_COPY;
        parameters.Windowed = true;
        try (IDirect3D9 d3d = Direct3DCreate9(D3D_SDK_VERSION)) {
            device = d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters);
        }
        for (int i = 0; i < textures.length; i++) {
            textures[i] = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
            textures[i].LockRect(0, null, 0).pBits.putInt(Workload.texel(i));
            textures[i].UnlockRect(0);
        }
        device.SetFVF(QUAD_FVF);
    }

    void frame(Runnable draws) {
        device.Clear(0, null, D3DCLEAR_TARGET, Workload.BACKGROUND, 1, 0);
        device.BeginScene();
        draws.run();
        device.EndScene();
        device.Present(null, null, null, null);
    }

    /** Eight pixels square, from the caller's memory. */
    int quad(int x, int y, int color) {
        for (int corner = 0; corner < 4; corner++) {
            quad.putFloat(20 * corner, x + (corner & 1) * 8 - 0.5f);
            quad.putFloat(20 * corner + 4, y + (corner >> 1) * 8 - 0.5f);
            quad.putFloat(20 * corner + 12, 1).putInt(20 * corner + 16, color);
        }
        return device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, quad, 20);
    }

    /** Waits for the drawing. */
    int[] pixels() {
        int[] pixels = new int[Workload.WIDTH * Workload.HEIGHT];
        try (IDirect3DSurface9 target = device.GetRenderTarget(0);
                IDirect3DSurface9 copy = device.CreateOffscreenPlainSurface(
                        Workload.WIDTH, Workload.HEIGHT, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM)) {
            device.GetRenderTargetData(target, copy);
            copy.LockRect(null, D3DLOCK_READONLY).pBits.asIntBuffer().get(pixels);
            copy.UnlockRect();
        }
        return pixels;
    }

    @Override
    public void close() {
        for (IDirect3DTexture9 texture : textures) {
            texture.Release();
        }
        device.Release();
    }
}
