package org.d3d4j.translator.resource;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.translator.backend.Region;

/** A short list of boxes that covers every box added to it. When it is full, a new box joins its nearest neighbour. */
final class DirtyRegions {
    private static final int CAPACITY = 32;

    private final List<Region> regions = new ArrayList<>();

    void add(Region region) {
        if (Regions.isEmpty(region)) {
            return;
        }
        for (int i = regions.size() - 1; i >= 0; i--) {
            if (regions.get(i).contains(region)) {
                return;
            }
            if (region.contains(regions.get(i))) {
                regions.remove(i);
            }
        }
        if (regions.size() < CAPACITY) {
            regions.add(region);
            return;
        }
        int nearest = 0;
        for (int i = 1; i < CAPACITY; i++) {
            nearest = growth(i, region) < growth(nearest, region) ? i : nearest;
        }
        add(Regions.union(regions.remove(nearest), region));
    }

    List<Region> list() {
        return regions;
    }

    void clear() {
        regions.clear();
    }

    private long growth(int index, Region added) {
        return Regions.texels(Regions.union(regions.get(index), added)) - Regions.texels(regions.get(index));
    }
}
