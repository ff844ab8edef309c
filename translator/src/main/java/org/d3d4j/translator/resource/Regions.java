package org.d3d4j.translator.resource;

import org.d3d4j.D3DBOX;
import org.d3d4j.RECT;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Format;
import org.jspecify.annotations.Nullable;

/** The arithmetic of boxes. One made from a program's rectangle may be empty, inside out or anywhere. */
final class Regions {
    private Regions() {}

    static Region of(@Nullable RECT rect, Region whole) {
        return rect == null ? whole : between(rect.left, rect.top, 0, rect.right, rect.bottom, 1);
    }

    static Region of(@Nullable D3DBOX box, Region whole) {
        return box == null ? whole : between(box.Left, box.Top, box.Front, box.Right, box.Bottom, box.Back);
    }

    static Region movedTo(Region region, int x, int y) {
        return new Region(x, y, region.z(), region.width(), region.height(), region.depth());
    }

    static boolean isEmpty(Region region) {
        return region.width() <= 0 || region.height() <= 0 || region.depth() <= 0;
    }

    static boolean isInside(Region region, Region whole) {
        return !isEmpty(region) && whole.contains(region);
    }

    static boolean sameSize(Region a, Region b) {
        return a.width() == b.width() && a.height() == b.height() && a.depth() == b.depth();
    }

    /** Whether each edge is that of a block or of the level. */
    static boolean isAligned(Region region, Region whole, Format format) {
        return isAligned(region.x(), region.width(), whole.width(), format.blockWidth())
                && isAligned(region.y(), region.height(), whole.height(), format.blockHeight());
    }

    static long texels(Region region) {
        return (long) region.width() * region.height() * region.depth();
    }

    static Region union(Region a, Region b) {
        return between(
                Math.min(a.x(), b.x()),
                Math.min(a.y(), b.y()),
                Math.min(a.z(), b.z()),
                Math.max(a.x() + a.width(), b.x() + b.width()),
                Math.max(a.y() + a.height(), b.y() + b.height()),
                Math.max(a.z() + a.depth(), b.z() + b.depth()));
    }

    /** What a region inside a larger level covers of a part that is {@code shift} levels down, in whole blocks. */
    static Region cover(Region region, int shift, Subresource part) {
        int across = part.format.blockWidth();
        int down = part.format.blockHeight();
        Region limit = part.whole;
        return between(
                Math.min(region.x() >> shift, limit.width() - 1) & -across,
                Math.min(region.y() >> shift, limit.height() - 1) & -down,
                Math.min(region.z() >> shift, limit.depth() - 1),
                Math.min(end(region.x() + region.width(), shift, across), limit.width()),
                Math.min(end(region.y() + region.height(), shift, down), limit.height()),
                Math.min(end(region.z() + region.depth(), shift, 1), limit.depth()));
    }

    /** The part of a region, which starts at no negative coordinate, that lies in a level. */
    static Region clip(Region region, Region whole) {
        return new Region(
                region.x(),
                region.y(),
                region.z(),
                Math.min(region.width(), whole.width() - region.x()),
                Math.min(region.height(), whole.height() - region.y()),
                Math.min(region.depth(), whole.depth() - region.z()));
    }

    private static int end(int edge, int shift, int block) {
        return (((edge + (1 << shift) - 1) >> shift) + block - 1) & -block;
    }

    private static boolean isAligned(int start, int size, int limit, int block) {
        return start % block == 0 && (size % block == 0 || start + size == limit);
    }

    private static Region between(int left, int top, int front, int right, int bottom, int back) {
        return new Region(left, top, front, span(left, right), span(top, bottom), span(front, back));
    }

    private static int span(int start, int end) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, (long) end - start));
    }
}
