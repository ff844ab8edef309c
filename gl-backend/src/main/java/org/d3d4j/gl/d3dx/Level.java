package org.d3d4j.gl.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.D3DFMT_A32B32G32R32F;
import static org.d3d4j.d3d9.D3D9Constants.D3DFMT_A8R8G8B8;
import static org.d3d4j.d3d9.D3D9Constants.E_OUTOFMEMORY;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Colors;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.format.Pixels;

/** One mip level of one face, with no padding: as a DDS file holds it. */
record Level(Format format, int width, int height, int depth, ByteBuffer bytes) {
    static long size(Format format, int width, int height, int depth) {
        return (long) format.rowBytes(width) * format.rows(height) * depth;
    }

    static Level allocate(Format format, int width, int height, int depth) {
        long size = size(format, width, height, depth);
        if (size > 1 << 30) {
            throw new D3DException(
                    E_OUTOFMEMORY, "an image of " + width + "x" + height + "x" + depth + " is too large to convert");
        }
        return new Level(
                format, width, height, depth, ByteBuffer.allocate((int) size).order(ByteOrder.LITTLE_ENDIAN));
    }

    Pixels slice(int z) {
        int size = (int) size(format, width, height, 1);
        return new Pixels(format, bytes.slice(z * size, size), format.rowBytes(width), width, height);
    }

    /** This level, or a copy of it, in that format. */
    Level as(Format target) {
        return target.equals(format) ? this : copy(target, Region.of(0, 0, width, height));
    }

    /** A part of every slice. A part of a block cannot be copied in its own format. */
    Level copy(Format target, Region part) {
        Level copy = allocate(target, part.width(), part.height(), depth);
        for (int z = 0; z < depth; z++) {
            slice(z).convertTo(part, copy.slice(z), 0, 0);
        }
        return copy;
    }

    /** A format with alpha that loses nothing of this one, and whose rows can be read and written singly. */
    Format workingFormat() {
        return Formats.get(format.layout() == PixelLayout.A8R8G8B8 ? D3DFMT_A8R8G8B8 : D3DFMT_A32B32G32R32F);
    }

    /** A copy in which texels of this colour are transparent black. */
    Level keyed(int colorKey) {
        Level keyed = allocate(workingFormat(), width, height, depth);
        for (int z = 0; z < depth; z++) {
            for (int y = 0; y < height; y++) {
                Region row = Region.of(0, y, width, 1);
                float[] rgba = slice(z).readFloats(row, null);
                for (int at = 0; at < rgba.length; at += 4) {
                    if (Colors.pack(rgba, at) == colorKey) {
                        Colors.unpack(0, rgba, at);
                    }
                }
                keyed.slice(z).writeFloats(row, rgba, null);
            }
        }
        return keyed;
    }

    void copyFrom(D3DLOCKED_BOX lock) {
        for (int z = 0; z < depth; z++) {
            Pixels source = locked(lock, z);
            source.copyTo(source.whole(), slice(z), 0, 0);
        }
    }

    void copyTo(D3DLOCKED_BOX lock) {
        for (int z = 0; z < depth; z++) {
            Pixels source = slice(z);
            source.copyTo(source.whole(), locked(lock, z), 0, 0);
        }
    }

    private Pixels locked(D3DLOCKED_BOX lock, int z) {
        return new Pixels(format, lock.pBits.duplicate().position(z * lock.SlicePitch), lock.RowPitch, width, height);
    }
}
