package org.d3d4j.replay.report;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;

/** Shares a number of bytes among a known number of claimants, by making their pictures smaller. */
final class PictureBudget {
    private final Set<ByteBuffer> stored = new HashSet<>();
    private long bytes;
    private int claimants;
    private long share;

    PictureBudget(long bytes, int claimants) {
        this.bytes = bytes;
        this.claimants = claimants;
    }

    /** Starts the next claimant's turn. What the earlier ones did not use is spread over the rest. */
    void next() {
        share = bytes / Math.max(1, claimants--);
    }

    /** A PNG within a square of that side that takes at most that part of what is left of this turn's share. */
    byte[] encode(Picture picture, boolean alpha, int side, double part) {
        int longest = Math.min(side, Math.max(picture.width(), picture.height()));
        double allowance = Math.max(0, share * part);
        while (true) {
            byte[] png = Png.encode(Pictures.shrink(picture, longest), alpha);
            if (stored.contains(ByteBuffer.wrap(png))) {
                return png;
            }
            if (png.length <= allowance || longest == 1) {
                stored.add(ByteBuffer.wrap(png));
                share -= png.length;
                bytes -= png.length;
                return png;
            }
            longest = Math.max(1, (int) (longest * 0.9 * Math.sqrt(allowance / png.length)));
        }
    }
}
