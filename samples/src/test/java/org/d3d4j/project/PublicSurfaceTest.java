package org.d3d4j.project;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the modules export to everyone is supported for ever, so a change to it has to be made on purpose. */
class PublicSurfaceTest {
    private static final Path SIGNATURES = Path.of("../docs/signatures.txt");
    private static final String UPDATE = "mvn -q test -Dtest=PublicSurfaceTest -Dd3d4j.update";
    private static final List<String> MODULES = List.of("d3d9-api", "translator", "gl-backend", "apitrace-replay");

    @Test
    void theExportedSignaturesAreThoseCheckedIn() throws IOException, ReflectiveOperationException {
        Map<String, List<String>> types = new TreeMap<>();
        for (String module : MODULES) {
            for (Class<?> type : exportedTypes(Path.of("..", module, "target", "classes"))) {
                types.put(type.getName(), describe(type));
            }
        }
        List<String> actual = new ArrayList<>(List.of("# The public surface. After a deliberate change: " + UPDATE));
        types.values().forEach(actual::addAll);
        if (Boolean.getBoolean("d3d4j.update")) {
            Files.writeString(SIGNATURES, String.join("\n", actual) + "\n");
        }
        Set<String> before = qualified(Files.readAllLines(SIGNATURES));
        Set<String> now = qualified(actual);
        assertTrue(
                before.equals(now),
                () -> only(before, now, "removed, which breaks programs: ") + only(now, before, "added: ")
                        + "If this is meant, run: " + UPDATE);
    }

    private static List<Class<?>> exportedTypes(Path classes) throws IOException, ClassNotFoundException {
        ModuleReference module = ModuleFinder.of(classes).findAll().iterator().next();
        Set<String> exported = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(export -> export.source())
                .collect(Collectors.toSet());
        List<Class<?>> types = new ArrayList<>();
        try (ModuleReader reader = module.open()) {
            for (String file :
                    reader.list().filter(name -> name.endsWith(".class")).toList()) {
                String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
                if (exported.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
                    types.add(Class.forName(name, false, PublicSurfaceTest.class.getClassLoader()));
                }
            }
        }
        types.removeIf(type -> !isVisible(type));
        return types;
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<String> describe(Class<?> type) throws IllegalAccessException {
        List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
        List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        Class<?> parent = type;
        do {
            // The members of a hidden superclass are this type's, as far as a program can tell.
            members.addAll(List.of(parent.getDeclaredFields()));
            members.addAll(List.of(parent.getDeclaredMethods()));
            parent = parent.getSuperclass();
        } while (parent != null && !isVisible(parent));
        if (parent != null && parent != Object.class) {
            supertypes.add(0, parent);
        }
        Set<String> lines = new TreeSet<>();
        for (Member member : members) {
            if (isVisible(member.getModifiers()) && !member.isSynthetic()) {
                lines.add("  " + signature(member));
            }
        }
        List<String> description = new ArrayList<>();
        description.add(type.toGenericString().replace("sealed ", "")
                + supertypes.stream()
                        .map(supertype -> " : " + supertype.getTypeName())
                        .collect(Collectors.joining()));
        description.addAll(lines);
        return description;
    }

    private static String signature(Member member) throws IllegalAccessException {
        String text = member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
        text = text.replace(member.getDeclaringClass().getName() + "." + member.getName(), member.getName())
                .replaceAll("\\b(public |synchronized |java\\.lang\\.|org\\.d3d4j\\.)", "");
        // The compiler copies a constant's value into the programs that use it.
        boolean constant = text.startsWith("static final")
                && member instanceof Field field
                && field.getType().isPrimitive();
        return constant ? text + " = " + ((Field) member).get(null) : text;
    }

    /** Each member's line with its type's in front, so that lines compare as a set. */
    private static Set<String> qualified(List<String> lines) {
        Set<String> qualified = new TreeSet<>();
        String type = "";
        for (String line : lines) {
            boolean isMember = line.startsWith(" ");
            type = isMember ? type : line.replaceAll(" : .*", "");
            qualified.add(isMember ? type + ":" + line : line);
        }
        return qualified;
    }

    private static String only(Set<String> these, Set<String> others, String label) {
        return these.stream()
                .filter(line -> !others.contains(line))
                .map(line -> label + line + "\n")
                .collect(Collectors.joining());
    }
}
