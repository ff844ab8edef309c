package org.d3d4j.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.d3d4j.GUID;
import org.d3d4j.HANDLE;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.RGNDATA;
import org.d3d4j.abi.Header.Prototype;
import org.d3d4j.abi.NativeType.Basic;
import org.d3d4j.abi.NativeType.Layout;
import org.d3d4j.abi.NativeType.Member;
import org.d3d4j.abi.NativeType.Named;
import org.d3d4j.abi.NativeType.Reference;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.d3d9.D3D9;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The mirrored API, and the description that the COM view and the recorder use, against the C headers. */
@ParameterizedClass
@ValueSource(ints = {8, 9})
class HeaderConformanceTest {
    /** What the headers have and Java leaves out, with the reason. */
    private static final Map<String, String> OMITTED = Map.of(
            ".*FORCE_(DWORD|UINT)", "only makes a C enum 32 bits wide",
            "INTERFACE|_FACD3D|MAKE_D3D(HRESULT|STATUS)", "serves the header itself",
            "D3DSINCOSCONST[12]", "a list of floats, not a value",
            "D3DCPCAPS_.*|D3DCONTENTPROTECTIONCAPS|D3DOVERLAYCAPS.*", "there is no protected or overlaid video",
            "D3DDEVINFO_.*|D3DRESOURCESTATS|D3DMEMORYPRESSURE",
                    "the answer of a query that is reported as not available",
            "D3DRANGE|D3DLINEPATTERN", "no method takes one",
            "D3DPERF_.*", "markers for Microsoft's profiler");

    /** Constants of Microsoft's SDK that these headers lack. */
    private static final String SDK_ONLY = "S_NOT_RESIDENT|S_RESIDENT_IN_SHARED_MEMORY|D3D9_RESOURCE_PRIORITY_.*"
            + "|D3DPRESENT_(DONOTFLIP|FLIPRESTART|VIDEO_RESTRICT_TO_MONITOR|UPDATEOVERLAYONLY|HIDEOVERLAY"
            + "|UPDATECOLORKEY|FORCEIMMEDIATE)";

    private static final String SDK_ONLY_8 = "D3DCREATE_DISABLE_DRIVER_MANAGEMENT|D3DPV_DONOTCOPYDATA|D3DSGR_.*"
            + "|D3DCURSOR_IMMEDIATE_UPDATE|D3DPRESENT_(RATE_.*|BACK_BUFFERS_MAX)";

    private final int version;
    private final NativeApi api;
    private final Class<?> mirror;
    private Header header;

    HeaderConformanceTest(int version) {
        this.version = version;
        api = NativeApi.of(version);
        mirror = version == 8 ? D3D8.class : D3D9.class;
    }

    @BeforeEach
    void readHeader(@TempDir Path scratch) {
        header = new Header(version, scratch);
    }

    @Test
    void constantsHaveTheHeadersValues() throws IllegalAccessException {
        Map<String, Integer> java = new TreeMap<>();
        for (Field field : mirror.getFields()) {
            java.put(field.getName(), field.getInt(null));
        }
        List<String> declared = header.constants();
        assertTrue(declared.size() > 700);
        assertEquals(Set.of(), missing(declared, java.keySet()));
        java.keySet().removeIf(name -> !declared.contains(name) && name.matches(version == 8 ? SDK_ONLY_8 : SDK_ONLY));
        assertValues(java);
    }

    @Test
    void macrosGiveTheHeadersValues() throws ReflectiveOperationException {
        List<String> declared = header.functions();
        Map<String, Integer> java = new TreeMap<>();
        Set<String> names = new TreeSet<>();
        for (Method method : mirror.getDeclaredMethods()) {
            names.add(method.getName());
            if (declared.contains(method.getName()) && method.getReturnType() == int.class) {
                Object[] arguments = IntStream.range(0, method.getParameterCount())
                        .mapToObj(i -> sample(method.getParameterTypes()[i], i))
                        .toArray();
                String call = Arrays.stream(arguments)
                        .map(value -> value instanceof Character letter ? "'" + letter + "'" : value.toString())
                        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
                java.put(call, (Integer) method.invoke(null, arguments));
            }
        }
        assertTrue(java.size() > 15);
        // This d3d9.h still has the declaration tokens of Direct3D 8, which no method of it takes.
        declared.removeIf(name -> version == 9 && name.startsWith("D3DVSD_"));
        assertEquals(Set.of(), missing(declared, names));
        assertValues(java);
    }

