package org.d3d4j.abi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeType.Basic;
import org.d3d4j.abi.NativeType.Layout;
import org.d3d4j.abi.NativeType.Member;
import org.d3d4j.abi.NativeType.Named;
import org.d3d4j.abi.NativeType.StateValue;
import org.d3d4j.abi.Parameter.Direction;
import org.d3d4j.abi.Parameter.TraceForm;
import org.d3d4j.spi.Names;
import org.jspecify.annotations.Nullable;

/** Reads the text files that describe the native API; their headers give the syntax. */
final class Description {
    private static final Pattern MACRO = Pattern.compile("\\$(\\w+)");
    private static final Map<String, Direction> DIRECTIONS = Map.of(
            "out", Direction.OUT, "out?", Direction.OPTIONAL_OUT, "inout", Direction.INOUT, "size", Direction.SIZE);
    private static final Map<String, TraceForm> FORMS = Map.of("blob", TraceForm.BLOB, "opaque", TraceForm.OPAQUE);

    private final int version;
    private final Names names;
    private final Map<String, String> macros = new HashMap<>();
    private final Map<String, NativeType> types = new HashMap<>();
    private final Map<String, NativeInterface> interfaces = new LinkedHashMap<>();
    private @Nullable NativeInterface current;

    Description(int version) {
        this.version = version;
        names = version == 8 ? Names.d3d8() : Names.d3d9();
        for (Basic basic : Basic.values()) {
            types.put(basic.name(), basic);
        }
    }

    NativeApi read() {
        for (String file : List.of("names.txt", "structs.txt", "interfaces.txt")) {
            for (String statement : statements(file)) {
                try {
                    interpret(MACRO.matcher(statement).replaceAll(macro -> macros.get(macro.group(1))));
                } catch (ReflectiveOperationException | RuntimeException e) {
                    throw new IllegalStateException(file + ": " + statement, e);
                }
            }
        }
        return new NativeApi(types, List.copyOf(interfaces.values()));
    }

    private List<String> statements(String file) {
        List<String> statements = new ArrayList<>();
        for (String line : text(file).replace("#", "" + version).lines().toList()) {
            boolean versioned = line.startsWith("8 ") || line.startsWith("9 ");
            if (line.isBlank() || line.startsWith("//") || (versioned && !line.startsWith(version + " "))) {
                continue;
            }
            String rest = versioned ? line.substring(2) : line;
            statements.add(rest.startsWith(" ") ? statements.remove(statements.size() - 1) + " " + rest.strip() : rest);
        }
        return statements;
    }

