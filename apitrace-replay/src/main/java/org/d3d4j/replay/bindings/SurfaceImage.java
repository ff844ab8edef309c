package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.D3DERR_NOTAVAILABLE;
import static org.d3d4j.d3d9.D3D9.D3DFMT_A8R8G8B8;
import static org.d3d4j.d3d9.D3D9.D3DFMT_X8R8G8B8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Colors;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.format.Pixels;

/** A locked surface of any format, read as {@code 0xAARRGGBB}. Close it before the next call is played. */
public final class SurfaceImage implements AutoCloseable {
    private final Format format;
    private final int width;
    private final int height;
    private final int pitch;
    private final ByteBuffer memory;
    private final Runnable unlock;

    /** Takes a lock of the whole level, and what undoes it. */
    public SurfaceImage(LockedMemory.Level level, D3DLOCKED_RECT locked, Runnable unlock) {
        Format known = Formats.of(level.format());
        if (known == null || known.isNull()) {
            unlock.run();
            throw new D3DException(D3DERR_NOTAVAILABLE, Names.format(level.format()) + " has no pixels to read");
        }
        format = known;
        width = level.width();
        height = level.height();
        pitch = locked.Pitch;
        memory = locked.pBits.slice().order(ByteOrder.LITTLE_ENDIAN);
        this.unlock = unlock;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The position must be inside the image. */
    public int argb(int x, int y) {
        int[] pixel = new int[1];
        readRow(x, y, 1, pixel, 0);
        return pixel[0];
    }

    /** A copy of all pixels. */
    public Picture picture() {
        Picture picture = new Picture(width, height);
        for (int y = 0; y < height; y++) {
            readRow(0, y, width, picture.pixels(), y * width);
        }
        return picture;
    }

    @Override
    public void close() {
        unlock.run();
    }

    private void readRow(int x, int y, int count, int[] pixels, int at) {
        if (format.code() == D3DFMT_A8R8G8B8 || format.code() == D3DFMT_X8R8G8B8) {
            memory.slice(y * pitch + 4 * x, 4 * count)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer()
                    .get(pixels, at, count);
            if (format.code() == D3DFMT_X8R8G8B8) {
                for (int i = at; i < at + count; i++) {
                    pixels[i] |= 0xff000000;
                }
            }
            return;
        }
        float[] rgba =
                new Pixels(format, memory, pitch, width, height).readFloats(new Region(x, y, 0, count, 1, 1), null);
        for (int i = 0; i < count; i++) {
            pixels[at + i] = Colors.pack(rgba, 4 * i);
        }
    }
}
