package org.d3d4j.translator.format;

import static org.d3d4j.d3d8.D3D8Constants.D3DFMT_W11V11U10;
import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.Palette;
import org.jspecify.annotations.Nullable;

/** Converts uncompressed formats to their layouts: the common ones in integer loops, the rest through floats. */
final class TexelDecoder {
    private static final int OPAQUE = 0xff000000;

    private TexelDecoder() {}

    static void decode(Pixels image, Region region, @Nullable Palette palette, int[] out) {
        int code = image.format.code();
        int count = region.width();
        int ints = count * image.format.layout().bytes() / 4;
        byte[] in = new byte[count * image.format.blockBytes()];
        int[] table = lowByteTable(code, palette);
        for (int row = 0; row < region.height(); row++) {
            int at = row * ints;
            int start = image.offset(region.x(), region.y() + row);
            image.bytes.get(start, in);
            switch (code) {
                case D3DFMT_A8, D3DFMT_A4L4, D3DFMT_R3G3B2, D3DFMT_P8 -> lookUp(in, table, out, at);
                case D3DFMT_A8L8, D3DFMT_A8R3G3B2, D3DFMT_A8P8 -> lookUpWithAlpha(in, table, out, at);
                case D3DFMT_R8G8B8 -> addAlpha(in, out, at);
                case D3DFMT_A8B8G8R8, D3DFMT_X8B8G8R8 -> swapRedAndBlue(in, out, at);
                case D3DFMT_V8U8 -> widenV8U8(in, out, at);
                case D3DFMT_V16U16 -> widenV16U16(in, out, at);
                case D3DFMT_L16 -> widenL16(in, out, at);
                case D3DFMT_L6V5U5, D3DFMT_X8L8V8U8, D3DFMT_W11V11U10, D3DFMT_A2W10V10U10 ->
                    image.format.fields().widenToSigned(image.bytes, start, count, out, at);
                default -> throughFloats(image, Region.of(region.x(), region.y() + row, count, 1), out, at);
            }
        }
    }

    /** The colour for each value of a texel's low byte; empty for the formats that need none. */
    private static int[] lowByteTable(int code, @Nullable Palette palette) {
        int[] table = new int[256];
        for (int i = 0; i < 256; i++) {
            switch (code) {
                case D3DFMT_A8L8 -> table[i] = OPAQUE | i * 0x010101;
                case D3DFMT_A8 -> table[i] = i << 24;
                case D3DFMT_A4L4 -> table[i] = (i >> 4) * 0x11000000 | (i & 15) * 0x111111;
                case D3DFMT_P8, D3DFMT_A8P8 -> table[i] = palette == null ? -1 : palette.argb(i);
                case D3DFMT_R3G3B2, D3DFMT_A8R3G3B2 ->
                    table[i] = OPAQUE | widen3(i >> 5) << 16 | widen3(i >> 2 & 7) << 8 | (i & 3) * 0x55;
                default -> {
                    return new int[0];
                }
            }
        }
        return table;
    }

    private static int widen3(int bits) {
        return (bits * 255 + 3) / 7;
    }

    private static void lookUp(byte[] in, int[] table, int[] out, int at) {
        for (int i = 0; i < in.length; i++) {
            out[at + i] = table[in[i] & 0xff];
        }
    }

    private static void lookUpWithAlpha(byte[] in, int[] table, int[] out, int at) {
        for (int i = 0; i < in.length; i += 2) {
            out[at++] = in[i + 1] << 24 | (table[in[i] & 0xff] & ~OPAQUE);
        }
    }

    private static void addAlpha(byte[] in, int[] out, int at) {
        for (int i = 0; i < in.length; i += 3) {
            out[at++] = OPAQUE | (in[i + 2] & 0xff) << 16 | pair(in, i);
        }
    }

    private static void swapRedAndBlue(byte[] in, int[] out, int at) {
        for (int i = 0; i < in.length; i += 4) {
            out[at++] = in[i + 3] << 24 | (in[i] & 0xff) << 16 | (in[i + 1] & 0xff) << 8 | (in[i + 2] & 0xff);
        }
    }

    private static void widenV8U8(byte[] in, int[] out, int at) {
        for (int i = 0; i < in.length; i += 2) {
            out[at++] = 0x7f7f0000 | pair(in, i);
        }
    }

    private static void widenV16U16(byte[] in, int[] out, int at) {
        for (int i = 0; i < in.length; i += 4) {
            out[at++] = pair(in, i + 2) << 16 | pair(in, i);
            out[at++] = 0x7fff7fff;
        }
    }

    private static void widenL16(byte[] in, int[] out, int at) {
        for (int i = 0; i < in.length; i += 2) {
            out[at++] = pair(in, i) * 0x10001;
            out[at++] = 0xffff0000 | pair(in, i);
        }
    }

    private static int pair(byte[] in, int at) {
        return (in[at + 1] & 0xff) << 8 | (in[at] & 0xff);
    }

    private static void throughFloats(Pixels image, Region row, int[] out, int at) {
        Fields layout = image.layoutFormat().fields();
        ByteBuffer packed = ByteBuffer.allocate(row.width() * layout.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        layout.write(image.readFloats(row, null), 0, row.width(), packed, 0);
        packed.asIntBuffer().get(out, at, packed.limit() / 4);
    }
}
