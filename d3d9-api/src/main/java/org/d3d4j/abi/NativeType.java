package org.d3d4j.abi;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.d3d4j.IUnknown;
import org.jspecify.annotations.Nullable;

/** A C type. Sizes are those of 64-bit targets. */
public sealed interface NativeType {
    int POINTER_SIZE = 8;

    /** In bytes. */
    int size();

    default int alignment() {
        return size();
    }

    /** The types with no parts that the description names. */
    enum Basic implements NativeType {
        BYTE(1),
        CHAR(1),
        WORD(2),
        DWORD(4),
        INT(4),
        FLOAT(4),
        LARGE_INTEGER(8),
        /** An address or handle that means nothing here. */
        POINTER(POINTER_SIZE),
        /** The address of locked memory. */
        LOCKED(POINTER_SIZE),
        HWND(POINTER_SIZE),
        /** A {@code pSharedHandle} parameter. */
        HANDLE(POINTER_SIZE),
        RGNDATA(POINTER_SIZE),
        /** The address of shader bytecode. */
        SHADER(POINTER_SIZE),
        /** What D3D8's {@code SetVertexShader} takes. */
        FVF_OR_HANDLE(4),
        GUID(16),
        /** A GUID in C, the interface's class in Java. */
        IID(16);

        private final int size;

        Basic(int size) {
            this.size = size;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public int alignment() {
            return size == 16 ? 4 : size;
        }
    }

    /** A number whose values, or bits, have names. {@code BOOL} is one, and a {@code boolean} in Java. */
    record Named(String name, Basic storage, boolean flags, Map<String, Integer> values) implements NativeType {
        @Override
        public int size() {
            return storage.size();
        }

        public boolean isHresult() {
            return name.endsWith("RESULT");
        }

        public boolean isBool() {
            return name.equals("BOOL");
        }
    }

    /** The value of a state, whose type depends on which state it is. */
    record StateValue(Map<Integer, NativeType> byState) implements NativeType {
        @Override
        public int size() {
            return Integer.BYTES;
        }
    }

    /** A pointer to a COM object. */
    record Reference(Class<? extends IUnknown> javaType) implements NativeType {
        @Override
        public int size() {
            return POINTER_SIZE;
        }
    }

    /** Elements in a row: inline in a struct, or behind a parameter. */
    record Array(NativeType element, Length length) implements NativeType {
        @Override
        public int size() {
            return element.size() * (int) length.evaluate(name -> 0);
        }

        @Override
        public int alignment() {
            return element.alignment();
        }
    }

    /** A struct, and the class that mirrors it. */
    record Layout(Class<?> javaType, List<Member> members, int size, int alignment) implements NativeType {
        public Object newInstance() {
            try {
                return javaType.getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** A field of a struct. */
    record Member(Field field, NativeType type, int offset) {
        public @Nullable Object get(Object struct) {
            try {
                return field.get(struct);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        public void set(Object struct, @Nullable Object value) {
            try {
                field.set(struct, value);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
