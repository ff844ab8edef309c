package org.d3d4j.translator.draw;

import org.d3d4j.translator.backend.ProgramSource;

/**
 * A linked program and what the rest of a draw needs to know of it.
 *
 * @param blocks a bit for each uniform block that it reads
 * @param writeMask four bits for each render target that it writes
 * @param clipDistances how many it writes
 */
record Program(
        int id,
        ProgramSource source,
        NumberedHalf vertex,
        NumberedHalf pixel,
        int blocks,
        int writeMask,
        int clipDistances,
        boolean pretransformed,
        boolean alphaToCoverage) {}
