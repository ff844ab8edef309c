package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.D3DLOCK_DONOTWAIT;
import static org.d3d4j.d3d9.D3D9.D3D_OK;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.replay.bindings.Mapping.Plane;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Leaves;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.jspecify.annotations.Nullable;

/**
 * Carries recorded {@code memcpy} calls into the memory of our locks, from the capturing driver's pitch to ours. A {@code
 * part} tells the levels and faces of one texture apart. The methods that take a lock return {@code D3D_OK}.
 */
public final class LockedMemory {
    /** A program that never unlocks must not slow every later lock; the oldest mappings are dropped. */
    private static final int MAX_MAPPINGS = 4096;

    private final List<Mapping> mappings = new ArrayList<>();

    /** The size and format of the level that is locked. */
    public record Level(int format, int width, int height, int depth) {}

    /** The flags to lock with: a lock that succeeded at capture must not fail here for being early. */
    public static int flags(Call call, int argument) {
        return Checker.failedAtCapture(call) ? call.intAt(argument) : call.intAt(argument) & ~D3DLOCK_DONOTWAIT;
    }

    /** The part for a face of a cube texture; for other textures it is the level. */
    public static int part(int face, int level) {
        return level * 6 + face;
    }

    /** Takes the result of a buffer's {@code Lock(OffsetToLock, SizeToLock, ppbData, Flags)}. Buffer locks nest. */
    public int lockedBuffer(Call call, IUnknown buffer, ByteBuffer memory) {
        int asked = call.intAt(2);
        int size = asked > 0 ? Math.min(asked, memory.remaining()) : memory.remaining();
        add(new Mapping(buffer, 0, call.longAt(3), memory, run(size)));
        return D3D_OK;
    }

    /** Takes the result of a {@code LockRect} whose {@code pLockedRect} is that argument. */
    public int lockedRect(
            Call call,
            int argument,
            IUnknown owner,
            int part,
            D3DLOCKED_RECT locked,
            Level level,
            @Nullable RECT rect) {
        Leaves recorded = call.leavesAt(argument);
        int pitch = recorded.nextInt();
        long address = recorded.nextLong();
        D3DBOX box = rect == null ? null : new D3DBOX(rect.left, rect.top, rect.right, rect.bottom, 0, 1);
        Plane[] planes = planes(level, box, pitch, 0, new D3DLOCKED_BOX(locked.Pitch, 0, locked.pBits));
        replace(new Mapping(owner, part, address, locked.pBits, planes));
        return D3D_OK;
    }

    /** Takes the result of a {@code LockBox} whose {@code pLockedVolume} is that argument. */
    public int lockedBox(
            Call call,
            int argument,
            IUnknown owner,
            int part,
            D3DLOCKED_BOX locked,
            Level level,
            @Nullable D3DBOX box) {
        Leaves recorded = call.leavesAt(argument);
        Plane[] planes = planes(level, box, recorded.nextInt(), recorded.nextInt(), locked);
        replace(new Mapping(owner, part, recorded.nextLong(), locked.pBits, planes));
        return D3D_OK;
    }

    /** Takes, and returns, the result of an unlock. Mappings last until the last one. */
    public int unlocked(IUnknown owner, int part, int result) {
        int stillOpen = -1;
        for (int i = mappings.size() - 1; i >= 0; i--) {
            Mapping mapping = mappings.get(i);
            if (mapping.owner == owner && mapping.part == part && mapping.open > 0) {
                mapping.open -= stillOpen < 0 ? 1 : 0;
                stillOpen = Math.max(stillOpen, 0) + mapping.open;
            }
        }
        if (stillOpen == 0) {
            remove(owner, part);
        }
        return result;
    }

