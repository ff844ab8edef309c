package org.d3d4j.translator.backend;

/**
 * The little-endian texel layouts that a backend stores. Every other Direct3D format is converted to one of them. A
 * colour channel that a layout lacks samples as 1, as in Direct3D; depth samples in all four channels.
 */
public enum PixelLayout {
    A8R8G8B8(4, 4),
    R5G6B5(2, 3),
    A1R5G5B5(2, 4),
    A4R4G4B4(2, 4),
    A2R10G10B10(4, 4),
    A2B10G10R10(4, 4),
    G16R16(4, 2),
    A16B16G16R16(8, 4),
    /** Samples as grey, but is drawn to and blitted as red. */
    L8(1, 1),
    R16F(2, 1),
    G16R16F(4, 2),
    A16B16G16R16F(8, 4),
    R32F(4, 1),
    G32R32F(8, 2),
    A32B32G32R32F(16, 4),
    /** Signed and normalised; not renderable. */
    Q8W8V8U8(4, 4),
    /** Signed and normalised; not renderable. */
    Q16W16V16U16(8, 4),
    D16(2, 0),
    /** Depth in the high 24 bits. */
    D24S8(4, 0),
    D32F(4, 0);

    private final int bytes;
    private final int channels;

    PixelLayout(int bytes, int channels) {
        this.bytes = bytes;
        this.channels = channels;
    }

    /** The size of a texel. */
    public int bytes() {
        return bytes;
    }

    /** How many of red, green, blue and alpha are stored. */
    public int channels() {
        return channels;
    }

    public boolean isDepth() {
        return channels == 0;
    }

    public boolean isRenderable() {
        return this != Q8W8V8U8 && this != Q16W16V16U16;
    }
}
