package org.d3d4j.gl.context;

import org.lwjgl.egl.EGL10;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;

/** Gives LWJGL a source of GL functions. It has one for the process, so one that the program set up is left alone. */
final class GlLoader {
    private GlLoader() {}

    /** LWJGL's default loader goes through GLX, which a machine with only EGL lacks. */
    static synchronized void useEgl() {
        Boolean explicit = Configuration.OPENGL_EXPLICIT_INIT.get();
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        try {
            if (GL.getFunctionProvider() == null) {
                GL.create(EGL10::eglGetProcAddress);
            }
        } finally {
            Configuration.OPENGL_EXPLICIT_INIT.set(explicit);
        }
    }

    static synchronized void useDefault() {
        if (GL.getFunctionProvider() == null) {
            GL.create();
        }
    }
}
