package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;
import static org.d3d4j.gl.Window.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.ID3DXFont;
import org.d3d4j.d3dx.ID3DXSprite;
import org.d3d4j.samples.Setting.Choice;

/** Keys change three texture stages; the picture is on the left, and the Java calls that make it are on the right. */
final class Playground extends Sample9 {
    static final int WIDTH = 1280;
    static final int HEIGHT = 750;
    static final int MARGIN = 24;

    private static final int STAGES = 3;
    private static final int LINE = 18;
    private static final int FACTOR = 0x80ffc060;
    private static final int DIM = 0xff68728c;
    private static final String HELP = """
            Up, Down     choose a call
            Left, Right  change it
            1, 2, 3      go to a stage
            C, A         complement, alpha replicate
            Enter        print the calls""";

    private static final String FIXED_CALLS = """
            device.SetRenderState(D3DRS_TEXTUREFACTOR, 0x%x);
            for (int stage = 0; stage < 3; stage++) {
                device.SetTextureStageState(stage, D3DTSS_TEXCOORDINDEX, 0);
                device.SetTextureStageState(stage, D3DTSS_BUMPENVMAT00, FtoDW(0.03f));
                device.SetTextureStageState(stage, D3DTSS_BUMPENVMAT11, FtoDW(0.03f));
                device.SetTextureStageState(stage, D3DTSS_BUMPENVLSCALE, FtoDW(1));
            }""".formatted(FACTOR);

    private final List<Choice> textureNames = new ArrayList<>(List.of(new Choice("null", -1)));
    private final List<IDirect3DTexture9> textures = new ArrayList<>();
    private final List<Setting> settings = new ArrayList<>();
    private final ID3DXSprite sprite;
    private final ID3DXFont font;
    private int selected;

    Playground(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_NONE);
        sprite = own(D3DXCreateSprite(device));
        font = own(D3DXCreateFont(device, 16, FW_NORMAL));
        addTexture("bricks", D3DFMT_A8R8G8B8, Art::bricks);
        addTexture(
                "spotlight",
                D3DFMT_A8R8G8B8,
                (u, v) -> Art.mix(0x00202840, 0xfff0e8d0, Art.step(0.6f, 0.1f, Art.distance(u, v, 0.45f, 0.45f))));
        addTexture("rings", D3DFMT_A8R8G8B8, TextureOps::rings);
        addTexture("checks", D3DFMT_A8R8G8B8, TextureOps::checks);
        addTexture("brickNormals", D3DFMT_A8R8G8B8, (u, v) -> Art.normal(Art::brickHeight, u, v));
        addTexture("ripples", D3DFMT_X8L8V8U8, TextureOps::ripples);

