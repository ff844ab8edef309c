package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DStateBlock9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.NullBackend;
import org.junit.jupiter.api.Test;

class AllocationTest extends DeviceFixture {
    private static final int FRAMES = 2000;

    private final D3DMATRIX matrix = new D3DMATRIX();
    private final D3DMATERIAL9 material = new D3DMATERIAL9();
    private final D3DLIGHT9 light = new D3DLIGHT9();
    private final D3DVIEWPORT9 viewport = new D3DVIEWPORT9(0, 0, 64, 48, 0, 1);
    private final RECT rect = new RECT(0, 0, 8, 8);
    private final float[] vector = new float[4];

    @Test
    void aSteadyFrameAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        recreate(Translator.provider(NullBackend.FACTORY).create9(options()), HARDWARE);
        light.Type = D3DLIGHT_POINT;
        try (IDirect3DTexture9 texture = texture(D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                IDirect3DSurface9 target = device.GetRenderTarget(0);
                IDirect3DStateBlock9 block = device.CreateStateBlock(D3DSBT_VERTEXSTATE)) {
            long before = 0;
            for (int frame = -8; frame < FRAMES; frame++) {
                if (frame == 0) {
                    before = threads.getCurrentThreadAllocatedBytes();
                }
                device.SetRenderTarget(0, target);
                device.SetTexture(0, frame % 2 == 0 ? texture : null);
                block.Capture();
                frame(frame);
                block.Apply();
            }
            assertEquals(0, (threads.getCurrentThreadAllocatedBytes() - before) / FRAMES, "bytes a frame");
        }
    }

    private void frame(int number) {
        int odd = number & 1;
        matrix._11 = (float) number;
        material.Power = matrix._11;
        light.Range = matrix._11;
        vector[0] = matrix._11;
        device.Clear(0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, number, 1, 0);
        device.BeginScene();
        device.SetViewport(viewport);
        device.SetScissorRect(rect);
        device.SetRenderState(D3DRS_TEXTUREFACTOR, number);
        device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_MODULATE + odd);
        device.SetSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_POINT + odd);
        device.SetTransform(D3DTS_WORLD, matrix);
        device.SetMaterial(material);
        device.SetLight(1000, light);
        device.LightEnable(1000, odd == 0);
        device.SetClipPlane(0, vector);
        device.SetVertexShaderConstantF(0, vector, 1);
        device.SetFVF(odd == 0 ? D3DFVF_XYZ : D3DFVF_XYZ | D3DFVF_TEX1);
        device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, TRIANGLE, 12);
        device.EndScene();
        device.Present(rect, rect, null, null);
    }
}
