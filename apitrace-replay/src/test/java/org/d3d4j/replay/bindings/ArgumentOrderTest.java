package org.d3d4j.replay.bindings;

import static org.d3d4j.replay.record.Values.ref;
import static org.junit.jupiter.api.Assertions.*;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.d3d4j.D3DOptions;
import org.d3d4j.IUnknown;
import org.d3d4j.Struct;
import org.d3d4j.abi.NativeApi;
import org.d3d4j.abi.NativeInterface;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.abi.NativeType;
import org.d3d4j.abi.Parameter;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.spi.Direct3DProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every method of every Direct3D 9 interface reaches the Java method of its name, with its numbers and structs in order. */
class ArgumentOrderTest {
    private static final Address SELF = new Address(0x5000);

    /** What the replay replaces by design. */
    private static final List<String> REPLACED =
            List.of("CreateDevice.Adapter", "CreateDeviceEx.Adapter", "CheckResourceResidency.NumResources");

    private final Map<String, Object[]> received = new HashMap<>();
    private int counter;

    @TestFactory
    Stream<DynamicTest> everyInterface() {
        return NativeApi.of(9).interfaces().stream()
                .map(type -> DynamicTest.dynamicTest(
                        type.name(), () -> type.vtable().forEach(method -> check(type, method))));
    }

    private void check(NativeInterface type, NativeMethod method) {
        received.clear();
        counter = 32;
        Capture capture = new Capture();
        capture.function("Direct3DCreate9", Capture.DIRECT3D, 32);
        capture.call(
                "IDirect3D9::QueryInterface",
                0,
                Capture.DIRECT3D,
                Capture.guid(type.iid().high(), type.iid().low()),
                ref(SELF));
        List<Object> arguments = new ArrayList<>(List.of(SELF));
        Map<Parameter, Object> expected = new HashMap<>();
        for (Parameter parameter : method.parameters()) {
            Object[] both = parameter.javaIndex() < 0 ? new Object[] {ref(0), null} : sample(parameter.type());
            arguments.add(both[0]);
            if (both[1] != null && !REPLACED.contains(method.name() + "." + parameter.name())) {
                expected.put(parameter, both[1]);
            }
        }
        String name = type.name() + "::" + method.name();
        capture.call(name, 0, arguments.toArray());

        Player player = new Player(stub(Direct3DProvider.class), D3DOptions.fromSystemProperties());
        player.check(difference -> {});
        player.play(capture.reader());

        assertEquals(
                List.of(),
                player.problems().stream()
                        .filter(line -> line.contains("not supported") || line.contains("skipped"))
                        .toList());
        Object[] got = received.get(method.name());
        assertNotNull(got, name);
        expected.forEach(
                (parameter, value) -> assertEquals(value, got[parameter.javaIndex()], name + " " + parameter.name()));
    }

    /** A recorded value that no other argument has, and what the Java method must receive for it, if that is compared. */
    private Object[] sample(NativeType type) {
        counter += 2;
        if (type instanceof NativeType.Layout layout) {
            Object struct = layout.newInstance();
            List<Object> members = new ArrayList<>();
            boolean comparable = true;
            for (NativeType.Member member : layout.members()) {
                Object[] both =
                        member.type() instanceof NativeType.Array ? new Object[] {0, null} : sample(member.type());
                members.add(both[0]);
                comparable &= !(member.type() instanceof NativeType.Array);
                if (both[1] instanceof Struct inner) {
                    ((NativeType.Layout) member.type())
                            .members()
                            .forEach(field -> field.set(member.get(struct), field.get(inner)));
                } else if (both[1] != null) {
                    member.set(struct, both[1]);
                }
            }
            return new Object[] {Capture.struct(members.toArray()), comparable ? struct : null};
        } else if (type instanceof NativeType.Named named && named.isBool()) {
            return new Object[] {1, true};
        } else if (type == NativeType.Basic.FLOAT) {
            return new Object[] {counter + 0.5f, counter + 0.5f};
        } else if (type == NativeType.Basic.IID) {
            return new Object[] {Capture.guid(0, 0xc000000000000046L), IUnknown.class};
        } else if (type instanceof NativeType.Array || type == NativeType.Basic.SHADER) {
            return new Object[] {List.of(0), null};
        }
        boolean number =
                type instanceof NativeType.Named || type instanceof NativeType.StateValue || (type.size() <= 4);
        return number ? new Object[] {counter, counter} : new Object[2];
    }

    private <T> T stub(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return self == arguments[0];
                    }
                    Object[] given = arguments == null ? new Object[0] : arguments;
                    if (received.containsKey("QueryInterface")
                            || method.getName().equals("QueryInterface")) {
                        received.put(method.getName(), given);
                    }
                    Class<?> result = Arrays.stream(given)
                            .filter(Class.class::isInstance)
                            .<Class<?>>map(Class.class::cast)
                            .findFirst()
                            .orElse(method.getReturnType());
                    return answer(result);
                }));
    }

    private Object answer(Class<?> type) throws ReflectiveOperationException {
        if (type.isInterface()) {
            return stub(type);
        } else if (type.isPrimitive()) {
            return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
        } else if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        return type == ByteBuffer.class
                ? ByteBuffer.allocate(0)
                : type.isRecord()
                        ? new IDirect3DDevice9.StreamSource(null, 0, 0)
                        : type.getConstructor().newInstance();
    }
}
