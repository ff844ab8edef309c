package org.d3d4j.gl.image;

import static org.lwjgl.stb.STBImageWrite.stbi_write_bmp_to_func;
import static org.lwjgl.stb.STBImageWrite.stbi_write_jpg_to_func;
import static org.lwjgl.stb.STBImageWrite.stbi_write_tga_to_func;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.system.MemoryUtil;

/** Encodes every {@link ImageType}. */
public final class ImageWriter {
    private static final int JPEG_QUALITY = 92;

    private ImageWriter() {}

    /** Only PNG and TGA keep alpha, and only if {@code alpha} is set. */
    public static byte[] encode(Picture picture, ImageType type, boolean alpha) {
        if (type == ImageType.PNG) {
            return Png.encode(picture, alpha);
        }
        return withStb(picture, type, alpha && type == ImageType.TGA ? 4 : 3, hostFlipsRows());
    }

    /** stb's flip switch is shared with the host program and cannot be read. A BMP ends with its top row, and padding. */
    private static boolean hostFlipsRows() {
        byte[] probe = withStb(new Picture(1, 2, new int[] {0, -1}), ImageType.BMP, 3, false);
        return probe[probe.length - 2] != 0;
    }

    private static byte[] withStb(Picture picture, ImageType type, int channels, boolean flip) {
        int width = picture.width();
        int height = picture.height();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteBuffer texels = MemoryUtil.memAlloc(Math.multiplyExact(width * height, channels));
        try (STBIWriteCallback sink = STBIWriteCallback.create((context, data, size) -> {
            byte[] chunk = new byte[size];
            STBIWriteCallback.getData(data, size).get(chunk);
            out.writeBytes(chunk);
        })) {
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    int rgba = Integer.rotateLeft(picture.get(x, flip ? height - 1 - y : y), 8);
                    for (int channel = 0; channel < channels; channel++) {
                        texels.put((byte) (rgba >> (24 - 8 * channel)));
                    }
                }
            }
            texels.flip();
            boolean written =
                    switch (type) {
                        case BMP -> stbi_write_bmp_to_func(sink, 0, width, height, channels, texels);
                        case TGA -> stbi_write_tga_to_func(sink, 0, width, height, channels, texels);
                        default -> stbi_write_jpg_to_func(sink, 0, width, height, channels, texels, JPEG_QUALITY) != 0;
                    };
            if (!written) {
                throw new IllegalArgumentException(picture + " cannot be encoded as " + type);
            }
            return out.toByteArray();
        } finally {
            MemoryUtil.memFree(texels.clear());
        }
    }
}
