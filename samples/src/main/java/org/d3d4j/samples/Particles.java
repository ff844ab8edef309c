package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3dx.VertexWriter;
import org.jspecify.annotations.Nullable;

/** A fountain of point sprites, streamed through a dynamic vertex buffer. */
final class Particles extends Sample9 {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_PSIZE | D3DFVF_DIFFUSE;
    private static final int COUNT = 3000;
    private static final float LIFE = 2.4f;

    private final VertexWriter points = VertexWriter.ofFVF(FVF);
    private final IDirect3DTexture9 spark;
    private @Nullable IDirect3DVertexBuffer9 buffer;

    Particles(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_NONE);
        spark = own(Art.texture(device, 64, (u, v) -> {
            float glow = Art.step(0.5f, 0, Art.distance(u, v, 0.5f, 0.5f));
            return Art.shade(0xffffffff, glow * glow);
        }));
    }

    @Override
    protected void render(float seconds) {
        if (buffer == null) {
            buffer = device.CreateVertexBuffer(
                    COUNT * points.stride(),
                    D3DUSAGE_DYNAMIC | D3DUSAGE_WRITEONLY | D3DUSAGE_POINTS,
                    FVF,
                    D3DPOOL_DEFAULT);
        }
        points.into(buffer.Lock(0, 0, D3DLOCK_DISCARD));
        for (int i = 0; i < COUNT; i++) {
            addParticle(i, (seconds + LIFE * Art.random(i, 0)) % LIFE);
        }
        buffer.Unlock();

        clear(0xff060810);
        setCamera(0, 2.6f, -7, 1.5f);
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        device.SetRenderState(D3DRS_POINTSPRITEENABLE, TRUE);
        device.SetRenderState(D3DRS_POINTSCALEENABLE, TRUE);
        device.SetRenderState(D3DRS_POINTSCALE_A, FtoDW(0));
        device.SetRenderState(D3DRS_POINTSCALE_C, FtoDW(1));
        device.SetRenderState(D3DRS_ZWRITEENABLE, FALSE);
        device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
        device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_ONE);
        device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_ONE);
        setTexture(0, spark, D3DTADDRESS_CLAMP);
        device.SetFVF(FVF);
        device.SetStreamSource(0, buffer, 0, points.stride());
        device.DrawPrimitive(D3DPT_POINTLIST, 0, COUNT);
        device.SetStreamSource(0, null, 0, 0);
    }

    /** A particle flies, bounces once and cools. */
    private void addParticle(int index, float age) {
        float angle = 2 * D3DX_PI * Art.random(index, 1);
        float spread = age * (0.25f + 1.1f * Art.random(index, 2));
        float speed = 6.4f + 2.2f * Art.random(index, 3);
        float bounced = age - speed / 4.9f;
        float height =
                bounced < 0 ? age * (speed - 4.9f * age) : Math.max(0, bounced * (0.35f * speed - 4.9f * bounced));
        int color = Art.mix(Art.mix(0xffffd070, 0xffff5020, Art.step(0, 1.1f, age)), 0xff4838e0, Art.step(1, 2, age));
        points.vertex(spread * sin(angle), height, spread * cos(angle))
                .pointSize(0.08f + 0.2f * Art.random(index, 4))
                .diffuse(Art.shade(color, 0.8f * Art.step(LIFE, LIFE - 0.4f, age)));
    }

    @Override
    protected void onLostDevice() {
        if (buffer != null) {
            buffer.Release();
            buffer = null;
        }
    }
}
