package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.com.ComPointer;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.ID3DXFont;

/**
 * One device, two languages. Java creates it and draws the background; code that is not ported yet draws a lit wall
 * through the COM pointer. JNA stands in for that code here, making the calls that a C compiler would emit.
 */
final class ComBridge extends Sample9 {
    // Places in the vtable of IDirect3DDevice9, from d3d9.h.
    private static final int SET_TEXTURE = 65;
    private static final int SET_TEXTURE_STAGE_STATE = 67;
    private static final int DRAW_PRIMITIVE_UP = 83;
    private static final int SET_FVF = 89;

    private final IDirect3DTexture9 bricks;
    private final IDirect3DTexture9 window;
    private final ID3DXFont font;

    ComBridge(HWND hwnd, D3DOptions options) {
        super(hwnd, options, D3DMULTISAMPLE_4_SAMPLES);
        bricks = own(Art.texture(device, 256, Art::bricks));
        window = own(Art.texture(device, 128, ComBridge::lightFromAWindow));
        font = own(D3DXCreateFont(device, 24, FW_BOLD));
    }

    private static int lightFromAWindow(float u, float v) {
        float across = Math.abs(u - 0.5f + 0.3f * (v - 0.5f));
        float down = Math.abs(v - 0.5f);
        float pane = Math.min(Math.min(across - 0.01f, 0.27f - across), Math.min(down - 0.01f, 0.34f - down));
        return Art.mix(0xff303858, 0xfff0e0b0, Art.step(-0.01f, 0.03f, pane));
    }

    @Override
    protected void render(float seconds) {
        clear(0);
        setCamera(0, -0.2f, -3.7f, -0.2f);
        setTexture(0, null, D3DTADDRESS_WRAP);
        setTexture(1, null, D3DTADDRESS_CLAMP);
        drawRectangle(0, 0, width(), height(), 0xff283858, 0xff0c1018);
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        device.SetTransform(D3DTS_WORLD, D3DXMatrixRotationY(world, 0.7f * sin(seconds)));

        try (ComPointer pDevice = ComPointer.of(device);
                ComPointer pBase = ComPointer.of(bricks);
                ComPointer pLight = ComPointer.of(window)) {
            legacyDrawWall(new Pointer(pDevice.address()), new Pointer(pBase.address()), new Pointer(pLight.address()));
        }

        font.DrawText(
                null,
                "wall: through the vtable   text: Java",
                -1,
                new RECT(0, 0, width(), height() - 20),
                DT_CENTER | DT_BOTTOM,
                0xffffffff);
    }

    /** {@code void DrawWall(IDirect3DDevice9 *device, IDirect3DTexture9 *base, IDirect3DTexture9 *light)}. */
    private static void legacyDrawWall(Pointer device, Pointer base, Pointer light) {
        call(SET_TEXTURE, device, 0, base);
        call(SET_TEXTURE, device, 1, light);
        call(SET_TEXTURE_STAGE_STATE, device, 1, D3DTSS_COLOROP, D3DTOP_MODULATE2X);
        call(SET_TEXTURE_STAGE_STATE, device, 1, D3DTSS_ALPHAOP, D3DTOP_SELECTARG2);
        call(SET_TEXTURE_STAGE_STATE, device, 1, D3DTSS_TEXCOORDINDEX, 0);
        call(SET_FVF, device, D3DFVF_XYZ | D3DFVF_TEX1);
        float[] corners = {-1.3f, 1, 0, 0, 0, 1.3f, 1, 0, 1, 0, -1.3f, -1, 0, 0, 1, 1.3f, -1, 0, 1, 1};
        try (Memory vertices = new Memory(4L * corners.length)) {
            vertices.write(0, corners, 0, corners.length);
            call(DRAW_PRIMITIVE_UP, device, D3DPT_TRIANGLESTRIP, 2, vertices, 20);
        }
    }

    /** {@code object->lpVtbl->Method(object, ...)}. */
    private static void call(int slot, Object... arguments) {
        Pointer vtable = ((Pointer) arguments[0]).getPointer(0);
        int hr = Function.getFunction(vtable.getPointer((long) slot * Native.POINTER_SIZE))
                .invokeInt(arguments);
        if (FAILED(hr)) {
            throw new D3DException(hr, "the method in slot " + slot + " failed");
        }
    }

    @Override
    protected void onLostDevice() {
        font.OnLostDevice();
    }
}
