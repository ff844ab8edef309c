package org.d3d4j.translator.resource;

import java.nio.ByteBuffer;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.binding.Palette;
import org.jspecify.annotations.Nullable;

/** The contents of a texture or of a lone surface: one block of memory, one backend image, and their subresources. */
final class Storage {
    final Heap heap;
    final Shape shape;

    /** Face by face, and within a face from the largest level, as they lie in memory. */
    final Subresource[] parts;

    /** Whether the backend image has the whole mip chain, made from the one level that the program sees. */
    final boolean generatesMips;

    final int samples;

    /** Whether some part has regions to upload. */
    boolean stale;

    boolean mipsStale;
    boolean written;

    @Nullable
    Palette palette;

    private final int size;
    private @Nullable ByteBuffer memory;
    private @Nullable Image image;

    /** The program's own memory, if there is any, has one level whose rows are not padded. */
    Storage(Heap heap, Shape shape, int samples, boolean generatesMips, @Nullable ByteBuffer userMemory) {
        this.heap = heap;
        this.shape = shape;
        this.samples = samples;
        this.generatesMips = generatesMips;
        this.memory = userMemory;
        this.written = userMemory != null;
        this.parts = new Subresource[shape.faces() * shape.levels()];
        int offset = 0;
        for (int i = 0; i < parts.length; i++) {
            // As on Windows, each face starts at a multiple of 16.
            offset = i % shape.levels() == 0 ? (offset + 15) & ~15 : offset;
            parts[i] = new Subresource(this, i / shape.levels(), i % shape.levels(), offset, userMemory == null);
            offset += parts[i].size;
        }
        this.size = offset;
    }

    Subresource part(int face, int level) {
        return parts[face * shape.levels() + level];
    }

    ByteBuffer memory() {
        if (memory == null) {
            memory = heap.allocate("Lock", size);
        }
        return memory;
    }

    boolean hasImage() {
        return image != null;
    }

    /** The backend's copy, with every change to the memory in it. */
    Image currentImage() {
        Image current = image != null ? image : createImage();
        if (stale) {
            stale = false;
            for (Subresource part : parts) {
                part.uploadChanges();
            }
        }
        return current;
    }

    /** Indices are turned into colours as they are uploaded, so another palette means uploading them again. */
    void usePalette(@Nullable Palette colors) {
        palette = colors;
        invalidateImage();
    }

    void invalidateImage() {
        if (memory != null) {
            for (Subresource part : parts) {
                part.invalidate(part.whole);
            }
        }
    }

    void destroy() {
        if (image != null) {
            heap.context.backend().destroy(image);
        }
        image = null;
        memory = null;
    }

    private Image createImage() {
        ImageDesc desc = new ImageDesc(
                shape.kind(),
                shape.format().layout(),
                shape.format().isOpaque(),
                shape.width(),
                shape.height(),
                shape.depth(),
                generatesMips ? shape.fullChain() : shape.levels(),
                samples);
        Image created = heap.context.backend().createImage(desc);
        image = created;
        for (Subresource part : parts) {
            part.attach(created);
        }
        invalidateImage();
        return created;
    }
}
