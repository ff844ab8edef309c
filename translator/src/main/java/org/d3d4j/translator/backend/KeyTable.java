package org.d3d4j.translator.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map from packed keys, which are compared whole. A look-up takes a scratch array and allocates nothing. */
public final class KeyTable<V> {
    private final List<int[]> keys = new ArrayList<>();
    private final List<V> values = new ArrayList<>();
    /** Open addressing: an entry's number plus 1, or 0. */
    private int[] slots = new int[64];

    public static int hash(int[] words, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = Integer.rotateLeft(hash, 5) + words[i] * 0x9E3779B1;
        }
        hash = (hash ^ hash >>> 15) * 0x85EBCA6B;
        return hash ^ hash >>> 13;
    }

    public @Nullable V get(int[] key) {
        int entry = slots[find(key)];
        return entry == 0 ? null : values.get(entry - 1);
    }

    /** Adds a key that is not there yet. The array is copied. */
    public void put(int[] key, V value) {
        keys.add(key.clone());
        values.add(value);
        slots[find(key)] = keys.size();
        if (keys.size() * 2 > slots.length) {
            slots = new int[slots.length * 2];
            for (int i = 0; i < keys.size(); i++) {
                slots[find(keys.get(i))] = i + 1;
            }
        }
    }

    public int size() {
        return values.size();
    }

    public List<V> values() {
        return List.copyOf(values);
    }

    public void clear() {
        keys.clear();
        values.clear();
        Arrays.fill(slots, 0);
    }

    private int find(int[] key) {
        int mask = slots.length - 1;
        int slot = hash(key, 0, key.length) & mask;
        while (slots[slot] != 0 && !Arrays.equals(keys.get(slots[slot] - 1), key)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
