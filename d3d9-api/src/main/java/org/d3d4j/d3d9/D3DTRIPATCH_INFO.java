package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** A triangular patch. */
public final class D3DTRIPATCH_INFO extends Struct {
    public int StartVertexOffset;
    public int NumVertices;
    public int Basis;
    public int Degree;

    /** Starts with every field at zero. */
    public D3DTRIPATCH_INFO() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DTRIPATCH_INFO set(D3DTRIPATCH_INFO other) {
        StartVertexOffset = other.StartVertexOffset;
        NumVertices = other.NumVertices;
        Basis = other.Basis;
        Degree = other.Degree;
        return this;
    }
}
