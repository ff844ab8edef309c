package org.d3d4j.gl.image;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A picture of {@code 0xAARRGGBB} pixels, row by row from the top. Pictures with the same pixels are equal. */
public final class Picture {
    private final int width;
    private final int height;
    private final int[] pixels;

    /** A transparent black picture. */
    public Picture(int width, int height) {
        this(width, height, new int[area(width, height)]);
    }

    /** A picture that shares {@code pixels} with the caller. */
    public Picture(int width, int height, int[] pixels) {
        if (pixels.length != area(width, height)) {
            throw new IllegalArgumentException(pixels.length + " pixels do not make " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    private static int area(int width, int height) {
        if (width <= 0 || height <= 0 || (long) width * height > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a picture cannot be " + width + "x" + height);
        }
        return width * height;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels themselves, not a copy. */
    public int[] pixels() {
        return pixels;
    }

    public int get(int x, int y) {
        return pixels[index(x, y)];
    }

    public void set(int x, int y, int argb) {
        pixels[index(x, y)] = argb;
    }

    private int index(int x, int y) {
        if (x < 0 || x >= width || y < 0 || y >= height) {
            throw new IndexOutOfBoundsException(x + "," + y + " is outside " + width + "x" + height);
        }
        return y * width + x;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture that && width == that.width && Arrays.equals(pixels, that.pixels);
    }

    @Override
    public int hashCode() {
        return 31 * width + Arrays.hashCode(pixels);
    }

    @Override
    public String toString() {
        return "Picture[" + width + "x" + height + "]";
    }
}
