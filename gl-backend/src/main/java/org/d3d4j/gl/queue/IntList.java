package org.d3d4j.gl.queue;

import java.util.Arrays;

/** A growing array whose users write to it directly. */
final class IntList {
    int[] items = new int[64];
    int size;

    /** Appends room for so many items, with any contents, and returns where it starts. */
    int grow(int count) {
        int at = size;
        size = Math.addExact(at, count);
        if (size > items.length) {
            items = Arrays.copyOf(items, Math.max(size, items.length * 2));
        }
        return at;
    }

    void add(int item) {
        int at = grow(1);
        items[at] = item;
    }

    void add(int[] source, int from, int count) {
        int at = grow(count);
        System.arraycopy(source, from, items, at, count);
    }
}
