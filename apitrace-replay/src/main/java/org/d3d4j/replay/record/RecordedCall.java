package org.d3d4j.replay.record;

import static org.d3d4j.abi.NativeType.POINTER_SIZE;
import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ABSENT;

import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.d3d4j.D3DException;
import org.d3d4j.HANDLE;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.abi.NativeType;
import org.d3d4j.abi.NativeType.Basic;
import org.d3d4j.abi.NativeType.StateValue;
import org.d3d4j.abi.Parameter;
import org.d3d4j.abi.Parameter.Direction;
import org.d3d4j.abi.Parameter.TraceForm;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.replay.record.Values.Address;
import org.jspecify.annotations.Nullable;

/**
 * One call on its way through a recording. It is written when it has returned, so one that the library refuses with an
 * exception other than {@link D3DException}, which no native program could survive, leaves no mark.
 */
final class RecordedCall {
    /** Stands for memory of the program that a trace has only the address of. */
    private static final Address CALLERS_MEMORY = new Address(0x800);

    private final RecordedObject target;
    private final Recording recording;
    private final Method java;
    private final NativeMethod method;
    private final ValueEncoder encoder;
    /** What the real object receives. */
    private final @Nullable Object[] arguments;
    /** The same in the native order, with null for the outputs. */
    private final @Nullable Object[] inputs;

