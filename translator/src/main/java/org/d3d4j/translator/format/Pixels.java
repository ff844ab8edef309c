package org.d3d4j.translator.format;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.Palette;
import org.d3d4j.translator.format.Format.Packing;
import org.jspecify.annotations.Nullable;

/**
 * A 2D image in memory, and its conversions. A region lies inside the image and has a depth of 1. Arrays hold its rows
 * with no padding. With no palette, indices read as opaque white.
 */
public final class Pixels {
    final Format format;
    final ByteBuffer bytes;
    final int width;
    final int height;

    /** From one row of blocks to the next. */
    final int stride;

    /** The image starts at the buffer's position; the pitch is the one that a lock reports. */
    public Pixels(Format format, ByteBuffer memory, int pitch, int width, int height) {
        this.format = format;
        this.bytes = memory.slice().order(ByteOrder.LITTLE_ENDIAN);
        this.width = width;
        this.height = height;
        this.stride = format.packing() == Packing.ATI ? format.rowBytes(width) : pitch;
    }

    /** A new image of zeros on the heap. */
    public static Pixels allocate(Format format, int width, int height) {
        int pitch = format.pitch(width);
        int size = Math.toIntExact(format.sliceBytes(pitch, width, height));
        return new Pixels(format, ByteBuffer.allocate(size), pitch, width, height);
    }

    public Region whole() {
        return Region.of(0, 0, width, height);
    }

