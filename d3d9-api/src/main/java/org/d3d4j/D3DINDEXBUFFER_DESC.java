package org.d3d4j;

/** The description of an index buffer. */
public final class D3DINDEXBUFFER_DESC extends Struct {
    public int Format;
    public int Type;
    public int Usage;
    public int Pool;
    public int Size;

    /** Starts with every field at zero. */
    public D3DINDEXBUFFER_DESC() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DINDEXBUFFER_DESC set(D3DINDEXBUFFER_DESC other) {
        Format = other.Format;
        Type = other.Type;
        Usage = other.Usage;
        Pool = other.Pool;
        Size = other.Size;
        return this;
    }
}
