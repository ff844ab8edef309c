package org.d3d4j.translator.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small sorted map whose look-ups allocate nothing, whatever the key. */
public final class IntMap<V> {
    private final List<V> values = new ArrayList<>();
    private int[] keys = new int[8];

    public IntMap() {}

    public @Nullable V get(int key) {
        int at = Arrays.binarySearch(keys, 0, values.size(), key);
        return at < 0 ? null : values.get(at);
    }

    public void put(int key, V value) {
        int size = values.size();
        int at = Arrays.binarySearch(keys, 0, size, key);
        if (at >= 0) {
            values.set(at, value);
            return;
        }
        at = -at - 1;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size * 2);
        }
        System.arraycopy(keys, at, keys, at + 1, size - at);
        keys[at] = key;
        values.add(at, value);
    }

    public int size() {
        return values.size();
    }

    /** The value with the position's rank among the keys. */
    public V valueAt(int position) {
        return values.get(position);
    }

    public int[] keys() {
        return Arrays.copyOf(keys, values.size());
    }

    public void clear() {
        values.clear();
    }
}
