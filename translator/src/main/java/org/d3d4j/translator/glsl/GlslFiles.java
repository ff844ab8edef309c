package org.d3d4j.translator.glsl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The hand-written GLSL that lies beside this class. */
public final class GlslFiles {
    private static final Map<String, String> CACHE = new ConcurrentHashMap<>();

    private GlslFiles() {}

    /** Takes the name without {@code .glsl}. */
    public static String read(String name) {
        String text = CACHE.get(name);
        if (text == null) {
            try (InputStream in = Objects.requireNonNull(GlslFiles.class.getResourceAsStream(name + ".glsl"), name)) {
                text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            CACHE.put(name, text);
        }
        return text;
    }
}
