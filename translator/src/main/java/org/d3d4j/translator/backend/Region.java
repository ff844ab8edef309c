package org.d3d4j.translator.backend;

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

    /** Whether it lies inside a box of that size at the origin. */
    boolean fits(int columns, int rows, int slices) {
        return spans(0, columns, x, width) && spans(0, rows, y, height) && spans(0, slices, z, depth);
    }

    private static boolean spans(int start, int size, int innerStart, int innerSize) {
        return innerSize >= 0 && innerStart >= start && (long) innerStart + innerSize <= (long) start + size;
    }
}
