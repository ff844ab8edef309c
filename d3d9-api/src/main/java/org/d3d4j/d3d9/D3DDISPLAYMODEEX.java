package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** A display mode with its scan-line order. */
public final class D3DDISPLAYMODEEX extends Struct {
    public int Size;
    public int Width;
    public int Height;
    public int RefreshRate;
    public int Format;
    public int ScanLineOrdering;

    /** Starts with every field at zero. */
    public D3DDISPLAYMODEEX() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DDISPLAYMODEEX set(D3DDISPLAYMODEEX other) {
        Size = other.Size;
        Width = other.Width;
        Height = other.Height;
        RefreshRate = other.RefreshRate;
        Format = other.Format;
        ScanLineOrdering = other.ScanLineOrdering;
        return this;
    }
}
