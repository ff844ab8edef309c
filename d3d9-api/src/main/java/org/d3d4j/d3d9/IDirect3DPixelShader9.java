package org.d3d4j.d3d9;

import org.d3d4j.IUnknown;

/** A pixel shader. */
public interface IDirect3DPixelShader9 extends IUnknown {
    IDirect3DDevice9 GetDevice();

    /** Returns the bytecode, one token an element. */
    int[] GetFunction();
}
