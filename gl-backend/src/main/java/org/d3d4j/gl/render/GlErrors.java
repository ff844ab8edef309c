package org.d3d4j.gl.render;

import static org.lwjgl.opengl.GL33C.*;

import java.lang.System.Logger.Level;
import org.d3d4j.gl.context.Driver;
import org.lwjgl.opengl.KHRDebug;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Reports what the driver refuses: as a warning, or in debug mode as an exception with the driver's own words. */
final class GlErrors {
    private static final int MAX_MESSAGE = 4096;

    private GlErrors() {}

    static void enableDebugOutput(Driver driver) {
        if (Driver.DEBUG && driver.debugOutput()) {
            glEnable(KHRDebug.GL_DEBUG_OUTPUT);
            KHRDebug.nglDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, MemoryUtil.NULL, false);
            KHRDebug.nglDebugMessageControl(
                    GL_DONT_CARE, KHRDebug.GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 0, MemoryUtil.NULL, true);
        }
    }

    static void check(Driver driver) {
        int error = Driver.DEBUG ? glGetError() : GL_NO_ERROR;
        if (error != GL_NO_ERROR) {
            throw new IllegalStateException(
                    "GL error 0x" + Integer.toHexString(error) + (driver.debugOutput() ? messages() : ""));
        }
    }

    static void warn(String problem) {
        if (Driver.DEBUG) {
            throw new IllegalStateException(problem);
        }
        System.getLogger("org.d3d4j").log(Level.WARNING, problem);
    }

    private static String messages() {
        StringBuilder all = new StringBuilder();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long text = stack.nmalloc(MAX_MESSAGE);
            while (KHRDebug.nglGetDebugMessageLog(1, MAX_MESSAGE, 0, 0, 0, 0, 0, text) > 0) {
                all.append("\n").append(MemoryUtil.memUTF8(text));
            }
        }
        return all.toString();
    }
}