    /** The memory from the block that holds this texel. */
    public ByteBuffer from(int x, int y) {
        int offset = offset(x, y);
        return bytes.slice(offset, bytes.limit() - offset).order(ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * Converts to the format's layout, which must differ from the format: one int a texel, or two with the low one
     * first.
     */
    public void toLayout(Region region, @Nullable Palette palette, int[] texels) {
        switch (format.packing()) {
            case TEXELS -> TexelDecoder.decode(this, region, palette, texels);
            case DXT, ATI -> BlockDecoder.decode(this, region, texels);
            case PAIRS, PLANES -> Yuv.decode(this, region, texels);
        }
    }

    /** Stores tightly packed texels of the format's layout, from the buffer's position. */
    public void fromLayout(Region region, ByteBuffer texels) {
        int rowBytes = region.width() * format.layout().bytes();
        Format stored = format.matchesLayout() ? format : layoutFormat();
        Pixels source = new Pixels(stored, texels, rowBytes, region.width(), region.height());
        source.convertTo(source.whole(), this, region.x(), region.y());
    }

    /** Reads red, green, blue and alpha as a sampler would. Depth is red. */
    public float[] readFloats(Region region, @Nullable Palette palette) {
        int count = region.width() * region.height();
        float[] rgba = new float[count * 4];
        if (format.packing() != Packing.TEXELS || format.isPaletted()) {
            int[] colors = new int[count];
            toLayout(region, palette, colors);
            for (int i = 0; i < count; i++) {
                Colors.unpack(colors[i], rgba, i * 4);
            }
            return rgba;
        }
        for (int row = 0; row < region.height(); row++) {
            int at = offset(region.x(), region.y() + row);
            format.fields().read(bytes, at, region.width(), rgba, row * region.width() * 4);
        }
        if (format.code() == D3DFMT_CxV8U8) {
            for (int i = 0; i < rgba.length; i += 4) {
                rgba[i + 2] = (float) Math.sqrt(Math.max(0, 1 - rgba[i] * rgba[i] - rgba[i + 1] * rgba[i + 1]));
            }
        }
        return rgba;
    }

    /** Stores red, green, blue and alpha. A paletted format takes the nearest entry; with no palette, red is the index. */
    public void writeFloats(Region region, float[] rgba, @Nullable Palette palette) {
        if (format.packing() != Packing.TEXELS) {
            encodeBlocks(region, rgba);
            return;
        }
        float[] values = format.isPaletted() && palette != null ? Colors.toIndices(rgba, palette) : rgba;
        for (int row = 0; row < region.height(); row++) {
            int at = offset(region.x(), region.y() + row);
            format.fields().write(values, row * region.width() * 4, region.width(), bytes, at);
        }
    }

    /** Copies a region to another image, and converts it if the formats differ. */
    public void convertTo(Region region, Pixels target, int x, int y) {
        if (target.format == format) {
            copyTo(region, target, x, y);
            return;
        }
        // Bands keep the floats of a large image small.
        for (int row = 0; row < region.height(); row += 16) {
            int rows = Math.min(16, region.height() - row);
            float[] rgba = readFloats(Region.of(region.x(), region.y() + row, region.width(), rows), null);
            target.writeFloats(Region.of(x, y + row, region.width(), rows), rgba, null);
        }
    }

    /** Copies the blocks that cover a region to an image whose blocks have the same size. They may overlap. */
    public void copyTo(Region region, Pixels target, int x, int y) {
        int length = format.rowBytes(region.width());
        int from = offset(region.x(), region.y());
        copyRows(from, stride, target, target.offset(x, y), target.stride, length, format.rows(region.height()));
        if (format.packing() == Packing.PLANES) {
            Yuv.copyChroma(this, region, target, x, y);
        }
    }

    /** Sets a region to one {@code D3DCOLOR}. */
    public void fill(Region region, int color) {
        boolean plain = format.packing() == Packing.TEXELS;
        int band = plain ? 1 : 16;
        float[] rgba = new float[region.width() * band * 4];
        for (int i = 0; i < rgba.length; i += 4) {
            Colors.unpack(color, rgba, i);
        }
        for (int row = 0; row < (plain ? 1 : region.height()); row += band) {
            int rows = Math.min(band, region.height() - row);
            writeFloats(Region.of(region.x(), region.y() + row, region.width(), rows), rgba, null);
        }
        if (plain) {
            int first = offset(region.x(), region.y());
            copyRows(first, 0, this, first + stride, stride, format.rowBytes(region.width()), region.height() - 1);
        }
    }

    int offset(int x, int y) {
        return y / format.blockHeight() * stride + x / format.blockWidth() * format.blockBytes();
    }

    void copyRows(int from, int fromStride, Pixels target, int to, int toStride, int length, int rows) {
        if (length == fromStride && length == toStride) {
            target.bytes.put(to, bytes, from, length * rows);
            return;
        }
        // Within one image, a move down starts at the bottom.
        boolean upwards = to > from;
        for (int i = 0; i < rows; i++) {
            int row = upwards ? rows - 1 - i : i;
            target.bytes.put(to + row * toStride, bytes, from + row * fromStride, length);
        }
    }

    /** The format whose bytes are those of this one's layout. */
    Format layoutFormat() {
        return Formats.get(
                switch (format.layout()) {
                    case A8R8G8B8 -> format.isOpaque() ? D3DFMT_X8R8G8B8 : D3DFMT_A8R8G8B8;
                    case A16B16G16R16 -> D3DFMT_A16B16G16R16;
                    case Q8W8V8U8 -> D3DFMT_Q8W8V8U8;
                    case Q16W16V16U16 -> D3DFMT_Q16W16V16U16;
                    case D24S8 -> D3DFMT_D24S8;
                    case D32F -> D3DFMT_D32F_LOCKABLE;
                    default -> format.code();
                });
    }

    /** Encodes whole blocks; the texels that they have outside the region keep their colours. */
    private void encodeBlocks(Region region, float[] rgba) {
        int across = format.isYuv() ? 2 : 4;
        int down = format.packing() == Packing.PLANES ? 2 : format.blockHeight();
        int left = region.x() / across * across;
        int top = region.y() / down * down;
        int right = Math.min(width, (region.x() + region.width() + across - 1) / across * across);
        int bottom = Math.min(height, (region.y() + region.height() + down - 1) / down * down);
        Region blocks = Region.of(left, top, right - left, bottom - top);
        int[] colors = new int[blocks.width() * blocks.height()];
        if (!region.contains(blocks)) {
            toLayout(blocks, null, colors);
        }
        for (int row = 0; row < region.height(); row++) {
            int to = (region.y() - top + row) * blocks.width() + region.x() - left;
            for (int column = 0; column < region.width(); column++) {
                colors[to + column] = Colors.pack(rgba, (row * region.width() + column) * 4);
            }
        }
        if (format.isYuv()) {
            Yuv.encode(colors, this, blocks);
        } else {
            BlockEncoder.encode(colors, this, blocks);
        }
    }
}
