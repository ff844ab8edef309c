package org.d3d4j.com;

import static org.d3d4j.d3d9.D3D9.D3DERR_INVALIDCALL;
import static org.d3d4j.d3d9.D3D9.E_FAIL;
import static org.d3d4j.d3d9.D3D9.E_OUTOFMEMORY;

import com.sun.jna.CallbackProxy;
import java.lang.System.Logger.Level;
import java.util.concurrent.atomic.AtomicBoolean;
import org.d3d4j.D3DException;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.abi.NativeType;
import org.d3d4j.abi.Parameter;
import org.jspecify.annotations.Nullable;

/** The function in a vtable slot: its C signature, and the barrier that exceptions stop at. */
final class Slot implements CallbackProxy {
    private final NativeMethod method;
    private final AtomicBoolean reported = new AtomicBoolean();

    Slot(NativeMethod method) {
        this.method = method;
    }

    @Override
    public Class<?>[] getParameterTypes() {
        Class<?>[] types = new Class<?>[1 + method.parameters().size()];
        types[0] = long.class;
        for (int i = 1; i < types.length; i++) {
            Parameter parameter = method.parameters().get(i - 1);
            types[i] = parameter.isIndirect() ? long.class : carrier(parameter.type());
        }
        return types;
    }

    @Override
    public Class<?> getReturnType() {
        NativeType result = method.result();
        return result == null ? void.class : carrier(result);
    }

    @Override
    public @Nullable Object callback(Object[] arguments) {
        try {
            Object result = new NativeCall(method, arguments).run();
            return result instanceof Boolean flag ? (Object) (flag ? 1 : 0) : result;
        } catch (D3DException e) {
            // The device has logged the reason.
            return failure(e.hresult());
        } catch (Throwable e) {
            report(e);
            return failure(
                    e instanceof OutOfMemoryError
                            ? E_OUTOFMEMORY
                            : e instanceof RuntimeException ? D3DERR_INVALIDCALL : E_FAIL);
        }
    }

    private void report(Throwable cause) {
        if (!reported.getAndSet(true)) {
            String name = method.java().getDeclaringClass().getSimpleName() + "::" + method.name();
            System.getLogger("org.d3d4j").log(Level.WARNING, name + ", called from native code, failed: " + cause);
        }
    }

    /** The HRESULT, or zero of the method's type. */
    private @Nullable Object failure(int hresult) {
        Class<?> type = getReturnType();
        if (type == int.class) {
            return method.returnsHresult() ? hresult : 0;
        }
        if (type == float.class) {
            return 0f;
        }
        return type == long.class ? (Object) 0L : null;
    }

    private static Class<?> carrier(NativeType type) {
        if (type == NativeType.Basic.FLOAT) {
            return float.class;
        }
        return type.size() == NativeType.POINTER_SIZE ? long.class : int.class;
    }
}