    @Test
    void structsHaveTheHeadersFieldsAndLayout() {
        Map<String, Map<String, String>> declared = header.structs();
        Map<String, Integer> java = new LinkedHashMap<>();
        Set<String> names = new TreeSet<>();
        for (Layout layout : api.structs()) {
            String name = layout.javaType().getSimpleName();
            names.add(name);
            List<String> fields = layout.members().stream()
                    .map(member -> member.field().getName())
                    .toList();
            assertEquals(
                    new TreeSet<>(fields),
                    Arrays.stream(layout.javaType().getFields())
                            .filter(field -> !Modifier.isStatic(field.getModifiers()))
                            .map(Field::getName)
                            .collect(Collectors.toSet()));
            if (name.startsWith("D3D")) {
                assertEquals(List.copyOf(declared.get(name).keySet()), fields, name);
            }
            java.put("sizeof(" + name + ")", layout.size());
            for (Member member : layout.members()) {
                String field = "((" + name + " *) 0)->" + member.field().getName();
                assertTrue(fits(member.type(), member.field().getType()), field);
                java.put("(size_t) &" + field, member.offset());
                java.put("sizeof(" + field + ")", member.type().size());
                java.put("_Generic(" + field + ", float: 1, default: 0)", member.type() == Basic.FLOAT ? 1 : 0);
            }
        }
        assertEquals(Set.of(), missing(declared.keySet(), names));
        assertValues(java);
    }

    @Test
    void vtablesHaveTheHeadersSlotsAndParameters() {
        Map<String, List<Prototype>> declared = header.vtables();
        Map<String, Integer> java = new LinkedHashMap<>();
        for (NativeInterface type : api.interfaces().subList(1, api.interfaces().size())) {
            List<Prototype> prototypes = declared.remove(type.name());
            assertEquals(
                    prototypes.stream().map(Prototype::name).toList(),
                    type.vtable().stream().map(NativeMethod::name).toList());
            for (int slot = 0; slot < prototypes.size(); slot++) {
                NativeMethod method = type.vtable().get(slot);
                java.put("offsetof(" + type.name() + "Vtbl, " + method.name() + ")", slot * NativeType.POINTER_SIZE);
                assertEquals(shape(prototypes.get(slot)), shape(method), type.name() + "::" + method.name());
            }
            GUID iid = type.iid();
            String constant = "IID_" + type.name();
            java.put(constant + ".Data1", (int) (iid.high() >>> 32));
            java.put(constant + ".Data2 << 16 | " + constant + ".Data3", (int) iid.high());
            for (int i = 0; i < 8; i++) {
                java.put(constant + ".Data4[" + i + "]", (int) ((iid.low() >>> (56 - 8 * i)) & 0xff));
            }
        }
        assertEquals(Set.of(), declared.keySet(), "interfaces that Java lacks");
        assertValues(java);
    }

