package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.D3DXCOLOR;
import org.d3d4j.d3dx.D3DXVECTOR3;

/** The samples' pictures, as functions of texture coordinates. */
final class Art {
    /** A colour, or any four bytes, for each point from 0,0 to 1,1. */
    interface Painter {
        int at(float u, float v);
    }

    /** A height for each point. */
    interface Relief {
        float at(float u, float v);
    }

    private Art() {}

    /** A managed square texture of a 32-bit format, with every mip level. */
    static IDirect3DTexture9 texture(IDirect3DDevice9 device, int size, int format, Painter painter) {
        IDirect3DTexture9 texture = device.CreateTexture(size, size, 0, 0, format, D3DPOOL_MANAGED);
        paint(texture.LockRect(0, null, 0), size, painter);
        texture.UnlockRect(0);
        D3DXFilterTexture(texture, 0, D3DX_DEFAULT);
        return texture;
    }

    static IDirect3DTexture9 texture(IDirect3DDevice9 device, int size, Painter painter) {
        return texture(device, size, D3DFMT_A8R8G8B8, painter);
    }

    static void paint(D3DLOCKED_RECT lock, int size, Painter painter) {
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                lock.pBits.putInt(y * lock.Pitch + 4 * x, painter.at((x + 0.5f) / size, (y + 0.5f) / size));
            }
        }
    }

    static int bricks(float u, float v) {
        int row = (int) (v * 8);
        int brick = mix(0xff8f4a34, 0xffc98a5e, random((int) (u * 4 + row % 2 * 0.5f) % 4, row));
        return shade(mix(0xff8d877c, brick, step(0.2f, 0.5f, brickMask(u, v))), 0.7f + 0.6f * noise(u, v, 16, 4));
    }

    static float brickHeight(float u, float v) {
        return 0.012f * brickMask(u, v) + 0.012f * noise(u, v, 16, 3);
    }

    private static float brickMask(float u, float v) {
        float across = fromEdge(u * 4 + (float) (Math.floor(v * 8) % 2) / 2) * 2;
        return step(0.03f, 0.16f, Math.min(across, fromEdge(v * 8)));
    }

    static int tiles(float u, float v) {
        int tile = ((int) (u * 2) + (int) (v * 2)) % 2 == 0 ? 0xffc4bdae : 0xff69737c;
        float face = step(0.008f, 0.025f, Math.min(fromEdge(u * 2), fromEdge(v * 2)));
        return shade(mix(0xff33302c, tile, face), 0.8f + 0.4f * noise(u, v, 4, 5));
    }

    static int crate(float u, float v) {
        float edge = Math.min(fromEdge(u), fromEdge(v));
        float brace = Math.abs(u - v);
        boolean frame = edge < 0.13f;
        float grain = frame && fromEdge(v) < 0.13f ? noise(u / 8, v, 48, 2) : noise(u, v / 8, 48, 2);
        float gap = frame
                ? 0.13f - edge
                : Math.min(edge - 0.13f, brace < 0.1f ? 0.1f - brace : Math.min(brace - 0.1f, fromEdge(u * 6) / 6));
        int wood = frame || brace < 0.1f ? 0xffd9a561 : 0xffa9753e;
        return shade(wood, (0.75f + 0.4f * grain) * (0.4f + 0.6f * step(0, 0.012f, gap)));
    }

    /** The tangent-space normal of a relief, packed for {@code D3DTOP_DOTPRODUCT3}. */
    static int normal(Relief relief, float u, float v) {
        return vector(new D3DXVECTOR3(-slope(relief, u, v, 1, 0), -slope(relief, u, v, 0, 1), 1));
    }

    /** A direction as a colour. */
    static int vector(D3DXVECTOR3 direction) {
        D3DXVECTOR3 unit = D3DXVec3Normalize(new D3DXVECTOR3(), direction);
        return new D3DXCOLOR(unit.x / 2 + 0.5f, unit.y / 2 + 0.5f, unit.z / 2 + 0.5f, 1).toARGB();
    }

    /** The slopes of a relief and a luminance, packed as {@code D3DFMT_X8L8V8U8}. */
    static int bump(Relief relief, float u, float v, float luminance) {
        return D3DCOLOR_ARGB(
                0, Math.round(255 * luminance), signed(slope(relief, u, v, 0, 1)), signed(slope(relief, u, v, 1, 0)));
    }

    private static int signed(float value) {
        return Math.round(127 * Math.max(-1, Math.min(1, value)));
    }

    private static float slope(Relief relief, float u, float v, int alongU, int alongV) {
        float d = 1 / 512f;
        return (relief.at(u + alongU * d, v + alongV * d) - relief.at(u - alongU * d, v - alongV * d)) / (2 * d);
    }

    /** Smooth noise from 0 to 1 that tiles. Its coarsest layer has that many cells a side. */
    static float noise(float u, float v, int cells, int layers) {
        float sum = 0;
        float weights = 0;
        for (int layer = 0; layer < layers; layer++) {
            int n = cells << layer;
            int x = (int) Math.floor(u * n);
            int y = (int) Math.floor(v * n);
            float s = step(0, 1, u * n - x);
            float above = lerp(lattice(x, y, n), lattice(x + 1, y, n), s);
            float below = lerp(lattice(x, y + 1, n), lattice(x + 1, y + 1, n), s);
            sum += lerp(above, below, step(0, 1, v * n - y)) / n;
            weights += 1f / n;
        }
        return sum / weights;
    }

    private static float lattice(int x, int y, int period) {
        return random(Math.floorMod(x, period), Math.floorMod(y, period) + 31 * period);
    }

    /** A number from 0 to 1 that depends only on the arguments. */
    static float random(int a, int b) {
        int hash = (a + 1) * 0x9e3779b1 + (b + 1) * 0x7f4a7c15;
        hash = (hash ^ (hash >>> 15)) * 0x2c1b3c6d;
        hash = (hash ^ (hash >>> 12)) * 0x297a2d39;
        return (hash >>> 8) / (float) (1 << 24);
    }

    /** Rises smoothly from 0 to 1 as the value goes from one edge to the other. */
    static float step(float from, float to, float value) {
        float t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    static float distance(float u, float v, float toU, float toV) {
        return (float) Math.sqrt((u - toU) * (u - toU) + (v - toV) * (v - toV));
    }

    static int mix(int from, int to, float amount) {
        return D3DXColorLerp(new D3DXCOLOR(), new D3DXCOLOR(from), new D3DXCOLOR(to), amount)
                .toARGB();
    }

    static int shade(int color, float brightness) {
        return mix(color & 0xff000000, color, brightness);
    }

    static int withAlpha(int color, float alpha) {
        return mix(color & 0xffffff, color | 0xff000000, alpha);
    }

    private static float lerp(float from, float to, float amount) {
        return from + amount * (to - from);
    }

    /** The distance to the nearest whole number. */
    private static float fromEdge(float value) {
        return Math.abs(value - Math.round(value));
    }
}
