package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** One element of a vertex declaration. */
public final class D3DVERTEXELEMENT9 extends Struct {
    public int Stream;
    public int Offset;
    public int Type;
    public int Method;
    public int Usage;
    public int UsageIndex;

    /** Starts with every field at zero. */
    public D3DVERTEXELEMENT9() {}

    /** Takes the fields in their native order. */
    public D3DVERTEXELEMENT9(int Stream, int Offset, int Type, int Method, int Usage, int UsageIndex) {
        this.Stream = Stream;
        this.Offset = Offset;
        this.Type = Type;
        this.Method = Method;
        this.Usage = Usage;
        this.UsageIndex = UsageIndex;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DVERTEXELEMENT9 set(D3DVERTEXELEMENT9 other) {
        Stream = other.Stream;
        Offset = other.Offset;
        Type = other.Type;
        Method = other.Method;
        Usage = other.Usage;
        UsageIndex = other.UsageIndex;
        return this;
    }
}
