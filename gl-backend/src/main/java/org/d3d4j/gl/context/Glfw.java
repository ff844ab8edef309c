package org.d3d4j.gl.context;

import static org.d3d4j.d3d9.D3D9.D3DERR_NOTAVAILABLE;
import static org.lwjgl.glfw.GLFW.*;

import org.d3d4j.D3DException;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** Starts GLFW, once. It is never terminated, as the program may be using it too. */
public final class Glfw {
    private static boolean initialised;

    private Glfw() {}

    public static boolean isAvailable() {
        try {
            initialise();
            return true;
        } catch (D3DException e) {
            return false;
        }
    }

    static boolean usesX11() {
        return Platform.get() == Platform.LINUX && isUnset("WAYLAND_DISPLAY") && !isUnset("DISPLAY");
    }

    static synchronized void initialise() {
        if (initialised) {
            return;
        }
        if (Platform.get() == Platform.LINUX && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
            throw new D3DException(
                    D3DERR_NOTAVAILABLE, "No window can be opened: neither DISPLAY nor WAYLAND_DISPLAY is set");
        }
        try {
            if (usesX11()) {
                // Probing for Wayland takes time, and prints an error where there is none.
                glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
            }
            initialised = glfwInit();
        } catch (IllegalStateException | LinkageError e) {
            // On macOS, LWJGL refuses any thread but the first.
            String advice = Platform.get() == Platform.MACOSX ? "; use the main thread and -XstartOnFirstThread" : "";
            throw new D3DException(D3DERR_NOTAVAILABLE, "No window can be opened: " + e.getMessage() + advice, e);
        }
        if (!initialised) {
            throw new D3DException(D3DERR_NOTAVAILABLE, "No window can be opened: " + lastError());
        }
    }

    static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            glfwGetError(description);
            return String.valueOf(MemoryUtil.memUTF8Safe(description.get(0)));
        }
    }

    private static boolean isUnset(String variable) {
        String value = System.getenv(variable);
        return value == null || value.isEmpty();
    }
}
