package org.d3d4j.com;

import static org.d3d4j.abi.NativeType.POINTER_SIZE;
import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.GUID;
import org.d3d4j.HANDLE;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.abi.NativeType;
import org.d3d4j.abi.NativeType.Basic;
import org.d3d4j.abi.Parameter;
import org.d3d4j.abi.Parameter.Direction;
import org.d3d4j.abi.Parameter.TraceForm;
import org.jspecify.annotations.Nullable;

/** One call from native code: turns its arguments into Java's, calls the object, and stores what comes out. */
final class NativeCall {
    /** The largest constant file has this many floats; a count beyond it is garbage, and is not read. */
    private static final int MAX_ELEMENTS = 4 * 8192;

    private static final int MAX_BYTES_PER_TEXEL = 16;

    private final NativeMethod method;
    private final List<Parameter> parameters;
    /** {@code this}, then the parameters. */
    private final Object[] arguments;

    NativeCall(NativeMethod method, Object[] arguments) {
        this.method = method;
        this.parameters = method.parameters();
        this.arguments = arguments;
    }

    @Nullable
    Object run() {
        if (!prepareOutputs()) {
            return method.name().equals("QueryInterface") ? E_POINTER : D3DERR_INVALIDCALL;
        }
        ComObject view = ComObject.at((Long) arguments[0]);
        IUnknown object = view.object();
        if (method.name().equals("SetPrivateData") && (number("Flags") & D3DSPD_IUNKNOWN) != 0) {
            return number("SizeOfData") == POINTER_SIZE && address(1) != 0
                    ? PrivateObjects.set(object, guid(), address(1), number("Flags"))
                    : D3DERR_INVALIDCALL;
        }
        @Nullable Object[] inputs = new Object[method.java().getParameterCount()];
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).javaIndex() >= 0) {
                inputs[parameters.get(i).javaIndex()] = input(i);
            }
        }
        Object returned;
        try {
            returned = NativeMethod.call(method.java(), object, inputs);
        } catch (D3DException e) {
            if (method.name().equals("GetPrivateData") && e.hresult() == D3DERR_INVALIDCALL) {
                return PrivateObjects.get(object, guid(), address(1), address(2));
            }
            throw e;
        } finally {
            storeChanged(inputs);
        }
        track(view, object, returned);
        return method.hasOutputs() ? (Object) storeOutputs(method.outputs(returned)) : returned;
    }

    /** Clears the object pointers, which a failure leaves null, and returns whether each needed output has a place. */
    private boolean prepareOutputs() {
        boolean complete = true;
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            if (!parameter.direction().isOutput()) {
                continue;
            }
            if (address(i) == 0) {
                complete &= parameter.direction() == Direction.OPTIONAL_OUT || isSized(i);
            } else if (parameter.type() instanceof NativeType.Reference || parameter.type() == Basic.LOCKED) {
                Marshal.memory(address(i), POINTER_SIZE).putLong(0, 0);
            }
        }
        return complete;
    }

    private @Nullable Object input(int index) {
        Parameter parameter = parameters.get(index);
        NativeType type = parameter.type();
        if (!(arguments[index + 1] instanceof Long address)) {
            boolean bool = type instanceof NativeType.Named named && named.isBool();
            return bool ? (Object) ((Integer) arguments[index + 1] != 0) : arguments[index + 1];
        }
        if (type == Basic.POINTER) {
            return address;
        }
        if (address == 0 || type == Basic.RGNDATA) {
            // A dirty region is only a hint.
            return null;
        }
        if (type instanceof NativeType.Array array) {
            return array(array, address);
        }
        if (type == Basic.SHADER) {
            return Marshal.readArray(Basic.DWORD, address, Terminators.shaderTokens(address));
        }
        if (type == Basic.HANDLE) {
            return sharedHandle(Marshal.memory(address, POINTER_SIZE).getLong(0));
        }
        return parameter.isIndirect()
                ? Marshal.read(type, Marshal.memory(address, type.size()), 0)
                : Marshal.fromHandle(type, address);
    }

    private Object array(NativeType.Array array, long address) {
        long count = array.length().isOpen()
                ? Terminators.vertexElements(address)
                : array.length().evaluate(this::number);
        if (count > (array.element() == Basic.BYTE ? Integer.MAX_VALUE : MAX_ELEMENTS)) {
            throw new IllegalArgumentException("an array cannot have " + count + " or more elements");
        }
        return Marshal.readArray(array.element(), address, (int) count);
    }

    /** C gives no size for the caller's memory. This view is large enough for any format; the device reads its share. */
    private HANDLE sharedHandle(long memory) {
        if (memory == 0 || method.indexOf("Height") < 0) {
            return new HANDLE(null);
        }
        long size = Math.min((long) number("Width") * number("Height"), Integer.MAX_VALUE) * MAX_BYTES_PER_TEXEL;
        return new HANDLE(Marshal.memory(memory, (int) Math.max(0, Math.min(size, Integer.MAX_VALUE))));
    }

    private void storeChanged(@Nullable Object[] inputs) {
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            Object value = parameter.direction() == Direction.INOUT ? inputs[parameter.javaIndex()] : null;
            if (value != null && !(value instanceof ByteBuffer)) {
                Marshal.store(parameter.type(), address(i), value, false);
            }
        }
    }

    private int storeOutputs(@Nullable Object[] values) {
        int result = D3D_OK;
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            Object value = values[i];
            if (value == null) {
                continue;
            }
            if (address(i) == 0) {
                if (value instanceof IUnknown declined) {
                    declined.Release();
                }
            } else if (isSized(i) && !fits(i, (Integer) Objects.requireNonNull(values[i + 1]))) {
                result = method.name().equals("GetPrivateData") ? D3DERR_MOREDATA : D3DERR_INVALIDCALL;
            } else {
                Marshal.store(parameter.type(), address(i), value, true);
            }
        }
        return result;
    }

    private boolean isSized(int index) {
        return index + 1 < parameters.size() && parameters.get(index + 1).direction() == Direction.SIZE;
    }

    /** A size in bytes says on entry how much room there is; a count of elements says nothing. */
    private boolean fits(int index, int size) {
        return parameters.get(index).traceForm() != TraceForm.OPAQUE
                || Integer.compareUnsigned(Marshal.memory(address(index + 1), 4).getInt(0), size) >= 0;
    }

    /** Follows the references and the locked memory that native code has. */
    private void track(ComObject view, IUnknown object, @Nullable Object returned) {
        switch (method.name()) {
            case "AddRef" -> view.hold(object);
            case "Release" -> view.letGo();
            case "Lock" -> view.lock((ByteBuffer) Objects.requireNonNull(returned));
            case "LockRect" -> view.lock(((D3DLOCKED_RECT) Objects.requireNonNull(returned)).pBits);
            case "LockBox" -> view.lock(((D3DLOCKED_BOX) Objects.requireNonNull(returned)).pBits);
            case "Unlock", "UnlockRect", "UnlockBox" -> view.unlock();
            default -> {}
        }
    }

    private GUID guid() {
        return (GUID) Objects.requireNonNull(input(0), "refguid");
    }

    private long address(int index) {
        return (Long) arguments[index + 1];
    }

    private int number(String name) {
        return (Integer) arguments[method.indexOf(name) + 1];
    }
}
