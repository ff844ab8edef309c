package org.d3d4j.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import org.d3d4j.replay.bindings.SurfaceImage;
import org.d3d4j.replay.compare.Tolerance;
import org.opentest4j.AssertionFailedError;

/**
 * The current render target of a {@link Direct3DTest}'s device. Colours are {@code 0xAARRGGBB}. Reading changes no state, and
 * each call sees all that has been drawn so far.
 */
public final class Screen {
    private final TestRun run;

    Screen(TestRun run) {
        this.run = run;
    }

    /** The colour of one pixel, counted from the top left. */
    public int pixel(int x, int y) {
        try (SurfaceImage image = run.device().read()) {
            if (x < 0 || y < 0 || x >= image.width() || y >= image.height()) {
                throw new IllegalArgumentException(x + "," + y + " is outside the render target, which is "
                        + image.width() + "x" + image.height());
            }
            return image.argb(x, y);
        }
    }

    /** Fails unless each channel of a pixel, alpha too, is within {@code tolerance} of 255 of the expected colour. */
    public void assertPixel(int x, int y, int expected, int tolerance) {
        int actual = pixel(x, y);
        if (!Tolerance.of(tolerance, true, 0).accepts(actual, expected)) {
            String wanted = "0x" + HexFormat.of().toHexDigits(expected);
            String got = "0x" + HexFormat.of().toHexDigits(actual);
            throw new AssertionFailedError(
                    "pixel " + x + "," + y + " is " + got + ", expected " + wanted + " within " + tolerance,
                    wanted,
                    got);
        }
    }

    /** Fails unless red, green and blue of every pixel are within 1 of 255 of a golden image. */
    public void assertGolden(String name) {
        assertGolden(name, 1, 0);
    }

    /**
     * Fails unless the picture is like a golden image. Alpha is not compared.
     *
     * @param name the file {@code NAME.png} in the folder of the golden images; slashes make subfolders
     * @param tolerance how far each of red, green and blue may be off, of 255
     * @param percent how many of the pixels may be further off, from 0 to 100
     */
    public void assertGolden(String name, int tolerance, double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new IllegalArgumentException("the percentage must be from 0 to 100, not " + percent);
        }
        try {
            run.goldens().check(name, run.device().picture(), Tolerance.of(tolerance, false, percent / 100));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
