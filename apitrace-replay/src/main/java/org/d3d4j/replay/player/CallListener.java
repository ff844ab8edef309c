package org.d3d4j.replay.player;

import org.d3d4j.replay.trace.Call;

/** Sees every call of a replay, also those that are not made. It runs on the replaying thread. */
public interface CallListener {
    default void before(Call call) {}

    default void after(Call call) {}
}
