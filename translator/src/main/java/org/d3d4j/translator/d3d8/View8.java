package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.E_NOINTERFACE;

import org.d3d4j.IUnknown;
import org.d3d4j.translator.core.Diagnostics;

/** The Direct3D 8 face of a core object. The core object has the only reference count. */
abstract class View8<T extends IUnknown> implements IUnknown {
    final T core;
    final Diagnostics diagnostics;

    View8(T core, Diagnostics diagnostics) {
        this.core = core;
        this.diagnostics = diagnostics;
    }

    @Override
    public final <I extends IUnknown> I QueryInterface(Class<I> riid) {
        AddRef();
        return narrow("QueryInterface", this, riid);
    }

    @Override
    public final int AddRef() {
        return core.AddRef();
    }

    @Override
    public final int Release() {
        return core.Release();
    }

    /** Passes on the caller's reference to the object, or releases it if the object lacks that interface. */
    final <I extends IUnknown> I narrow(String method, IUnknown object, Class<I> riid) {
        if (riid == null || !riid.isInstance(object)) {
            object.Release();
            throw diagnostics.error(
                    E_NOINTERFACE, method + ": the object is no " + (riid == null ? null : riid.getSimpleName()));
        }
        return riid.cast(object);
    }
}
