package org.d3d4j.translator.d3d8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Numbers the objects that Direct3D 8 knows only by a handle, from 1. The lowest free handle is given out first. */
final class HandleTable<T> {
    private final List<@Nullable T> slots = new ArrayList<>();

    /** No slot below this one is free. */
    private int searchFrom;

    int add(T object) {
        while (searchFrom < slots.size() && slots.get(searchFrom) != null) {
            searchFrom++;
        }
        if (searchFrom == slots.size()) {
            slots.add(object);
        } else {
            slots.set(searchFrom, object);
        }
        return searchFrom + 1;
    }

    @Nullable
    T get(int handle) {
        int slot = handle - 1;
        return slot >= 0 && slot < slots.size() ? slots.get(slot) : null;
    }

    @Nullable
    T remove(int handle) {
        T object = get(handle);
        if (object != null) {
            slots.set(handle - 1, null);
            searchFrom = Math.min(searchFrom, handle - 1);
        }
        return object;
    }

    /** The handle of the first object that matches, or 0. */
    int find(Predicate<T> matches) {
        for (int slot = 0; slot < slots.size(); slot++) {
            T object = slots.get(slot);
            if (object != null && matches.test(object)) {
                return slot + 1;
            }
        }
        return 0;
    }
}
