package org.d3d4j;

/** The description of a vertex buffer. */
public final class D3DVERTEXBUFFER_DESC extends Struct {
    public int Format;
    public int Type;
    public int Usage;
    public int Pool;
    public int Size;
    public int FVF;

    /** Starts with every field at zero. */
    public D3DVERTEXBUFFER_DESC() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DVERTEXBUFFER_DESC set(D3DVERTEXBUFFER_DESC other) {
        Format = other.Format;
        Type = other.Type;
        Usage = other.Usage;
        Pool = other.Pool;
        Size = other.Size;
        FVF = other.FVF;
        return this;
    }
}
