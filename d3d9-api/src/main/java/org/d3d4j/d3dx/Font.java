package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.d3d4j.d3dx.D3DXConstants.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.jspecify.annotations.Nullable;

final class Font extends DeviceHelper implements ID3DXFont {
    private static final int TAB = 8;

    private final Glyphs glyphs;
    private final IDirect3DTexture9 atlas;
    private final Sprite ownSprite;
    private final RECT cell = new RECT();
    private final D3DVECTOR position = new D3DVECTOR();

    Font(IDirect3DDevice9 device, Glyphs glyphs) {
        super(device);
        this.glyphs = glyphs;
        atlas = device.CreateTexture(glyphs.atlasWidth(), glyphs.atlasHeight(), 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        glyphs.paint(atlas.LockRect(0, null, 0));
        atlas.UnlockRect(0);
        ownSprite = new Sprite(device);
    }

    @Override
    void destroy() {
        ownSprite.Release();
        atlas.Release();
    }

    @Override
    public int DrawText(
            @Nullable ID3DXSprite pSprite, String pString, int Count, @Nullable RECT pRect, int Format, int Color) {
        checkAlive();
        RECT box = pRect == null ? new RECT() : pRect;
        int format = pRect == null ? (Format & ~DT_WORDBREAK) | DT_NOCLIP : Format;
        String text = Count < 0 || Count > pString.length() ? pString : pString.substring(0, Count);
        List<String> lines = lines(text, format, Math.max(1, (box.right - box.left) / glyphs.advance));
        int height = lines.size() * glyphs.height;
        int top = align(box.top, box.bottom, height, format & DT_VCENTER, format & DT_BOTTOM);
        int result = top + height - box.top;
        if ((format & DT_CALCRECT) != 0) {
            int width = lines.stream().mapToInt(String::length).max().orElse(0) * glyphs.advance;
            int left = align(box.left, box.right, width, format & DT_CENTER, format & DT_RIGHT);
            box.set(left, top, left + width, top + height);
            return result;
        }
        ID3DXSprite sprite = pSprite == null ? ownSprite : pSprite;
        boolean drawn = pSprite != null || ownSprite.Begin(D3DXSPRITE_ALPHABLEND) >= 0;
        for (String line : lines) {
            int left =
                    align(box.left, box.right, line.length() * glyphs.advance, format & DT_CENTER, format & DT_RIGHT);
            for (int i = 0; i < line.length() && drawn; i++) {
                drawn = draw(
                        sprite,
                        line.charAt(i),
                        left + i * glyphs.advance,
                        top,
                        (format & DT_NOCLIP) == 0 ? box : null,
                        Color);
            }
            top += glyphs.height;
        }
        if (pSprite == null) {
            drawn &= ownSprite.End() >= 0;
        }
        return drawn ? result : 0;
    }

    private boolean draw(ID3DXSprite sprite, char character, int x, int y, @Nullable RECT clip, int color) {
        glyphs.cellOf(character, cell);
        position.set(x, y, 0);
        if (clip != null) {
            cell.right = cell.left + Math.min(glyphs.advance, clip.right - x);
            cell.bottom = cell.top + Math.min(glyphs.height, clip.bottom - y);
            cell.left += Math.max(0, clip.left - x);
            cell.top += Math.max(0, clip.top - y);
            position.set(Math.max(x, clip.left), Math.max(y, clip.top), 0);
        }
        boolean blank = character == ' ' || cell.left >= cell.right || cell.top >= cell.bottom;
        return blank || sprite.Draw(atlas, cell, null, position, color) >= 0;
    }

    private static int align(int start, int end, int size, int centred, int atEnd) {
        return centred != 0 ? (start + end - size) / 2 : atEnd != 0 ? end - size : start;
    }

    private static List<String> lines(String text, int format, int columns) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        boolean single = (format & DT_SINGLELINE) != 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\n' && !single) {
                lines.add(line.toString());
                line.setLength(0);
            } else if (character == '\t') {
                line.append(" ".repeat((format & DT_EXPANDTABS) != 0 ? TAB - line.length() % TAB : 1));
            } else if (character >= ' ' && !Character.isLowSurrogate(character)) {
                line.append(character);
            }
            if ((format & DT_WORDBREAK) != 0 && !single && line.length() > columns) {
                int space = line.lastIndexOf(" ", columns);
                lines.add(line.substring(0, space < 0 ? columns : space));
                line.delete(0, space < 0 ? columns : space + 1);
            }
        }
        if (!line.isEmpty()) {
            lines.add(line.toString());
        }
        return lines;
    }

    @Override
    public int OnLostDevice() {
        checkAlive();
        return ownSprite.OnLostDevice();
    }

    @Override
    public int OnResetDevice() {
        checkAlive();
        return ownSprite.OnResetDevice();
    }
}
