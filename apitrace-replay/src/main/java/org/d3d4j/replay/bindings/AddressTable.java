package org.d3d4j.replay.bindings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.d3d4j.IUnknown;
import org.jspecify.annotations.Nullable;

/** A hash table from addresses to objects that boxes nothing. */
final class AddressTable {
    private static final int FIRST_CAPACITY = 4096;

    private final Predicate<IUnknown> keep;
    private long[] addresses = new long[FIRST_CAPACITY];
    private @Nullable IUnknown[] objects = new IUnknown[FIRST_CAPACITY];
    private int size;

    /** Before the table grows, it drops the objects that fail the test. */
    AddressTable(Predicate<IUnknown> keep) {
        this.keep = keep;
    }

    @Nullable
    IUnknown get(long address) {
        return objects[slot(address)];
    }

    void put(long address, IUnknown object) {
        int slot = slot(address);
        size += objects[slot] == null ? 1 : 0;
        addresses[slot] = address;
        objects[slot] = object;
        if (size * 2 > objects.length) {
            rebuild();
        }
    }

    List<IUnknown> values() {
        List<IUnknown> values = new ArrayList<>();
        for (IUnknown object : objects) {
            if (object != null) {
                values.add(object);
            }
        }
        return values;
    }

    private int slot(long address) {
        int mask = objects.length - 1;
        int slot = (int) ((address * 0x9e3779b97f4a7c15L) >>> 40) & mask;
        while (objects[slot] != null && addresses[slot] != address) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void rebuild() {
        long[] oldAddresses = addresses;
        @Nullable IUnknown[] oldObjects = objects;
        for (int i = 0; i < oldObjects.length; i++) {
            IUnknown object = oldObjects[i];
            if (object != null && !keep.test(object)) {
                oldObjects[i] = null;
                size--;
            }
        }
        int capacity = size * 4 > oldObjects.length ? oldObjects.length * 2 : oldObjects.length;
        addresses = new long[capacity];
        objects = new IUnknown[capacity];
        for (int i = 0; i < oldObjects.length; i++) {
            if (oldObjects[i] != null) {
                int slot = slot(oldAddresses[i]);
                addresses[slot] = oldAddresses[i];
                objects[slot] = oldObjects[i];
            }
        }
    }
}
