package org.d3d4j.d3d9;

import org.d3d4j.IUnknown;

/** A saved set of device states. */
public interface IDirect3DStateBlock9 extends IUnknown {
    IDirect3DDevice9 GetDevice();

    int Capture();

    int Apply();
}
