package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.ID3DXFont;
import org.d3d4j.d3dx.ID3DXSprite;

/** A sheet of all the texture operations, each applied to the same arguments. */
final class TextureOps extends Sample9 {
    static final int COLUMNS = 7;
    static final int CELL_WIDTH = 200;
    static final int CELL_HEIGHT = 176;
    static final int TILE_WIDTH = 184;
    static final int TILE_HEIGHT = 124;
    static final int LEFT = 16;
    static final int TOP = 56;
    static final int WIDTH = LEFT + COLUMNS * CELL_WIDTH;
    static final int HEIGHT = TOP + 4 * CELL_HEIGHT + 4;

    /** The cells that show the arguments come first. */
    static final int KEY_CELLS = 2;

    static final int FACTOR = 0x60c04010;

    private final IDirect3DTexture9 first;
    private final IDirect3DTexture9 second;
    private final IDirect3DTexture9 ripples;
    private final ID3DXSprite sprite;
    private final ID3DXFont heading;
    private final ID3DXFont label;

    TextureOps(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_NONE);
        first = own(Art.texture(device, 256, TextureOps::rings));
        second = own(Art.texture(device, 256, TextureOps::checks));
        ripples = own(Art.texture(device, 256, D3DFMT_X8L8V8U8, TextureOps::ripples));
        sprite = own(D3DXCreateSprite(device));
        heading = own(D3DXCreateFont(device, 26, FW_BOLD));
        label = own(D3DXCreateFont(device, 14, FW_NORMAL));
    }

    /** Bands of colour, opaque in the middle. */
    static int rings(float u, float v) {
        float radius = Art.distance(1.5f * u, v, 0.75f, 0.5f);
        int color = Art.mix(
                Art.mix(0xffffc838, 0xffe8403c, Art.step(0.05f, 0.4f, radius)),
                0xff50209c,
                Art.step(0.35f, 0.8f, radius));
        return Art.withAlpha(
                Art.shade(color, 0.45f + 0.55f * Art.step(-0.7f, -0.3f, cos(42 * radius))),
                Art.step(0.6f, 0.2f, radius));
    }

    /** A chequerboard, opaque at the right. */
    static int checks(float u, float v) {
        int color = Art.mix(0xff28c8e8, 0xff78e878, v);
        return Art.withAlpha(((int) (u * 6) + (int) (v * 4)) % 2 == 0 ? color : Art.shade(color, 0.4f), u);
    }

    static int ripples(float u, float v) {
        return Art.bump(
                (s, t) -> (sin(8 * D3DX_PI * s) + sin(6 * D3DX_PI * t)) / 28,
                u,
                v,
                0.55f + 0.45f * sin(6 * D3DX_PI * (u + v)));
    }

    @Override
    protected void render(float seconds) {
        clear(0xff14161e);
        device.SetRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        for (int stage = 0; stage < 2; stage++) {
            device.SetTextureStageState(stage, D3DTSS_TEXCOORDINDEX, 0);
        }
        drawArgument(0, first);
        drawArgument(1, second);
        int cell = KEY_CELLS;
        for (Operation operation : Operation.values()) {
            setUp(operation.value);
            // The diffuse alpha runs from top to bottom.
            drawRectangle(left(cell), top(cell), TILE_WIDTH, TILE_HEIGHT, 0xffffffff, 0x00ffffff);
            cell++;
        }
        drawLabels();
    }

    /** Colour above, alpha below. */
    private void drawArgument(int cell, IDirect3DTexture9 texture) {
        setTexture(0, texture, D3DTADDRESS_CLAMP);
        setColorOp(1, D3DTOP_DISABLE, D3DTA_TEXTURE, D3DTA_CURRENT);
        setColorOp(0, D3DTOP_SELECTARG1, D3DTA_TEXTURE, D3DTA_CURRENT);
        drawRectangle(left(cell), top(cell), TILE_WIDTH, TILE_HEIGHT, 0, 0);
        setColorOp(0, D3DTOP_SELECTARG1, D3DTA_TEXTURE | D3DTA_ALPHAREPLICATE, D3DTA_CURRENT);
        device.SetRenderState(D3DRS_SCISSORTESTENABLE, TRUE);
        device.SetScissorRect(
                new RECT(left(cell), top(cell) + TILE_HEIGHT / 2, left(cell) + TILE_WIDTH, top(cell) + TILE_HEIGHT));
        drawRectangle(left(cell), top(cell), TILE_WIDTH, TILE_HEIGHT, 0, 0);
        device.SetRenderState(D3DRS_SCISSORTESTENABLE, FALSE);
    }

    /** Stage 0 makes A2 current and stage 1 runs the operation, unless it is one that works on the next stage. */
    private void setUp(int op) {
        boolean bump = op == D3DTOP_BUMPENVMAP || op == D3DTOP_BUMPENVMAPLUMINANCE;
        if (bump) {
            setTexture(0, ripples, D3DTADDRESS_WRAP);
            setTexture(1, first, D3DTADDRESS_CLAMP);
            setColorOp(0, op, D3DTA_TEXTURE, D3DTA_CURRENT);
            setColorOp(1, D3DTOP_SELECTARG1, D3DTA_TEXTURE, D3DTA_CURRENT);
            device.SetTextureStageState(0, D3DTSS_BUMPENVMAT00, FtoDW(0.03f));
            device.SetTextureStageState(0, D3DTSS_BUMPENVMAT11, FtoDW(0.05f));
            device.SetTextureStageState(0, D3DTSS_BUMPENVLSCALE, FtoDW(1));
        } else if (op == D3DTOP_PREMODULATE) {
            setTexture(0, first, D3DTADDRESS_CLAMP);
            setTexture(1, second, D3DTADDRESS_CLAMP);
            setColorOp(0, op, D3DTA_TEXTURE, D3DTA_CURRENT);
            setColorOp(1, D3DTOP_SELECTARG2, D3DTA_TEXTURE, D3DTA_CURRENT);
        } else {
            setTexture(0, second, D3DTADDRESS_CLAMP);
            setTexture(1, first, D3DTADDRESS_CLAMP);
            setColorOp(0, D3DTOP_SELECTARG1, D3DTA_TEXTURE, D3DTA_CURRENT);
            setColorOp(1, op, D3DTA_TEXTURE, D3DTA_CURRENT);
            device.SetTextureStageState(1, D3DTSS_COLORARG0, D3DTA_TFACTOR);
        }
        device.SetTextureStageState(1, D3DTSS_ALPHAOP, D3DTOP_SELECTARG2);
    }

    private void drawLabels() {
        sprite.Begin(D3DXSPRITE_ALPHABLEND);
        heading.DrawText(sprite, "The 26 texture operations", -1, new RECT(LEFT, 16, WIDTH, TOP), DT_LEFT, 0xffffffff);
        String key = "A0 = D3DTA_TFACTOR = 0x" + Integer.toHexString(FACTOR) + "    diffuse.a falls from top to bottom";
        label.DrawText(sprite, key, -1, new RECT(LEFT, 24, WIDTH - LEFT, TOP), DT_RIGHT, 0xff98a4c0);
        drawLabel(0, "A1 = D3DTA_TEXTURE", "colour above, alpha below", 0xffffd060);
        drawLabel(1, "A2 = D3DTA_CURRENT", "colour above, alpha below", 0xffffd060);
        int cell = KEY_CELLS;
        for (Operation operation : Operation.values()) {
            drawLabel(cell++, operation.name(), operation.formula, 0xffffffff);
        }
        sprite.End();
    }

    private void drawLabel(int cell, String name, String note, int color) {
        RECT box = new RECT(left(cell), top(cell) + TILE_HEIGHT + 6, left(cell) + CELL_WIDTH, top(cell) + CELL_HEIGHT);
        box.top += label.DrawText(sprite, name, -1, box, DT_LEFT, color) + 2;
        label.DrawText(sprite, note, -1, box, DT_LEFT, 0xff98a4c0);
    }

    static int left(int cell) {
        return LEFT + cell % COLUMNS * CELL_WIDTH;
    }

    static int top(int cell) {
        return TOP + cell / COLUMNS * CELL_HEIGHT;
    }

    @Override
    protected void onLostDevice() {
        sprite.OnLostDevice();
    }
}
