package org.d3d4j.translator.format;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.IntBuffer;
import org.d3d4j.translator.backend.Region;

/** Decodes DXT1 to DXT5, ATI1 and ATI2 to A8R8G8B8. */
final class BlockDecoder {
    private static final int OPAQUE = 0xff000000;

    private final int code;
    private final int[] colors = new int[4];
    private final int[] ramp = new int[8];

    private BlockDecoder(int code) {
        this.code = code;
    }

    static void decode(Pixels image, Region region, int[] out) {
        BlockDecoder decoder = new BlockDecoder(image.format.code());
        int left = region.x() & ~3;
        int blocks = (region.x() + region.width() - left + 3) / 4;
        int bottom = region.y() + region.height();
        int[] in = new int[blocks * image.format.blockBytes() / 4];
        int[] strip = new int[blocks * 16];
        for (int top = region.y() & ~3; top < bottom; top += 4) {
            IntBuffer row = image.from(left, top).asIntBuffer();
            row.get(in);
            decoder.decodeStrip(in, blocks, strip);
            for (int y = Math.max(top, region.y()); y < Math.min(top + 4, bottom); y++) {
                int from = (y - top) * blocks * 4 + region.x() - left;
                System.arraycopy(strip, from, out, (y - region.y()) * region.width(), region.width());
            }
        }
    }

    /** The four colours that a block's two R5G6B5 ends stand for. Only DXT1 has the mode with a transparent one. */
    static void colorTable(int ends, boolean dxt1, int[] colors) {
        int first = widen(ends & 0xffff);
        int second = widen(ends >>> 16);
        boolean opaque = !dxt1 || (ends & 0xffff) > ends >>> 16;
        colors[0] = first;
        colors[1] = second;
        colors[2] = opaque ? mix(first, first, second) : average(first, second);
        colors[3] = opaque ? mix(first, second, second) : 0;
    }

    /** The eight values that two ends of a byte each stand for. */
    static void rampTable(int first, int second, int[] ramp) {
        int steps = first > second ? 7 : 5;
        ramp[0] = first;
        ramp[1] = second;
        ramp[6] = 0;
        ramp[7] = 255;
        for (int i = 1; i < steps; i++) {
            int sum = first * (steps - i) + second * i;
            ramp[i + 1] = steps == 7 ? (sum + 3) / 7 : (sum + 2) / 5;
        }
    }

    private void decodeStrip(int[] in, int blocks, int[] out) {
        int stride = blocks * 4;
        for (int block = 0; block < blocks; block++) {
            int at = block * 4;
            switch (code) {
                case D3DFMT_DXT1 -> color(in[block * 2], in[block * 2 + 1], -1, out, at, stride);
                case D3DFMT_DXT2, D3DFMT_DXT3 -> {
                    color(in[at + 2], in[at + 3], ~OPAQUE, out, at, stride);
                    explicitAlpha(join(in, at), out, at, stride);
                }
                case D3DFMT_DXT4, D3DFMT_DXT5 -> {
                    color(in[at + 2], in[at + 3], ~OPAQUE, out, at, stride);
                    channel(join(in, at), 1 << 24, -1, 0, out, at, stride);
                }
                case Formats.ATI1 -> channel(join(in, block * 2), 0x01010101, 0, 0, out, at, stride);
                default -> {
                    // ATI2 stores green before red.
                    channel(join(in, at), 1 << 8, 0, OPAQUE | 0xff, out, at, stride);
                    channel(join(in, at + 2), 1 << 16, -1, 0, out, at, stride);
                }
            }
        }
    }

    private void color(int ends, int indices, int mask, int[] out, int at, int stride) {
        int[] table = colors;
        colorTable(ends, code == D3DFMT_DXT1, table);
        for (int row = 0; row < 4; row++, at += stride, indices >>>= 8) {
            out[at] = table[indices & 3] & mask;
            out[at + 1] = table[indices >> 2 & 3] & mask;
            out[at + 2] = table[indices >> 4 & 3] & mask;
            out[at + 3] = table[indices >> 6 & 3] & mask;
        }
    }

    private static void explicitAlpha(long bits, int[] out, int at, int stride) {
        for (int row = 0; row < 4; row++, at += stride) {
            for (int column = 0; column < 4; column++, bits >>>= 4) {
                out[at + column] |= ((int) bits & 15) * 0x11000000;
            }
        }
    }

    /** Adds a channel, multiplied into its place, to the {@code kept} bits of each texel and the {@code set} ones. */
    private void channel(long block, int place, int kept, int set, int[] out, int at, int stride) {
        int[] table = ramp;
        rampTable((int) block & 0xff, (int) block >> 8 & 0xff, table);
        long indices = block >>> 16;
        for (int row = 0; row < 4; row++, at += stride) {
            for (int column = 0; column < 4; column++, indices >>>= 3) {
                out[at + column] = (out[at + column] & kept) | set | table[(int) indices & 7] * place;
            }
        }
    }

    private static long join(int[] in, int at) {
        return (long) in[at + 1] << 32 | (in[at] & 0xffffffffL);
    }

    private static int widen(int rgb565) {
        int redAndBlue = (rgb565 & 0xf800) << 8 | (rgb565 & 0x1f) << 3;
        int green = (rgb565 & 0x7e0) << 5;
        return OPAQUE | redAndBlue | (redAndBlue >> 5 & 0x070007) | green | (green >> 6 & 0x300);
    }

    private static int mix(int a, int b, int c) {
        int redAndBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff);
        int green = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00)) >> 8;
        return OPAQUE | ((redAndBlue >> 16) / 3) << 16 | (green / 3) << 8 | (redAndBlue & 0xffff) / 3;
    }

    private static int average(int a, int b) {
        return (a & b) + (((a ^ b) & 0xfefefe) >> 1);
    }
}
