package org.d3d4j.spi;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.ServiceLoader;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d9.D3D9;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3D9Ex;

/** Finds the services that implement the API. */
public final class Providers {
    private Providers() {}

    public static IDirect3D9 create9(D3DOptions options) {
        return provider(options).create9(options);
    }

    public static IDirect3D9Ex create9Ex(D3DOptions options) {
        return provider(options).create9Ex(options);
    }

    public static IDirect3D8 create8(D3DOptions options) {
        return provider(options).create8(options);
    }

    /** Returns the service, or fails with the name of the artifact that has it. */
    public static <T> T load(Class<T> service, String purpose, String artifact) {
        Iterator<T> found =
                ServiceLoader.load(service, Providers.class.getClassLoader()).iterator();
        if (!found.hasNext()) {
            throw new D3DException(D3D9.D3DERR_NOTAVAILABLE, purpose + " needs a dependency on org.d3d4j:" + artifact);
        }
        return found.next();
    }

    private static Direct3DProvider provider(D3DOptions options) {
        Direct3DProvider provider = load(Direct3DProvider.class, "Direct3D", "gl-backend");
        Path file = options.recording();
        return file == null
                ? provider
                : load(Direct3DRecorder.class, "Recording", "apitrace-replay").record(provider, file);
    }
}
