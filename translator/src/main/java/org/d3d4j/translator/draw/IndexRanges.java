package org.d3d4j.translator.draw;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.WeakHashMap;
import org.d3d4j.translator.backend.LittleEndian;
import org.d3d4j.translator.binding.GeometryBuffer;

/**
 * Finds the lowest and the highest index of a draw. The range that the program states is only a hint, often a wrong
 * one, and the driver must never be asked for a vertex that does not exist.
 */
final class IndexRanges {
    private static final int MAX_ENTRIES = 1 << 14;

    long min;
    long max;

    private final Map<GeometryBuffer, Cache> caches = new WeakHashMap<>();

    /** Direct-mapped entries of offset, count, version, lowest and highest. */
    private static final class Cache {
        int[] entries = new int[4 * 5];
        int evictions;
    }

    void find(GeometryBuffer buffer, int offset, int count) {
        Cache cache = caches.get(buffer);
        if (cache == null) {
            cache = new Cache();
            caches.put(buffer, cache);
        }
        int[] entries = cache.entries;
        int slots = entries.length / 5;
        int at = (((offset * 31 + count) * 0x9E3779B1) >>> 16) % slots * 5;
        int version = buffer.version();
        if (entries[at] == offset && entries[at + 1] == count && entries[at + 2] == version) {
            min = Integer.toUnsignedLong(entries[at + 3]);
            max = Integer.toUnsignedLong(entries[at + 4]);
            return;
        }
        scan(buffer.bytes(), offset, count, buffer.indexSize());
        if (entries[at + 1] != 0
                && entries[at + 2] == version
                && ++cache.evictions > slots / 4
                && slots < MAX_ENTRIES) {
            cache.entries = new int[entries.length * 4];
            cache.evictions = 0;
        }
        entries[at] = offset;
        entries[at + 1] = count;
        entries[at + 2] = version;
        entries[at + 3] = (int) min;
        entries[at + 4] = (int) max;
    }

    void scan(ByteBuffer indices, int offset, int count, int size) {
        long lowest = Long.MAX_VALUE;
        long highest = 0;
        for (int i = 0; i < count; i++) {
            long index = Integer.toUnsignedLong(LittleEndian.getIndex(indices, offset + i * size, size));
            lowest = Math.min(lowest, index);
            highest = Math.max(highest, index);
        }
        min = lowest;
        max = highest;
    }
}
