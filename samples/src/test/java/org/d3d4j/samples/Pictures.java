package org.d3d4j.samples;

import org.d3d4j.gl.image.Picture;

/** What the samples' tests ask about pictures. */
final class Pictures {
    private Pictures() {}

    /** The largest difference in red, green or blue. */
    static int difference(int first, int second) {
        int largest = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            largest = Math.max(largest, Math.abs((first >> shift & 0xff) - (second >> shift & 0xff)));
        }
        return largest;
    }

    /** Whether 99% of the expected pixels are close to the mean of those that they cover at the top left of the other. */
    static boolean shows(Picture actual, Picture expected, int scale) {
        int misses = 0;
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                misses += difference(expected.get(x, y), mean(actual, x * scale, y * scale, scale)) > 16 ? 1 : 0;
            }
        }
        return misses <= expected.pixels().length / 100;
    }

    private static int mean(Picture picture, int left, int top, int side) {
        int mean = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = 0;
            for (int i = 0; i < side * side; i++) {
                sum += picture.get(left + i % side, top + i / side) >> shift & 0xff;
            }
            mean |= (sum / (side * side)) << shift;
        }
        return mean;
    }
}
