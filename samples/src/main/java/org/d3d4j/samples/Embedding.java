package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;
import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3dx.ID3DXMesh;
import org.d3d4j.gl.HostContext;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;
import org.lwjgl.BufferUtils;

/**
 * An OpenGL program that lets Direct3D draw one layer. It binds its shader and vertex array once, and draws before and
 * after the device does, since the device puts the GL state back. A context must be current.
 */
final class Embedding implements Sample {
    private static final String VERTEX_SHADER = """
            #version 330 core
            out vec2 p;
            void main() {
                p = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
                gl_Position = vec4(p, 0, 1);
            }""";

    private static final String FRAGMENT_SHADER = """
            #version 330 core
            uniform float seconds;
            uniform bool foreground;
            in vec2 p;
            out vec4 color;
            void main() {
                float below = max(-0.15 - p.y, 0.001);
                vec2 cell = vec2(2.0 * p.x, 1.5) / below + vec2(0, seconds);
                vec2 line = abs(fract(cell) - 0.5) / fwidth(cell);
                float glow = (1.0 - min(min(line.x, line.y) / 1.3, 1.0)) * smoothstep(0.0, 0.35, below);
                vec3 haze = mix(vec3(0.75, 0.2, 0.55), vec3(0.04, 0.03, 0.14), smoothstep(0.0, p.y > -0.15 ? 1.0 : 0.25, abs(p.y + 0.15)));
                color = vec4(haze + glow * vec3(0.1, 0.8, 0.9), 1);
                if (foreground) {
                    color = vec4(0, 0, 0.05, smoothstep(0.8, 1.6, length(p)));
                }
            }""";

    /** The Direct3D layer, which is like any other sample but for its window and its clear colour. */
    private static final class Layer extends Sample9 {
        private final ID3DXMesh ring;

        Layer(D3DOptions options) {
            super(HostContext.overlay(), options, D3DMULTISAMPLE_4_SAMPLES);
            ring = own(D3DXCreateTorus(device, 0.35f, 1, 32, 72));
        }

        @Override
        protected void render(float seconds) {
            clear(0);
            setCamera(0, 0, -5, -0.2f);
            setSun(0.5f, -0.6f, 0.7f);
            setShinyMaterial(0xffffb830);
            device.SetTransform(D3DTS_WORLD, D3DXMatrixRotationYawPitchRoll(world, seconds, 0.7f, 0));
            ring.DrawSubset(0);
        }
    }

    private final HWND window;
    private final int program = glCreateProgram();
    private final int vertexArray = glGenVertexArrays();
    private final Layer layer;

    Embedding(HWND window, D3DOptions options) {
        this.window = window;
        attach(GL_VERTEX_SHADER, VERTEX_SHADER);
        attach(GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
        glLinkProgram(program);
        glUseProgram(program);
        glBindVertexArray(vertexArray);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glViewport(0, 0, window.clientWidth(), window.clientHeight());
        layer = new Layer(options);
    }

    private void attach(int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }

    @Override
    public void draw(float seconds) {
        glUniform1f(glGetUniformLocation(program, "seconds"), seconds);
        drawOwn(false);
        layer.draw(seconds);
        layer.present();
        drawOwn(true);
    }

    private void drawOwn(boolean foreground) {
        glUniform1i(glGetUniformLocation(program, "foreground"), foreground ? 1 : 0);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    @Override
    public ByteBuffer screenshot() {
        Picture picture = new Picture(window.clientWidth(), window.clientHeight());
        IntBuffer row = BufferUtils.createIntBuffer(picture.width());
        for (int y = 0; y < picture.height(); y++) {
            glReadPixels(0, picture.height() - 1 - y, picture.width(), 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, row);
            row.get(0, picture.pixels(), y * picture.width(), picture.width());
        }
        return ByteBuffer.wrap(Png.encode(picture, false));
    }

    /** Whoever owns the context swaps its buffers. */
    @Override
    public void present() {}

    @Override
    public void resize() {
        glViewport(0, 0, window.clientWidth(), window.clientHeight());
        layer.resize();
    }

    @Override
    public void close() {
        layer.close();
        glDeleteVertexArrays(vertexArray);
        glDeleteProgram(program);
    }
}
