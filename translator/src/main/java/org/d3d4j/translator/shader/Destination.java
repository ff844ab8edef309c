package org.d3d4j.translator.shader;

/**
 * An operand that is written or declared.
 *
 * @param shift the result is multiplied by two to this power
 */
record Destination(Register register, int mask, int flags, int shift) {
    static final int X = 1;
    static final int XY = 3;
    static final int XYZ = 7;
    static final int W = 8;
    static final int XYZW = 15;

    static final int SATURATE = 1;
    static final int PARTIAL_PRECISION = 2;
    static final int CENTROID = 4;

    static final int MAX_SHIFT = 3;

    /** What follows a register's name, in assembly and in GLSL alike, to select the components of a mask. */
    static String selector(int mask) {
        return mask == XYZW ? "" : "." + Source.components(Source.IDENTITY, mask);
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
