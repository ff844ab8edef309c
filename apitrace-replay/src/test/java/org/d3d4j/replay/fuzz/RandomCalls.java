package org.d3d4j.replay.fuzz;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ref;
import static org.d3d4j.replay.testing.Capture.DEVICE;
import static org.d3d4j.replay.testing.Capture.DIRECT3D;
import static org.d3d4j.replay.testing.Capture.struct;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.d3d4j.abi.NativeApi;
import org.d3d4j.abi.NativeInterface;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.abi.NativeType;
import org.d3d4j.abi.Parameter;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.testing.Capture;

/** Turns any bytes into a well-formed capture whose calls have the right types and reckless values. */
final class RandomCalls {
    private static final long BITS = 0x9000_0000L;
    private static final int[] EDGES = {
        -1,
        -4,
        255,
        256,
        257,
        65_535,
        65_536,
        0x4000_0001,
        0x8000_0001,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        0x7fc0_0000
    };
    private static final int[] SMALL = {0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 4, 8, 12, 16, 20, 32, 64};
    private static final float[] FLOATS = {0, 1, 1, -1, 0.5f, 8, 1e30f, Float.NaN, Float.POSITIVE_INFINITY};
    private static final int[] FORMATS = {D3DFMT_A8R8G8B8, D3DFMT_X8R8G8B8, D3DFMT_INDEX16, D3DFMT_D24S8, D3DFMT_DXT1};
    private static final int[][] SHADERS = {
        {0xffff0101, 1, 0x800f0000, 0x90e40000, 0xffff},
        {0xfffe0101, 31, 0x80000000, 0x900f0000, 1, 0xc00f0000, 0x90e40000, 0xffff}
    };

    private record Made(NativeInterface type, Address address) {}

    private final ByteBuffer input;
    private final NativeApi api;
    private final Capture capture = new Capture();
    private final List<Made> made = new ArrayList<>();
    private final NativeInterface device;

    private RandomCalls(byte[] bytes) {
        input = ByteBuffer.wrap(bytes);
        String version = List.of("8", "9", "9", "9Ex").get(pick(4));
        api = NativeApi.of(version.equals("8") ? 8 : 9);
        device = api.find(type -> type.name().equals("IDirect3DDevice" + version));
        made.add(new Made(device, DEVICE));
        Object parameters = version.equals("8")
                ? struct(8, 8, D3DFMT_A8R8G8B8, 1, 0, 1, Capture.WINDOW, 1, 1, D3DFMT_D24S8, 0, 0, 0)
                : struct(8, 8, D3DFMT_A8R8G8B8, 1, 0, 0, 1, Capture.WINDOW, 1, 1, D3DFMT_D24S8, 0, 0, 0);
        capture.function("Direct3DCreate" + version, version.equals("9Ex") ? 0 : DIRECT3D, 32, ref(DIRECT3D));
        int flags = pick(2) == 0 ? D3DCREATE_HARDWARE_VERTEXPROCESSING : D3DCREATE_SOFTWARE_VERTEXPROCESSING;
        capture.call(
                "IDirect3D" + version + "::CreateDevice",
                0,
                DIRECT3D,
                0,
                1,
                Capture.WINDOW,
                flags,
                parameters,
                ref(DEVICE));
        capture.call(
                device.name() + (version.equals("8") ? "::SetVertexShader" : "::SetFVF"),
                0,
                DEVICE,
                D3DFVF_XYZ | D3DFVF_TEX1);
    }

    static Capture capture(byte[] bytes) {
        RandomCalls calls = new RandomCalls(bytes);
        while (calls.input.hasRemaining()) {
            calls.addCall();
        }
        return calls.capture;
    }

