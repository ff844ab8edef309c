package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.E_NOINTERFACE;

import java.util.concurrent.atomic.AtomicInteger;
import org.d3d4j.IUnknown;
import org.d3d4j.translator.core.Diagnostics;

/** The reference count of an object that belongs to no device. */
abstract class Root implements IUnknown {
    final Diagnostics diagnostics;

    private final AtomicInteger references = new AtomicInteger(1);

    Root(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    @Override
    public final <T extends IUnknown> T QueryInterface(Class<T> riid) {
        checkAlive();
        if (!riid.isInstance(this)) {
            throw diagnostics.error(E_NOINTERFACE, "QueryInterface: the object is no " + riid.getSimpleName());
        }
        AddRef();
        return riid.cast(this);
    }

    @Override
    public final int AddRef() {
        return count(1);
    }

    @Override
    public final int Release() {
        int left = count(-1);
        if (left == 0) {
            destroy();
        }
        return left;
    }

    public final boolean isAlive() {
        return references.get() != 0;
    }

    /** Throws if the object has been destroyed. */
    public final void checkAlive() {
        if (!isAlive()) {
            throw released();
        }
    }

    /** Called once, by the last {@link #Release}. */
    abstract void destroy();

    private int count(int change) {
        while (true) {
            int count = references.get();
            if (count == 0) {
                throw released();
            }
            if (references.compareAndSet(count, count + change)) {
                return count + change;
            }
        }
    }

    private IllegalStateException released() {
        return new IllegalStateException(getClass().getSimpleName() + " is used after its last Release");
    }
}
