package org.d3d4j.gl.render;

import static org.lwjgl.opengl.GL33C.*;

import java.util.HashMap;
import java.util.Map;
import org.d3d4j.translator.backend.ProgramSource;
import org.d3d4j.translator.glsl.UniformBlock;

/** Compiles programs when they are first used. Programs with the same text for a stage share its shader object. */
public final class Programs {
    /** How many objects an instanced program holds: what fits the smallest uniform block that GL allows. */
    public static final int INSTANCES = 64;

    private static final String VERSION = "#version 330 core\n";
    private static final int NOT_LINKED = -1;

    private static final class Entry {
        final ProgramSource source;
        /** The plain form and the instanced one; 0 if the driver refused it. */
        final int[] names = {NOT_LINKED, NOT_LINKED};

        Entry(ProgramSource source) {
            this.source = source;
        }
    }

    private final Handles<Entry> entries = new Handles<>();
    private final Map<String, Integer> shaders = new HashMap<>();

    public void create(int id, ProgramSource source) {
        entries.put(id, new Entry(source));
    }

    void destroy(int id) {
        delete(entries.remove(id));
        deleteShaders();
    }

    /** Returns 0 for a program that the driver refuses. Linking changes the program in use. */
    int name(int id, boolean instanced) {
        Entry entry = entries.get(id);
        int form = instanced ? 1 : 0;
        if (entry.names[form] == NOT_LINKED) {
            entry.names[form] = 0;
            entry.names[form] = link(entry.source, instanced ? "#define INSTANCES " + INSTANCES + "\n" : "");
        }
        return entry.names[form];
    }

    /** Links, leaves the program in use, and returns its name or 0. */
    int link(ProgramSource source, String vertexPrefix) {
        int program = glCreateProgram();
        int vertex = shader(GL_VERTEX_SHADER, vertexPrefix + source.vertex());
        int fragment = shader(GL_FRAGMENT_SHADER, source.fragment());
        glAttachShader(program, vertex);
        glAttachShader(program, fragment);
        if (source.geometry() != null) {
            glAttachShader(program, shader(GL_GEOMETRY_SHADER, source.geometry()));
        }
        if (!source.captured().isEmpty()) {
            glTransformFeedbackVaryings(program, source.captured().toArray(new String[0]), GL_INTERLEAVED_ATTRIBS);
        }
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            String log = glGetShaderInfoLog(vertex) + glGetShaderInfoLog(fragment) + glGetProgramInfoLog(program);
            glDeleteProgram(program);
            GlErrors.warn("The driver refuses a generated program, so its draws are skipped: " + log + "\n"
                    + source.vertex() + source.fragment());
            return 0;
        }
        glUseProgram(program);
        for (UniformBlock block : UniformBlock.values()) {
            int index = glGetUniformBlockIndex(program, block.glslName());
            if (index != GL_INVALID_INDEX) {
                glUniformBlockBinding(program, index, block.slot());
            }
        }
        for (int unit = 0; unit < source.samplers().size(); unit++) {
            glUniform1i(glGetUniformLocation(program, source.samplers().get(unit)), unit);
        }
        return program;
    }

    void close() {
        for (Entry entry : entries.removeAll()) {
            delete(entry);
        }
        deleteShaders();
    }

    private int shader(int stage, String text) {
        Integer known = shaders.get(text);
        if (known != null) {
            return known;
        }
        int shader = glCreateShader(stage);
        glShaderSource(shader, VERSION + text);
        glCompileShader(shader);
        shaders.put(text, shader);
        return shader;
    }

    /** GL keeps each one for as long as a program has it attached. */
    private void deleteShaders() {
        for (int shader : shaders.values()) {
            glDeleteShader(shader);
        }
        shaders.clear();
    }

    private static void delete(Entry entry) {
        for (int name : entry.names) {
            if (name > 0) {
                glDeleteProgram(name);
            }
        }
    }
}
