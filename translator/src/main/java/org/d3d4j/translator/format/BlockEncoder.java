package org.d3d4j.translator.format;

import static org.d3d4j.d3d9.D3D9Constants.*;

import org.d3d4j.translator.backend.Region;

/** Encodes A8R8G8B8 as DXT1 to DXT5, ATI1 or ATI2. A block's ends are its extremes along its main axis of colour. */
final class BlockEncoder {
    private BlockEncoder() {}

    /** The region starts at a block; a block that it cuts short repeats its last row and column. */
    static void encode(int[] colors, Pixels image, Region region) {
        int[] block = new int[16];
        for (int top = 0; top < region.height(); top += 4) {
            for (int left = 0; left < region.width(); left += 4) {
                for (int i = 0; i < 16; i++) {
                    int y = Math.min(top + i / 4, region.height() - 1);
                    block[i] = colors[y * region.width() + Math.min(left + i % 4, region.width() - 1)];
                }
                store(block, image, image.offset(region.x() + left, region.y() + top));
            }
        }
    }

    private static void store(int[] block, Pixels image, int at) {
        switch (image.format.code()) {
            case D3DFMT_DXT1 -> image.bytes.putLong(at, color(block, true));
            case D3DFMT_DXT2, D3DFMT_DXT3 ->
                image.bytes.putLong(at, explicitAlpha(block)).putLong(at + 8, color(block, false));
            case D3DFMT_DXT4, D3DFMT_DXT5 ->
                image.bytes.putLong(at, channel(block, 24)).putLong(at + 8, color(block, false));
            case Formats.ATI1 -> image.bytes.putLong(at, channel(block, 16));
            default -> image.bytes.putLong(at, channel(block, 8)).putLong(at + 8, channel(block, 16));
        }
    }

    private static long color(int[] block, boolean dxt1) {
        int[] visible = new int[16];
        int count = 0;
        for (int color : block) {
            if (!dxt1 || color < 0) {
                visible[count++] = color;
            }
        }
        int ends = count == 0 ? 0 : ends(visible, count, count < 16);
        int[] table = new int[4];
        BlockDecoder.colorTable(ends, dxt1, table);
        long indices = 0;
        for (int i = 0; i < 16; i++) {
            int index = dxt1 && block[i] >= 0 ? 3 : nearestOpaque(block[i] | 0xff000000, table);
            indices |= (long) index << (2 * i);
        }
        return indices << 32 | (ends & 0xffffffffL);
    }

    private static int nearestOpaque(int color, int[] table) {
        int best = 0;
        for (int index = 1; index < 4; index++) {
            if (table[index] != 0 && Colors.distance(color, table[index]) < Colors.distance(color, table[best])) {
                best = index;
            }
        }
        return best;
    }

    /** The order of the ends chooses between four colours, and three with transparency. */
    private static int ends(int[] colors, int count, boolean transparent) {
        float[] axis = mainAxis(colors, count);
        int lowest = colors[0];
        int highest = colors[0];
        for (int i = 1; i < count; i++) {
            float position = along(axis, colors[i]);
            lowest = position < along(axis, lowest) ? colors[i] : lowest;
            highest = position > along(axis, highest) ? colors[i] : highest;
        }
        int less = Math.min(narrow(lowest), narrow(highest));
        int more = Math.max(narrow(lowest), narrow(highest));
        return transparent ? more << 16 | less : less << 16 | more;
    }

    /** The direction of greatest variance, by power iteration from the channel that varies most. */
    private static float[] mainAxis(int[] colors, int count) {
        float[] mean = new float[3];
        float[][] covariance = new float[3][3];
        for (int i = 0; i < count * 3; i++) {
            mean[i % 3] += component(colors[i / 3], i % 3) / count;
        }
        for (int i = 0; i < count * 9; i++) {
            int a = i % 3;
            int b = i / 3 % 3;
            covariance[a][b] += (component(colors[i / 9], a) - mean[a]) * (component(colors[i / 9], b) - mean[b]);
        }
        int widest = covariance[1][1] > covariance[0][0] ? 1 : 0;
        float[] axis = covariance[covariance[2][2] > covariance[widest][widest] ? 2 : widest];
        for (int step = 0; step < 3; step++) {
            float[] next = new float[3];
            for (int i = 0; i < 9; i++) {
                next[i / 3] += covariance[i / 3][i % 3] * axis[i % 3];
            }
            axis = next;
        }
        return axis;
    }

    private static float along(float[] axis, int color) {
        return axis[0] * component(color, 0) + axis[1] * component(color, 1) + axis[2] * component(color, 2);
    }

    private static float component(int color, int index) {
        return color >> (8 * index) & 0xff;
    }

    private static int narrow(int color) {
        int red = ((color >> 16 & 0xff) * 31 + 127) / 255;
        int green = ((color >> 8 & 0xff) * 63 + 127) / 255;
        return red << 11 | green << 5 | ((color & 0xff) * 31 + 127) / 255;
    }

    private static long explicitAlpha(int[] block) {
        long bits = 0;
        for (int i = 0; i < 16; i++) {
            bits |= (long) (((block[i] >>> 24) + 8) / 17) << (4 * i);
        }
        return bits;
    }

    private static long channel(int[] block, int shift) {
        int least = 255;
        int most = 0;
        for (int color : block) {
            least = Math.min(least, color >> shift & 0xff);
            most = Math.max(most, color >> shift & 0xff);
        }
        int[] ramp = new int[8];
        BlockDecoder.rampTable(most, least, ramp);
        long bits = (long) least << 8 | most;
        for (int i = 0; i < 16; i++) {
            int value = block[i] >> shift & 0xff;
            int best = 0;
            for (int index = 1; index < 8; index++) {
                best = Math.abs(ramp[index] - value) < Math.abs(ramp[best] - value) ? index : best;
            }
            bits |= (long) best << (16 + 3 * i);
        }
        return bits;
    }
}
