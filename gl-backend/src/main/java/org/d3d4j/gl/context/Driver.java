package org.d3d4j.gl.context;

import static org.d3d4j.d3d9.D3D9.D3DERR_NOTAVAILABLE;
import static org.lwjgl.opengl.GL33C.*;

import org.d3d4j.D3DException;
import org.d3d4j.translator.backend.BackendInfo;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.EXTTextureFilterAnisotropic;
import org.lwjgl.opengl.GLCapabilities;

/**
 * What a context offers. Everything beyond OpenGL 3.3 is optional, and the property {@code d3d4j.gl.plain} turns it off.
 *
 * @param clipControl depth can run from 0 to 1; without it, shaders convert and lose a little precision
 * @param rgb565 the 16-bit format exists; without it, such images have 8 bits a channel
 * @param llvmpipe Mesa draws on the CPU, which calls for other choices than a GPU does
 * @param debugOutput the driver can describe its errors
 */
public record Driver(
        BackendInfo info,
        int uniformAlignment,
        boolean clipControl,
        boolean rgb565,
        boolean debugOutput,
        boolean compatibilityProfile,
        boolean llvmpipe) {
    /** Turns on GL debug output, and makes a GL error an exception. */
    public static final boolean DEBUG = Boolean.getBoolean("d3d4j.gl.debug");

    /** Reads the current context. */
    static Driver of(GLCapabilities caps) {
        if (!caps.OpenGL33) {
            throw unavailable("the driver has only OpenGL " + glGetString(GL_VERSION), null);
        }
        boolean extras = !Boolean.getBoolean("d3d4j.gl.plain");
        boolean clipControl = extras && (caps.OpenGL45 || caps.GL_ARB_clip_control);
        boolean anisotropy =
                extras && (caps.GL_EXT_texture_filter_anisotropic || caps.GL_ARB_texture_filter_anisotropic);
        float[] pointSizes = new float[2];
        glGetFloatv(GL_POINT_SIZE_RANGE, pointSizes);
        BackendInfo info = new BackendInfo(
                String.valueOf(glGetString(GL_VENDOR)),
                String.valueOf(glGetString(GL_RENDERER)),
                String.valueOf(glGetString(GL_VERSION)),
                Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), glGetInteger(GL_MAX_CUBE_MAP_TEXTURE_SIZE)),
                glGetInteger(GL_MAX_3D_TEXTURE_SIZE),
                glGetInteger(GL_MAX_SAMPLES),
                anisotropy ? (int) glGetFloat(EXTTextureFilterAnisotropic.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT) : 1,
                pointSizes[1],
                clipControl);
        return new Driver(
                info,
                Math.max(16, glGetInteger(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT)),
                clipControl,
                extras && (caps.OpenGL41 || caps.GL_ARB_ES2_compatibility),
                caps.OpenGL43 || caps.GL_KHR_debug,
                (glGetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0,
                extras && info.renderer().startsWith("llvmpipe"));
    }

    static D3DException unavailable(String why, @Nullable Throwable cause) {
        return new D3DException(
                D3DERR_NOTAVAILABLE,
                "No usable OpenGL 3.3 driver: " + why + ". Install your GPU's driver or Mesa (Debian and Ubuntu:"
                        + " apt-get install libegl1 libegl-mesa0 libgl1-mesa-dri; Fedora: dnf install mesa-libEGL"
                        + " mesa-dri-drivers)",
                cause);
    }
}
