package org.d3d4j.translator.state;

/** The constant registers of one shader stage. */
public final class ShaderConstants {
    public final float[] floats;
    public final int[] ints = new int[16 * 4];
    public final boolean[] booleans = new boolean[16];

    ShaderConstants(int floatRegisters) {
        floats = new float[floatRegisters * 4];
    }
}