    @Test
    void javaMethodsMatchTheirSlots() {
        for (NativeInterface type : api.interfaces()) {
            assertEquals(
                    type.vtable().stream().map(NativeMethod::name).collect(Collectors.toSet()),
                    Arrays.stream(type.javaType().getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .collect(Collectors.toSet()));
            for (NativeMethod method : type.vtable()) {
                Class<?> returned = method.java().getReturnType();
                List<Class<?>> outputs = new ArrayList<>(List.of(returned));
                if (returned.isRecord()) {
                    outputs.clear();
                    Arrays.stream(returned.getRecordComponents()).forEach(part -> outputs.add(part.getType()));
                }
                for (Parameter parameter : method.parameters()) {
                    if (parameter.constant() == null && parameter.direction() != Parameter.Direction.SIZE) {
                        Class<?> actual = parameter.javaIndex() < 0
                                ? outputs.remove(0)
                                : method.java().getParameterTypes()[parameter.javaIndex()];
                        assertTrue(fits(parameter.type(), actual), method.java() + ": " + parameter.name());
                    }
                }
                assertTrue(
                        method.hasOutputs()
                                ? outputs.isEmpty()
                                : method.result() == null ? returned == void.class : fits(method.result(), returned),
                        method.java().toString());
            }
        }
    }

    private void assertValues(Map<String, Integer> java) {
        Map<String, Integer> wrong = header.evaluate(java.keySet());
        wrong.entrySet().removeIf(entry -> entry.getValue().equals(java.get(entry.getKey())));
        assertEquals(Map.of(), wrong, "the header's values, where Java's differ");
    }

    private static Set<String> missing(Collection<String> declared, Set<String> mirrored) {
        Set<String> missing = new TreeSet<>(declared);
        missing.removeIf(
                name -> mirrored.contains(name) || OMITTED.keySet().stream().anyMatch(name::matches));
        return missing;
    }

    private static Object sample(Class<?> type, int position) {
        if (type == char.class) {
            return (char) ('A' + position);
        }
        return type == float.class ? (Object) (0.25f * (position + 1)) : (Object) (position + 3);
    }

    /** The result and each parameter as a number, a float, or pointers to a named struct or interface or to neither. */
    private List<String> shape(Prototype prototype) {
        List<String> shape =
                new ArrayList<>(List.of(prototype.result().equals("void") ? "void" : shape(prototype.result())));
        prototype.parameters().forEach(parameter -> shape.add(shape(parameter)));
        return shape;
    }

    private String shape(String declaration) {
        String type = declaration.replaceAll("\\b(const|struct)\\b", "").strip().split("\\W", 2)[0];
        String stars = declaration.replaceAll("[^*]", "");
        if (type.matches("HWND|HDC|HMONITOR|HANDLE|REFIID|REFGUID|RGNDATA") || (type + stars).equals("void*")) {
            return "*";
        }
        if (stars.length() == 2 && !type.startsWith("IDirect")) {
            return "*";
        }
        boolean named = type.startsWith("IDirect")
                || api.structs().stream()
                        .anyMatch(layout -> layout.javaType().getSimpleName().equals(type));
        return (named ? type : type.equalsIgnoreCase("float") ? "float" : "number") + stars;
    }

    private static List<String> shape(NativeMethod method) {
        List<String> shape = new ArrayList<>(List.of(method.result() == null ? "void" : shape(method.result())));
        for (Parameter parameter : method.parameters()) {
            String type = shape(parameter.type());
            boolean untyped = type.equals("*") || parameter.traceForm() != Parameter.TraceForm.ELEMENTS;
            shape.add(untyped ? "*" : parameter.isIndirect() ? type + "*" : type);
        }
        return shape;
    }

    private static String shape(NativeType type) {
        if (type instanceof NativeType.Array array) {
            return array.element() == Basic.BYTE ? "*" : shape(array.element());
        }
        if (type instanceof Reference reference) {
            return reference.javaType() == IUnknown.class
                    ? "*"
                    : reference.javaType().getSimpleName() + "*";
        }
        if (type instanceof Layout layout) {
            return layout.javaType().getSimpleName();
        }
        if (type == Basic.SHADER) {
            return "number*";
        }
        return type == Basic.FLOAT ? "float" : type.size() > 4 ? "*" : "number";
    }

    private static boolean fits(NativeType type, Class<?> java) {
        if (type instanceof NativeType.Array array) {
            return array.element() == Basic.BYTE
                    ? java == ByteBuffer.class
                    : array.element() == Basic.CHAR
                            ? java == String.class
                            : java.isArray() && fits(array.element(), java.getComponentType());
        }
        if (type instanceof Reference reference) {
            return java == reference.javaType();
        }
        if (type instanceof Layout layout) {
            return java == layout.javaType();
        }
        if (!(type instanceof Basic basic)) {
            return java == (type instanceof Named named && named.isBool() ? boolean.class : int.class);
        }
        return switch (basic) {
            case BYTE, CHAR, WORD, DWORD, INT, FVF_OR_HANDLE -> java == int.class;
            case FLOAT -> java == float.class;
            case LARGE_INTEGER -> java == long.class;
            case POINTER -> java == long.class || java == Object.class;
            case LOCKED -> java == ByteBuffer.class;
            case HWND -> java == HWND.class;
            case HANDLE -> java == HANDLE.class;
            case RGNDATA -> java == RGNDATA.class;
            case SHADER -> java == int[].class;
            case GUID -> java == GUID.class;
            case IID -> java == Class.class;
        };
    }
}
