package org.d3d4j;

/** The position of the scan-out. */
public final class D3DRASTER_STATUS extends Struct {
    public boolean InVBlank;
    public int ScanLine;

    /** Starts with every field at zero. */
    public D3DRASTER_STATUS() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DRASTER_STATUS set(D3DRASTER_STATUS other) {
        InVBlank = other.InVBlank;
        ScanLine = other.ScanLine;
        return this;
    }
}
