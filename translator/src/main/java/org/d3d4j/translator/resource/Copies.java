package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Pixels;

/** Moves texels between levels by the shortest way from where they are. The regions have been validated. */
final class Copies {
    private Copies() {}

    /** Copies without scaling, between formats whose blocks have the same size. */
    static void copy(Level source, Region from, Level target, Region to) {
        Subresource in = source.part;
        Subresource out = target.part;
        if (out.format.isNull()) {
            return;
        }
        boolean inImage = livesInImage(target);
        if (in.isNewerInImage() && inImage) {
            blit(in, from, out, to, false);
        } else if (inImage && in.format == out.format) {
            in.upload(from, out.viewForWriting(), to);
        } else if (in.isNewerInImage() && in.format == out.format) {
            out.prepareToReplace(to);
            in.download(from, out, to.x(), to.y());
            target.wrote(to);
        } else {
            in.readBack();
            out.prepareToReplace(to);
            for (int z = 0; z < from.depth(); z++) {
                in.pixels(from.z() + z).copyTo(from, out.pixels(to.z() + z), to.x(), to.y());
            }
            target.wrote(to);
        }
    }

    /** Converts in memory, for the pairs of formats that a backend cannot copy between. */
    static void convert(Level source, Region from, Level target, Region to) {
        source.part.readBack();
        target.part.prepareToReplace(to);
        Pixels pixels = source.part.pixels(0);
        pixels.convertTo(from, target.part.pixels(0), to.x(), to.y());
        target.wrote(to);
    }

    /** Scales, converts and resolves in the backend. */
    static void blit(Subresource source, Region from, Subresource target, Region to, boolean linear) {
        Backend backend = source.storage.heap.context.backend();
        ImageView in = source.viewForReading();
        if (source != target) {
            backend.blit(in, from, target.viewForWriting(), to, linear);
            return;
        }
        // A backend need not read and write one image at once.
        ImageDesc desc = in.image().desc();
        Image spare = backend.createImage(
                new ImageDesc(ImageDesc.Kind.FLAT, desc.layout(), desc.opaque(), from.width(), from.height(), 1, 1, 1));
        ImageView between = new ImageView(spare, 0, 0);
        backend.blit(in, from, between, spare.desc().level(0), false);
        backend.blit(between, spare.desc().level(0), target.viewForWriting(), to, linear);
        backend.destroy(spare);
    }

    /** Whether writes go straight to the image, so that the level needs no memory until it is locked. */
    static boolean livesInImage(Level level) {
        Subresource part = level.part;
        if (part.isNewerInImage() || level.hasUsage(D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL)) {
            return level.pool() == D3DPOOL_DEFAULT;
        }
        return level.texture != null
                && !level.texture.isLockable()
                && part.format.matchesLayout()
                && part.format.layout().isRenderable();
    }
}