    private static String text(String file) {
        try (InputStream in = Objects.requireNonNull(Description.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void interpret(String statement) throws ReflectiveOperationException {
        List<String> words = split(statement, " ");
        List<String> rest = words.subList(Math.min(2, words.size()), words.size());
        switch (words.get(0)) {
            case "define" -> macros.put(words.get(1), String.join(" ", rest));
            case "enum", "flags" -> named(words.get(0).equals("flags"), words.subList(1, words.size()));
            case "states" -> states(words.get(1), type(rest.get(0)), rest.subList(1, rest.size()));
            case "struct" -> struct(words.get(1), split(String.join(" ", rest), ","));
            case "interface" -> {
                NativeInterface base = interfaces.get(rest.get(0));
                current = new NativeInterface(
                        mirror(words.get(1)).asSubclass(IUnknown.class),
                        GUID.parse(rest.get(1)),
                        new ArrayList<>(base == null ? List.of() : base.vtable()));
                interfaces.put(words.get(1), current);
            }
            default -> {
                for (String method : split(statement, ";")) {
                    method(Objects.requireNonNull(current), method);
                }
            }
        }
    }

    private void named(boolean flags, List<String> words) {
        if (words.get(0).endsWith("_")) {
            words.forEach(prefix -> named(flags, List.of(prefix.substring(0, prefix.length() - 1), prefix)));
            return;
        }
        String prefix = words.get(1).equals(".") ? "" : words.get(1);
        List<String> items = words.size() > 2 ? words.subList(2, words.size()) : List.of("*");
        types.put(words.get(0), new Named(words.get(0), Basic.DWORD, flags, constants(prefix, items)));
    }

    private void states(String prefix, NativeType type, List<String> items) {
        StateValue value = (StateValue) types.computeIfAbsent(prefix, key -> new StateValue(new HashMap<>()));
        constants(prefix, items).values().forEach(state -> value.byState().put(state, type));
    }

    private Map<String, Integer> constants(String prefix, List<String> items) {
        Map<String, Integer> constants = new LinkedHashMap<>();
        for (String item : items) {
            int equals = item.indexOf('=');
            Integer known = names.value(prefix + item);
            if (known != null) {
                constants.put(prefix + item, known);
            } else if (equals >= 0) {
                constants.put(prefix + item.substring(0, equals), Integer.decode(item.substring(equals + 1)));
            } else if (item.startsWith("-")) {
                constants.keySet().removeIf(name -> name.startsWith(prefix + item.substring(1)));
            } else if (item.endsWith("*")) {
                names.family(prefix + item.substring(0, item.length() - 1))
                        .forEach((value, name) -> constants.putIfAbsent(name, value));
            }
        }
        return constants;
    }

    private void struct(String name, List<String> fields) throws ReflectiveOperationException {
        Class<?> mirror = mirror(name);
        List<Member> members = new ArrayList<>();
        int offset = 0;
        int alignment = 1;
        for (String field : fields) {
            List<String> words = split(field, " ");
            NativeType type = words.size() > 1 ? type(words.get(0)) : Basic.DWORD;
            offset = align(offset, type.alignment());
            members.add(new Member(mirror.getField(words.get(words.size() - 1)), type, offset));
            offset += type.size();
            alignment = Math.max(alignment, type.alignment());
        }
        types.put(name, new Layout(mirror, List.copyOf(members), align(offset, alignment), alignment));
    }

    private void method(NativeInterface owner, String text) throws ReflectiveOperationException {
        String name = text.substring(0, text.indexOf('('));
        String result = text.substring(text.lastIndexOf(')') + 1).strip();
        List<Parameter> parameters = new ArrayList<>();
        int inputs = 0;
        for (String declaration : split(text.substring(name.length() + 1, text.lastIndexOf(')')), ",")) {
            Parameter parameter = parameter(split(declaration, " "), inputs);
            inputs += parameter.direction().isOutput() ? 0 : 1;
            parameters.add(parameter);
        }
        NativeType resultType = result.equals("void") ? null : type(result.isEmpty() ? "HRESULT" : result);
        owner.vtable()
                .add(new NativeMethod(name, List.copyOf(parameters), resultType, javaMethod(owner, name, inputs)));
    }

    private Parameter parameter(List<String> words, int nextJavaIndex) throws ClassNotFoundException {
        Direction direction = Direction.IN;
        TraceForm form = TraceForm.ELEMENTS;
        NativeType type = Basic.DWORD;
        for (String word : words.subList(0, words.size() - 1)) {
            direction = DIRECTIONS.getOrDefault(word, direction);
            form = FORMS.getOrDefault(word, form);
            type = DIRECTIONS.containsKey(word) || FORMS.containsKey(word) ? type : type(word);
        }
        List<String> name = split(words.get(words.size() - 1), "=");
        Integer constant = name.size() > 1 ? Integer.valueOf(name.get(1)) : null;
        return new Parameter(name.get(0), type, direction, form, direction.isOutput() ? -1 : nextJavaIndex, constant);
    }

    private NativeType type(String text) throws ClassNotFoundException {
        int bracket = text.indexOf('[');
        int colon = text.indexOf(':');
        if (bracket >= 0) {
            Length length = Length.parse(text.substring(bracket + 1, text.length() - 1));
            return new NativeType.Array(type(text.substring(0, bracket)), length);
        }
        if (colon >= 0) {
            Named named = (Named) type(text.substring(colon + 1));
            return new Named(named.name(), Basic.valueOf(text.substring(0, colon)), named.flags(), named.values());
        }
        NativeType known = types.get(text);
        return known != null ? known : new NativeType.Reference(mirror(text).asSubclass(IUnknown.class));
    }

    private Class<?> mirror(String name) throws ClassNotFoundException {
        Class<?> own = Class.forName(Description.class.getModule(), "org.d3d4j.d3d" + version + "." + name);
        return own != null ? own : Class.forName("org.d3d4j." + name);
    }

    private static Method javaMethod(NativeInterface owner, String name, int inputs) throws NoSuchMethodException {
        for (Method method : owner.javaType().getDeclaredMethods()) {
            if (method.getName().equals(name) && !method.isDefault() && method.getParameterCount() == inputs) {
                return method;
            }
        }
        throw new NoSuchMethodException(owner.name() + "." + name + " with " + inputs + " parameters");
    }

    private static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        for (String part : text.split(separator, -1)) {
            if (!part.isBlank()) {
                parts.add(part.strip());
            }
        }
        return parts;
    }

    private static int align(int offset, int alignment) {
        return (offset + alignment - 1) / alignment * alignment;
    }
}
