package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** A rectangular patch. */
public final class D3DRECTPATCH_INFO extends Struct {
    public int StartVertexOffsetWidth;
    public int StartVertexOffsetHeight;
    public int Width;
    public int Height;
    public int Stride;
    public int Basis;
    public int Degree;

    /** Starts with every field at zero. */
    public D3DRECTPATCH_INFO() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DRECTPATCH_INFO set(D3DRECTPATCH_INFO other) {
        StartVertexOffsetWidth = other.StartVertexOffsetWidth;
        StartVertexOffsetHeight = other.StartVertexOffsetHeight;
        Width = other.Width;
        Height = other.Height;
        Stride = other.Stride;
        Basis = other.Basis;
        Degree = other.Degree;
        return this;
    }
}
