package org.d3d4j.translator.backend;

import java.util.Arrays;

/** A box of texels. */
public record Region(int x, int y, int z, int width, int height, int depth) {
    public static Region of(int x, int y, int width, int height) {
        return new Region(x, y, 0, width, height, 1);
    }

    public boolean contains(Region other) {
        return spans(x, width, other.x, other.width)
                && spans(y, height, other.y, other.height)
                && spans(z, depth, other.z, other.depth);
    }

    // Spelled out, since every Present compares regions and the generated forms cost tens of milliseconds of start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Region that
                && x == that.x
                && y == that.y
                && z == that.z
                && width == that.width
                && height == that.height
                && depth == that.depth;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(new int[] {x, y, z, width, height, depth});
    }

    /** Whether it lies inside a box of that size at the origin. */
    boolean fits(int columns, int rows, int slices) {
        return spans(0, columns, x, width) && spans(0, rows, y, height) && spans(0, slices, z, depth);
    }

    private static boolean spans(int start, int size, int innerStart, int innerSize) {
        return innerSize >= 0 && innerStart >= start && (long) innerStart + innerSize <= (long) start + size;
    }
}
