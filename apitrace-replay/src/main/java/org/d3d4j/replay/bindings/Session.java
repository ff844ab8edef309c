package org.d3d4j.replay.bindings;

import org.d3d4j.D3DOptions;
import org.d3d4j.spi.Direct3DProvider;

/** What the bindings of one replay share. */
public record Session(
        Direct3DProvider provider,
        D3DOptions options,
        Windows windows,
        Checker checker,
        ObjectMap objects,
        LockedMemory locks,
        Notes notes) {}