    /** Plays {@code memcpy(dest, src, n)}. */
    public int memcpy(Call call) {
        long destination = call.longAt(0);
        ByteBuffer source = call.blobAt(1);
        long count = call.isMissing(2) ? source.remaining() : call.longAt(2);
        if (count >= 0 && count < source.remaining()) {
            source.limit(source.position() + (int) count);
        }
        Mapping best = null;
        for (int i = mappings.size() - 1; i >= 0; i--) {
            Mapping mapping = mappings.get(i);
            long room = mapping.room(destination);
            // The newest lock owns the address; of its nested locks, the one that takes the most.
            if (room > 0 && (best == null || (mapping.owner == best.owner && room > best.room(destination)))) {
                best = mapping;
            }
            if (best != null && best.room(destination) >= source.remaining()) {
                break;
            }
        }
        if (best != null) {
            best.write(destination, source);
        } else if (source.hasRemaining()) {
            throw new SkippedCall("the destination is not locked memory");
        }
        return 0;
    }

    private void replace(Mapping mapping) {
        remove(mapping.owner, mapping.part);
        add(mapping);
    }

    private void add(Mapping mapping) {
        if (mappings.size() == MAX_MAPPINGS) {
            mappings.remove(0);
        }
        mappings.add(mapping);
    }

    private void remove(IUnknown owner, int part) {
        for (int i = mappings.size() - 1; i >= 0; i--) {
            if (mappings.get(i).owner == owner && mappings.get(i).part == part) {
                mappings.remove(i);
            }
        }
    }

    private static Plane run(int size) {
        return new Plane(0, Math.max(size, 1), 0, size, size, 1);
    }

    private static Plane[] planes(Level level, @Nullable D3DBOX box, int pitch, int slicePitch, D3DLOCKED_BOX ours) {
        Format format = Formats.of(level.format);
        D3DBOX area = box == null ? new D3DBOX(0, 0, level.width, level.height, 0, level.depth) : box;
        int width = extent(area.Left, area.Right, level.width);
        int height = extent(area.Top, area.Bottom, level.height);
        int depth = extent(area.Front, area.Back, level.depth);
        boolean samePitch = pitch == ours.RowPitch && (depth == 1 || slicePitch == ours.SlicePitch);
        if (format == null
                || pitch <= 0
                || width == 0
                || height == 0
                || depth == 0
                || (samePitch && width == level.width && height == level.height)) {
            return new Plane[] {run(ours.pBits.remaining())};
        }
        if (format.packing() == Format.Packing.PLANES) {
            return yuvPlanes(format, level, pitch, ours.RowPitch);
        }
        long recordedPitch = pitch;
        long ourPitch = ours.RowPitch;
        int rowBytes = format.rowBytes(width);
        if (format.packing() == Format.Packing.ATI) {
            // The pitch is that of one byte a texel, or else of a row of blocks; the memory holds blocks all the same.
            int perPitch = format.blockBytes() / 4;
            if (samePitch || box != null) {
                return new Plane[] {run(ours.pBits.remaining())};
            }
            recordedPitch = Math.max(rowBytes, pitch == rowBytes ? pitch : recordedPitch * perPitch);
            ourPitch = rowBytes;
        }
        Plane[] planes = new Plane[depth];
        for (int z = 0; z < depth; z++) {
            planes[z] = new Plane(
                    z * Integer.toUnsignedLong(slicePitch),
                    recordedPitch,
                    (long) z * ours.SlicePitch,
                    ourPitch,
                    (int) Math.min(rowBytes, recordedPitch),
                    format.rows(height));
        }
        return planes;
    }

    private static Plane[] yuvPlanes(Format format, Level level, long pitch, long ourPitch) {
        int rowBytes = (int) Math.min(pitch, ourPitch);
        int chromaRows = (level.height + 1) / 2;
        if (format.code() == Formats.NV12) {
            return new Plane[] {new Plane(0, pitch, 0, ourPitch, rowBytes, level.height + chromaRows)};
        }
        return new Plane[] {
            new Plane(0, pitch, 0, ourPitch, rowBytes, level.height),
            new Plane(
                    pitch * level.height,
                    Math.max(1, pitch / 2),
                    ourPitch * level.height,
                    ourPitch / 2,
                    rowBytes / 2,
                    2 * chromaRows)
        };
    }

    /** Direct3D 9 locks some rectangles that are empty or reach outside. */
    private static int extent(int start, int end, int size) {
        return start < 0 || end <= start ? 0 : Math.max(0, Math.min(end, size) - start);
    }
}
