package org.d3d4j.translator.backend;

import java.nio.ByteBuffer;
import java.util.Objects;

/** The checks that keep a driver from reading or writing outside memory. Every backend makes them. */
public final class Bounds {
    private Bounds() {}

    public static void checkRegion(ImageView view, Region region) {
        ImageDesc desc = view.image().desc();
        Objects.checkIndex(view.level(), desc.levels());
        Objects.checkIndex(view.face(), desc.kind() == ImageDesc.Kind.CUBE ? 6 : 1);
        int level = view.level();
        if (!region.fits(
                Math.max(1, desc.width() >> level),
                Math.max(1, desc.height() >> level),
                Math.max(1, desc.depth() >> level))) {
            throw new IllegalArgumentException(region + " lies outside " + view);
        }
    }

    public static void checkTexels(ImageView view, Region region, ByteBuffer texels, int rowPitch, int slicePitch) {
        checkRegion(view, region);
        long row = (long) region.width() * view.image().desc().layout().bytes();
        long end = (region.depth() - 1L) * slicePitch + (region.height() - 1L) * rowPitch + row;
        if (rowPitch < 0 || slicePitch < 0 || end > texels.remaining()) {
            throw new IllegalArgumentException(texels.remaining() + " bytes are too few for " + region);
        }
    }

    public static void checkBytes(GpuBuffer buffer, ByteBuffer source, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, Math.min(buffer.size(), source.limit()));
    }
}
