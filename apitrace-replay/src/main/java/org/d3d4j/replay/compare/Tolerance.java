package org.d3d4j.replay.compare;

import java.io.Serializable;
import org.d3d4j.spi.TextFiles;

/**
 * How far a picture may be from the expected one.
 *
 * @param channels the largest difference of each channel that leaves a pixel right, as {@code 0xAARRGGBB}
 * @param share the part of the pixels, from 0 to 1, that may be wrong
 */
public record Tolerance(int channels, double share) implements Serializable {
    private static final int IGNORED = 255;

    public Tolerance {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("the share of wrong pixels must be from 0 to 1, not " + share);
        }
    }

    /** The same for red, green and blue, and for alpha if that is compared. */
    public static Tolerance of(int perChannel, boolean alpha, double share) {
        if (perChannel < 0 || perChannel > 255) {
            throw new IllegalArgumentException("a tolerance must be from 0 to 255, not " + perChannel);
        }
        return new Tolerance((alpha ? perChannel : IGNORED) << 24 | perChannel * 0x010101, share);
    }

    /** Reads {@code N}, {@code R,G,B} or {@code R,G,B,A}; the last compares alpha whatever {@code alpha} says. */
    public static Tolerance parse(String text, boolean alpha, double share) {
        if (!text.matches("\\d{1,3}(,\\d{1,3},\\d{1,3}(,\\d{1,3})?)?")) {
            throw new IllegalArgumentException("a tolerance is N, R,G,B or R,G,B,A, not " + TextFiles.quote(text));
        }
        String[] parts = text.split(",", -1);
        int channels = 0;
        int largest = 0;
        for (int i = 0; i < 3; i++) {
            int value = channel(parts[i % parts.length]);
            channels = channels << 8 | value;
            largest = Math.max(largest, value);
        }
        return new Tolerance(
                (parts.length == 4 ? channel(parts[3]) : alpha ? largest : IGNORED) << 24 | channels, share);
    }

    public boolean comparesAlpha() {
        return channels >>> 24 != IGNORED;
    }

    public boolean accepts(int actual, int expected) {
        for (int shift = 0; shift < 32; shift += 8) {
            if (gap(actual, expected, shift) > (channels >> shift & 0xff)) {
                return false;
            }
        }
        return true;
    }

    /** The largest difference in a channel that is compared. */
    int distance(int actual, int expected) {
        int largest = 0;
        for (int shift = 0; shift < (comparesAlpha() ? 32 : 24); shift += 8) {
            largest = Math.max(largest, gap(actual, expected, shift));
        }
        return largest;
    }

    private static int gap(int actual, int expected, int shift) {
        return Math.abs((actual >> shift & 0xff) - (expected >> shift & 0xff));
    }

    private static int channel(String digits) {
        return of(Integer.parseInt(digits), false, 0).channels & 0xff;
    }
}
