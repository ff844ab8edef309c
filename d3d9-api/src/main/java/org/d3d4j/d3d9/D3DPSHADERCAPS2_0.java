package org.d3d4j.d3d9;

import org.d3d4j.Struct;

/** What ps_2_x shaders may use. */
public final class D3DPSHADERCAPS2_0 extends Struct {
    public int Caps;
    public int DynamicFlowControlDepth;
    public int NumTemps;
    public int StaticFlowControlDepth;
    public int NumInstructionSlots;

    /** Starts with every field at zero. */
    public D3DPSHADERCAPS2_0() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DPSHADERCAPS2_0 set(D3DPSHADERCAPS2_0 other) {
        Caps = other.Caps;
        DynamicFlowControlDepth = other.DynamicFlowControlDepth;
        NumTemps = other.NumTemps;
        StaticFlowControlDepth = other.StaticFlowControlDepth;
        NumInstructionSlots = other.NumInstructionSlots;
        return this;
    }
}
