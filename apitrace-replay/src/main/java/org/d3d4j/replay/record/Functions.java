package org.d3d4j.replay.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.d3d4j.abi.NativeInterface;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.replay.record.Values.Signature;

/** The methods of an interface as a trace names them: after the object's own interface, inherited or not. */
final class Functions {
    private static final Map<Class<?>, Functions> INTERFACES = new ConcurrentHashMap<>();

    private final Map<String, NativeMethod> methods = new HashMap<>();
    private final Map<String, Signature> signatures = new HashMap<>();

    private Functions(NativeInterface type) {
        for (NativeMethod method : type.vtable()) {
            List<String> names = new ArrayList<>(List.of("this"));
            method.parameters().forEach(parameter -> names.add(parameter.name()));
            methods.put(method.name(), method);
            signatures.put(method.name(), new Signature(type.name() + "::" + method.name(), List.copyOf(names)));
        }
    }

    static Functions of(NativeInterface type) {
        return INTERFACES.computeIfAbsent(type.javaType(), key -> new Functions(type));
    }

    NativeMethod method(String name) {
        return Objects.requireNonNull(methods.get(name), name);
    }

    Signature signature(String name) {
        return Objects.requireNonNull(signatures.get(name), name);
    }
}
