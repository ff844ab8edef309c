package org.d3d4j.gl.queue;

import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** Native memory that is filled from the start, and grows. */
final class Arena {
    private static final int INITIAL_BYTES = 64 * 1024;

    ByteBuffer bytes = MemoryUtil.memAlloc(INITIAL_BYTES);
    int size;

    /** Returns the offset of new room, a multiple of the alignment. */
    int allocate(int length, int alignment) {
        int past = size % alignment;
        int at = past == 0 ? size : size + alignment - past;
        int end = Math.addExact(at, length);
        if (end > bytes.capacity()) {
            bytes = MemoryUtil.memRealloc(bytes, (int) Math.min(Integer.MAX_VALUE, end + (long) end / 2));
        }
        size = end;
        return at;
    }

    long address(int offset) {
        return MemoryUtil.memAddress0(bytes) + offset;
    }

    void free() {
        MemoryUtil.memFree(bytes);
        bytes = ByteBuffer.allocateDirect(0);
    }
}
