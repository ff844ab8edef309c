package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageDesc.Kind;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.format.Pixels;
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
        if (source.format.layout() == PixelLayout.L8 && target.format != source.format) {
            blitFromMemory(source, from, target, to, linear);
        } else {
            source.backend().blit(source.viewForReading(), from, target.viewForWriting(), to, linear);
        }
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
            blitFromMemory(in, from, out, to, false);
        }
    }

    /** For what a backend does not do directly: spreading luminance over three channels, and uploading to samples. */
    private static void blitFromMemory(Subresource in, Region from, Subresource out, Region to, boolean linear) {
        Format format = out.format.matchesLayout() ? out.format : Formats.get(D3DFMT_A8R8G8B8);
        Pixels texels = Pixels.allocate(format, from.width(), from.height());
        in.readBack();
        in.pixels(0).convertTo(from, texels, 0, 0);
        Backend backend = in.backend();
        ImageDesc desc =
                new ImageDesc(Kind.FLAT, format.layout(), format.isOpaque(), from.width(), from.height(), 1, 1, 1);
        ImageView spare = new ImageView(backend.createImage(desc), 0, 0);
        backend.upload(spare, texels.whole(), texels.from(0, 0), format.pitch(from.width()), 0);
        backend.blit(spare, texels.whole(), out.viewForWriting(), to, linear);
        backend.destroy(spare.image());
    }
}
