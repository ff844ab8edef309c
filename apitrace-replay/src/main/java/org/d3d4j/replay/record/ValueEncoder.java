package org.d3d4j.replay.record;

import static org.d3d4j.d3d9.D3D9.*;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.D3DException;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.GUID;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeInterface;
import org.d3d4j.abi.NativeType;
import org.d3d4j.abi.NativeType.Basic;
import org.d3d4j.abi.NativeType.Layout;
import org.d3d4j.abi.NativeType.Member;
import org.d3d4j.abi.NativeType.Named;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3dx.D3DXShader;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.record.Values.Labels;
import org.d3d4j.replay.record.Values.Signature;
import org.d3d4j.replay.record.Values.Structure;
import org.jspecify.annotations.Nullable;

/** Turns the Java mirror of a native value into the form that apitrace's tracer gives it. */
final class ValueEncoder {
    private static final Signature MATRIX = new Signature("D3DMATRIX", "m");
    private static final Signature LARGE_INTEGER = new Signature("LARGE_INTEGER", "QuadPart");
    private static final Signature GUID_FIELDS = new Signature("GUID", "Data1", "Data2", "Data3", "Data4");
    private static final Map<Named, Labels> LABELS = Collections.synchronizedMap(new IdentityHashMap<>());

    /** No FVF code has the reserved bit, or the top bits that Wine's shader handles have. */
    private static final int SHADER_HANDLE_BITS = 0xf0000000 | D3DFVF_RESERVED0;

    private final Recording recording;
    private final Entry entry;
    private @Nullable Address lockAddress;

    ValueEncoder(Recording recording, Entry entry) {
        this.recording = recording;
        this.entry = entry;
    }

    /** The first bytes after the position, as a buffer of their own. */
    static ByteBuffer head(ByteBuffer bytes, long limit) {
        return bytes.slice(bytes.position(), (int) Math.max(0, Math.min(bytes.remaining(), limit)));
    }

    /** Sets the address that the trace gives to the locked memory in this call's outputs. */
    void setLockAddress(Address address) {
        lockAddress = address;
    }

    Address address(IUnknown real) {
        return recording.wrap(entry, real).address();
    }

    @Nullable
    Object encode(NativeType type, @Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (type instanceof Basic basic) {
            return basic(basic, value);
        }
        if (type instanceof Named named) {
            return named(named, value instanceof Boolean flag ? (flag ? 1 : 0) : (Integer) value);
        }
        if (type instanceof Layout layout) {
            return value instanceof D3DMATRIX matrix ? matrix(matrix) : struct(layout, value);
        }
        if (type instanceof NativeType.Array array) {
            return value instanceof String ? value : array(array, value, Long.MAX_VALUE, false);
        }
        return address((IUnknown) value);
    }

    /** Takes no more elements than the call reads, and no more than there are. */
    Object array(NativeType.Array type, Object value, long limit, boolean asBlob) {
        if (value instanceof ByteBuffer bytes) {
            return head(bytes, limit);
        }
        int count = (int) Math.min(Array.getLength(value), limit);
        if (asBlob) {
            ByteBuffer blob = blob(count);
            blob.asFloatBuffer().put((float[]) value, 0, count);
            return blob;
        }
        List<@Nullable Object> elements = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Object element = Array.get(value, i);
            elements.add(encode(type.element(), element));
            if (element instanceof D3DVERTEXELEMENT9 vertex && vertex.Stream == D3DDECL_END().Stream) {
                return elements;
            }
        }
        if (value instanceof D3DVERTEXELEMENT9[]) {
            // Java lets the end of the array stand for it.
            elements.add(encode(type.element(), D3DDECL_END()));
        }
        return elements;
    }

    private @Nullable Object basic(Basic type, Object value) {
        return switch (type) {
            case BYTE, CHAR, WORD, DWORD -> Integer.toUnsignedLong((Integer) value);
            case INT, FLOAT -> value;
            case LARGE_INTEGER -> new Structure(LARGE_INTEGER, Values.array(value));
            case POINTER -> new Address(value instanceof Number number ? number.longValue() : 1);
            case LOCKED -> lockAddress;
            case HWND -> recording.address((HWND) value);
            case HANDLE -> Values.ref(null);
            // A dirty region is only a hint.
            case RGNDATA -> null;
            case SHADER -> shader((int[]) value);
            case FVF_OR_HANDLE ->
                encode(((Integer) value & SHADER_HANDLE_BITS) == 0 ? entry.api().type("D3DFVF") : Basic.DWORD, value);
            case GUID -> guid((GUID) value);
            case IID -> guid(iid(value));
        };
    }

    private static Object named(Named type, int value) {
        Labels labels = LABELS.computeIfAbsent(type, key -> {
            Map<String, Long> values = new LinkedHashMap<>();
            key.values().forEach((name, constant) -> values.put(name, widen(key, constant)));
            return new Labels(values);
        });
        return type.flags()
                ? new Values.Bitmask(labels, widen(type, value))
                : new Values.Enumerated(labels, widen(type, value));
    }

    private static long widen(Named type, int value) {
        return type.isHresult() ? value : Integer.toUnsignedLong(value);
    }

    private Structure struct(Layout layout, Object struct) {
        List<String> names = new ArrayList<>();
        List<@Nullable Object> values = new ArrayList<>();
        for (Member member : layout.members()) {
            names.add(member.field().getName());
            values.add(encode(member.type(), member.get(struct)));
        }
        return new Structure(new Signature(layout.javaType().getSimpleName(), names), values);
    }

    private static Structure matrix(D3DMATRIX matrix) {
        float[] m = matrix.get(new float[16], 0);
        List<Object> rows = new ArrayList<>();
        for (int i = 0; i < m.length; i += 4) {
            rows.add(List.of(m[i], m[i + 1], m[i + 2], m[i + 3]));
        }
        return new Structure(MATRIX, Values.array(rows));
    }

    private GUID iid(Object javaType) {
        for (Entry other : List.of(entry, Entry.D3D9, Entry.D3D8)) {
            NativeInterface found = other.api().find(candidate -> candidate.javaType() == javaType);
            if (found != null) {
                return found.iid();
            }
        }
        return new GUID(0, 0);
    }

    private static Structure guid(GUID guid) {
        List<Long> last = new ArrayList<>();
        for (int shift = 56; shift >= 0; shift -= 8) {
            last.add((guid.low() >>> shift) & 0xff);
        }
        return new Structure(
                GUID_FIELDS,
                Values.array(guid.high() >>> 32, (guid.high() >>> 16) & 0xffff, guid.high() & 0xffff, last));
    }

    private static Object shader(int[] tokens) {
        ByteBuffer blob = blob(tokens.length);
        blob.asIntBuffer().put(tokens);
        try {
            return new Values.Represented(D3DXShader.D3DXDisassembleShader(tokens), blob);
        } catch (D3DException malformed) {
            return blob;
        }
    }

    private static ByteBuffer blob(int words) {
        return ByteBuffer.allocate(words * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
}
