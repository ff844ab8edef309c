package org.d3d4j.d3d8;

import org.d3d4j.Struct;

/** The description of a surface. */
public final class D3DSURFACE_DESC extends Struct {
    public int Format;
    public int Type;
    public int Usage;
    public int Pool;
    public int Size;
    public int MultiSampleType;
    public int Width;
    public int Height;

    /** Starts with every field at zero. */
    public D3DSURFACE_DESC() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DSURFACE_DESC set(D3DSURFACE_DESC other) {
        Format = other.Format;
        Type = other.Type;
        Usage = other.Usage;
        Pool = other.Pool;
        Size = other.Size;
        MultiSampleType = other.MultiSampleType;
        Width = other.Width;
        Height = other.Height;
        return this;
    }
}
