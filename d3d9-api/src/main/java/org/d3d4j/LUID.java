package org.d3d4j;

/** The identifier of an adapter. */
public final class LUID extends Struct {
    public int LowPart;
    public int HighPart;

    /** Starts with every field at zero. */
    public LUID() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public LUID set(LUID other) {
        LowPart = other.LowPart;
        HighPart = other.HighPart;
        return this;
    }
}
