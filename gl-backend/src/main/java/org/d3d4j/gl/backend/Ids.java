package org.d3d4j.gl.backend;

import java.util.BitSet;

/** Hands out the lowest free number above 0, so that tables by id stay small. */
final class Ids {
    private final BitSet used = new BitSet();

    int take() {
        int id = used.nextClearBit(1);
        used.set(id);
        return id;
    }

    void free(int id) {
        used.clear(id);
    }
}
