package org.d3d4j.gl.queue;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.lwjgl.system.MemoryUtil;

/** Native memory that is filled from the start, and grows. */
final class Arena {
    private static final int INITIAL_BYTES = 64 * 1024;

    ByteBuffer bytes = MemoryUtil.memAlloc(INITIAL_BYTES);
    int size;

    private IntBuffer ints = bytes.asIntBuffer();

    /** Returns the offset of new room, a multiple of the alignment. */
    int allocate(int length, int alignment) {
        int past = size % alignment;
        int at = past == 0 ? size : size + alignment - past;
        int end = Math.addExact(at, length);
        if (end > bytes.capacity()) {
            bytes = MemoryUtil.memRealloc(bytes, (int) Math.min(Integer.MAX_VALUE, end + (long) end / 2));
            ints = bytes.asIntBuffer();
        }
        size = end;
        return at;
    }

    int add(IntList list) {
        int at = allocate(Math.multiplyExact(list.size, 4), 4);
        ints.put(at / 4, list.items, 0, list.size);
        return at;
    }

    long address(int offset) {
        return MemoryUtil.memAddress0(bytes) + offset;
    }

    void free() {
        MemoryUtil.memFree(bytes);
        bytes = ByteBuffer.allocateDirect(0);
        ints = bytes.asIntBuffer();
    }
}
