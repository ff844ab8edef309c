package org.d3d4j.replay.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;

/** Two pictures, compared. */
public final class Difference {
    private final Picture actual;
    private final Picture expected;
    private final Tolerance tolerance;
    private int wrong;
    private int worstDistance;
    private int worstAt;

    public Difference(Picture actual, Picture expected, Tolerance tolerance) {
        this.actual = actual;
        this.expected = expected;
        this.tolerance = tolerance;
        int[] got = actual.pixels();
        int[] wanted = expected.pixels();
        for (int i = 0; sameSize() && i < got.length; i++) {
            if (got[i] != wanted[i] && !tolerance.accepts(got[i], wanted[i])) {
                wrong++;
                int distance = tolerance.distance(got[i], wanted[i]);
                if (distance > worstDistance) {
                    worstDistance = distance;
                    worstAt = i;
                }
            }
        }
    }

    public Picture actual() {
        return actual;
    }

    public Picture expected() {
        return expected;
    }

    public boolean isAcceptable() {
        // The margin keeps 29 of 100 pixels within a share of 0.29, which no double holds exactly.
        return sameSize() && wrong <= tolerance.share() * actual.pixels().length + 1e-6;
    }

    /** One line on a difference that is not acceptable. */
    public String describe() {
        if (!sameSize()) {
            return "the picture is " + size(actual) + ", expected " + size(expected);
        }
        int digits = tolerance.comparesAlpha() ? 8 : 6;
        return String.format(
                Locale.ROOT,
                "%d of %d pixels differ (%.2f%%); the worst, at %d,%d, is %s, expected %s",
                wrong,
                actual.pixels().length,
                100.0 * wrong / actual.pixels().length,
                worstAt % actual.width(),
                worstAt / actual.width(),
                HexFormat.of().toHexDigits(actual.pixels()[worstAt], digits),
                HexFormat.of().toHexDigits(expected.pixels()[worstAt], digits));
    }

    /**
     * The expected picture in pale grey, with wrong pixels in red, darker the further off they are, and those that differ
     * within the tolerance in blue. What only one of the pictures covers is wrong.
     */
    public Picture picture() {
        Picture marks =
                new Picture(Math.max(actual.width(), expected.width()), Math.max(actual.height(), expected.height()));
        for (int y = 0; y < marks.height(); y++) {
            for (int x = 0; x < marks.width(); x++) {
                boolean inBoth = covers(actual, x, y) && covers(expected, x, y);
                marks.set(x, y, 0xff000000 | (inBoth ? mark(actual.get(x, y), expected.get(x, y)) : 0x800000));
            }
        }
        return marks;
    }

    /** Writes {@code STEM-expected.png}, {@code STEM-actual.png} and {@code STEM-diff.png}, and creates their folder. */
    public void write(Path folder, String stem) throws IOException {
        Files.createDirectories(folder);
        Png.write(expected, tolerance.comparesAlpha(), folder.resolve(stem + "-expected.png"));
        Png.write(actual, tolerance.comparesAlpha(), folder.resolve(stem + "-actual.png"));
        Png.write(picture(), false, folder.resolve(stem + "-diff.png"));
    }

    private int mark(int got, int wanted) {
        int distance = tolerance.distance(got, wanted);
        if (distance == 0) {
            int brightness = ((wanted >> 16 & 0xff) + 2 * (wanted >> 8 & 0xff) + (wanted & 0xff)) / 4;
            return (192 + brightness / 4) * 0x010101;
        }
        return tolerance.accepts(got, wanted) ? 0x80b0ff : (255 - distance / 2) << 16;
    }

    private boolean sameSize() {
        return actual.width() == expected.width() && actual.height() == expected.height();
    }

    private static boolean covers(Picture picture, int x, int y) {
        return x < picture.width() && y < picture.height();
    }

    private static String size(Picture picture) {
        return picture.width() + "x" + picture.height();
    }
}
