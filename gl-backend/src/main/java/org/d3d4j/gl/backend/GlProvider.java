package org.d3d4j.gl.backend;

import org.d3d4j.D3DOptions;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3D9Ex;
import org.d3d4j.spi.Direct3DProvider;
import org.d3d4j.translator.Translator;

/** The service that {@code Direct3DCreate9} finds. */
public final class GlProvider implements Direct3DProvider {
    private final Direct3DProvider translator = Translator.provider(GlBackendFactory.INSTANCE);

    public GlProvider() {}

    @Override
    public IDirect3D9 create9(D3DOptions options) {
        return translator.create9(options);
    }

    @Override
    public IDirect3D9Ex create9Ex(D3DOptions options) {
        return translator.create9Ex(options);
    }

    @Override
    public IDirect3D8 create8(D3DOptions options) {
        return translator.create8(options);
    }
}
