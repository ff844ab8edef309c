package org.d3d4j.gl.backend;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.PixelLayout;

/** A few images for the steps in between: resolving samples, converting, and reading what is being drawn to. */
final class ScratchImages {
    private static final int MAX_KEPT = 8;

    private record Entry(int purpose, ImageView view) {}

    private final Backend backend;
    /** The most recently used is last. */
    private final List<Entry> entries = new ArrayList<>();

    ScratchImages(Backend backend) {
        this.backend = backend;
    }

    /** A 2D image with one level and one sample. Images that are in use together need different purposes. */
    ImageView flat(int purpose, PixelLayout layout, boolean opaque, int width, int height) {
        return get(purpose, new ImageDesc(ImageDesc.Kind.FLAT, layout, opaque, width, height, 1, 1, 1));
    }

    ImageView get(int purpose, ImageDesc desc) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (entry.purpose == purpose && entry.view.image().desc().equals(desc)) {
                entries.add(entries.remove(i));
                return entry.view;
            }
        }
        if (entries.size() == MAX_KEPT) {
            backend.destroy(entries.remove(0).view.image());
        }
        Image image = backend.createImage(desc);
        entries.add(new Entry(purpose, new ImageView(image, 0, 0)));
        return entries.get(entries.size() - 1).view;
    }
}
