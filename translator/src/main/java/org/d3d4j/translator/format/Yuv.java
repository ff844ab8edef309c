package org.d3d4j.translator.format;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.translator.backend.Region;

/** YUY2, UYVY, YV12 and NV12, with the BT.601 matrix and luma from 16 to 235. */
final class Yuv {
    private Yuv() {}

    /** Where a row's first luma and chroma samples are, and the distance to the next of each. */
    private record Row(int luma, int lumaStep, int u, int v, int chromaStep) {
        static Row of(Pixels image, int y) {
            int start = y * image.stride;
            int chroma = image.height * image.stride;
            return switch (image.format.code()) {
                case D3DFMT_YUY2 -> new Row(start, 2, start + 1, start + 3, 4);
                case D3DFMT_UYVY -> new Row(start + 1, 2, start, start + 2, 4);
                case Formats.NV12 -> {
                    int u = chroma + y / 2 * image.stride;
                    yield new Row(start, 1, u, u + 1, 2);
                }
                default -> {
                    int v = chroma + y / 2 * (image.stride / 2);
                    yield new Row(start, 1, v + (image.height + 1) / 2 * (image.stride / 2), v, 1);
                }
            };
        }
    }

    static void decode(Pixels image, Region region, int[] out) {
        ByteBuffer in = image.bytes;
        int at = 0;
        for (int y = region.y(); y < region.y() + region.height(); y++) {
            Row row = Row.of(image, y);
            for (int x = region.x(); x < region.x() + region.width(); x++) {
                int luma = 298 * ((in.get(row.luma + x * row.lumaStep) & 0xff) - 16) + 128;
                int u = (in.get(row.u + (x >> 1) * row.chromaStep) & 0xff) - 128;
                int v = (in.get(row.v + (x >> 1) * row.chromaStep) & 0xff) - 128;
                out[at++] = 0xff000000
                        | toByte(luma + 409 * v) << 16
                        | toByte(luma - 100 * u - 208 * v) << 8
                        | toByte(luma + 516 * u);
            }
        }
    }

    /** The region starts at an even column. A pair of texels shares its mean chroma. */
    static void encode(int[] colors, Pixels image, Region region) {
        for (int y = 0; y < region.height(); y++) {
            Row row = Row.of(image, region.y() + y);
            for (int x = 0; x < region.width(); x++) {
                int color = colors[y * region.width() + x];
                int other = colors[y * region.width() + Math.min(x ^ 1, region.width() - 1)];
                int column = region.x() + x;
                int chroma = column / 2 * row.chromaStep;
                int u = (weigh(color, -38, -74, 112) + weigh(other, -38, -74, 112)) >> 1;
                int v = (weigh(color, 112, -94, -18) + weigh(other, 112, -94, -18)) >> 1;
                image.bytes.put(row.luma + column * row.lumaStep, (byte) (weigh(color, 66, 129, 25) + 16));
                image.bytes.put(row.u + chroma, (byte) (u + 128)).put(row.v + chroma, (byte) (v + 128));
            }
        }
    }

    /** Copies the chroma that goes with a region of a planar image. */
    static void copyChroma(Pixels source, Region region, Pixels target, int x, int y) {
        int pairs = (region.width() + 1) / 2;
        for (int line = 0; line < region.height(); line += 2) {
            Row from = Row.of(source, region.y() + line);
            Row to = Row.of(target, y + line);
            int step = from.chromaStep;
            target.bytes.put(to.u + x / 2 * step, source.bytes, from.u + region.x() / 2 * step, pairs * step);
            if (step == 1) {
                target.bytes.put(to.v + x / 2, source.bytes, from.v + region.x() / 2, pairs);
            }
        }
    }

    private static int weigh(int color, int red, int green, int blue) {
        return (red * (color >> 16 & 0xff) + green * (color >> 8 & 0xff) + blue * (color & 0xff) + 128) >> 8;
    }

    private static int toByte(int fixed) {
        return Math.max(0, Math.min(255, fixed >> 8));
    }
}
