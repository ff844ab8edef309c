package org.d3d4j.translator.core;

import static org.d3d4j.d3d9.D3D9.E_NOINTERFACE;

import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.jspecify.annotations.Nullable;

/**
 * The lifetime of an object that a device created. While the program holds it, it holds one reference to the device.
 * It is destroyed when neither the program nor the device's state holds it.
 */
public abstract class DeviceChild implements IUnknown, Bindable {
    /** The object's Direct3D 8 face, once it has one. Guarded by the device's lock. */
    public @Nullable IUnknown view;

    protected final DeviceContext context;
    private int references;
    private int bindings;
    private boolean destroyed;

    /** Starts with no reference: a creation method calls {@link #AddRef}, the owner of an implicit object {@link #retain}. */
    protected DeviceChild(DeviceContext context) {
        this.context = context;
    }

    public final DeviceContext context() {
        return context;
    }

    public IDirect3DDevice9 GetDevice() {
        checkAlive();
        context.device().AddRef();
        return context.device();
    }

    @Override
    public <T extends IUnknown> T QueryInterface(Class<T> riid) {
        checkAlive();
        if (!riid.isInstance(this)) {
            throw context.diagnostics()
                    .error(E_NOINTERFACE, "QueryInterface: the object is no " + riid.getSimpleName());
        }
        AddRef();
        return riid.cast(this);
    }

    @Override
    public int AddRef() {
        synchronized (context) {
            checkAlive();
            if (references == 0) {
                context.device().AddRef();
                heldByProgram(true);
            }
            return ++references;
        }
    }

    @Override
    public int Release() {
        synchronized (context) {
            checkAlive();
            if (references == 0) {
                return 0;
            }
            if (--references == 0) {
                heldByProgram(false);
                destroyIfUnused();
                context.device().Release();
            }
            return references;
        }
    }

    @Override
    public void retain() {
        bindings++;
    }

    @Override
    public void drop() {
        bindings--;
        destroyIfUnused();
    }

    /** Throws if the object has been destroyed. */
    public void checkAlive() {
        if (destroyed) {
            throw new IllegalStateException(getClass().getSimpleName() + " is used after its last Release");
        }
    }

    /** Called when the count that the program sees leaves 0 or returns to it. */
    protected void heldByProgram(boolean held) {}

    /** Frees what the object owns. Called once, with the device's lock held and the backend still open. */
    protected abstract void destroy();

    private void destroyIfUnused() {
        if (references == 0 && bindings == 0 && !destroyed) {
            destroyed = true;
            destroy();
        }
    }
}
