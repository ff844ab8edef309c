package org.d3d4j.replay.record;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeInterface;
import org.d3d4j.replay.record.Values.Address;
import org.jspecify.annotations.Nullable;

/** The twin that a program holds in place of an object: it writes each call and passes it on. */
final class RecordedObject implements InvocationHandler {
    private static final Object[] NO_ARGUMENTS = {};

    private final Recording recording;
    private final Entry entry;
    private final IUnknown real;
    private final Address address;
    private final Functions functions;
    private final IUnknown proxy;

    RecordedObject(Recording recording, Entry entry, IUnknown real, Address address) {
        this.recording = recording;
        this.entry = entry;
        this.real = real;
        this.address = address;
        NativeInterface type = entry.api().interfaceOf(real, entry == Entry.D3D9EX);
        functions = Functions.of(type);
        // An object that is not Direct3D's can only be private data. It has an address, and is left alone.
        proxy = type.javaType() == IUnknown.class
                ? real
                : (IUnknown)
                        Proxy.newProxyInstance(IUnknown.class.getClassLoader(), new Class<?>[] {type.javaType()}, this);
    }

    static @Nullable RecordedObject behind(@Nullable Object object) {
        return object instanceof Proxy && Proxy.getInvocationHandler(object) instanceof RecordedObject recorded
                ? recorded
                : null;
    }

    Recording recording() {
        return recording;
    }

    Entry entry() {
        return entry;
    }

    IUnknown real() {
        return real;
    }

    Address address() {
        return address;
    }

    Functions functions() {
        return functions;
    }

    IUnknown proxy() {
        return proxy;
    }

    /** A count of zero does not tell: the device may still hold the object, and hand it out again. */
    boolean isDestroyed() {
        if (proxy == real) {
            return false;
        }
        try {
            real.AddRef();
            real.Release();
            return false;
        } catch (IllegalStateException usedAfterRelease) {
            return true;
        }
    }

    @Override
    public @Nullable Object invoke(Object self, Method method, @Nullable Object @Nullable [] given) throws Throwable {
        @Nullable Object[] arguments = given == null ? NO_ARGUMENTS : given;
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(self, method, arguments);
        }
        if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals") ? (Object) (self == arguments[0]) : method.invoke(real);
        }
        recording.calls.lock();
        try {
            return new RecordedCall(this, method, arguments).run();
        } finally {
            recording.calls.unlock();
        }
    }
}
