package org.d3d4j.replay.bindings;

import java.nio.ByteBuffer;
import org.d3d4j.IUnknown;

/** One lock: where its memory was at capture, and where it is now. */
final class Mapping {
    /** Rows of bytes, which may be further apart in the capture than here. A buffer is one row. */
    record Plane(long recordedStart, long recordedPitch, long start, long pitch, int rowBytes, int rows) {
        long recordedEnd() {
            return recordedStart + recordedPitch * (rows - 1) + rowBytes;
        }
    }

    final IUnknown owner;
    final int part;
    final long address;
    private final ByteBuffer memory;
    private final Plane[] planes;

    /** How many locks it stands for that have not been unlocked. */
    int open = 1;

    Mapping(IUnknown owner, int part, long address, ByteBuffer memory, Plane... planes) {
        this.owner = owner;
        this.part = part;
        this.address = address;
        this.memory = memory;
        this.planes = planes;
    }

    /** The recorded bytes from this address to the end of the lock; 0 or less if it is outside. */
    long room(long destination) {
        long offset = destination - address;
        return offset < 0 ? 0 : planes[planes.length - 1].recordedEnd() - offset;
    }

    /** Stores recorded bytes row by row, without the padding between rows and without what overruns the lock. */
    void write(long destination, ByteBuffer source) {
        long first = destination - address;
        long last = first + source.remaining();
        for (Plane plane : planes) {
            long row = Math.max(0, (first - plane.recordedStart) / plane.recordedPitch);
            for (; row < plane.rows; row++) {
                long rowStart = plane.recordedStart + row * plane.recordedPitch;
                if (rowStart >= last) {
                    break;
                }
                long from = Math.max(first, rowStart);
                long to = memory.position() + plane.start + row * plane.pitch + (from - rowStart);
                long count = Math.min(Math.min(last, rowStart + plane.rowBytes) - from, memory.limit() - to);
                if (count > 0) {
                    memory.put((int) to, source, source.position() + (int) (from - first), (int) count);
                }
            }
        }
    }
}