    RecordedCall(RecordedObject target, Method java, @Nullable Object[] given) {
        this.target = target;
        this.java = java;
        recording = target.recording();
        method = target.functions().method(java.getName());
        encoder = new ValueEncoder(recording, target.entry());
        arguments = given.clone();
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Twins.unwrap(arguments[i]);
        }
        inputs = new Object[method.parameters().size()];
        boolean setsObject = isPrivateObject() && method.name().equals("SetPrivateData");
        @Nullable
        Object[] ordered = setsObject
                ? new @Nullable Object[] {arguments[0], arguments[1], POINTER_SIZE, arguments[2]}
                : arguments;
        for (int i = 0; i < inputs.length; i++) {
            int javaIndex = method.parameters().get(i).javaIndex();
            inputs[i] = javaIndex < 0 ? null : ordered[javaIndex];
        }
    }

    RecordedObject target() {
        return target;
    }

    /** The argument with that native name, or null if there is none. */
    @Nullable
    Object input(String name) {
        int index = method.indexOf(name);
        return index < 0 ? null : inputs[index];
    }

    /** The same for a number, with zero for none. */
    int number(String name) {
        return input(name) instanceof Integer number ? number : 0;
    }

    @Nullable
    Object run() {
        List<@Nullable Object> entering = entering();
        if (method.name().startsWith("Unlock")) {
            recording.mappings.unlock(this);
        }
        Object returned;
        try {
            returned = NativeMethod.call(java, target.real(), arguments);
        } catch (D3DException e) {
            // Natively there is one GetPrivateData, so no call can fail for being the wrong overload.
            if (!method.name().equals("GetPrivateData") || e.hresult() == D3DERR_NOTFOUND) {
                write(entering, List.of(), result(method.returnsHresult() ? (Object) e.hresult() : 0));
            }
            throw e;
        }
        Object result = method.hasOutputs() ? (Object) D3D_OK : returned;
        boolean failed = method.returnsHresult() && result instanceof Integer code && FAILED(code);
        write(entering, failed ? List.of() : leaving(returned), result(result));
        Object twin = Twins.wrap(target, returned);
        followUp(returned);
        return twin;
    }

    private void followUp(@Nullable Object returned) {
        if (method.name().startsWith("Present")) {
            recording.flush();
        } else if (method.name().equals("Release") && Objects.equals(returned, 0)) {
            if (target.real() instanceof IDirect3DDevice9 || target.real() instanceof IDirect3DDevice8) {
                recording.flush();
            }
            recording.released(target);
        } else if (returned instanceof IUnknown level && input("Level") != null) {
            recording.mappings.isLevelOf(level, this);
        }
    }

    private List<@Nullable Object> entering() {
        List<@Nullable Object> values = new ArrayList<>(inputs.length + 1);
        values.add(target.address());
        for (int i = 0; i < inputs.length; i++) {
            Parameter parameter = method.parameters().get(i);
            boolean onlyFilled =
                    parameter.direction() == Direction.INOUT && parameter.type() instanceof NativeType.Array;
            values.add(parameter.direction().isOutput() || onlyFilled ? ABSENT : argument(i, inputs[i]));
        }
        return values;
    }

    private List<@Nullable Object> leaving(@Nullable Object returned) {
        @Nullable Object[] values = new Object[inputs.length + 1];
        Arrays.fill(values, ABSENT);
        @Nullable
        Object[] outputs = isPrivateObject()
                ? new @Nullable Object[] {null, ByteBuffer.allocate(POINTER_SIZE), POINTER_SIZE, null}
                : method.outputs(returned);
        if (method.name().startsWith("Lock")) {
            encoder.setLockAddress(recording.mappings.lock(this, Objects.requireNonNull(returned)));
        }
        for (int i = 0; i < inputs.length; i++) {
            Direction direction = method.parameters().get(i).direction();
            if (direction.isOutput()) {
                values[i + 1] = argument(i, outputs[i]);
            } else if (method.name().equals("GetData") && inputs[i] instanceof ByteBuffer data) {
                values[i + 1] = queryData(data);
            } else if (direction == Direction.INOUT) {
                values[i + 1] = argument(i, inputs[i]);
            } else if (inputs[i] instanceof HANDLE handle && handle.memory() != null) {
                values[i + 1] = Values.ref(LockExtent.userMemory(this, handle.memory()));
            }
        }
        return Arrays.asList(values);
    }

    private @Nullable Object argument(int index, @Nullable Object value) {
        Parameter parameter = method.parameters().get(index);
        NativeType type = parameter.type() instanceof StateValue states
                ? states.byState().getOrDefault(inputs[index - 1], Basic.DWORD)
                : parameter.type();
        if (value == null) {
            return parameter.direction().isOutput() ? Values.ref(null) : null;
        }
        if (parameter.traceForm() == TraceForm.OPAQUE) {
            return value instanceof IUnknown object ? encoder.address(object) : CALLERS_MEMORY;
        }
        if (type instanceof NativeType.Array array) {
            long limit =
                    array.length().isOpen() ? Long.MAX_VALUE : array.length().evaluate(this::number);
            return encoder.array(array, value, limit, parameter.traceForm() == TraceForm.BLOB);
        }
        Object encoded = encoder.encode(type, value);
        return parameter.isIndirect() && type != Basic.GUID && type != Basic.IID ? Values.ref(encoded) : encoded;
    }

    /** The tracer knows the types of the answers that are one number. */
    private Object queryData(ByteBuffer data) {
        ByteBuffer answer = ValueEncoder.head(data, Integer.toUnsignedLong(number("dwSize")))
                .order(ByteOrder.LITTLE_ENDIAN);
        return switch (answer.remaining()) {
            case Integer.BYTES -> Values.ref(Integer.toUnsignedLong(answer.getInt(0)));
            case Long.BYTES -> Values.ref(answer.getLong(0));
            default -> answer;
        };
    }

    /** Whether this is the overload of {@code SetPrivateData} or {@code GetPrivateData} that takes an object. */
    private boolean isPrivateObject() {
        return java.getParameterCount() != method.java().getParameterCount();
    }

    private @Nullable Object result(@Nullable Object value) {
        NativeType type = method.result();
        return type == null ? ABSENT : encoder.encode(type, value);
    }

    private void write(
            List<@Nullable Object> entering, List<? extends @Nullable Object> leaving, @Nullable Object result) {
        recording.write((out, thread) ->
                out.leave(out.enter(thread, target.functions().signature(method.name()), entering), leaving, result));
    }
}
