package org.d3d4j.replay.record;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.abi.NativeType.Layout;
import org.d3d4j.abi.NativeType.Member;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Format.Packing;
import org.d3d4j.translator.format.Formats;
import org.jspecify.annotations.Nullable;

/** Which bytes belong to a lock. Its buffer runs on to the end of the level; a trace has only the locked rows. */
final class LockExtent {
    private LockExtent() {}

    static ByteBuffer of(RecordedCall call, Object locked) {
        if (locked instanceof D3DLOCKED_RECT surface) {
            return call.input("pRect") instanceof RECT rect
                    ? rows(call, surface.pBits, 0, surface.Pitch, rect.right - rect.left, rect.bottom - rect.top)
                    : surface.pBits.slice();
        }
        if (locked instanceof D3DLOCKED_BOX volume) {
            if (!(call.input("pBox") instanceof D3DBOX box) || box.Back <= box.Front) {
                return volume.pBits.slice();
            }
            long lastSlice = (box.Back - box.Front - 1L) * volume.SlicePitch;
            return rows(call, volume.pBits, lastSlice, volume.RowPitch, box.Right - box.Left, box.Bottom - box.Top);
        }
        return ((ByteBuffer) locked).slice();
    }

    /** The part of the caller's memory that a new surface or texture lives in. Its rows have no padding. */
    static ByteBuffer userMemory(RecordedCall call, ByteBuffer memory) {
        Format format = Formats.of(call.number("Format"));
        int width = call.number("Width");
        return ValueEncoder.head(
                memory, format == null ? 0 : format.sliceBytes(format.rowBytes(width), width, call.number("Height")));
    }

    private static ByteBuffer rows(RecordedCall call, ByteBuffer bits, long start, int pitch, int width, int height) {
        Format format = format(call);
        if (format == null
                || format.packing() == Packing.ATI
                || format.packing() == Packing.PLANES
                || width <= 0
                || height <= 0) {
            return bits.slice();
        }
        return ValueEncoder.head(bits, start + (format.rows(height) - 1L) * pitch + format.rowBytes(width));
    }

    private static @Nullable Format format(RecordedCall call) {
        Object level = call.input("Level");
        NativeMethod getter = call.target().functions().method(level == null ? "GetDesc" : "GetLevelDesc");
        Object[] arguments = level == null ? new Object[0] : new Object[] {level};
        Object desc = Objects.requireNonNull(
                NativeMethod.call(getter.java(), call.target().real(), arguments));
        // Format comes first in all four kinds of description.
        Member first = ((Layout) getter.parameters().get(arguments.length).type())
                .members()
                .get(0);
        return Formats.of((Integer) Objects.requireNonNull(first.get(desc)));
    }
}
