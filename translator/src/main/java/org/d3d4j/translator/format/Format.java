package org.d3d4j.translator.format;

import org.d3d4j.spi.Names;
import org.d3d4j.translator.backend.PixelLayout;

/** One row of {@link Formats}. Rows compare by identity. */
public final class Format {
    /** How texels lie in memory. */
    public enum Packing {
        /** One after the other. */
        TEXELS,
        /** Blocks of 4x4. */
        DXT,
        /** Blocks of 4x4 that the runtime knows nothing of, so it sizes and locks them as one byte a texel. */
        ATI,
        /** Two neighbours share their chroma. */
        PAIRS,
        /** A plane of luma, then chroma at half the width and height. */
        PLANES
    }

    private final int code;
    private final Packing packing;
    private final int blockBytes;
    private final Fields fields;
    private final PixelLayout layout;
    private final boolean matchesLayout;
    private final int uses;

    Format(int code, Packing packing, int bytes, Fields fields, PixelLayout layout, boolean matchesLayout, int uses) {
        this.code = code;
        this.packing = packing;
        this.blockBytes = bytes;
        this.fields = fields;
        this.layout = layout;
        this.matchesLayout = matchesLayout;
        this.uses = uses;
    }

    /** The {@code D3DFORMAT}. */
    public int code() {
        return code;
    }

    /** Whether the format has every one of these {@link Use} bits. */
    public boolean supports(int wanted) {
        return (uses & wanted) == wanted;
    }

    public Packing packing() {
        return packing;
    }

    public int blockWidth() {
        return packing == Packing.PAIRS ? 2 : blockHeight();
    }

    public int blockHeight() {
        return isCompressed() ? 4 : 1;
    }

    /** The size of a block, which for most formats is one texel. */
    public int blockBytes() {
        return blockBytes;
    }

    /** How a backend stores it. */
    public PixelLayout layout() {
        return layout;
    }

    /** Whether its bytes are already those of its layout. */
    public boolean matchesLayout() {
        return matchesLayout;
    }

    /** Whether it has no alpha although its layout has. */
    public boolean isOpaque() {
        return layout.channels() == 4 && alphaBits() == 0 && !isPaletted();
    }

    public boolean isCompressed() {
        return packing == Packing.DXT || packing == Packing.ATI;
    }

    public boolean isYuv() {
        return packing == Packing.PAIRS || packing == Packing.PLANES;
    }

    public boolean isPaletted() {
        return fields.isPaletted();
    }

    public boolean isFloat() {
        return fields.isFloat();
    }

    public boolean isDepth() {
        return layout.isDepth();
    }

    /** Whether it can be locked whatever the pool and usage. The runtime does not police most vendors' formats. */
    public boolean isAlwaysLockable() {
        return supports(Use.LOCKABLE_DEPTH) || packing == Packing.ATI || code == Formats.INTZ;
    }

    /** Whether it is the render target that stores nothing. */
    public boolean isNull() {
        return code == Formats.NULL;
    }

    /** The bits of red, green, blue or alpha, counted from 0; luminance counts for the first three. */
    public int channelBits(int channel) {
        return isDepth() ? 0 : fields.bits(channel);
    }

    public int alphaBits() {
        return channelBits(3);
    }

    public int depthBits() {
        return isDepth() ? fields.bits(0) : 0;
    }

    public int stencilBits() {
        return isDepth() ? fields.bits(1) : 0;
    }

    /** The bytes that hold a row of blocks, with no padding. */
    public int rowBytes(int width) {
        return (width + blockWidth() - 1) / blockWidth() * blockBytes;
    }

    /** The rows of blocks that cover a height. */
    public int rows(int height) {
        return (height + blockHeight() - 1) / blockHeight();
    }

    /** The pitch that a lock reports. */
    public int pitch(int width) {
        return ((packing == Packing.ATI ? width : rowBytes(width)) + 3) & ~3;
    }

    /** The size of a 2D image with that pitch. */
    public long sliceBytes(int pitch, int width, int height) {
        return switch (packing) {
            case ATI -> Math.max((long) pitch * height, (long) rowBytes(width) * rows(height));
            case PLANES -> (long) pitch * (height + (height + 1) / 2);
            default -> (long) pitch * rows(height);
        };
    }

    /** Where a lock that starts at this texel points. */
    public long lockOffset(int pitch, int x, int y) {
        return packing == Packing.ATI
                ? (long) y * pitch + x
                : (long) (y / blockHeight()) * pitch + (long) (x / blockWidth()) * blockBytes;
    }

    Fields fields() {
        return fields;
    }

    @Override
    public String toString() {
        return Names.format(code);
    }
}
