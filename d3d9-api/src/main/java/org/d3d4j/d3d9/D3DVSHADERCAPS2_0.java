package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** What vs_2_x shaders may use. */
public final class D3DVSHADERCAPS2_0 extends Struct {
    public int Caps;
    public int DynamicFlowControlDepth;
    public int NumTemps;
    public int StaticFlowControlDepth;

    /** Starts with every field at zero. */
    public D3DVSHADERCAPS2_0() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DVSHADERCAPS2_0 set(D3DVSHADERCAPS2_0 other) {
        Caps = other.Caps;
        DynamicFlowControlDepth = other.DynamicFlowControlDepth;
        NumTemps = other.NumTemps;
        StaticFlowControlDepth = other.StaticFlowControlDepth;
        return this;
    }
}
