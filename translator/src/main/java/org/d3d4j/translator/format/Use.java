package org.d3d4j.translator.format;

/** What a format can be used for, as bits for {@link Format#supports}. Every known format can be a scratch resource. */
public final class Use {
    public static final int TEXTURE = 1;
    public static final int CUBE = 1 << 1;
    public static final int VOLUME = 1 << 2;
    public static final int OFFSCREEN_PLAIN = 1 << 3;
    public static final int RENDER_TARGET = 1 << 4;
    public static final int DEPTH_STENCIL = 1 << 5;
    public static final int BLENDING = 1 << 6;
    public static final int FILTER = 1 << 7;
    public static final int SRGB_READ = 1 << 8;
    public static final int SRGB_WRITE = 1 << 9;
    public static final int AUTOGEN_MIPS = 1 << 10;
    public static final int VERTEX_TEXTURE = 1 << 11;
    public static final int BUMP_MAP = 1 << 12;

    /** Sampling compares with the stored depth. */
    public static final int SHADOW_MAP = 1 << 13;

    /** A depth surface of this format can be locked. */
    public static final int LOCKABLE_DEPTH = 1 << 14;

    /** It has one channel, so a sample can give four texels at once. */
    public static final int FETCH4 = 1 << 15;

    private Use() {}
}
