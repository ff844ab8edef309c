package org.d3d4j.replay.bindings;

/**
 * Keeps the memory of a long replay flat. Only the collector frees the memory of a released resource, and a replay makes
 * too little garbage to start it; so this does, once much has been written and something destroyed.
 */
final class Reclaimer {
    private static final long BYTES_BETWEEN_COLLECTIONS = 96 << 20;

    private long written;

    void wrote(int bytes) {
        written += bytes;
    }

    /** Takes, and returns, the result of a {@code Release}. */
    int released(int count) {
        if (count == 0 && written > BYTES_BETWEEN_COLLECTIONS) {
            written = 0;
            System.gc();
        }
        return count;
    }
}
