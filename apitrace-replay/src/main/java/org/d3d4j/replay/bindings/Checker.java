package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.D3DERR_INVALIDCALL;
import static org.d3d4j.d3d9.D3D9.D3D_OK;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.d3d4j.Struct;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Kind;
import org.d3d4j.replay.trace.Value;
import org.d3d4j.spi.Names;
import org.jspecify.annotations.Nullable;

/** Compares what calls return with what the trace recorded. Until it is enabled it does nothing. */
public final class Checker {
    /** Their results are no HRESULTs. */
    private static final Set<String> NUMBERS = Set.of(
            "AddRef",
            "Release",
            "SetPriority",
            "GetPriority",
            "SetLOD",
            "GetLOD",
            "GetLevelCount",
            "GetType",
            "GetDataSize",
            "GetAutoGenFilterType",
            "GetNumberOfSwapChains");

    /** A null out-pointer fails these, and a trace leaves out the out-arguments of a failed call, null or not. */
    private static final Set<String> REFUSE_NULL =
            Set.of("GetBackBuffer", "GetRenderTarget", "GetDepthStencilSurface", "GetContainer");

    private @Nullable Consumer<String> report;

    private record Leaf(String name, @Nullable Object value) {}

    /** Sends each difference, as a line, to the consumer. */
    public void enable(Consumer<String> differences) {
        report = differences;
    }

    public boolean isEnabled() {
        return report != null;
    }

    /** Whether a call that returns an HRESULT failed at capture. */
    public static boolean failedAtCapture(Call call) {
        return (int) call.result() < 0;
    }

    /** Reports a difference. */
    public void differ(Call call, String recorded, String got) {
        if (report != null) {
            report.accept(call.number() + " " + call.function().name() + ": recorded " + recorded + ", got " + got);
        }
    }

    /** Compares the return value. */
    public void result(Call call, int got) {
        Kind kind = call.resultValue().kind();
        int recorded = (int) call.result();
        if (recorded == got || kind == Kind.MISSING || kind == Kind.POINTER || kind == Kind.NULL) {
            return;
        }
        String method = call.function().method();
        boolean truth = method.equals("ShowCursor") || method.equals("GetSoftwareVertexProcessing");
        boolean nullPointer = got == D3D_OK
                && recorded == D3DERR_INVALIDCALL
                && REFUSE_NULL.contains(method)
                && call.isNull(call.function().parameters().size() - 1);
        if (!(truth && recorded != 0 && got != 0) && !nullPointer) {
            differ(call, describe(call, recorded), describe(call, got));
        }
    }

    /** Reports a call that could not be made. */
    public void skipped(Call call, String reason) {
        differ(call, describe(call, (int) call.result()), "no call: " + reason);
    }

    /**
     * Compares an out-argument with a number, boolean, struct, or array of them, and returns {@code D3D_OK}. Fields are
     * paired in native order. Handles and the named fields are left out.
     */
    public int out(Call call, int argument, Object got, String... ignoredFields) {
        if (report == null || failedAtCapture(call) || call.isNull(argument)) {
            return D3D_OK;
        }
        List<Leaf> ours = new ArrayList<>();
        flatten(call.function().parameters().get(argument), got, List.of(ignoredFields), ours);
        if (call.isBlob(argument)) {
            compareWords(call, call.blobAt(argument).slice().order(ByteOrder.LITTLE_ENDIAN), ours);
            return D3D_OK;
        }
        List<Value> recorded = call.valueAt(argument).leaves();
        for (int i = 0; i < Math.min(recorded.size(), ours.size()); i++) {
            if (!compare(call, recorded.get(i), ours.get(i))) {
                break;
            }
        }
        return D3D_OK;
    }

    private void compareWords(Call call, ByteBuffer recorded, List<Leaf> ours) {
        for (int i = 0; i < Math.min(recorded.remaining() / 4, ours.size()); i++) {
            int word = recorded.getInt(4 * i);
            Object value = ours.get(i).value;
            int got = value instanceof Float real
                    ? Float.floatToRawIntBits(real)
                    : value instanceof Integer whole ? whole : word;
            if (got != word) {
                differ(call, ours.get(i).name + " = " + number(word), number(got));
                return;
            }
        }
    }

    private boolean compare(Call call, Value recorded, Leaf ours) {
        if (recorded.kind() == Kind.POINTER) {
            return true;
        }
        String expected = null;
        String got = String.valueOf(ours.value);
        if (ours.value instanceof Float real && Float.compare(real + 0f, (float) recorded.real() + 0f) != 0) {
            expected = String.valueOf((float) recorded.real());
        } else if (ours.value instanceof Boolean truth && truth == (recorded.integer() == 0)) {
            expected = String.valueOf(!truth);
        } else if (ours.value instanceof Integer whole && whole != (int) recorded.integer()) {
            expected = constant(recorded, (int) recorded.integer());
            got = constant(recorded, whole);
        }
        if (expected != null) {
            differ(call, ours.name + " = " + expected, got);
        }
        return expected == null;
    }

    private static void flatten(String name, @Nullable Object value, List<String> ignored, List<Leaf> leaves) {
        if (value instanceof Struct) {
            for (Field field : value.getClass().getFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    Object member = ignored.contains(field.getName()) ? null : read(field, value);
                    flatten(name + "." + field.getName(), member, ignored, leaves);
                }
            }
        } else if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                flatten(name + "[" + i + "]", Array.get(value, i), ignored, leaves);
            }
        } else {
            leaves.add(new Leaf(name, value));
        }
    }

    private static @Nullable Object read(Field field, Object struct) {
        try {
            return field.get(struct);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String describe(Call call, int result) {
        Value recorded = call.resultValue();
        if (recorded.kind() == Kind.FLOAT) {
            return String.valueOf(Float.intBitsToFloat(result));
        }
        String method = call.function().method();
        boolean number =
                NUMBERS.contains(method) || method.equals("ShowCursor") || method.equals("GetSoftwareVertexProcessing");
        return number ? constant(recorded, result) : Names.hresult(result);
    }

    /** A value in the words of the recorded enumeration, if it has any. */
    private static String constant(Value recorded, int value) {
        if (recorded.kind() == Kind.ENUM) {
            for (int i = 0; i < recorded.constants().size(); i++) {
                if (recorded.constants().get(i).intValue() == value) {
                    return recorded.names().get(i);
                }
            }
        }
        return number(value);
    }

    private static String number(int value) {
        return value >>> 16 == 0 ? Integer.toString(value) : "0x" + Integer.toHexString(value);
    }
}
