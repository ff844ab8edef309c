package org.d3d4j.gl.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** One scene for a class of tests, whose stage 0 shows its texture. Each test starts from the default state. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class TextureFixture {
    static final int RED = 0xffff0000;
    static final int GREEN = 0xff00ff00;
    static final int BLUE = 0xff0000ff;
    static final int WHITE = 0xffffffff;

    final Scene scene = new Scene();
    final IDirect3DDevice9 device = scene.device;

    private final Deque<IUnknown> owned = new ArrayDeque<>();

    @BeforeEach
    void reset() {
        assertEquals(D3D_OK, device.Reset(Scene.parameters()));
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        device.SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        device.SetRenderState(D3DRS_ZENABLE, FALSE);
        device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
    }

    @AfterEach
    void releaseOwned() {
        while (!owned.isEmpty()) {
            owned.pop().Release();
        }
    }

    @AfterAll
    void closeScene() {
        scene.close();
    }

    /** Releases the object after the test. */
    <T extends IUnknown> T own(T object) {
        owned.push(object);
        return object;
    }

    IDirect3DTexture9 texture(int size, int levels, int usage, int format, int pool) {
        return own(device.CreateTexture(size, size, levels, usage, format, pool));
    }

    IDirect3DSurface9 level(IDirect3DTexture9 texture, int level) {
        return own(texture.GetSurfaceLevel(level));
    }

    /** Sets every texel of a surface of 32 bits a texel. */
    static void fill(IDirect3DSurface9 surface, int color) {
        fill(surface.LockRect(null, 0).pBits, color);
        surface.UnlockRect();
    }

    static void fill(ByteBuffer bits, int color) {
        while (bits.hasRemaining()) {
            bits.putInt(color);
        }
    }

    /** The colour that the texture gives at one coordinate. */
    int sample(IDirect3DBaseTexture9 texture, float u, float v, float w) {
        draw(texture, u, v, w, 0, 0);
        return scene.pixel(Scene.SIZE / 2, Scene.SIZE / 2);
    }

    /** Covers the target; the coordinates start at the top left and grow by so much across and down. */
    void draw(IDirect3DBaseTexture9 texture, float u, float v, float w, float across, float down) {
        float[] vertices = {
            -1,
            1,
            0.5f,
            u,
            v,
            w,
            1,
            1,
            0.5f,
            u + across,
            v,
            w,
            -1,
            -1,
            0.5f,
            u,
            v + down,
            w,
            1,
            -1,
            0.5f,
            u + across,
            v + down,
            w
        };
        device.SetTexture(0, texture);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0));
        assertEquals(D3D_OK, device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, vertices, 24));
    }

    /** The contents of a render target, in its own format. */
    D3DLOCKED_RECT readBack(IDirect3DSurface9 target) {
        var desc = target.GetDesc();
        IDirect3DSurface9 copy =
                own(device.CreateOffscreenPlainSurface(desc.Width, desc.Height, desc.Format, D3DPOOL_SYSTEMMEM));
        assertEquals(D3D_OK, device.GetRenderTargetData(target, copy));
        return copy.LockRect(null, D3DLOCK_READONLY);
    }

    static void assertColor(int expected, int actual) {
        Scene.assertColor(expected, actual, 2, "colour");
    }
}
