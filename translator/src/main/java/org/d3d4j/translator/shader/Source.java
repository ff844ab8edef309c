package org.d3d4j.translator.shader;

/**
 * An operand that is read.
 *
 * @param swizzle two bits for each component, from x up
 */
record Source(Register register, int swizzle, SourceModifier modifier) {
    static final int IDENTITY = 0xe4;

    /** The letters of the components that the swizzle puts in the places of this mask. */
    String components(int mask) {
        return components(swizzle, mask);
    }

    static String components(int swizzle, int mask) {
        StringBuilder letters = new StringBuilder(4);
        for (int place = 0; place < 4; place++) {
            if ((mask >> place & 1) != 0) {
                letters.append("xyzw".charAt(swizzle >> (2 * place) & 3));
            }
        }
        return letters.toString();
    }
}
