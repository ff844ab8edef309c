package org.d3d4j.translator.backend;

/** A query of a backend. */
public record GpuQuery(int id, Kind kind) {
    /** What a query measures. */
    public enum Kind {
        EVENT,
        OCCLUSION,
        TIMESTAMP
    }
}
