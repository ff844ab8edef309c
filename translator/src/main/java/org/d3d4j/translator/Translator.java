package org.d3d4j.translator;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DOptions;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3D9Ex;
import org.d3d4j.spi.Direct3DProvider;
import org.d3d4j.translator.backend.BackendFactory;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.d3d8.Direct3D8;
import org.d3d4j.translator.device.Direct3D9;
import org.d3d4j.translator.device.Direct3D9Ex;

/** Direct3D on any backend. */
public final class Translator implements Direct3DProvider {
    private final BackendFactory backends;

    private Translator(BackendFactory backends) {
        this.backends = backends;
    }

    public static Direct3DProvider provider(BackendFactory backends) {
        return new Translator(backends);
    }

    @Override
    public IDirect3D9 create9(D3DOptions options) {
        return new Direct3D9(backends, options, Dialect.D3D9);
    }

    @Override
    public IDirect3D9Ex create9Ex(D3DOptions options) {
        return new Direct3D9Ex(backends, options);
    }

    @Override
    public IDirect3D8 create8(D3DOptions options) {
        return new Direct3D8(backends, options);
    }
}
