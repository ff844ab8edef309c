package org.d3d4j.gl.image;

import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_image_free;
import static org.lwjgl.stb.STBImage.stbi_info_from_memory;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.system.MemoryUtil;

/** Decodes PNG, JPEG, BMP and TGA with stb_image. A broken image is an {@link IOException} that names the cause. */
public final class Images {
    /** The longest side that is decoded. */
    public static final int MAX_SIDE = 16384;

    /** The most pixels that are decoded: 256 MiB of them. */
    public static final int MAX_PIXELS = 8192 * 8192;

    /** What a file's header says. {@code channels} is 1 for grey, 2 for grey and alpha, 3 for RGB and 4 for RGBA. */
    public record Header(ImageType type, int width, int height, int channels) {}

    private Images() {}

    /** Decodes a file; an error's message starts with the file's name. */
    public static Picture read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + (Files.exists(file) ? ": not a regular file" : ": no such file"));
        } else if (Files.size(file) > 8L * MAX_PIXELS) {
            throw new IOException(file + ": too large to be an image that can be decoded");
        }
        byte[] bytes = Files.readAllBytes(file);
        try {
            return decode(bytes);
        } catch (IOException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    /** Reads the header, and checks that the image is whole and within the limits. */
    public static Header header(byte[] file) throws IOException {
        ImageType type = ImageType.of(file);
        int[] width = new int[1];
        int[] height = new int[1];
        int[] channels = new int[1];
        ByteBuffer copy = MemoryUtil.memAlloc(file.length).put(0, file);
        try {
            if (!stbi_info_from_memory(copy, width, height, channels)) {
                throw new IOException("the " + type + " image has a damaged or unsupported header");
            }
        } finally {
            MemoryUtil.memFree(copy);
        }
        int rows = Math.abs(height[0]); // negative for a top-down BMP
        checkSize(type.name(), width[0], rows);
        type.checkComplete(file, width[0], rows);
        return new Header(type, width[0], rows, channels[0]);
    }

    /** Refuses dimensions that are empty or beyond the limits. */
    public static void checkSize(String kind, int width, int height) throws IOException {
        if (width <= 0 || height <= 0 || width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
            throw new IOException("the " + kind + " image is " + width + "x" + height + "; a side must be 1 to "
                    + MAX_SIDE + " pixels, and the whole at most " + MAX_PIXELS);
        }
    }

    /** Decodes an image. One without alpha is opaque. */
    public static Picture decode(byte[] file) throws IOException {
        ImageType type = header(file).type();
        return load(file, type, hostFlipsRows());
    }

    /** stb's flip switch is shared with the host program and cannot be read, so decode a black row over a white one. */
    private static boolean hostFlipsRows() throws IOException {
        byte[] probe = {0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 8, 0x20, 0, -1};
        return load(probe, ImageType.TGA, false).get(0, 0) == -1;
    }

    private static Picture load(byte[] file, ImageType type, boolean flipped) throws IOException {
        int[] width = new int[1];
        int[] height = new int[1];
        ByteBuffer copy = MemoryUtil.memAlloc(file.length).put(0, file);
        ByteBuffer rgba = stbi_load_from_memory(copy, width, height, new int[1], 4);
        MemoryUtil.memFree(copy);
        if (rgba == null) {
            throw new IOException("the " + type + " image cannot be decoded: " + stbi_failure_reason());
        }
        try {
            Picture picture = new Picture(width[0], height[0]);
            int[] pixels = picture.pixels();
            IntBuffer source = rgba.order(ByteOrder.BIG_ENDIAN).asIntBuffer();
            for (int y = 0; y < height[0]; y++) {
                source.get(pixels, (flipped ? height[0] - 1 - y : y) * width[0], width[0]);
            }
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = Integer.rotateRight(pixels[i], 8);
            }
            return picture;
        } finally {
            stbi_image_free(rgba);
        }
    }
}
