package org.d3d4j.gl.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** GL-side objects by the small ids that the translator holds. */
final class Handles<T> {
    private final List<@Nullable T> items = new ArrayList<>();

    T get(int id) {
        return Objects.requireNonNull(items.get(id));
    }

    void put(int id, T item) {
        while (items.size() <= id) {
            items.add(null);
        }
        items.set(id, item);
    }

    T remove(int id) {
        return Objects.requireNonNull(items.set(id, null));
    }

    List<T> removeAll() {
        List<T> all = new ArrayList<>();
        for (T item : items) {
            if (item != null) {
                all.add(item);
            }
        }
        items.clear();
        return all;
    }
}
