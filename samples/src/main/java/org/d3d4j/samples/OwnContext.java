package org.d3d4j.samples;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL33C.*;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.D3D9;
import org.d3d4j.gl.context.GlRunner;
import org.d3d4j.gl.context.Headless;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.opengl.GL;

/** The OpenGL context that a game engine would own, for the embedding sample. */
final class OwnContext {
    private record GlfwWindow(long handle) implements HWND {
        @Override
        public int clientWidth() {
            int[] width = new int[1];
            glfwGetFramebufferSize(handle, width, null);
            return Math.max(1, width[0]);
        }

        @Override
        public int clientHeight() {
            int[] height = new int[1];
            glfwGetFramebufferSize(handle, null, height);
            return Math.max(1, height[0]);
        }
    }

    private OwnContext() {}

    /** A plain LWJGL main loop. GLFW has been started. */
    static void show(Catalog entry, D3DOptions options) {
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        long handle = glfwCreateWindow(entry.width, entry.height, entry.title(), 0, 0);
        if (handle == 0) {
            throw new D3DException(D3D9.D3DERR_NOTAVAILABLE, "No window with OpenGL 3.3 can be opened");
        }
        glfwSetKeyCallback(handle, (window, key, scanCode, action, modifiers) -> {
            if (key == GLFW_KEY_ESCAPE) {
                glfwSetWindowShouldClose(window, true);
            }
        });
        glfwMakeContextCurrent(handle);
        glfwSwapInterval(1);
        GL.createCapabilities();
        HWND window = new GlfwWindow(handle);
        int width = window.clientWidth();
        int height = window.clientHeight();
        try (Sample sample = entry.create(window, options)) {
            while (!glfwWindowShouldClose(handle)) {
                if (width != window.clientWidth() || height != window.clientHeight()) {
                    width = window.clientWidth();
                    height = window.clientHeight();
                    sample.resize();
                }
                sample.draw((float) glfwGetTime());
                glfwSwapBuffers(handle);
                glfwPollEvents();
            }
        } finally {
            Callbacks.glfwFreeCallbacks(handle);
            glfwDestroyWindow(handle);
        }
    }

    /** Runs work with a context current that needs no display, and a framebuffer of that size bound. */
    static <T> T offscreen(int width, int height, Supplier<T> work) {
        GlRunner context = Headless.open();
        try {
            return CompletableFuture.supplyAsync(
                            () -> {
                                bindFramebuffer(width, height);
                                return work.get();
                            },
                            context::submit)
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            context.release();
        }
    }

    private static void bindFramebuffer(int width, int height) {
        int color = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, color);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    }
}
