package org.d3d4j.replay.trace;

/** The ordinals of {@link Kind} as constants for the hot paths. A tag is one of them below a signature id. */
final class Tag {
    static final int MISSING = 0;
    static final int NULL = 1;
    static final int BOOL = 2;
    static final int SINT = 3;
    static final int UINT = 4;
    static final int FLOAT = 5;
    static final int ENUM = 6;
    static final int BITMASK = 7;
    static final int POINTER = 8;
    static final int DOUBLE = 9;
    static final int STRING = 10;
    static final int WSTRING = 11;
    static final int BLOB = 12;
    static final int FRAME = 13;
    static final int ARRAY = 14;
    static final int STRUCT = 15;
    static final int REPR = 16;

    static final int BITS = 5;
    static final int MASK = (1 << BITS) - 1;

    private Tag() {}

    static boolean hasBytes(int kind) {
        return kind >= STRING && kind <= BLOB;
    }
}
