package org.d3d4j.gl.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.d3d4j.d3dx.D3DXConstants.D3DXIFF_DDS;
import static org.d3d4j.spi.TextureImage.Layout.fullChain;
import static org.d3d4j.spi.TextureImage.Layout.side;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.d3d4j.gl.image.Images;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;

/** DDS files as Direct3D 8 and 9 knew them. */
final class Dds {
    private static final int MAGIC = 0x20534444;
    private static final int HEADER_BYTES = 128;
    private static final int DX10 = 0x30315844;

    // Offsets of the header's fields.
    private static final int SIZE = 4;
    private static final int FLAGS = 8;
    private static final int HEIGHT = 12;
    private static final int WIDTH = 16;
    private static final int DEPTH = 24;
    private static final int LEVELS = 28;
    private static final int PIXEL_SIZE = 76;
    private static final int PIXEL_FLAGS = 80;
    private static final int FOURCC = 84;
    private static final int BITS = 88;
    private static final int MASKS = 92;
    private static final int CAPS = 108;
    private static final int CAPS2 = 112;

    private static final int DDSD_REQUIRED = 0x1007;
    private static final int DDSD_DEPTH = 0x800000;
    private static final int DDSCAPS_TEXTURE = 0x1000;
    private static final int DDSCAPS2_CUBEMAP = 0x200;
    private static final int DDSCAPS2_ALL_FACES = 0xfc00;
    private static final int DDSCAPS2_VOLUME = 0x200000;

    // Pixel format flags.
    private static final int HAS_ALPHA = 0x1;
    private static final int ALPHA = 0x2;
    private static final int HAS_FOURCC = 0x4;
    private static final int RGB = 0x40;
    private static final int LUMINANCE = 0x20000;
    private static final int BUMP_LUMINANCE = 0x40000;
    private static final int BUMP = 0x80000;

    private record Masks(int format, int kind, int bits, int red, int green, int blue, int alpha) {}

    /** The formats that have no FOURCC. The 10-bit ones have red and blue swapped, as D3DX writes and reads them. */
    private static final List<Masks> MASKED = List.of(
            new Masks(D3DFMT_A8R8G8B8, RGB, 32, 0xff0000, 0xff00, 0xff, 0xff000000),
            new Masks(D3DFMT_X8R8G8B8, RGB, 32, 0xff0000, 0xff00, 0xff, 0),
            new Masks(D3DFMT_A8B8G8R8, RGB, 32, 0xff, 0xff00, 0xff0000, 0xff000000),
            new Masks(D3DFMT_X8B8G8R8, RGB, 32, 0xff, 0xff00, 0xff0000, 0),
            new Masks(D3DFMT_A2B10G10R10, RGB, 32, 0x3ff00000, 0xffc00, 0x3ff, 0xc0000000),
            new Masks(D3DFMT_A2R10G10B10, RGB, 32, 0x3ff, 0xffc00, 0x3ff00000, 0xc0000000),
            new Masks(D3DFMT_G16R16, RGB, 32, 0xffff, 0xffff0000, 0, 0),
            new Masks(D3DFMT_R8G8B8, RGB, 24, 0xff0000, 0xff00, 0xff, 0),
            new Masks(D3DFMT_R5G6B5, RGB, 16, 0xf800, 0x7e0, 0x1f, 0),
            new Masks(D3DFMT_A1R5G5B5, RGB, 16, 0x7c00, 0x3e0, 0x1f, 0x8000),
            new Masks(D3DFMT_X1R5G5B5, RGB, 16, 0x7c00, 0x3e0, 0x1f, 0),
            new Masks(D3DFMT_A4R4G4B4, RGB, 16, 0xf00, 0xf0, 0xf, 0xf000),
            new Masks(D3DFMT_X4R4G4B4, RGB, 16, 0xf00, 0xf0, 0xf, 0),
            new Masks(D3DFMT_A8R3G3B2, RGB, 16, 0xe0, 0x1c, 0x3, 0xff00),
            new Masks(D3DFMT_R3G3B2, RGB, 8, 0xe0, 0x1c, 0x3, 0),
            new Masks(D3DFMT_A8, ALPHA, 8, 0, 0, 0, 0xff),
            new Masks(D3DFMT_L8, LUMINANCE, 8, 0xff, 0, 0, 0),
            new Masks(D3DFMT_L16, LUMINANCE, 16, 0xffff, 0, 0, 0),
            new Masks(D3DFMT_A8L8, LUMINANCE, 16, 0xff, 0, 0, 0xff00),
            new Masks(D3DFMT_A4L4, LUMINANCE, 8, 0xf, 0, 0, 0xf0),
            new Masks(D3DFMT_V8U8, BUMP, 16, 0xff, 0xff00, 0, 0),
            new Masks(D3DFMT_V16U16, BUMP, 32, 0xffff, 0xffff0000, 0, 0),
            new Masks(D3DFMT_Q8W8V8U8, BUMP, 32, 0xff, 0xff00, 0xff0000, 0xff000000),
            new Masks(D3DFMT_A2W10V10U10, BUMP, 32, 0x3ff00000, 0xffc00, 0x3ff, 0xc0000000),
            new Masks(D3DFMT_L6V5U5, BUMP_LUMINANCE, 16, 0x1f, 0x3e0, 0xfc00, 0),
            new Masks(D3DFMT_X8L8V8U8, BUMP_LUMINANCE, 32, 0xff, 0xff00, 0xff0000, 0));

