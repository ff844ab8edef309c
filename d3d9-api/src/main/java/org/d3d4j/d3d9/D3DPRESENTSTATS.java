package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** Counts of what a swap chain has presented. */
public final class D3DPRESENTSTATS extends Struct {
    public int PresentCount;
    public int PresentRefreshCount;
    public int SyncRefreshCount;
    public long SyncQPCTime;
    public long SyncGPUTime;

    /** Starts with every field at zero. */
    public D3DPRESENTSTATS() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DPRESENTSTATS set(D3DPRESENTSTATS other) {
        PresentCount = other.PresentCount;
        PresentRefreshCount = other.PresentRefreshCount;
        SyncRefreshCount = other.SyncRefreshCount;
        SyncQPCTime = other.SyncQPCTime;
        SyncGPUTime = other.SyncGPUTime;
        return this;
    }
}
