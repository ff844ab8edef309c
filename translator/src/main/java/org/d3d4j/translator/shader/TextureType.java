package org.d3d4j.translator.shader;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of texture that a sampler is declared for. */
final class TextureType {
    private static final int FIRST_CODE = 2;
    private static final List<String> NAMES = List.of("2d", "cube", "volume");

    private TextureType() {}

    static @Nullable String spell(int code) {
        return code < FIRST_CODE || code >= FIRST_CODE + NAMES.size() ? null : NAMES.get(code - FIRST_CODE);
    }

    /** The code for a name, or 0. */
    static int code(String name) {
        return NAMES.contains(name) ? FIRST_CODE + NAMES.indexOf(name) : 0;
    }
}
