package org.d3d4j.gl.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.d3d4j.spi.AtomicFiles;

/** Writes PNG files with the JDK's zlib, tuned for speed: snapshots are written for every frame. */
public final class Png {
    static final long SIGNATURE = 0x89504e470d0a1a0aL;
    static final int IEND = 0x49454e44;
    private static final int IHDR = 0x49484452;
    private static final int IDAT = 0x49444154;
    private static final byte FILTER_UP = 2;

    private Png() {}

    /** Encodes as RGBA if {@code alpha} is set, else as RGB. */
    public static byte[] encode(Picture picture, boolean alpha) {
        ByteBuffer header = ByteBuffer.allocate(13);
        header.putInt(picture.width()).putInt(picture.height()).put((byte) 8).put((byte) (alpha ? 6 : 2));
        byte[] data = compress(picture, alpha);
        ByteBuffer file = ByteBuffer.allocate(8 + 3 * 12 + header.capacity() + data.length);
        file.putLong(SIGNATURE);
        putChunk(file, IHDR, header.array());
        putChunk(file, IDAT, data);
        putChunk(file, IEND, new byte[0]);
        return file.array();
    }

    /** Replaces the file in one step, so that no reader sees half a picture. The folder must exist. */
    public static void write(Picture picture, boolean alpha, Path file) throws IOException {
        AtomicFiles.write(file, encode(picture, alpha));
    }

    private static byte[] compress(Picture picture, boolean alpha) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] row = new byte[1 + picture.width() * (alpha ? 4 : 3)];
        byte[] block = new byte[1 << 16];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            for (int y = 0; y < picture.height(); y++) {
                filter(picture, y, alpha, row);
                deflater.setInput(row);
                while (!deflater.needsInput()) {
                    out.write(block, 0, deflater.deflate(block));
                }
            }
            deflater.finish();
            while (!deflater.finished()) {
                out.write(block, 0, deflater.deflate(block));
            }
        } finally {
            deflater.end();
        }
        return out.toByteArray();
    }

    private static void filter(Picture picture, int y, boolean alpha, byte[] row) {
        int[] pixels = picture.pixels();
        int width = picture.width();
        int at = 0;
        row[at++] = FILTER_UP;
        for (int i = y * width, end = i + width; i < end; i++) {
            int pixel = pixels[i];
            int above = y == 0 ? 0 : pixels[i - width];
            row[at++] = (byte) ((pixel >> 16) - (above >> 16));
            row[at++] = (byte) ((pixel >> 8) - (above >> 8));
            row[at++] = (byte) (pixel - above);
            if (alpha) {
                row[at++] = (byte) ((pixel >> 24) - (above >> 24));
            }
        }
    }

    private static void putChunk(ByteBuffer file, int type, byte[] data) {
        int start = file.putInt(data.length).position();
        file.putInt(type).put(data);
        file.putInt(checksum(file, start, data.length));
    }

    /** The CRC of the chunk whose type is at {@code start}. */
    static int checksum(ByteBuffer file, int start, int dataLength) {
        CRC32 crc = new CRC32();
        crc.update(file.slice(start, 4 + dataLength));
        return (int) crc.getValue();
    }
}
