package org.d3d4j.gl.backend;

import org.d3d4j.gl.queue.CommandQueue;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.Region;

/** Splits copies into the steps that OpenGL 3.3 defines: a blit with samples may not scale, move or convert. */
final class Blits {
    private static final int RESOLVED = -1;
    private static final int CONVERTED = -2;
    private static final int OVERLAPPED = -3;

    private final CommandQueue queue;
    private final ScratchImages scratch;

    Blits(CommandQueue queue, ScratchImages scratch) {
        this.queue = queue;
        this.scratch = scratch;
    }

    void blit(ImageView source, Region from, ImageView target, Region to, boolean linear) {
        ImageDesc sourceDesc = source.image().desc();
        ImageDesc targetDesc = target.image().desc();
        boolean sameImage = source.image().id() == target.image().id()
                && source.face() == target.face()
                && source.level() == target.level();
        boolean plainCopy = !sameImage && sourceDesc.layout() == targetDesc.layout() && from.equals(to);
        if (plainCopy
                && (sourceDesc.samples() == targetDesc.samples()
                        || sourceDesc.samples() == 1
                        || targetDesc.samples() == 1)) {
            step(source, from, target, to, false);
            return;
        }
        // A linear filter reads the texels around the region too.
        Region read = linear ? sourceDesc.level(source.level()) : from;
        ImageView single =
                sameImage && sourceDesc.samples() == 1 ? copy(OVERLAPPED, source, read) : resolved(source, read);
        if (targetDesc.samples() == 1) {
            step(single, from, target, to, linear);
            return;
        }
        ImageView converted = scratch.flat(
                CONVERTED, targetDesc.layout(), targetDesc.opaque(), targetDesc.width(), targetDesc.height());
        step(single, from, converted, to, linear);
        step(converted, to, target, to, false);
    }

    /** The view itself or, if it has samples, an image that holds the resolved region in the same place. */
    ImageView resolved(ImageView view, Region region) {
        return view.image().desc().samples() == 1 ? view : copy(RESOLVED, view, region);
    }

    /** A copy of a whole 2D or cube image, for a draw that reads what it writes. */
    Image snapshot(int unit, Image image) {
        ImageDesc desc = image.desc();
        Image copy = scratch.get(unit, desc).image();
        for (int face = 0; face < (desc.kind() == ImageDesc.Kind.CUBE ? 6 : 1); face++) {
            for (int level = 0; level < desc.levels(); level++) {
                step(
                        new ImageView(image, face, level),
                        desc.level(level),
                        new ImageView(copy, face, level),
                        desc.level(level),
                        false);
            }
        }
        return copy;
    }

    private ImageView copy(int purpose, ImageView view, Region region) {
        ImageDesc desc = view.image().desc();
        Region size = desc.level(view.level());
        ImageView copy = scratch.flat(purpose, desc.layout(), desc.opaque(), size.width(), size.height());
        step(view, region, copy, region, false);
        return copy;
    }

    private void step(ImageView source, Region from, ImageView target, Region to, boolean linear) {
        int sourceView = DrawState.view(source);
        int targetView = DrawState.view(target);
        queue.add((gl, staging) -> gl.images.blit(sourceView, from, targetView, to, linear));
    }
}
