package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** The clip status. */
public final class D3DCLIPSTATUS9 extends Struct {
    public int ClipUnion;
    public int ClipIntersection;

    /** Starts with every field at zero. */
    public D3DCLIPSTATUS9() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DCLIPSTATUS9 set(D3DCLIPSTATUS9 other) {
        ClipUnion = other.ClipUnion;
        ClipIntersection = other.ClipIntersection;
        return this;
    }
}
