package org.d3d4j.translator.shader;

/** Where the fields of a token lie. */
final class Tokens {
    static final int END = 0xffff;
    static final int COMMENT = 0xfffe;

    // An instruction token. Model 1 has no length.
    static final int CONTROL_SHIFT = 16;
    static final int LENGTH_SHIFT = 24;
    static final int PREDICATED = 1 << 28;
    static final int COISSUE = 1 << 30;

    // A parameter token.
    static final int PARAMETER = 1 << 31;
    static final int MAX_INDEX = 0x7ff;
    static final int RELATIVE = 1 << 13;
    static final int COMPONENTS_SHIFT = 16;
    static final int FLAGS_SHIFT = 20;
    static final int MODIFIER_SHIFT = 24;

    // The token that follows dcl.
    static final int USAGE_MASK = 0x1f;
    static final int USAGE_INDEX_SHIFT = 16;
    static final int TEXTURE_TYPE_SHIFT = 27;

    private Tokens() {}

    static int nibble(int token, int shift) {
        return token >>> shift & 0xf;
    }

    /** The register type, which is split over two fields. */
    static int registerType(int token) {
        return (token >>> 28 & 7) | (token >>> 8 & 0x18);
    }

    static int register(int type, int index) {
        return PARAMETER | (type & 7) << 28 | (type & 0x18) << 8 | index;
    }

    static String hex(int token) {
        String digits = Integer.toHexString(token);
        return "0x" + "0".repeat(8 - digits.length()) + digits;
    }
}