        int[] colorOps = {D3DTOP_SELECTARG1, D3DTOP_MODULATE2X, D3DTOP_DISABLE};
        for (int stage = 0; stage < STAGES; stage++) {
            settings.add(new Setting(stage, Setting.TEXTURE, "", textureNames, stage));
            settings.add(new Setting(stage, D3DTSS_COLOROP, "COLOROP", Setting.OPERATIONS, colorOps[stage]));
            settings.add(new Setting(stage, D3DTSS_COLORARG0, "COLORARG0", Setting.ARGUMENTS, D3DTA_TFACTOR));
            settings.add(new Setting(stage, D3DTSS_COLORARG1, "COLORARG1", Setting.ARGUMENTS, D3DTA_TEXTURE));
            settings.add(new Setting(stage, D3DTSS_COLORARG2, "COLORARG2", Setting.ARGUMENTS, D3DTA_CURRENT));
            settings.add(new Setting(
                    stage,
                    D3DTSS_ALPHAOP,
                    "ALPHAOP",
                    Setting.OPERATIONS,
                    stage == 0 ? D3DTOP_SELECTARG1 : D3DTOP_SELECTARG2));
            settings.add(new Setting(stage, D3DTSS_ALPHAARG0, "ALPHAARG0", Setting.ARGUMENTS, D3DTA_TFACTOR));
            settings.add(new Setting(stage, D3DTSS_ALPHAARG1, "ALPHAARG1", Setting.ARGUMENTS, D3DTA_TEXTURE));
            settings.add(new Setting(stage, D3DTSS_ALPHAARG2, "ALPHAARG2", Setting.ARGUMENTS, D3DTA_CURRENT));
            settings.add(new Setting(stage, D3DTSS_RESULTARG, "RESULTARG", Setting.RESULTS, D3DTA_CURRENT));
        }
        selected = colorOpOf(1);
    }

    private void addTexture(String name, int format, Art.Painter painter) {
        textureNames.add(new Choice(name, textures.size()));
        textures.add(own(Art.texture(device, 256, format, painter)));
    }

    private int colorOpOf(int stage) {
        return stage * settings.size() / STAGES + 1;
    }

    @Override
    public void key(int key) {
        switch (key) {
            case VK_UP -> selected = Math.floorMod(selected - 1, settings.size());
            case VK_DOWN -> selected = (selected + 1) % settings.size();
            case VK_LEFT -> settings.get(selected).step(-1);
            case VK_RIGHT -> settings.get(selected).step(1);
            case '1', '2', '3' -> selected = colorOpOf(key - '1');
            case 'C' -> settings.get(selected).toggle(D3DTA_COMPLEMENT);
            case 'A' -> settings.get(selected).toggle(D3DTA_ALPHAREPLICATE);
            case VK_RETURN -> {
                settings.forEach(setting -> System.out.println(setting.java()));
                System.out.println(FIXED_CALLS);
            }
            default -> {}
        }
    }

    /** The side of the picture in a window of that size. */
    static int side(int width, int height) {
        return Math.max(1, Math.min(width / 3, height - 260));
    }

    @Override
    protected void render(float seconds) {
        clear(0xff14161e);
        device.SetRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        for (Setting setting : settings) {
            if (setting.state == Setting.TEXTURE) {
                setTexture(setting.stage, setting.value() < 0 ? null : textures.get(setting.value()), D3DTADDRESS_WRAP);
                device.SetTextureStageState(setting.stage, D3DTSS_TEXCOORDINDEX, 0);
                device.SetTextureStageState(setting.stage, D3DTSS_BUMPENVMAT00, FtoDW(0.03f));
                device.SetTextureStageState(setting.stage, D3DTSS_BUMPENVMAT11, FtoDW(0.03f));
                device.SetTextureStageState(setting.stage, D3DTSS_BUMPENVLSCALE, FtoDW(1));
            } else {
                device.SetTextureStageState(setting.stage, setting.state, setting.value());
            }
        }
        // Blending over the background shows what the alpha operations do.
        device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
        device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
        device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
        int side = side(width(), height());
        drawRectangle(MARGIN, MARGIN, side, side, 0xffffffff, 0x404080ff);
        drawText(side);
    }

    private void drawText(int side) {
        sprite.Begin(D3DXSPRITE_ALPHABLEND);
        int top = side + 2 * MARGIN;
        print(MARGIN, top, settings.get(selected).formula(), 0xffffd060);
        print(MARGIN, top + 2 * LINE, HELP, 0xff98a4c0);
        print(
                MARGIN,
                top + 8 * LINE,
                "Diffuse runs from 0xffffffff to 0x404080ff.\nThe result is blended by its alpha.",
                DIM);

        boolean live = true;
        for (int i = 0; i < settings.size(); i++) {
            Setting setting = settings.get(i);
            live &= settings.get(colorOpOf(setting.stage)).value() != D3DTOP_DISABLE;
            int color = i == selected ? 0xffffd060 : live ? 0xffe0e6f4 : DIM;
            print(
                    side + 2 * MARGIN,
                    MARGIN + (i + setting.stage) * LINE,
                    (i == selected ? "> " : "  ") + setting.java(),
                    color);
        }
        print(side + 2 * MARGIN, MARGIN + (settings.size() + STAGES) * LINE, FIXED_CALLS.indent(2), DIM);
        sprite.End();
    }

    private void print(int x, int y, String text, int color) {
        font.DrawText(sprite, text, -1, new RECT(x, y, x, y), DT_NOCLIP, color);
    }

    @Override
    protected void onLostDevice() {
        sprite.OnLostDevice();
    }
}
