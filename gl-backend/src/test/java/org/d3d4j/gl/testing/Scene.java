package org.d3d4j.gl.testing;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.D3DOptions;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;

/**
 * A headless device on real GL for pixel tests: a 64x64 A8R8G8B8 target, a D24S8 depth buffer cleared to 1, and
 * lighting and culling off. Closing it fails the test if an object leaked or GL reported an error.
 */
public final class Scene implements AutoCloseable {
    public static final int SIZE = 64;

    public final IDirect3D9 d3d;
    public final IDirect3DDevice9 device;

    public Scene() {
        this(D3DOptions.fromSystemProperties(), parameters -> {});
    }

    public Scene(D3DOptions options, Consumer<D3DPRESENT_PARAMETERS> adjust) {
        D3DPRESENT_PARAMETERS parameters = parameters();
        adjust.accept(parameters);
        d3d = Direct3DCreate9(D3D_SDK_VERSION, options);
        device = d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters);
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        device.SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        if (parameters.EnableAutoDepthStencil) {
            device.Clear(0, null, D3DCLEAR_ZBUFFER, 0, 1, 0);
        }
    }

    public static D3DPRESENT_PARAMETERS parameters() {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = SIZE;
        parameters.BackBufferHeight = SIZE;
        parameters.BackBufferFormat = D3DFMT_A8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        parameters.EnableAutoDepthStencil = true;
        parameters.AutoDepthStencilFormat = D3DFMT_D24S8;
        return parameters;
    }

    /** Clears colour to this, depth to 1 and stencil to 0. */
    public void clear(int argb) {
        assertEquals(D3D_OK, device.Clear(0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, argb, 1, 0));
    }

    /** Covers the viewport at z = 0.5 with one colour and no specular. */
    public void quad(int diffuse) {
        quad(0.5f, diffuse, 0);
    }

    /** Covers the viewport, if the transforms are identity; texture coordinate set 0 runs from 0,0 at the top left to 1,1. */
    public void quad(float z, int diffuse, int specular) {
        int[] vertices = new int[4 * 7];
        for (int corner = 0; corner < 4; corner++) {
            float u = corner & 1;
            float v = corner >> 1;
            int[] vertex = {FtoDW(2 * u - 1), FtoDW(1 - 2 * v), FtoDW(z), diffuse, specular, FtoDW(u), FtoDW(v)};
            System.arraycopy(vertex, 0, vertices, corner * 7, 7);
        }
        device.SetFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1);
        assertEquals(D3D_OK, device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, vertices, 28));
    }

    /** A managed A8R8G8B8 texture of one level, from its texels row by row. The caller releases it. */
    public IDirect3DTexture9 texture(int width, int... texels) {
        IDirect3DTexture9 texture =
                device.CreateTexture(width, texels.length / width, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        D3DLOCKED_RECT lock = texture.LockRect(0, null, 0);
        for (int i = 0; i < texels.length; i++) {
            lock.pBits.putInt(i / width * lock.Pitch + i % width * 4, texels[i]);
        }
        texture.UnlockRect(0);
        return texture;
    }

    /** Render target 0, which has 32 bits a pixel, as {@code [y][x]}. */
    public int[][] pixels() {
        try (IDirect3DSurface9 target = device.GetRenderTarget(0)) {
            D3DSURFACE_DESC desc = target.GetDesc();
            try (IDirect3DSurface9 copy =
                    device.CreateOffscreenPlainSurface(desc.Width, desc.Height, desc.Format, D3DPOOL_SYSTEMMEM)) {
                assertEquals(D3D_OK, device.GetRenderTargetData(target, copy));
                D3DLOCKED_RECT lock = copy.LockRect(null, D3DLOCK_READONLY);
                int[][] rows = new int[desc.Height][desc.Width];
                for (int y = 0; y < desc.Height; y++) {
                    lock.pBits.asIntBuffer().get(y * lock.Pitch / 4, rows[y]);
                }
                copy.UnlockRect();
                return rows;
            }
        }
    }

    public int pixel(int x, int y) {
        return pixels()[y][x];
    }

    public void assertPixel(int x, int y, int expected, int tolerance) {
        assertColor(expected, pixel(x, y), tolerance, "pixel " + x + "," + y);
    }

    /** Checks the centre of the target, within 1 a channel. */
    public void assertCenter(int expected) {
        assertPixel(SIZE / 2, SIZE / 2, expected, 1);
    }

    public static void assertColor(int expected, int actual, int tolerance, String what) {
        for (int shift = 0; shift < 32; shift += 8) {
            assertTrue(
                    Math.abs((expected >> shift & 0xff) - (actual >> shift & 0xff)) <= tolerance,
                    () -> "%s: expected %08x, got %08x".formatted(what, expected, actual));
        }
    }

    @Override
    public void close() {
        assertEquals(0, device.Release(), "references to the device that the test leaked");
        d3d.Release();
    }
}
