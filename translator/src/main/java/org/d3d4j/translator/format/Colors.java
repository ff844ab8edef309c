package org.d3d4j.translator.format;

import org.d3d4j.translator.binding.Palette;

/** Between a {@code D3DCOLOR} and red, green, blue and alpha as floats. */
public final class Colors {
    private Colors() {}

    public static void unpack(int argb, float[] rgba, int at) {
        rgba[at] = (argb >> 16 & 0xff) / 255f;
        rgba[at + 1] = (argb >> 8 & 0xff) / 255f;
        rgba[at + 2] = (argb & 0xff) / 255f;
        rgba[at + 3] = (argb >>> 24) / 255f;
    }

    public static int pack(float[] rgba, int at) {
        return toByte(rgba[at + 3]) << 24 | toByte(rgba[at]) << 16 | toByte(rgba[at + 1]) << 8 | toByte(rgba[at + 2]);
    }

    /** The square of the distance between two colours, alpha included. */
    static int distance(int first, int second) {
        int sum = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int difference = (first >> shift & 0xff) - (second >> shift & 0xff);
            sum += difference * difference;
        }
        return sum;
    }

    /** A copy whose red is the index of the nearest palette entry, over 255. */
    static float[] toIndices(float[] rgba, Palette palette) {
        float[] indexed = rgba.clone();
        for (int at = 0; at < rgba.length; at += 4) {
            int color = pack(rgba, at);
            int least = Integer.MAX_VALUE;
            for (int index = 0; index < 256 && least > 0; index++) {
                int distance = distance(color, palette.argb(index));
                if (distance < least) {
                    least = distance;
                    indexed[at] = index / 255f;
                }
            }
        }
        return indexed;
    }

    private static int toByte(float value) {
        return Math.max(0, Math.min(255, Math.round(value * 255)));
    }
}
