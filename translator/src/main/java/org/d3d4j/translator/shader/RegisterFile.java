package org.d3d4j.translator.shader;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Every kind of register: its type code, its names, and how many there are in vertex shaders 1.1, 2.0, 2.x and 3.0 and
 * in pixel shaders 1.1, 1.2, 1.3, 1.4, 2.0, 2.x and 3.0.
 */
enum RegisterFile {
    TEMPORARY(0, "r", "12 12 32 32", "2 2 2 6 12 32 32"),
    /** The reference gives ps_3_0 ten, but games ship shaders with more. */
    INPUT(1, "v", "17 16 16 16", "2 2 2 2 2 2 16"),
    FLOAT(2, "c", "256 256 256 256", "8 8 8 8 32 32 224"),
    ADDRESS(3, "a", "1 1 1 1", "0 0 0 0 0 0 0"),
    TEXTURE(3, "t", "0 0 0 0", "4 4 4 6 8 8 0"),
    RASTER_OUT(4, "oPos oFog oPts", "3 3 3 0", "0 0 0 0 0 0 0"),
    COLOR_OUT(5, "oD", "2 2 2 0", "0 0 0 0 0 0 0"),
    TEXCOORD_OUT(6, "oT", "8 8 8 0", "0 0 0 0 0 0 0"),
    OUTPUT(6, "o", "0 0 0 12", "0 0 0 0 0 0 0"),
    INTEGER(7, "i", "0 16 16 16", "0 0 0 0 0 16 16"),
    TARGET_OUT(8, "oC", "0 0 0 0", "0 0 0 0 4 4 4"),
    DEPTH_OUT(9, "oDepth", "0 0 0 0", "0 0 0 0 1 1 1"),
    SAMPLER(10, "s", "0 0 0 4", "0 0 0 0 16 16 16"),
    BOOLEAN(14, "b", "0 16 16 16", "0 0 0 0 0 16 16"),
    LOOP_COUNTER(15, "aL", "0 1 1 1", "0 0 0 0 0 0 1"),
    FRAGMENT(17, "vPos vFace", "0 0 0 0", "0 0 0 0 0 0 2"),
    LABEL(18, "l", "0 2048 2048 2048", "0 0 0 0 0 2048 2048"),
    PREDICATE(19, "p", "0 0 1 1", "0 0 0 0 0 1 1");

    static final List<RegisterFile> TABLE = List.of(values());

    private static final Map<RegisterFile, String[]> COUNTS = new EnumMap<>(RegisterFile.class);

    static {
        for (RegisterFile file : TABLE) {
            COUNTS.put(file, file.counts.split(" ", -1));
        }
    }

    final int type;

    /** What precedes the index or, where the file is not {@link #isNumbered}, the names of all its registers. */
    final String prefix;

    private final String counts;

    RegisterFile(int type, String prefix, String vertexCounts, String pixelCounts) {
        this.type = type;
        this.prefix = prefix;
        this.counts = vertexCounts + " " + pixelCounts;
    }

    /** The file for a type code: this profile's if it has one, else another's. */
    static @Nullable RegisterFile of(int type, Profile profile) {
        RegisterFile found = null;
        for (RegisterFile file : TABLE) {
            if (file.type == type && (found == null || file.count(profile) > 0)) {
                found = file;
            }
        }
        return found;
    }

    int count(Profile profile) {
        return Integer.parseInt(Objects.requireNonNull(COUNTS.get(this))[profile.column()]);
    }

    boolean isNumbered() {
        return !prefix.contains(" ") && this != DEPTH_OUT && this != LOOP_COUNTER;
    }

    boolean isOutput() {
        return prefix.startsWith("o");
    }

    /** For a file that is not numbered. */
    List<String> names() {
        return List.of(prefix.split(" ", -1));
    }

    String spell(int index) {
        if (isNumbered()) {
            return prefix + index;
        }
        return index < names().size() ? names().get(index) : names().get(0) + index;
    }
}
