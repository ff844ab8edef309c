package org.d3d4j.spi;

import org.d3d4j.D3DOptions;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3D9Ex;

/** The service behind {@code Direct3DCreate9} and its kin. */
public interface Direct3DProvider {
    IDirect3D9 create9(D3DOptions options);

    IDirect3D9Ex create9Ex(D3DOptions options);

    IDirect3D8 create8(D3DOptions options);
}
