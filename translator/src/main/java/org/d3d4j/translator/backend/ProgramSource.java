package org.d3d4j.translator.backend;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The GLSL of a program, without its {@code #version} line. If the vertex text is compiled with {@code INSTANCES}
 * defined, its {@code Object} block is an array of that length, indexed by instance.
 *
 * @param samplers the name of the sampler on each texture unit
 * @param captured the {@code vec4} outputs that {@link Backend#capture} returns
 */
public record ProgramSource(
        String vertex, @Nullable String geometry, String fragment, List<String> samplers, List<String> captured) {}
