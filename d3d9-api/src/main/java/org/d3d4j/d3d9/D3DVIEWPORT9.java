package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** The part of the render target, and the depth range, that vertices map to. */
public final class D3DVIEWPORT9 extends Struct {
    public int X;
    public int Y;
    public int Width;
    public int Height;
    public float MinZ;
    public float MaxZ;

    /** Starts with every field at zero. */
    public D3DVIEWPORT9() {}

    /** Takes the fields in their native order. */
    public D3DVIEWPORT9(int X, int Y, int Width, int Height, float MinZ, float MaxZ) {
        this.X = X;
        this.Y = Y;
        this.Width = Width;
        this.Height = Height;
        this.MinZ = MinZ;
        this.MaxZ = MaxZ;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DVIEWPORT9 set(D3DVIEWPORT9 other) {
        X = other.X;
        Y = other.Y;
        Width = other.Width;
        Height = other.Height;
        MinZ = other.MinZ;
        MaxZ = other.MaxZ;
        return this;
    }
}
