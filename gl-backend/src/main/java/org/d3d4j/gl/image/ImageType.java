package org.d3d4j.gl.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The kinds of file that {@link Images} decodes. */
public enum ImageType {
    PNG,
    JPEG,
    BMP,
    TGA;

    /** Tells the kind from the first bytes. */
    public static ImageType of(byte[] file) throws IOException {
        if (file.length < 18) {
            throw new IOException(
                    file.length == 0 ? "the image is empty" : file.length + " bytes are too few for an image");
        }
        ByteBuffer bytes = ByteBuffer.wrap(file);
        if (bytes.getLong(0) == Png.SIGNATURE) {
            return PNG;
        } else if (bytes.getShort(0) == (short) 0xffd8) {
            return JPEG;
        } else if (file[0] == 'B' && file[1] == 'M') {
            return BMP;
        }
        // TGA has no signature: its colour-map flag and image type must do.
        int type = file[2] & ~8;
        if ((file[1] & ~1) == 0 && type >= 1 && type <= 3) {
            return TGA;
        }
        throw new IOException("not a PNG, JPEG, BMP or TGA image");
    }

    /** Finds the damage that stb_image passes over: it checks no CRC, and reads zeros past the end of a file. */
    void checkComplete(byte[] file, int width, int height) throws IOException {
        ByteBuffer little = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        boolean complete =
                switch (this) {
                    case PNG -> pngComplete(file);
                    case JPEG -> jpegComplete(file);
                    case BMP -> bmpComplete(little, width, height);
                    case TGA -> tgaComplete(little, width * height);
                };
        if (!complete) {
            throw new IOException("the " + this + " image is cut short after " + file.length + " bytes");
        }
    }

    private static boolean pngComplete(byte[] file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        for (int at = 8; at <= file.length - 12; ) {
            int length = bytes.getInt(at);
            if (length < 0 || length > file.length - 12 - at) {
                return false;
            } else if (bytes.getInt(at + 8 + length) != Png.checksum(bytes, at + 4, length)) {
                throw new IOException("the PNG image is damaged: the chunk at byte " + at + " fails its checksum");
            } else if (bytes.getInt(at + 4) == Png.IEND) {
                return true;
            }
            at += 12 + length;
        }
        return false;
    }

    /** Steps over segments, which may hold a thumbnail with an end marker of its own, to the end marker. */
    private static boolean jpegComplete(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        for (int at = 2; at < file.length - 1; at++) {
            int marker = file[at] == -1 ? file[at + 1] & 0xff : 0;
            if (marker == 0xd9) {
                return true;
            }
            boolean hasLength = marker >= 0xc0 && marker != 0xff && (marker < 0xd0 || marker > 0xd8);
            if (hasLength && at + 4 <= file.length) {
                at += 1 + bytes.getChar(at + 2);
            }
        }
        return false;
    }

    private static boolean bmpComplete(ByteBuffer file, int width, int height) {
        if (file.limit() < 30) {
            return false;
        }
        long rowBits = (long) width * file.getChar(file.getInt(14) == 12 ? 24 : 28);
        long size = (rowBits + 31) / 32 * 4 * (height - 1) + (rowBits + 7) / 8;
        return Integer.toUnsignedLong(file.getInt(10)) + size <= file.limit();
    }

    private static boolean tgaComplete(ByteBuffer file, int pixels) {
        int pixelBytes = ((file.get(16) & 0xff) + 7) / 8;
        long at = 18L + (file.get(0) & 0xff) + file.get(1) * file.getChar(5) * (((file.get(7) & 0xff) + 7) / 8L);
        if ((file.get(2) & 8) == 0) {
            return at + (long) pixels * pixelBytes <= file.limit();
        }
        int left = pixels;
        while (left > 0 && at < file.limit()) {
            byte packet = file.get((int) at);
            int count = Math.min(left, (packet & 0x7f) + 1);
            at += 1 + (long) (packet < 0 ? 1 : count) * pixelBytes;
            left -= count;
        }
        return left == 0 && at <= file.limit();
    }
}
