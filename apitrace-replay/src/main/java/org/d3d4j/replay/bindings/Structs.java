package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.D3DERR_INVALIDCALL;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.d3d4j.D3DBOX;
import org.d3d4j.D3DCOLORVALUE;
import org.d3d4j.D3DException;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DRECT;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.PALETTEENTRY;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DRECTPATCH_INFO;
import org.d3d4j.d3d9.D3DTRIPATCH_INFO;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Kind;
import org.d3d4j.replay.trace.Leaves;
import org.d3d4j.spi.Buffers;
import org.jspecify.annotations.Nullable;

/**
 * Reads the structs and arrays that both APIs take. The instance methods are for calls made many times a frame, and
 * return the same object every time.
 */
public final class Structs {
    /** More constants than any device has, in numbers. */
    private static final int MAX_NUMBERS = 1 << 16;

    private final D3DMATRIX matrix = new D3DMATRIX();
    private final RECT rect = new RECT();
    private float[] floats = new float[1024];

    public D3DMATRIX matrix(Call call, int argument) {
        return matrix.set(required(call, argument).nextFloats(floats, 16), 0);
    }

    public RECT requiredRect(Call call, int argument) {
        Leaves in = required(call, argument);
        return rect.set(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt());
    }

    /** An array that starts with the floats of an array or blob, then zeros up to {@code count} vectors of four. */
    public float[] vectors(Call call, int argument, int count) {
        int length = numbers(call, argument, count, 4);
        if (floats.length < length) {
            floats = new float[length];
        }
        if (!call.isBlob(argument)) {
            return call.leavesAt(argument).nextFloats(floats, length);
        }
        ByteBuffer bytes = call.blobAt(argument).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < length; i++) {
            floats[i] = bytes.remaining() >= 4 ? bytes.getFloat() : 0;
        }
        return floats;
    }

    /** The fields of a struct that may not be null: a null pointer is {@code D3DERR_INVALIDCALL}. */
    public static Leaves required(Call call, int argument) {
        if (call.isNull(argument)) {
            throw new D3DException(D3DERR_INVALIDCALL, "a pointer is NULL");
        }
        return call.leavesAt(argument);
    }

    /** {@code count} groups of {@code width} integers. */
    public static int[] ints(Call call, int argument, int count, int width) {
        int[] values = new int[numbers(call, argument, count, width)];
        if (call.isBlob(argument)) {
            return Arrays.copyOf(tokens(call, argument), values.length);
        }
        Leaves in = call.leavesAt(argument);
        for (int i = 0; i < values.length; i++) {
            values[i] = in.nextInt();
        }
        return values;
    }

    public static boolean[] booleans(Call call, int argument, int count) {
        int[] words = ints(call, argument, count, 1);
        boolean[] values = new boolean[words.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = words[i] != 0;
        }
        return values;
    }

    /** The recorded floats of an optional array. */
    public static float @Nullable [] floats(Call call, int argument) {
        int length = call.lengthAt(argument);
        return call.isNull(argument) ? null : call.leavesAt(argument).nextFloats(new float[length], length);
    }

    /** Shader bytecode or a declaration, recorded as a blob or an array, with or without its disassembly. */
    public static int[] tokens(Call call, int argument) {
        if (call.isBlob(argument)) {
            return Buffers.tokens(call.blobAt(argument));
        }
        if (call.valueAt(argument).kind() == Kind.STRING) {
            throw new SkippedCall("the tracer recorded the shader's text and not its bytecode");
        }
        int[] tokens = new int[call.valueAt(argument).leaves().size()];
        Leaves in = required(call, argument);
        for (int i = 0; i < tokens.length; i++) {
            tokens[i] = in.nextInt();
        }
        return tokens;
    }

    public static @Nullable RECT rect(Call call, int argument) {
        Leaves in = call.leavesAt(argument);
        return in.hasNext() ? new RECT(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt()) : null;
    }

    public static @Nullable POINT point(Call call, int argument) {
        Leaves in = call.leavesAt(argument);
        return in.hasNext() ? new POINT(in.nextInt(), in.nextInt()) : null;
    }

    public static @Nullable D3DBOX box(Call call, int argument) {
        Leaves in = call.leavesAt(argument);
        return in.hasNext()
                ? new D3DBOX(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt())
                : null;
    }

    public static D3DRECT @Nullable [] clearRects(Call call, int argument) {
        if (call.isNull(argument)) {
            return null;
        }
        D3DRECT[] rects = new D3DRECT[call.lengthAt(argument)];
        Leaves in = call.leavesAt(argument);
        for (int i = 0; i < rects.length; i++) {
            rects[i] = new D3DRECT(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt());
        }
        return rects;
    }

    /** Always 256 entries. Tracers have recorded fewer; the rest are then opaque black. */
    public static PALETTEENTRY[] palette(Call call, int argument) {
        Leaves in = required(call, argument);
        PALETTEENTRY[] entries = new PALETTEENTRY[256];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = in.hasNext()
                    ? new PALETTEENTRY(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt())
                    : new PALETTEENTRY(0, 0, 0, 0xff);
        }
        return entries;
    }

    public static D3DGAMMARAMP gammaRamp(Call call, int argument) {
        Leaves in = required(call, argument);
        D3DGAMMARAMP ramp = new D3DGAMMARAMP();
        for (int[] channel : new int[][] {ramp.red, ramp.green, ramp.blue}) {
            for (int i = 0; i < channel.length; i++) {
                channel[i] = in.nextInt();
            }
        }
        return ramp;
    }

    public static @Nullable D3DRECTPATCH_INFO rectPatch(Call call, int argument) {
        Leaves in = call.leavesAt(argument);
        if (!in.hasNext()) {
            return null;
        }
        D3DRECTPATCH_INFO info = new D3DRECTPATCH_INFO();
        info.StartVertexOffsetWidth = in.nextInt();
        info.StartVertexOffsetHeight = in.nextInt();
        info.Width = in.nextInt();
        info.Height = in.nextInt();
        info.Stride = in.nextInt();
        info.Basis = in.nextInt();
        info.Degree = in.nextInt();
        return info;
    }

    public static @Nullable D3DTRIPATCH_INFO triPatch(Call call, int argument) {
        Leaves in = call.leavesAt(argument);
        if (!in.hasNext()) {
            return null;
        }
        D3DTRIPATCH_INFO info = new D3DTRIPATCH_INFO();
        info.StartVertexOffset = in.nextInt();
        info.NumVertices = in.nextInt();
        info.Basis = in.nextInt();
        info.Degree = in.nextInt();
        return info;
    }

    public static void read(Leaves in, D3DCOLORVALUE color) {
        color.r = in.nextFloat();
        color.g = in.nextFloat();
        color.b = in.nextFloat();
        color.a = in.nextFloat();
    }

    public static void read(Leaves in, D3DVECTOR vector) {
        vector.x = in.nextFloat();
        vector.y = in.nextFloat();
        vector.z = in.nextFloat();
    }

    /** A count that no device accepts gives no numbers, and the device refuses the call. */
    private static int numbers(Call call, int argument, int count, int width) {
        if (count != 0) {
            required(call, argument);
        }
        return count < 0 || count > MAX_NUMBERS / width ? 0 : count * width;
    }
}
