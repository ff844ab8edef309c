package org.d3d4j.abi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.d3d4j.IUnknown;
import org.jspecify.annotations.Nullable;

/** One version of the native API. It is read from this package's text files on first use. */
public final class NativeApi {
    private static final Map<Integer, NativeApi> VERSIONS = new ConcurrentHashMap<>();

    private final Map<String, NativeType> types;
    private final List<NativeInterface> interfaces;

    NativeApi(Map<String, NativeType> types, List<NativeInterface> interfaces) {
        this.types = Map.copyOf(types);
        this.interfaces = List.copyOf(interfaces);
    }

    /** Takes 8 or 9. */
    public static NativeApi of(int version) {
        return VERSIONS.computeIfAbsent(version, key -> new Description(key).read());
    }

    /** Bases come before what extends them. */
    public List<NativeInterface> interfaces() {
        return interfaces;
    }

    public Collection<NativeType.Layout> structs() {
        List<NativeType.Layout> structs = new ArrayList<>();
        for (NativeType type : types.values()) {
            if (type instanceof NativeType.Layout layout) {
                structs.add(layout);
            }
        }
        return structs;
    }

    public NativeType type(String name) {
        return Objects.requireNonNull(types.get(name), name);
    }

    /** The most derived interface that passes the test, or null. */
    public @Nullable NativeInterface find(Predicate<NativeInterface> test) {
        for (int i = interfaces.size() - 1; i >= 0; i--) {
            if (test.test(interfaces.get(i))) {
                return interfaces.get(i);
            }
        }
        return null;
    }

    /** The most derived interface that the object has, which is {@code IUnknown} for an object of another API. */
    public NativeInterface interfaceOf(IUnknown object, boolean extended) {
        return Objects.requireNonNull(find(candidate -> candidate.javaType().isInstance(object)
                && (extended || !candidate.name().endsWith("Ex"))));
    }
}
