package org.d3d4j.samples.bench;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.d3d4j.gl.context.GlRunner;
import org.d3d4j.gl.context.Headless;
import org.lwjgl.BufferUtils;

/** A bare context with a framebuffer and the workloads' textures. Like d3d4j, it keeps the top row at row 0. */
final class OpenGlStage {
    static final String QUAD_SHADER = """
            layout(location = 0) in vec2 pixel;
            layout(location = 1) in vec4 diffuse;
            out vec4 color;
            void main() { gl_Position = vec4(pixel / vec2(320, 240) - 1.0, 0, 1); color = diffuse; }
            """;

    private static final int MAX_QUADS = 4096;

    final int[] textures = new int[Workload.TEXTURES];

    private final ByteBuffer quads = BufferUtils.createByteBuffer(MAX_QUADS * 48);

    private OpenGlStage() {
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        int color = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, color);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, Workload.WIDTH, Workload.HEIGHT);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
        glViewport(0, 0, Workload.WIDTH, Workload.HEIGHT);
        glClearColor(0x20 / 255f, 0x20 / 255f, 0x20 / 255f, 1);
        glGenTextures(textures);
        for (int i = 0; i < textures.length; i++) {
            glBindTexture(GL_TEXTURE_2D, textures[i]);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, new int[] {Workload.texel(i)});
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        }
        glBindVertexArray(glGenVertexArrays());
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glEnableVertexAttribArray(0);
        glEnableVertexAttribArray(1);
    }

    static <T> T run(Function<OpenGlStage, T> work) {
        GlRunner context = Headless.open();
        try {
            return CompletableFuture.supplyAsync(() -> work.apply(new OpenGlStage()), context::submit)
                    .join();
        } finally {
            context.release();
        }
    }

    /** The fragment's RGB is an expression of {@code texel} and {@code color}; its alpha is the texel's. */
    int program(String vertex, String rgb) {
        String fragment = "uniform sampler2D image; in vec4 color; out vec4 target;\n"
                + "void main() { vec4 texel = texture(image, vec2(0)); target = vec4((" + rgb + ").rgb, texel.a); }";
        int program = glCreateProgram();
        for (int stage : new int[] {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
            int shader = glCreateShader(stage);
            glShaderSource(shader, "#version 330 core\n", stage == GL_VERTEX_SHADER ? vertex : fragment);
            glCompileShader(shader);
            glAttachShader(program, shader);
        }
        glLinkProgram(program);
        glUseProgram(program);
        return program;
    }

    void useQuads() {
        short[] indices = new short[MAX_QUADS * 6];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (short) (i / 6 * 4 + "012213".charAt(i % 6) - '0');
        }
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 12, 0);
        glVertexAttribPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, true, 12, 8);
    }

    void addQuad(int x, int y, int color) {
        for (int corner = 0; corner < 4; corner++) {
            quads.putFloat((float) x + (corner & 1) * 8)
                    .putFloat((float) y + (corner >> 1) * 8)
                    .putInt(color);
        }
    }

    void uploadQuads() {
        glBufferData(GL_ARRAY_BUFFER, quads.flip(), GL_STREAM_DRAW);
        quads.clear();
    }

    void drawQuads(int first, int count) {
        glDrawElements(GL_TRIANGLES, 6 * count, GL_UNSIGNED_SHORT, 12L * first);
    }

    void frame(Runnable draws) {
        glClear(GL_COLOR_BUFFER_BIT);
        draws.run();
        glFlush();
    }

    /** Waits for the drawing. */
    int[] pixels() {
        int[] pixels = new int[Workload.WIDTH * Workload.HEIGHT];
        glReadPixels(0, 0, Workload.WIDTH, Workload.HEIGHT, GL_BGRA, GL_UNSIGNED_BYTE, pixels);
        return pixels;
    }
}
