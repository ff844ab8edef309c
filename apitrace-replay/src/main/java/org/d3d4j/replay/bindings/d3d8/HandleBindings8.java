package org.d3d4j.replay.bindings.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import java.util.Map;
import java.util.WeakHashMap;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.Structs;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.translator.state.IntMap;
import org.jspecify.annotations.Nullable;

/**
 * The methods that take or give a shader handle or a state-block token. Each runtime numbers these in its own way, so the
 * recorded numbers are mapped to ours, device by device.
 */
final class HandleBindings8 {
    /** No object has this handle, and it is no FVF code. */
    private static final int INVALID = -1;

    /** Wine's handles lie above this. Those of Windows have {@code D3DFVF_RESERVED0} set. */
    private static final int HIGHEST_FVF_IN_WINE = 0xf0000000;

    private final ObjectMap objects;
    private final Checker check;
    private final Map<IDirect3DDevice8, Handles> byDevice = new WeakHashMap<>();

    /** From recorded numbers to ours. */
    private record Handles(IntMap<Integer> vertex, IntMap<Integer> pixel, IntMap<Integer> blocks) {}

    HandleBindings8(Session session) {
        objects = session.objects();
        check = session.checker();
    }

    @Nullable
    Handler bind(String method) {
        return switch (method) {
            case "CreateVertexShader" -> this::createVertexShader;
            case "SetVertexShader" -> c -> self(c).SetVertexShader(vertex(c));
            case "GetVertexShader" -> c -> compare(c, vertex(c), self(c).GetVertexShader());
            case "DeleteVertexShader" -> c -> forget(c, handles(c).vertex, self(c).DeleteVertexShader(vertex(c)));
            case "GetVertexShaderDeclaration" -> c -> tokens(c, self(c).GetVertexShaderDeclaration(vertex(c)));
            case "GetVertexShaderFunction" -> c -> tokens(c, self(c).GetVertexShaderFunction(vertex(c)));
            case "CreatePixelShader" ->
                c -> put(c, 2, handles(c).pixel, self(c).CreatePixelShader(Structs.tokens(c, 1)));
            case "SetPixelShader" -> c -> self(c).SetPixelShader(pixel(c));
            case "GetPixelShader" -> c -> compare(c, pixel(c), self(c).GetPixelShader());
            case "DeletePixelShader" -> c -> forget(c, handles(c).pixel, self(c).DeletePixelShader(pixel(c)));
            case "GetPixelShaderFunction" -> c -> tokens(c, self(c).GetPixelShaderFunction(pixel(c)));
            case "CreateStateBlock" -> c -> put(c, 2, handles(c).blocks, self(c).CreateStateBlock(c.intAt(1)));
            case "EndStateBlock" -> c -> put(c, 1, handles(c).blocks, self(c).EndStateBlock());
            case "ApplyStateBlock" -> c -> self(c).ApplyStateBlock(block(c));
            case "CaptureStateBlock" -> c -> self(c).CaptureStateBlock(block(c));
            case "DeleteStateBlock" -> c -> forget(c, handles(c).blocks, self(c).DeleteStateBlock(block(c)));
            default -> null;
        };
    }

    private int createVertexShader(Call c) {
        int[] function = c.isNull(2) ? null : Structs.tokens(c, 2);
        return put(c, 3, handles(c).vertex, self(c).CreateVertexShader(Structs.tokens(c, 1), function, c.intAt(4)));
    }

    private static int put(Call c, int argument, IntMap<Integer> map, int handle) {
        if (!Checker.failedAtCapture(c)) {
            map.put(c.intAt(argument), handle);
        }
        return D3D_OK;
    }

    /** Our number may be given out again, and must not be reached through the recorded one. */
    private static int forget(Call c, IntMap<Integer> map, int result) {
        if (SUCCEEDED(result)) {
            map.put(c.intAt(1), INVALID);
        }
        return result;
    }

    private int compare(Call c, int expected, int got) {
        if (got != expected && !c.isNull(1) && !Checker.failedAtCapture(c)) {
            String other = got == 0 ? "0" : "another shader or FVF code";
            check.differ(c, "pHandle = 0x" + Integer.toHexString(c.intAt(1)), other);
        }
        return D3D_OK;
    }

    /** With a valid handle it fails only when the program's buffer is too small, and then the trace lacks the size. */
    private int tokens(Call c, int[] tokens) {
        check.out(c, 2, tokens);
        check.out(c, 3, 4 * tokens.length);
        return (int) c.result() == D3DERR_INVALIDCALL && c.isNull(2) ? D3DERR_INVALIDCALL : D3D_OK;
    }

    private int vertex(Call c) {
        int recorded = c.intAt(1);
        Integer ours = handles(c).vertex.get(recorded);
        if (ours != null) {
            return ours;
        }
        boolean handle = (recorded & D3DFVF_RESERVED0) != 0 || recorded >>> 16 == HIGHEST_FVF_IN_WINE >>> 16;
        return handle ? INVALID : recorded;
    }

    private int pixel(Call c) {
        return find(handles(c).pixel, c.intAt(1));
    }

    private int block(Call c) {
        return find(handles(c).blocks, c.intAt(1));
    }

    private static int find(IntMap<Integer> map, int recorded) {
        Integer ours = map.get(recorded);
        return ours != null ? ours : recorded == 0 ? 0 : INVALID;
    }

    private Handles handles(Call call) {
        Handles handles = byDevice.get(self(call));
        if (handles == null) {
            handles = new Handles(new IntMap<>(), new IntMap<>(), new IntMap<>());
            byDevice.put(self(call), handles);
        }
        return handles;
    }

    private IDirect3DDevice8 self(Call call) {
        return objects.device(call, IDirect3DDevice8.class);
    }
}
