package org.d3d4j.com;

import static org.d3d4j.d3d9.D3D9.E_NOINTERFACE;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.d3d4j.D3DException;
import org.d3d4j.GUID;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeApi;
import org.d3d4j.abi.NativeInterface;
import org.d3d4j.abi.NativeType;
import org.d3d4j.abi.NativeType.Basic;
import org.d3d4j.abi.NativeType.Layout;
import org.d3d4j.abi.NativeType.Member;
import org.d3d4j.abi.NativeType.Named;
import org.jspecify.annotations.Nullable;

/** Moves values between their native layout and their Java mirrors. */
final class Marshal {
    private Marshal() {}

    /** A view of native memory, with no copy. */
    static ByteBuffer memory(long address, int size) {
        return new Pointer(address).getByteBuffer(0, size).order(ByteOrder.LITTLE_ENDIAN);
    }

    static Object readArray(NativeType element, long address, int count) {
        ByteBuffer memory = memory(address, count * element.size());
        if (element == Basic.BYTE) {
            return memory;
        }
        Object array = Array.newInstance(mirror(element), count);
        if (array instanceof float[] floats) {
            memory.asFloatBuffer().get(floats);
        } else {
            for (int i = 0; i < count; i++) {
                Array.set(array, i, read(element, memory, i * element.size()));
            }
        }
        return array;
    }

    static @Nullable Object read(NativeType type, ByteBuffer memory, int at) {
        if (type instanceof Layout layout) {
            return readInto(layout.newInstance(), layout, memory, at);
        }
        if (type == Basic.GUID) {
            return readGuid(memory, at);
        }
        if (type == Basic.IID) {
            return interfaceOf(readGuid(memory, at));
        }
        if (type == Basic.FLOAT) {
            return memory.getFloat(at);
        }
        if (type instanceof Named named && named.isBool()) {
            return memory.getInt(at) != 0;
        }
        return switch (type.size()) {
            case 1 -> Byte.toUnsignedInt(memory.get(at));
            case 2 -> Short.toUnsignedInt(memory.getShort(at));
            case 4 -> memory.getInt(at);
            default -> fromHandle(type, memory.getLong(at));
        };
    }

    /** The window or object that a pointer-sized value stands for. */
    static @Nullable Object fromHandle(NativeType type, long handle) {
        if (type == Basic.HWND) {
            return WindowHandles.window(handle);
        }
        if (handle == 0) {
            return null;
        }
        IUnknown object = ComObject.at(handle).object();
        Class<?> wanted = mirror(type);
        if (!wanted.isInstance(object)) {
            throw new IllegalArgumentException("an argument is no " + wanted.getSimpleName());
        }
        return object;
    }

    /** Writes a value; an object's reference passes to native code. Unless cleared, a null field keeps its bytes. */
    static void store(NativeType type, long address, Object value, boolean clear) {
        int size = type instanceof NativeType.Array array
                ? count(value) * array.element().size()
                : type.size();
        if (clear) {
            new Pointer(address).clear(size);
        }
        write(type, memory(address, size), 0, value);
    }

    private static Object readInto(Object struct, Layout layout, ByteBuffer memory, int at) {
        for (Member member : layout.members()) {
            int offset = at + member.offset();
            if (member.type() instanceof Layout inner) {
                readInto(Objects.requireNonNull(member.get(struct)), inner, memory, offset);
            } else if (member.type() instanceof NativeType.Array inline) {
                Object array = Objects.requireNonNull(member.get(struct));
                for (int i = 0; i < count(array); i++) {
                    Array.set(
                            array,
                            i,
                            read(
                                    inline.element(),
                                    memory,
                                    offset + i * inline.element().size()));
                }
            } else {
                member.set(struct, read(member.type(), memory, offset));
            }
        }
        return struct;
    }

    private static void write(NativeType type, ByteBuffer memory, int at, @Nullable Object value) {
        if (value == null) {
            return;
        }
        if (type instanceof Layout layout) {
            for (Member member : layout.members()) {
                write(member.type(), memory, at + member.offset(), member.get(value));
            }
        } else if (type instanceof NativeType.Array array) {
            writeArray(array, memory, at, value);
        } else if (value instanceof GUID guid) {
            memory.putInt(at, (int) (guid.high() >>> 32))
                    .putShort(at + 4, (short) (guid.high() >>> 16))
                    .putShort(at + 6, (short) guid.high())
                    .putLong(at + 8, Long.reverseBytes(guid.low()));
        } else {
            long bits = bits(value);
            for (int i = 0; i < type.size(); i++) {
                memory.put(at + i, (byte) (bits >>> (8 * i)));
            }
        }
    }

    private static void writeArray(NativeType.Array type, ByteBuffer memory, int at, Object value) {
        if (value instanceof String text) {
            byte[] letters = text.getBytes(StandardCharsets.ISO_8859_1);
            memory.put(at, letters, 0, Math.min(letters.length, type.size() - 1));
        } else if (value instanceof ByteBuffer bytes) {
            memory.put(at, bytes, bytes.position(), bytes.remaining());
        } else {
            for (int i = 0; i < count(value); i++) {
                write(type.element(), memory, at + i * type.element().size(), Array.get(value, i));
            }
        }
    }

    private static long bits(Object value) {
        if (value instanceof Float number) {
            return Float.floatToRawIntBits(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (value instanceof HWND window) {
            return WindowHandles.handle(window);
        }
        if (value instanceof ByteBuffer locked) {
            return Pointer.nativeValue(Native.getDirectBufferPointer(locked)) + locked.position();
        }
        if (value instanceof IUnknown object) {
            ComObject view = ComObject.of(object);
            view.hold(object);
            return view.address();
        }
        return ((Number) value).longValue();
    }

    private static int count(Object array) {
        return array instanceof ByteBuffer bytes ? bytes.remaining() : Array.getLength(array);
    }

    private static GUID readGuid(ByteBuffer memory, int at) {
        long high = (long) memory.getInt(at) << 32
                | Short.toUnsignedLong(memory.getShort(at + 4)) << 16
                | Short.toUnsignedLong(memory.getShort(at + 6));
        return new GUID(high, Long.reverseBytes(memory.getLong(at + 8)));
    }

    private static Class<?> interfaceOf(GUID iid) {
        NativeInterface found =
                NativeApi.of(9).find(candidate -> candidate.iid().equals(iid));
        if (found == null) {
            throw new D3DException(E_NOINTERFACE, "No interface has the IID " + iid);
        }
        return found.javaType();
    }

    private static Class<?> mirror(NativeType type) {
        if (type instanceof Layout layout) {
            return layout.javaType();
        }
        if (type instanceof NativeType.Reference reference) {
            return reference.javaType();
        }
        if (type instanceof Named named && named.isBool()) {
            return boolean.class;
        }
        return type == Basic.FLOAT ? float.class : int.class;
    }
}
