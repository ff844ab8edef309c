package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.E_NOINTERFACE;

import java.util.concurrent.atomic.AtomicInteger;
import org.d3d4j.D3DException;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.IDirect3DDevice9;

/** A reference-counted D3DX object. What it draws with, or a reference of its own, keeps the device alive. */
abstract class DeviceHelper implements IUnknown {
    final IDirect3DDevice9 device;
    private final AtomicInteger references = new AtomicInteger(1);

    DeviceHelper(IDirect3DDevice9 device) {
        this.device = device;
    }

    /** Releases what the object holds. */
    abstract void destroy();

    final void checkAlive() {
        if (references.get() <= 0) {
            throw new IllegalStateException("ID3DX" + getClass().getSimpleName() + " is used after its last Release");
        }
    }

    public final IDirect3DDevice9 GetDevice() {
        checkAlive();
        device.AddRef();
        return device;
    }

    @Override
    public final <T extends IUnknown> T QueryInterface(Class<T> riid) {
        if (!riid.isInstance(this)) {
            throw new D3DException(E_NOINTERFACE, "QueryInterface: the object is no " + riid.getSimpleName());
        }
        AddRef();
        return riid.cast(this);
    }

    @Override
    public final int AddRef() {
        checkAlive();
        return references.incrementAndGet();
    }

    @Override
    public final int Release() {
        checkAlive();
        int left = references.decrementAndGet();
        if (left == 0) {
            destroy();
        }
        return left;
    }
}
