package org.d3d4j.translator.shader;

import org.jspecify.annotations.Nullable;

/** A set of rules for shaders. Versions 1.0 follow those of 1.1, and the software versions those of 2.x and 3.0. */
enum Profile {
    VS_1_1(1),
    VS_2_0(2),
    VS_2_X(2),
    VS_3_0(3),
    PS_1_1(1),
    PS_1_2(1),
    PS_1_3(1),
    PS_1_4(1),
    PS_2_0(2),
    PS_2_X(2),
    PS_3_0(3);

    // Sets of profiles, with a bit for each in the order above.
    static final int VS1 = 0b0001;
    static final int VS2 = 0b0110;
    static final int VS3 = 0b1000;
    static final int VS2X_UP = 0b0100 | VS3;
    static final int VS2_UP = VS2 | VS3;
    static final int VS = VS1 | VS2_UP;
    static final int PS13 = 0b000_0100 << 4;
    static final int PS12_13 = 0b000_0010 << 4 | PS13;
    static final int PS11_13 = 0b000_0001 << 4 | PS12_13;
    static final int PS14 = 0b000_1000 << 4;
    static final int PS1 = PS11_13 | PS14;
    static final int PS2 = 0b011_0000 << 4;
    static final int PS3 = 0b100_0000 << 4;
    static final int PS2X_UP = 0b010_0000 << 4 | PS3;
    static final int PS2_UP = PS2 | PS3;
    static final int PS12_UP = PS12_13 | PS14 | PS2_UP;
    static final int PS = PS1 | PS2_UP;
    static final int ALL = VS | PS;

    private static final int VERTEX_VERSION = 0xfffe0000;
    private static final int PIXEL_VERSION = 0xffff0000;
    private static final int SOFTWARE = 0xff;

    final int major;

    Profile(int major) {
        this.major = major;
    }

    static @Nullable Profile of(int version) {
        return switch (version) {
            case 0xfffe0100, 0xfffe0101 -> VS_1_1;
            case 0xfffe0200 -> VS_2_0;
            case 0xfffe0201, 0xfffe02ff -> VS_2_X;
            case 0xfffe0300, 0xfffe03ff -> VS_3_0;
            case 0xffff0100, 0xffff0101 -> PS_1_1;
            case 0xffff0102 -> PS_1_2;
            case 0xffff0103 -> PS_1_3;
            case 0xffff0104 -> PS_1_4;
            case 0xffff0200 -> PS_2_0;
            case 0xffff0201, 0xffff02ff -> PS_2_X;
            case 0xffff0300, 0xffff03ff -> PS_3_0;
            default -> null;
        };
    }

    /** A known version token as assembly spells it, such as {@code ps_2_x}. */
    static String spell(int version) {
        int major = version >> 8 & 0xff;
        int minor = version & 0xff;
        String ending = minor == SOFTWARE ? "sw" : major == 2 && minor == 1 ? "x" : Integer.toString(minor);
        return ((version & PIXEL_VERSION) == PIXEL_VERSION ? "ps_" : "vs_") + major + "_" + ending;
    }

    /** The version token for a spelling such as {@code ps_2_x}, or 0 if there is none. */
    static int version(String spelling) {
        String[] parts = spelling.split("_", -1);
        if (parts.length != 3 || parts[1].length() != 1 || !(parts[0].equals("vs") || parts[0].equals("ps"))) {
            return 0;
        }
        int major = Character.digit(parts[1].charAt(0), 4);
        int minor =
                switch (parts[2]) {
                    case "sw" -> SOFTWARE;
                    case "x", "a", "b" -> major == 2 ? 1 : -1;
                    case "0", "1", "2", "3", "4" -> Integer.parseInt(parts[2]);
                    default -> -1;
                };
        int version = (parts[0].equals("ps") ? PIXEL_VERSION : VERTEX_VERSION) | major << 8 | minor;
        return of(version) == null ? 0 : version;
    }

    boolean isIn(int set) {
        return (set >> column() & 1) != 0;
    }

    boolean isPixel() {
        return isIn(PS);
    }

    /** This profile's place in the tables. */
    int column() {
        return compareTo(VS_1_1);
    }
}