    private void addCall() {
        Made self = made.get(pick(2) == 0 ? 0 : made.size() - 1 - pick(Math.min(made.size(), 12)));
        String theme = List.of("", "", "", "Create", "Draw", "Lock", "SetStreamSource", "SetIndices", "SetTexture")
                .get(pick(9));
        List<NativeMethod> themed = self.type.vtable().stream()
                .filter(method -> method.name().startsWith(theme))
                .toList();
        NativeMethod method = choose(themed.isEmpty() ? self.type.vtable() : themed);
        List<Object> arguments = new ArrayList<>(List.of(self.address));
        for (Parameter parameter : method.parameters()) {
            boolean size =
                    List.of("Width", "Height", "Depth", "EdgeLength", "Length").contains(parameter.name());
            arguments.add(
                    parameter.direction().isOutput()
                            ? output(parameter.type())
                            : size && pick(8) > 0 ? 1 + pick(70) : value(parameter.type()));
        }
        capture.call(
                self.type.name() + "::" + method.name(), pick(32) == 1 ? D3DERR_INVALIDCALL : 0, arguments.toArray());
        if (method.name().startsWith("Lock")) {
            capture.memcpy(BITS + (pick(2) == 0 ? 0 : number()), blob());
            if (pick(4) > 0) {
                int keys = method.indexOf("Level") + 2;
                capture.call(
                        self.type.name() + "::Unl" + method.name().substring(1),
                        0,
                        arguments.subList(0, keys).toArray());
            }
        }
    }

    private Object output(NativeType type) {
        if (type instanceof NativeType.Reference reference) {
            Address address = new Address(0x10000 + 16L * pick(256));
            made.add(new Made(api.find(candidate -> candidate.javaType() == reference.javaType()), address));
            return ref(address);
        }
        return ref(value(type));
    }

    private Object value(NativeType type) {
        if (type instanceof NativeType.Named named && pick(16) > 0) {
            List<Integer> values = List.copyOf(named.values().values());
            if (named.name().equals("D3DFORMAT") && pick(2) == 0) {
                return FORMATS[pick(FORMATS.length)];
            }
            return named.flags()
                    ? (pick(2) == 0 ? 0 : choose(values) | (pick(2) == 0 ? 0 : choose(values)))
                    : choose(values);
        } else if (type instanceof NativeType.Reference reference) {
            List<Made> fitting = made.stream()
                    .filter(each -> reference.javaType().isAssignableFrom(each.type.javaType()))
                    .toList();
            return pick(8) == 0 ? null : choose(fitting.isEmpty() || pick(16) == 1 ? made : fitting).address;
        } else if (type instanceof NativeType.Layout layout) {
            boolean optional = layout.members().size() <= 6
                    && !layout.javaType().getSimpleName().contains("LOCKED");
            return pick(optional ? 3 : 32) == 1
                    ? null
                    : struct(layout.members().stream()
                            .map(member -> value(member.type()))
                            .toArray());
        } else if (type instanceof NativeType.Array array) {
            List<Object> elements = new ArrayList<>();
            for (int i = array.element().size() == 1 ? 0 : pick(9); i > 0; i--) {
                elements.add(value(array.element()));
            }
            return array.element().size() == 1 ? blob() : elements;
        } else if (type == NativeType.Basic.SHADER) {
            List<Integer> tokens = new ArrayList<>();
            for (int token : SHADERS[pick(2)]) {
                tokens.add(pick(16) == 1 ? token ^ 1 << pick(32) : token);
            }
            return tokens;
        } else if (type == NativeType.Basic.IID || type == NativeType.Basic.GUID) {
            NativeInterface named = choose(api.interfaces());
            return Capture.guid(named.iid().high(), named.iid().low());
        } else if (type == NativeType.Basic.HANDLE) {
            return pick(16) == 1 ? ref(blob()) : null;
        }
        return type == NativeType.Basic.FLOAT
                ? (Object) FLOATS[pick(FLOATS.length)]
                : type == NativeType.Basic.LOCKED ? new Address(BITS) : (Object) number();
    }

    private int number() {
        return pick(8) == 1 ? EDGES[pick(EDGES.length)] : SMALL[pick(SMALL.length)];
    }

    private byte[] blob() {
        byte[] bytes = new byte[pick(256) * 3];
        if (pick(2) == 0) {
            new Random(pick(256)).nextBytes(bytes);
        }
        return bytes;
    }

    private <T> T choose(List<T> choices) {
        return choices.get(pick(choices.size()));
    }

    private int pick(int count) {
        return input.hasRemaining() ? (input.get() & 0xff) % count : 0;
    }
}
