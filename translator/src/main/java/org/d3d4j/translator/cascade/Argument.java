package org.d3d4j.translator.cascade;

import static org.d3d4j.d3d9.D3D9.*;

/** The {@code D3DTA_} values: a source register with modifiers. */
public final class Argument {
    public static final int NONE = -1;

    static final int DIFFUSE = D3DTA_DIFFUSE;
    static final int CURRENT = D3DTA_CURRENT;
    static final int TEXTURE = D3DTA_TEXTURE;
    static final int TFACTOR = D3DTA_TFACTOR;
    static final int SPECULAR = D3DTA_SPECULAR;
    static final int TEMP = D3DTA_TEMP;
    static final int CONSTANT = D3DTA_CONSTANT;

    private static final int MODIFIERS = D3DTA_COMPLEMENT | D3DTA_ALPHAREPLICATE;
    private static final String[] SOURCES = {"DIFFUSE", "CURRENT", "TEXTURE", "TFACTOR", "SPECULAR", "TEMP", "CONSTANT"
    };

    private Argument() {}

    /** The argument without its modifiers. Stray bits stay, so that they make it unknown. */
    static int source(int argument) {
        return argument & ~MODIFIERS;
    }

    static boolean isKnown(int argument, int lastSource) {
        int source = source(argument);
        return source >= 0 && source <= lastSource;
    }

    static boolean isComplemented(int argument) {
        return (argument & D3DTA_COMPLEMENT) != 0;
    }

    static boolean replicatesAlpha(int argument) {
        return (argument & D3DTA_ALPHAREPLICATE) != 0;
    }

    /** Such as {@code TEXTURE|COMPLEMENT}, each name after the prefix; an unknown argument is a number. */
    public static String name(String prefix, int argument) {
        if (!isKnown(argument, CONSTANT)) {
            return "0x" + Integer.toHexString(argument);
        }
        return prefix
                + SOURCES[source(argument)]
                + (isComplemented(argument) ? "|" + prefix + "COMPLEMENT" : "")
                + (replicatesAlpha(argument) ? "|" + prefix + "ALPHAREPLICATE" : "");
    }
}
