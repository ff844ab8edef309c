package org.d3d4j.translator.backend;

import org.d3d4j.translator.glsl.UniformBlock;

/**
 * All that a draw depends on, as words that are quick to compare and copy. They are normalised, so states that mean the
 * same are equal. Enumerations keep their Direct3D values, which the translator has checked. Fields of a packed word
 * are four bits each, the first one lowest.
 */
public final class DrawState {
    /** Four colour targets, then the depth buffer: each a {@link #view}, or 0. */
    public static final int TARGETS = 0;

    public static final int DEPTH_TARGET = 4;
    /** X, Y, width and height. */
    public static final int VIEWPORT = 5;
    /** The bits of two floats. */
    public static final int DEPTH_RANGE = 9;
    /** X, Y, width and height; always in force, and inside the viewport and the targets. */
    public static final int SCISSOR = 11;
    /** {@code D3DCULL}, {@code D3DFILLMODE}, the number of clip distances, and the flags below. */
    public static final int RASTER = 15;

    public static final int SAMPLE_MASK = 16;
    /** The bits of two floats: the bias in depth units, and the slope factor. */
    public static final int DEPTH_BIAS = 17;
    /** {@code D3DCMPFUNC} and 1 to write; 0 with the test off. */
    public static final int DEPTH = 19;
    /** Function, fail, depth fail and pass for clockwise triangles, then for the others; 0 with the test off. */
    public static final int STENCIL = 20;
    /** Reference, read mask and write mask, a byte each. */
    public static final int STENCIL_VALUES = 21;
    /** Source, destination and operation for colour, then for alpha; 0 with blending off. */
    public static final int BLEND = 22;

    public static final int BLEND_FACTOR = 23;
    /** {@code D3DCOLORWRITEENABLE} for each target. */
    public static final int WRITE_MASKS = 24;

    public static final int PROGRAM = 25;
    public static final int LAYOUT = 26;
    public static final int TEXTURE_COUNT = 27;
    public static final int STREAM_COUNT = 28;
    /** A word for each {@link UniformBlock}, which the backend fills in. */
    public static final int UNIFORMS = 29;
    /** For each texture unit, a {@link #view} whose level is the base level, and a sampler. The streams follow. */
    public static final int TEXTURES = UNIFORMS + 9;

    /** A stream is a buffer id or {@link #STREAMED}, an offset, a stride and an instance divisor. */
    public static final int STREAM_WORDS = 4;
    /** In place of a buffer: the vertices come with the {@link Geometry}. */
    public static final int STREAMED = -1;

    public static final int MAX_WORDS = TEXTURES + 20 * 2 + 16 * STREAM_WORDS;

    public static final int RASTER_DEPTH_CLAMP = 1 << 12;
    public static final int RASTER_MULTISAMPLE = 1 << 13;
    public static final int RASTER_ALPHA_TO_COVERAGE = 1 << 14;

    public final int[] words = new int[MAX_WORDS];
    /** By {@link UniformBlock#slot}. */
    public final Uniforms[] uniforms = new Uniforms[TEXTURES - UNIFORMS];
    /** A bit for each block that the program reads. */
    public int blocks;

    public DrawState() {
        for (UniformBlock block : UniformBlock.values()) {
            uniforms[block.slot()] = new Uniforms(block.vectors() * 4);
        }
    }

    /** The texture count must be set first. */
    public void setStream(int slot, int buffer, int offset, int stride, int divisor) {
        int at = streams(words) + slot * STREAM_WORDS;
        words[at] = buffer;
        words[at + 1] = offset;
        words[at + 2] = stride;
        words[at + 3] = divisor;
    }

    public static int view(ImageView view) {
        return view(view.image(), view.face(), view.level());
    }

    public static int view(Image image, int face, int level) {
        return image.id() << 8 | face << 5 | level;
    }

    public static int imageOf(int view) {
        return view >>> 8;
    }

    public static int faceOf(int view) {
        return view >> 5 & 7;
    }

    public static int levelOf(int view) {
        return view & 31;
    }

    /** The nth four-bit field of a packed word. */
    public static int field(int word, int n) {
        return word >>> (4 * n) & 15;
    }

    /** Where the streams start. */
    public static int streams(int[] words) {
        return TEXTURES + 2 * words[TEXTURE_COUNT];
    }

    /** How many words are in use. */
    public static int length(int[] words) {
        return streams(words) + STREAM_WORDS * words[STREAM_COUNT];
    }
}
