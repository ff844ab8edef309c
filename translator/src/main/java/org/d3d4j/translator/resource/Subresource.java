package org.d3d4j.translator.resource;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Pixels;
import org.jspecify.annotations.Nullable;

/**
 * One level of one face. Either the memory is the truth and {@code changes} lists what the image lacks, or the image is
 * the truth and the memory is out of date as a whole.
 */
final class Subresource {
    final Storage storage;
    final Format format;
    final int face;
    final int level;
    final Region whole;
    final int pitch;
    final int slicePitch;
    final int size;

    private final int offset;
    private final DirtyRegions changes = new DirtyRegions();
    private boolean newerInImage;
    private @Nullable ImageView view;

    Subresource(Storage storage, int face, int level, int offset, boolean padded) {
        Shape shape = storage.shape;
        int width = Shape.side(shape.width(), level);
        int height = Shape.side(shape.height(), level);
        this.storage = storage;
        this.format = shape.format();
        this.face = face;
        this.level = level;
        this.offset = offset;
        this.whole = new Region(0, 0, 0, width, height, Shape.side(shape.depth(), level));
        this.pitch = padded ? format.pitch(width) : unpaddedPitch(format, width);
        this.slicePitch = (int) format.sliceBytes(pitch, width, height);
        this.size = slicePitch * whole.depth();
    }

    static int unpaddedPitch(Format format, int width) {
        return format.packing() == Format.Packing.TEXELS ? format.rowBytes(width) : format.pitch(width);
    }

    /** The memory from a byte of this subresource to its end, current or not. */
    ByteBuffer bytes(int start) {
        ByteBuffer memory = storage.memory();
        return memory.slice(offset + start, memory.limit() - offset - start)
                .limit(size - start)
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    /** One slice of the memory, current or not. */
    Pixels pixels(int z) {
        return new Pixels(format, bytes(z * slicePitch), pitch, whole.width(), whole.height());
    }

    boolean isNewerInImage() {
        return newerInImage;
    }

    /** Brings the memory up to date. */
    void readBack() {
        if (newerInImage) {
            download(whole, this, 0, 0);
            newerInImage = false;
        }
    }

    /** Brings the memory up to date, unless the write that follows replaces all of it. */
    void prepareToReplace(Region region) {
        newerInImage &= !region.contains(whole);
        readBack();
    }

    /** Notes a write to the memory. */
    void wrote(Region region) {
        storage.written = true;
        invalidate(region);
    }

    /** Has a region uploaded again, if the memory is the truth. */
    void invalidate(Region region) {
        if (storage.hasImage() && !newerInImage) {
            changes.add(region);
            storage.stale = true;
            storage.mipsStale = storage.generatesMips;
        }
    }

    ImageView viewForReading() {
        if (view == null || storage.stale) {
            storage.currentImage();
        }
        return Objects.requireNonNull(view);
    }

    ImageView viewForWriting() {
        ImageView current = viewForReading();
        newerInImage = true;
        storage.written = true;
        storage.mipsStale = storage.generatesMips;
        return current;
    }

    /** Copies a region of the image to the memory of a subresource with the same format. */
    void download(Region region, Subresource target, int x, int y) {
        Pixels pixels = target.pixels(0);
        int rowBytes = region.width() * format.layout().bytes();
        if (format.matchesLayout()
                && rowBytes == target.pitch
                && target.storage.memory().isDirect()) {
            backend().download(viewForReading(), region, pixels.from(x, y));
            return;
        }
        int band = bandRows(region);
        for (int row = 0; row < region.height(); row += band) {
            int rows = Math.min(band, region.height() - row);
            ByteBuffer texels = storage.heap.staging(rowBytes * rows);
            backend().download(viewForReading(), Region.of(region.x(), region.y() + row, region.width(), rows), texels);
            pixels.fromLayout(Region.of(x, y + row, region.width(), rows), texels);
        }
    }

    /** Copies a region of the memory to an image with the same layout; {@code to} has the region's size. */
    void upload(Region region, ImageView target, Region to) {
        if (format.matchesLayout()) {
            int start = region.z() * slicePitch + (int) format.lockOffset(pitch, region.x(), region.y());
            backend().upload(target, to, bytes(start), pitch, slicePitch);
            return;
        }
        int rowBytes = region.width() * format.layout().bytes();
        int band = bandRows(region);
        for (int z = 0; z < region.depth(); z++) {
            Pixels pixels = pixels(region.z() + z);
            for (int row = 0; row < region.height(); row += band) {
                int rows = Math.min(band, region.height() - row);
                int[] decoded = storage.heap.decoded(rowBytes / 4 * rows);
                pixels.toLayout(
                        Region.of(region.x(), region.y() + row, region.width(), rows), storage.palette, decoded);
                ByteBuffer texels = storage.heap.staging(rowBytes * rows);
                texels.asIntBuffer().put(decoded, 0, rowBytes / 4 * rows);
                Region part = new Region(to.x(), to.y() + row, to.z() + z, region.width(), rows, 1);
                backend().upload(target, part, texels, rowBytes, rowBytes * rows);
            }
        }
    }

    void attach(Image image) {
        view = new ImageView(image, face, level);
    }

    void uploadChanges() {
        if (view != null && !newerInImage) {
            for (Region region : changes.list()) {
                upload(region, view, region);
            }
        }
        changes.clear();
    }

    /** A multiple of every block's height. */
    private int bandRows(Region region) {
        return Math.max(4, (Heap.BAND_BYTES / (region.width() * format.layout().bytes())) & ~3);
    }

    Backend backend() {
        return storage.heap.context.backend();
    }
}
