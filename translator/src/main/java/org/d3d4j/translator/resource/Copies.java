package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Use;

/** Moves texels between levels by the shortest way from where they are. The regions have been validated. */
final class Copies {
    private Copies() {}

    /** Copies without scaling. Different formats are converted. */
    static void copy(Level source, Region from, Level target, Region to) {
        Subresource in = source.part;
        Subresource out = target.part;
        if (out.format.isNull()) {
            return;
        }
        if (livesInImage(target) && in.format == out.format) {
            copyToImage(in, from, out, to);
            return;
        }
        if (in.isNewerInImage() && in.format == out.format) {
            out.prepareToReplace(to);
            in.download(from, out, to.x(), to.y());
        } else {
            in.readBack();
            out.prepareToReplace(to);
            for (int z = 0; z < from.depth(); z++) {
                in.pixels(from.z() + z).convertTo(from, out.pixels(to.z() + z), to.x(), to.y());
            }
        }
        target.wrote(to);
    }

    /** Scales, converts and resolves in the backend. */
    static void blit(Subresource source, Region from, Subresource target, Region to, boolean linear) {
        Backend backend = source.storage.heap.context.backend();
        if (source != target) {
            backend.blit(source.viewForReading(), from, target.viewForWriting(), to, linear);
            return;
        }
        // A backend need not read and write one image at once.
        ImageView spare = createSpare(source, from);
        Region whole = spare.image().desc().level(0);
        backend.blit(source.viewForReading(), from, spare, whole, false);
        backend.blit(spare, whole, target.viewForWriting(), to, linear);
        backend.destroy(spare.image());
    }

    /** Whether writes go straight to the image, so that the level needs no memory until it is locked. */
    static boolean livesInImage(Level level) {
        Subresource part = level.part;
        if (part.isNewerInImage() || level.hasUsage(D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL)) {
            return true;
        }
        return level instanceof Surface && !level.isLockable() && part.format.supports(Use.RENDER_TARGET);
    }

    private static void copyToImage(Subresource in, Region from, Subresource out, Region to) {
        if (in.isNewerInImage() || in == out) {
            blit(in, from, out, to, false);
        } else if (out.storage.samples == 1) {
            in.upload(from, out.viewForWriting(), to);
        } else {
            // Samples can be drawn to but not uploaded.
            Backend backend = in.storage.heap.context.backend();
            ImageView spare = createSpare(in, from);
            Region whole = spare.image().desc().level(0);
            in.upload(from, spare, whole);
            backend.blit(spare, whole, out.viewForWriting(), to, false);
            backend.destroy(spare.image());
        }
    }

    private static ImageView createSpare(Subresource like, Region size) {
        ImageDesc desc = new ImageDesc(
                ImageDesc.Kind.FLAT,
                like.format.layout(),
                like.format.isOpaque(),
                size.width(),
                size.height(),
                1,
                1,
                1);
        return new ImageView(like.storage.heap.context.backend().createImage(desc), 0, 0);
    }
}
