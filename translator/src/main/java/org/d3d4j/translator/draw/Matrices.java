package org.d3d4j.translator.draw;

/** The little matrix algebra that uniforms need, on 16 floats row by row. */
final class Matrices {
    private Matrices() {}

    static void multiply(float[] out, float[] all, int a, int b) {
        for (int row = 0; row < 16; row += 4) {
            float x = all[a + row];
            float y = all[a + row + 1];
            float z = all[a + row + 2];
            float w = all[a + row + 3];
            for (int column = 0; column < 4; column++) {
                int at = b + column;
                out[row + column] = x * all[at] + y * all[at + 4] + z * all[at + 8] + w * all[at + 12];
            }
        }
    }

    /** A singular matrix is copied as it is, which is what lighting on Windows shows. */
    static void invert(float[] out, float[] m, int at) {
        // Laplace expansion by the 2x2 minors of the upper and the lower two rows. Doubles keep tiny scales invertible.
        double a0 = m[at], a1 = m[at + 1], a2 = m[at + 2], a3 = m[at + 3];
        double b0 = m[at + 4], b1 = m[at + 5], b2 = m[at + 6], b3 = m[at + 7];
        double c0 = m[at + 8], c1 = m[at + 9], c2 = m[at + 10], c3 = m[at + 11];
        double d0 = m[at + 12], d1 = m[at + 13], d2 = m[at + 14], d3 = m[at + 15];
        double u01 = a0 * b1 - a1 * b0, u02 = a0 * b2 - a2 * b0, u03 = a0 * b3 - a3 * b0;
        double u12 = a1 * b2 - a2 * b1, u13 = a1 * b3 - a3 * b1, u23 = a2 * b3 - a3 * b2;
        double l01 = c0 * d1 - c1 * d0, l02 = c0 * d2 - c2 * d0, l03 = c0 * d3 - c3 * d0;
        double l12 = c1 * d2 - c2 * d1, l13 = c1 * d3 - c3 * d1, l23 = c2 * d3 - c3 * d2;
        double determinant = u01 * l23 - u02 * l13 + u03 * l12 + u12 * l03 - u13 * l02 + u23 * l01;
        if (determinant == 0) {
            System.arraycopy(m, at, out, 0, 16);
            return;
        }
        double scale = 1 / determinant;
        out[0] = (float) (scale * (b1 * l23 - b2 * l13 + b3 * l12));
        out[1] = (float) (scale * (a2 * l13 - a1 * l23 - a3 * l12));
        out[2] = (float) (scale * (d1 * u23 - d2 * u13 + d3 * u12));
        out[3] = (float) (scale * (c2 * u13 - c1 * u23 - c3 * u12));
        out[4] = (float) (scale * (b2 * l03 - b0 * l23 - b3 * l02));
        out[5] = (float) (scale * (a0 * l23 - a2 * l03 + a3 * l02));
        out[6] = (float) (scale * (d2 * u03 - d0 * u23 - d3 * u02));
        out[7] = (float) (scale * (c0 * u23 - c2 * u03 + c3 * u02));
        out[8] = (float) (scale * (b0 * l13 - b1 * l03 + b3 * l01));
        out[9] = (float) (scale * (a1 * l03 - a0 * l13 - a3 * l01));
        out[10] = (float) (scale * (d0 * u13 - d1 * u03 + d3 * u01));
        out[11] = (float) (scale * (c1 * u03 - c0 * u13 - c3 * u01));
        out[12] = (float) (scale * (b1 * l02 - b0 * l12 - b2 * l01));
        out[13] = (float) (scale * (a0 * l12 - a1 * l02 + a2 * l01));
        out[14] = (float) (scale * (d1 * u02 - d0 * u12 - d2 * u01));
        out[15] = (float) (scale * (c0 * u12 - c1 * u02 + c2 * u01));
    }

    /** One component of a row vector times the matrix. */
    static float transform(float x, float y, float z, float w, float[] m, int at, int column) {
        return x * m[at + column] + y * m[at + 4 + column] + z * m[at + 8 + column] + w * m[at + 12 + column];
    }
}
