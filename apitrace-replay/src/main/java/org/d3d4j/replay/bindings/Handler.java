package org.d3d4j.replay.bindings;

import org.d3d4j.replay.trace.Call;

/** Makes the calls of one recorded function. */
@FunctionalInterface
public interface Handler {
    /**
     * Returns what the native function returns: an HRESULT, a number, 0 or 1 for a {@code BOOL}, a float's bits, or 0 for
     * nothing. A {@link org.d3d4j.D3DException} stands for its HRESULT.
     */
    int play(Call call);
}
