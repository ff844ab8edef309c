package org.d3d4j.replay.record;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.d3d4j.D3DException;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeApi;
import org.d3d4j.abi.NativeInterface;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.abi.NativeType;
import org.d3d4j.abi.NativeType.Basic;
import org.d3d4j.abi.Parameter;
import org.d3d4j.d3d8.D3D8;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Calls every method of every interface with plausible arguments, then reads and replays the recording. */
class EveryMethodTest {
    private static final Map<String, Integer> NUMBERS = Map.ofEntries(
            Map.entry("Width", 8),
            Map.entry("Height", 8),
            Map.entry("BackBufferWidth", 8),
            Map.entry("BackBufferHeight", 8),
            Map.entry("Depth", 2),
            Map.entry("EdgeLength", 4),
            Map.entry("Length", 64),
            Map.entry("Format", D3DFMT_A8R8G8B8),
            Map.entry("BackBufferFormat", D3DFMT_X8R8G8B8),
            Map.entry("AutoDepthStencilFormat", D3DFMT_D16),
            Map.entry("IndexDataFormat", D3DFMT_INDEX16),
            Map.entry("CreateIndexBuffer.Format", D3DFMT_INDEX16),
            Map.entry("CreateDepthStencilSurface.Format", D3DFMT_D16),
            Map.entry("Pool", D3DPOOL_SYSTEMMEM),
            Map.entry("DeviceType", D3DDEVTYPE_HAL),
            Map.entry("BehaviorFlags", D3DCREATE_HARDWARE_VERTEXPROCESSING),
            Map.entry("SwapEffect", D3DSWAPEFFECT_DISCARD),
            Map.entry("CreateQuery.Type", D3DQUERYTYPE_EVENT),
            Map.entry("CreateStateBlock.Type", D3DSBT_ALL),
            Map.entry("State", D3DTS_VIEW),
            Map.entry("PrimitiveType", D3DPT_POINTLIST),
            Map.entry("PrimitiveCount", 1),
            Map.entry("VertexStreamZeroStride", 12),
            Map.entry("Vector4fCount", 1),
            Map.entry("Vector4iCount", 1),
            Map.entry("BoolCount", 2),
            Map.entry("ConstantCount", 1),
            Map.entry("SizeOfData", 4),
            Map.entry("dwSize", 4));

    private final Set<String> called = new TreeSet<>();
    private final List<IUnknown> references = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(Entry.class)
    void everyCallIsWrittenAndReplays(Entry entry, @TempDir Path folder) {
        Path file = folder.resolve("every.trace");
        references.add(
                switch (entry) {
                    case D3D8 -> D3D8.Direct3DCreate8(D3D8.D3D_SDK_VERSION, Recordings.to(file));
                    case D3D9 -> Direct3DCreate9(D3D_SDK_VERSION, Recordings.to(file));
                    case D3D9EX -> Direct3DCreate9Ex(D3D_SDK_VERSION, Recordings.to(file));
                });
        NativeApi api = entry.api();
        Set<NativeInterface> visited = new HashSet<>();
        for (int i = 0; i < references.size(); i++) {
            NativeInterface type = api.interfaceOf(references.get(i), true);
            if (visited.add(type)) {
                callAll(type, references.get(i));
            }
        }
        Deque<IUnknown> latestFirst = new ArrayDeque<>();
        references.forEach(latestFirst::push);
        latestFirst.forEach(IUnknown::Release);

        for (NativeInterface type : api.interfaces()) {
            boolean expected = entry == Entry.D3D9EX || !type.name().endsWith("Ex");
            assertEquals(expected, references.stream().anyMatch(type.javaType()::isInstance), type.name());
        }
        called.add(entry.signature().name());
        called.add("memcpy");
        assertEquals(
                called,
                Recordings.dump(file).stream()
                        .map(line -> line.substring(0, line.indexOf('(')))
                        .collect(Collectors.toCollection(TreeSet::new)));
        Recordings.replay(file);
    }

    private void callAll(NativeInterface type, IUnknown object) {
        for (NativeMethod method : type.vtable()) {
            if (method.name().equals("CreateDevice") && type.name().endsWith("Ex")) {
                continue;
            }
            Object[] arguments = method.parameters().stream()
                    .filter(parameter -> parameter.javaIndex() >= 0)
                    .map(parameter -> argument(method, parameter))
                    .toArray();
            called.add(type.name() + "::" + method.name());
            try {
                if (NativeMethod.call(method.java(), object, arguments) instanceof IUnknown reference) {
                    references.add(reference);
                }
            } catch (D3DException recordedAsAFailure) {
                assertTrue(FAILED(recordedAsAFailure.hresult()));
            }
        }
    }

    private static Object argument(NativeMethod method, Parameter parameter) {
        if (parameter.type() == Basic.SHADER) {
            return method.name().contains("Pixel")
                    ? new int[] {D3DPS_VERSION(1, 1), D3DSIO_MOV, 0x800f0000, 0x90e40000, D3DSIO_END}
                    : new int[] {D3DVS_VERSION(1, 1), D3DSIO_MOV, 0xc00f0000, 0xa0e40000, D3DSIO_END};
        }
        if (parameter.name().equals("pDeclaration")) {
            return new int[] {D3D8.D3DVSD_STREAM(0), D3D8.D3DVSD_REG(0, D3D8.D3DVSDT_FLOAT3), D3D8.D3DVSD_END()};
        }
        Integer special = NUMBERS.get(method.name() + "." + parameter.name());
        Class<?> java = method.java().getParameterTypes()[parameter.javaIndex()];
        boolean wholeLevel = parameter.name().matches("pRect|pBox|pDirty.*")
                && !method.name().contains("Scissor");
        return special != null ? special : wholeLevel ? null : value(parameter.name(), parameter.type(), java);
    }

    private static Object value(String name, NativeType type, Class<?> java) {
        if (type instanceof NativeType.Layout layout) {
            Object struct = layout.newInstance();
            layout.members().stream()
                    .filter(member -> member.field().getType().isPrimitive())
                    .forEach(member -> member.set(
                            struct,
                            value(
                                    member.field().getName(),
                                    member.type(),
                                    member.field().getType())));
            return struct;
        }
        if (type instanceof NativeType.Array array && java.isArray()) {
            Object elements =
                    Array.newInstance(java.getComponentType(), array.length().isOpen() ? 1 : 256);
            if (elements instanceof Object[] structs) {
                Arrays.setAll(structs, i -> value("", array.element(), java.getComponentType()));
            }
            return elements;
        }
        return switch (java.getSimpleName()) {
            case "int" -> NUMBERS.getOrDefault(name, 0);
            case "long" -> 0L;
            case "float" -> 0f;
            case "boolean" -> true;
            case "ByteBuffer" -> ByteBuffer.allocate(64);
            case "GUID" -> new GUID(1, 2);
            case "Class" -> IUnknown.class;
            default -> null;
        };
    }
}
