package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** Which display modes to list. */
public final class D3DDISPLAYMODEFILTER extends Struct {
    public int Size;
    public int Format;
    public int ScanLineOrdering;

    /** Starts with every field at zero. */
    public D3DDISPLAYMODEFILTER() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DDISPLAYMODEFILTER set(D3DDISPLAYMODEFILTER other) {
        Size = other.Size;
        Format = other.Format;
        ScanLineOrdering = other.ScanLineOrdering;
        return this;
    }
}
