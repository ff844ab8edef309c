package org.d3d4j.replay.report;

import org.d3d4j.gl.image.Picture;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/** Cuts pictures down to size. */
final class Pictures {
    private Pictures() {}

    /** Averages the picture down until it fits in a square of that side. */
    static Picture shrink(Picture picture, int side) {
        int longest = Math.max(picture.width(), picture.height());
        if (longest <= side) {
            return picture;
        }
        Picture small = new Picture(
                Math.max(1, picture.width() * side / longest), Math.max(1, picture.height() * side / longest));
        for (int y = 0; y < small.height(); y++) {
            int top = y * picture.height() / small.height();
            int bottom = (y + 1) * picture.height() / small.height();
            for (int x = 0; x < small.width(); x++) {
                small.set(
                        x,
                        y,
                        average(
                                picture,
                                x * picture.width() / small.width(),
                                top,
                                (x + 1) * picture.width() / small.width(),
                                bottom));
            }
        }
        return small;
    }

    private static int average(Picture picture, int left, int top, int right, int bottom) {
        int[] pixels = picture.pixels();
        int average = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            long sum = 0;
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    sum += pixels[y * picture.width() + x] >> shift & 255;
                }
            }
            average |= (int) (sum / ((long) (right - left) * (bottom - top))) << shift;
        }
        return average;
    }

    /** The smallest rectangle round the pixels that are not transparent; null if all are. */
    static @Nullable Region bounds(Picture picture) {
        int left = picture.width();
        int right = -1;
        int top = -1;
        int bottom = -1;
        int[] pixels = picture.pixels();
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (pixels[y * picture.width() + x] >>> 24 != 0) {
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    top = top < 0 ? y : top;
                    bottom = y;
                }
            }
        }
        return top < 0 ? null : Region.of(left, top, right - left + 1, bottom - top + 1);
    }

    static Picture crop(Picture picture, Region region) {
        Picture part = new Picture(region.width(), region.height());
        for (int y = 0; y < region.height(); y++) {
            System.arraycopy(
                    picture.pixels(),
                    (region.y() + y) * picture.width() + region.x(),
                    part.pixels(),
                    y * region.width(),
                    region.width());
        }
        return part;
    }
}