    private Dds() {}

    static boolean matches(byte[] file) {
        return file.length >= 4
                && ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt() == MAGIC;
    }

    static MipChains read(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < HEADER_BYTES) {
            throw new IOException("the DDS image is cut short in its header");
        }
        Format format = format(file);
        int caps = file.getInt(CAPS2);
        boolean cube = (caps & DDSCAPS2_CUBEMAP) != 0;
        boolean volume = !cube
                && ((caps & DDSCAPS2_VOLUME) != 0
                        || ((file.getInt(FLAGS) & DDSD_DEPTH) != 0 && file.getInt(DEPTH) > 1));
        int width = file.getInt(WIDTH);
        int height = file.getInt(HEIGHT);
        int depth = volume ? file.getInt(DEPTH) : 1;
        Images.checkSize("DDS", width, height);
        if (depth <= 0 || depth > Images.MAX_SIDE) {
            throw new IOException("the DDS volume has a depth of " + depth);
        } else if (cube && ((caps & DDSCAPS2_ALL_FACES) != DDSCAPS2_ALL_FACES || width != height)) {
            throw new IOException("the DDS cube map does not have six square faces");
        }
        int levels = Math.max(1, file.getInt(LEVELS));
        if (levels > fullChain(width, height, depth)) {
            throw new IOException("the DDS image claims " + levels + " mip levels, more than its size allows");
        }
        Level[][] faces = new Level[cube ? 6 : 1][levels];
        file.position(HEADER_BYTES);
        for (Level[] face : faces) {
            for (int i = 0; i < levels; i++) {
                face[i] = next(file, format, side(width, i), side(height, i), side(depth, i));
            }
        }
        return new MipChains(
                cube ? D3DRTYPE_CUBETEXTURE : volume ? D3DRTYPE_VOLUMETEXTURE : D3DRTYPE_TEXTURE, D3DXIFF_DDS, faces);
    }

    private static Level next(ByteBuffer file, Format format, int width, int height, int depth) throws IOException {
        long size = Level.size(format, width, height, depth);
        if (size > file.remaining()) {
            throw new IOException("the DDS image is cut short in a level of " + width + "x" + height);
        }
        ByteBuffer texels = file.slice(file.position(), (int) size).order(ByteOrder.LITTLE_ENDIAN);
        file.position(file.position() + (int) size);
        return new Level(format, width, height, depth, texels);
    }

    private static Format format(ByteBuffer file) throws IOException {
        int flags = file.getInt(PIXEL_FLAGS);
        if ((flags & HAS_FOURCC) != 0) {
            int code = file.getInt(FOURCC);
            Format format = Formats.of(code);
            if (code == DX10) {
                throw new IOException("the DDS image has a Direct3D 10 header; save it as a legacy DDS file");
            } else if (format == null || !TextureCodecs.isColor(format)) {
                throw new IOException("the DDS image has the unsupported format " + Names.format(code));
            }
            return format;
        }
        int alpha = (flags & (HAS_ALPHA | ALPHA | BUMP)) != 0 ? file.getInt(MASKS + 12) : 0;
        for (Masks masks : MASKED) {
            // Writers disagree on the masks that a luminance or alpha format does not use.
            boolean same = masks.kind == ALPHA
                    || (masks.red == file.getInt(MASKS)
                            && (masks.kind == LUMINANCE
                                    || (masks.green == file.getInt(MASKS + 4)
                                            && masks.blue == file.getInt(MASKS + 8))));
            if (same && (flags & masks.kind) != 0 && masks.bits == file.getInt(BITS) && masks.alpha == alpha) {
                return Formats.get(masks.format);
            }
        }
        throw new IOException("the DDS image has an unsupported pixel format of " + file.getInt(BITS)
                + " bits, with flags 0x" + Integer.toHexString(flags));
    }

    static byte[] write(Level level) {
        int size = level.bytes().capacity();
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + size).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(0, MAGIC).putInt(SIZE, HEADER_BYTES - 4).putInt(FLAGS, DDSD_REQUIRED);
        file.putInt(HEIGHT, level.height()).putInt(WIDTH, level.width()).putInt(CAPS, DDSCAPS_TEXTURE);
        file.putInt(PIXEL_SIZE, 32)
                .putInt(PIXEL_FLAGS, HAS_FOURCC)
                .putInt(FOURCC, level.format().code());
        for (Masks masks : MASKED) {
            if (masks.format == level.format().code()) {
                boolean flagAlpha = masks.alpha != 0 && masks.kind != ALPHA && masks.format != D3DFMT_Q8W8V8U8;
                file.putInt(PIXEL_FLAGS, masks.kind | (flagAlpha ? HAS_ALPHA : 0))
                        .putInt(FOURCC, 0)
                        .putInt(BITS, masks.bits);
                file.position(MASKS)
                        .putInt(masks.red)
                        .putInt(masks.green)
                        .putInt(masks.blue)
                        .putInt(masks.alpha);
            }
        }
        return file.put(HEADER_BYTES, level.bytes(), 0, size).array();
    }
}
