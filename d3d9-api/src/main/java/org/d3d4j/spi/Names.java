package org.d3d4j.spi;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.d3d4j.d3d8.D3D8Constants;
import org.d3d4j.d3d9.D3D9Constants;
import org.jspecify.annotations.Nullable;

/** The one table of constant names, for messages and dumps. It is read from the constant classes on first use. */
public final class Names {
    private static final Map<Class<?>, Names> TABLES = new ConcurrentHashMap<>();

    private final Map<String, Integer> values = new LinkedHashMap<>();
    private final Map<String, Map<Integer, String>> families = new ConcurrentHashMap<>();

    private Names(Class<?> constants) {
        for (Field field : constants.getFields()) {
            try {
                values.put(field.getName(), field.getInt(null));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public static Names d3d9() {
        return TABLES.computeIfAbsent(D3D9Constants.class, Names::new);
    }

    public static Names d3d8() {
        return TABLES.computeIfAbsent(D3D8Constants.class, Names::new);
    }

    /** Such as {@code D3DERR_INVALIDCALL}. */
    public static String hresult(int code) {
        if (code == 0) {
            return "D3D_OK";
        }
        for (String prefix : new String[] {"D3DERR_", "D3DOK_", "E_", "S_"}) {
            String name = d3d9().family(prefix).get(code);
            if (name != null) {
                return name;
            }
        }
        return hex(code);
    }

    /** A format's name in either API, or the letters of an unknown FOURCC. */
    public static String format(int format) {
        String name = d3d9().family("D3DFMT_").get(format);
        if (name != null) {
            return name;
        }
        StringBuilder letters = new StringBuilder();
        for (int shift = 0; shift < 32; shift += 8) {
            int letter = format >> shift & 0xff;
            if (letter < ' ' || letter > '~') {
                return d3d8().name("D3DFMT_", format);
            }
            letters.append((char) letter);
        }
        return letters.toString();
    }

    /** The name with that prefix, such as {@code "D3DTOP_"}, and that value; else the number. */
    public String name(String prefix, int value) {
        String name = family(prefix).get(value);
        return name != null ? name : value >>> 16 == 0 ? Integer.toString(value) : hex(value);
    }

    /** The names with that prefix, by value. Of two names for a value, the header's first stands. */
    public Map<Integer, String> family(String prefix) {
        return families.computeIfAbsent(prefix, key -> {
            Map<Integer, String> family = new LinkedHashMap<>();
            values.forEach((name, value) -> {
                if (name.startsWith(key)) {
                    family.putIfAbsent(value, name);
                }
            });
            return Collections.unmodifiableMap(family);
        });
    }

    /** The value of a constant, or null if there is none of that name. */
    public @Nullable Integer value(String name) {
        return values.get(name);
    }

    private static String hex(int value) {
        return "0x" + HexFormat.of().toHexDigits(value);
    }
}
