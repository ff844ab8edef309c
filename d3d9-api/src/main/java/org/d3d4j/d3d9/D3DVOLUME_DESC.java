package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** The description of a volume. */
public final class D3DVOLUME_DESC extends Struct {
    public int Format;
    public int Type;
    public int Usage;
    public int Pool;
    public int Width;
    public int Height;
    public int Depth;

    /** Starts with every field at zero. */
    public D3DVOLUME_DESC() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DVOLUME_DESC set(D3DVOLUME_DESC other) {
        Format = other.Format;
        Type = other.Type;
        Usage = other.Usage;
        Pool = other.Pool;
        Width = other.Width;
        Height = other.Height;
        Depth = other.Depth;
        return this;
    }
}
