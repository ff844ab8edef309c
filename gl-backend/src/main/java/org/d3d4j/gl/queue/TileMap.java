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

    /** Batches are numbered on from {@link #base}, so that starting again needs no clearing. */
    private final int[] tiles = new int[1 << (2 * SIDE_SHIFT)];

    private int base;
    /** The latest batch that may have touched anything. */
    private int barrier;

    static boolean canTrack(Geometry draw) {
        return draw.bounded && (long) span(draw.left, draw.right) * span(draw.top, draw.bottom) <= MAX_TILES;
    }

    /** The earliest batch that the draw may join. */
    int earliest(Geometry draw) {
        int latest = base + barrier;
        for (int y = draw.top >> TILE_SHIFT; y <= draw.bottom >> TILE_SHIFT; y++) {
            for (int x = draw.left >> TILE_SHIFT; x <= draw.right >> TILE_SHIFT; x++) {
                latest = Math.max(latest, tiles[(y & SIDE_MASK) << SIDE_SHIFT | (x & SIDE_MASK)]);
            }
        }
        return latest - base;
    }

    void touch(Geometry draw, int batch) {
        for (int y = draw.top >> TILE_SHIFT; y <= draw.bottom >> TILE_SHIFT; y++) {
            for (int x = draw.left >> TILE_SHIFT; x <= draw.right >> TILE_SHIFT; x++) {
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

    private static int span(int from, int to) {
        return (to >> TILE_SHIFT) - (from >> TILE_SHIFT) + 1;
    }
}
