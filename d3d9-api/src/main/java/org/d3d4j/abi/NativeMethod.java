package org.d3d4j.abi;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.List;
import org.d3d4j.abi.Parameter.Direction;
import org.d3d4j.abi.Parameter.TraceForm;
import org.jspecify.annotations.Nullable;

/**
 * A vtable slot, and the Java method that does its work.
 *
 * @param result null for {@code void}
 */
public record NativeMethod(
        String name, List<Parameter> parameters, @Nullable NativeType result, Method java) {
    public boolean returnsHresult() {
        return result instanceof NativeType.Named named && named.isHresult();
    }

    /** Whether the Java method returns the outputs, in which case success means {@code D3D_OK}. */
    public boolean hasOutputs() {
        for (Parameter parameter : parameters) {
            if (parameter.direction().isOutput()) {
                return true;
            }
        }
        return false;
    }

    /** The place of the parameter with that name, or -1. */
    public int indexOf(String parameterName) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().equals(parameterName)) {
                return i;
            }
        }
        return -1;
    }

    /** Spreads what the Java method returned over the output parameters; the others' places hold null. */
    public @Nullable Object[] outputs(@Nullable Object returned) {
        @Nullable Object[] values = new Object[parameters.size()];
        int component = 0;
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            if (parameter.constant() != null) {
                values[i] = parameter.constant();
            } else if (parameter.direction() == Direction.SIZE) {
                values[i] = sizeOf(parameters.get(i - 1), returned);
            } else if (parameter.direction().isOutput()) {
                values[i] = returned instanceof Record several
                        ? call(
                                several.getClass()
                                        .getRecordComponents()[component++]
                                        .getAccessor(),
                                several)
                        : returned;
            }
        }
        return values;
    }

    /** Calls a method of the API, and lets what it throws through unwrapped. */
    public static @Nullable Object call(Method method, Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** An array that C declares as {@code void *} is measured in bytes, any other in elements. */
    private static int sizeOf(Parameter array, @Nullable Object value) {
        int count = value instanceof ByteBuffer bytes ? bytes.remaining() : value == null ? 0 : Array.getLength(value);
        return array.traceForm() == TraceForm.OPAQUE
                ? count * ((NativeType.Array) array.type()).element().size()
                : count;
    }
}
