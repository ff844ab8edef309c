package org.d3d4j.translator.resource;

import org.d3d4j.translator.backend.ImageDesc.Kind;
import org.d3d4j.translator.format.Format;

/** The size and format of a texture or surface. {@code levels} counts those that the program sees. */
record Shape(Kind kind, Format format, int width, int height, int depth, int levels) {
    static Shape surface(Format format, int width, int height) {
        return new Shape(Kind.FLAT, format, width, height, 1, 1);
    }

    Shape withLevels(int count) {
        return new Shape(kind, format, width, height, depth, count);
    }

    int faces() {
        return kind == Kind.CUBE ? 6 : 1;
    }

    int largestSide() {
        return Math.max(depth, Math.max(width, height));
    }

    /** The levels down to one texel. */
    int fullChain() {
        return 32 - Integer.numberOfLeadingZeros(largestSide());
    }

    static int side(int top, int level) {
        return Math.max(1, top >> level);
    }

    /** The size in memory or in a backend, whichever is larger. */
    long footprint(boolean inBackend) {
        long bytes = 0;
        for (int level = 0; level < levels; level++) {
            int columns = side(width, level);
            int rows = side(height, level);
            long stored = inBackend ? (long) columns * rows * format.layout().bytes() : 0;
            bytes += Math.max(stored, format.sliceBytes(format.pitch(columns), columns, rows)) * side(depth, level);
        }
        return bytes * faces();
    }
}
