package org.d3d4j.gl.queue;

import java.util.Arrays;
import org.d3d4j.translator.backend.Geometry;

/**
 * Remembers the latest batch that may have touched each tile of the screen. A draw may join that batch or a later one
 * without changing the order in which any pixel is written. Far tiles share entries, which only errs towards caution.
 */
final class TileMap {
    private static final int TILE_SHIFT = 3;
    private static final int SIDE_SHIFT = 8;
    private static final int SIDE_MASK = (1 << SIDE_SHIFT) - 1;
    private static final int MAX_TILES = 100;
    private static final int MAX_VERTICES = 64;

    /** Batches are numbered on from {@link #base}, so that starting again needs no clearing. */
    private final int[] tiles = new int[1 << (2 * SIDE_SHIFT)];

    private int base;
    /** The latest batch that may have touched anything. */
    private int barrier;

    // The tiles of the current draw, inclusive.
    private int left;
    private int top;
    private int right;
    private int bottom;

    /** Finds the tiles of filled triangles whose vertices start there, and tells whether they are few enough to track. */
    boolean locate(Geometry draw, byte[] vertices, int start) {
        if (draw.screenPosition < 0 || draw.vertexCount > MAX_VERTICES) {
            return false;
        }
        float minX = Float.MAX_VALUE;
        float minY = Float.MAX_VALUE;
        float maxX = -Float.MAX_VALUE;
        float maxY = -Float.MAX_VALUE;
        for (int n = 0, at = start + draw.screenPosition; n < draw.vertexCount; n++, at += draw.stride) {
            float x = floatAt(vertices, at);
            float y = floatAt(vertices, at + 4);
            float rhw = floatAt(vertices, at + 12);
            // A vertex behind the eye, or one too far out to round well, may send the triangle anywhere.
            if (!(rhw > 1e-12f && rhw < 1e12f && x > -32768 && x < 32768 && y > -32768 && y < 32768)) {
                return false;
            }
            minX = x < minX ? x : minX;
            maxX = x > maxX ? x : maxX;
            minY = y < minY ? y : minY;
            maxY = y > maxY ? y : maxY;
        }
        // Samples lie within half a pixel of a whole number; the rest of the margin is for rounding.
        left = (int) (minX + 0.375f) >> TILE_SHIFT;
        top = (int) (minY + 0.375f) >> TILE_SHIFT;
        right = (int) (maxX + 0.625f) >> TILE_SHIFT;
        bottom = (int) (maxY + 0.625f) >> TILE_SHIFT;
        return (right - left + 1) * (bottom - top + 1) <= MAX_TILES;
    }

    /** The earliest batch that the located draw may join. */
    int earliest() {
        int latest = base + barrier;
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                latest = Math.max(latest, tiles[(y & SIDE_MASK) << SIDE_SHIFT | (x & SIDE_MASK)]);
            }
        }
        return latest - base;
    }

    /** Notes that the located draw has joined a batch. */
    void touch(int batch) {
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                tiles[(y & SIDE_MASK) << SIDE_SHIFT | (x & SIDE_MASK)] = base + batch;
            }
        }
    }

    void touchAll(int batch) {
        barrier = batch;
    }

    /** Takes how many batches there were. */
    void restart(int batches) {
        base += batches;
        barrier = 0;
        if (base > 1 << 30) {
            base = 0;
            Arrays.fill(tiles, 0);
        }
    }

    private static float floatAt(byte[] bytes, int at) {
        return Float.intBitsToFloat(
                (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) << 16 | bytes[at + 3] << 24);
    }
}
