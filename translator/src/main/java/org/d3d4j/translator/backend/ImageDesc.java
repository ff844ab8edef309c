package org.d3d4j.translator.backend;

/**
 * The shape of an image.
 *
 * @param opaque alpha samples, blends and blits as 1, whatever is stored
 * @param samples 1, or more for a 2D image of one level that is drawn to and blitted but never sampled
 */
public record ImageDesc(
        Kind kind, PixelLayout layout, boolean opaque, int width, int height, int depth, int levels, int samples) {
    /** How an image is addressed. */
    public enum Kind {
        FLAT,
        CUBE,
        VOLUME
    }

    /** The whole of a mip level. */
    public Region level(int level) {
        return new Region(
                0, 0, 0, Math.max(1, width >> level), Math.max(1, height >> level), Math.max(1, depth >> level));
    }
}
