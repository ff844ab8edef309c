package org.d3d4j.replay.trace;

import java.io.IOException;

/** Decompresses a file piece by piece. */
interface Chunks {
    /**
     * Returns the length of the next piece, or -1 at the end. A file that is cut short gives all that it can, then throws
     * {@link java.io.EOFException}; any other {@link IOException} says what is corrupt.
     */
    int next() throws IOException;

    /** Holds the last piece, from index 0. */
    byte[] bytes();
}
