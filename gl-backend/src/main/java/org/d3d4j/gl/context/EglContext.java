package org.d3d4j.gl.context;

import static org.lwjgl.egl.EGL15.*;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGLCapabilities;
import org.lwjgl.egl.EXTDeviceEnumeration;
import org.lwjgl.egl.EXTPlatformDevice;
import org.lwjgl.egl.KHRCreateContext;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/** A context with no window and no display server. */
final class EglContext implements NativeContext {
    private static final int PLATFORM_SURFACELESS_MESA = 0x31DD;
    private static final int MAX_DEVICES = 8;

    /** EGL counts no references to a display, so it stays initialised for the life of the process. */
    private static long sharedDisplay;

    private long display;
    private long context;
    private long surface;

    @Override
    public void attach() {
        display = display();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long config = config(display, stack);
            int flags = Driver.DEBUG ? KHRCreateContext.EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR : 0;
            IntBuffer attributes = stack.ints(
                    EGL_CONTEXT_MAJOR_VERSION,
                    3,
                    EGL_CONTEXT_MINOR_VERSION,
                    3,
                    EGL_CONTEXT_OPENGL_PROFILE_MASK,
                    EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                    KHRCreateContext.EGL_CONTEXT_FLAGS_KHR,
                    flags,
                    EGL_NONE);
            check(eglBindAPI(EGL_OPENGL_API), "has no desktop OpenGL");
            context = eglCreateContext(display, config, EGL_NO_CONTEXT, attributes);
            check(context != EGL_NO_CONTEXT, "cannot create a 3.3 core context");
            surface = eglCreatePbufferSurface(display, config, stack.ints(EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE));
            check(eglMakeCurrent(display, surface, surface, context), "cannot make its context current");
        }
        GlLoader.useEgl();
    }

    @Override
    public void detach() {
        if (context != EGL_NO_CONTEXT) {
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
            eglDestroyContext(display, context);
            if (surface != EGL_NO_SURFACE) {
                eglDestroySurface(display, surface);
            }
            eglReleaseThread();
        }
    }

    private static synchronized long display() {
        if (sharedDisplay != EGL_NO_DISPLAY) {
            return sharedDisplay;
        }
        EGLCapabilities client = EGL.getCapabilities();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            // Devices come first: they are the only way to some GPUs, and drivers list software last.
            if (client.eglQueryDevicesEXT != NULL && client.eglGetPlatformDisplayEXT != NULL) {
                PointerBuffer devices = stack.mallocPointer(MAX_DEVICES);
                IntBuffer count = stack.callocInt(1);
                EXTDeviceEnumeration.eglQueryDevicesEXT(devices, count);
                for (int i = 0; i < count.get(0); i++) {
                    if (adopt(
                            platformDisplay(client, EXTPlatformDevice.EGL_PLATFORM_DEVICE_EXT, devices.get(i), stack),
                            stack)) {
                        return sharedDisplay;
                    }
                }
            }
            boolean found = (client.eglGetPlatformDisplayEXT != NULL
                            && adopt(platformDisplay(client, PLATFORM_SURFACELESS_MESA, NULL, stack), stack))
                    || adopt(eglGetDisplay(EGL_DEFAULT_DISPLAY), stack);
            check(found, "finds no driver");
        }
        return sharedDisplay;
    }

    /** LWJGL's own binding refuses the null native display that the surfaceless platform takes. */
    private static long platformDisplay(EGLCapabilities client, int platform, long nativeDisplay, MemoryStack stack) {
        return JNI.callPPP(platform, nativeDisplay, memAddress(stack.ints(EGL_NONE)), client.eglGetPlatformDisplayEXT);
    }

    private static boolean adopt(long display, MemoryStack stack) {
        if (display != EGL_NO_DISPLAY
                && eglInitialize(display, stack.mallocInt(1), stack.mallocInt(1))
                && config(display, stack) != NULL) {
            sharedDisplay = display;
        }
        return sharedDisplay != EGL_NO_DISPLAY;
    }

    private static long config(long display, MemoryStack stack) {
        PointerBuffer config = stack.callocPointer(1);
        IntBuffer wanted = stack.ints(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE);
        IntBuffer count = stack.callocInt(1);
        return eglChooseConfig(display, wanted, config, count) && count.get(0) > 0 ? config.get(0) : NULL;
    }

    private static void check(boolean succeeded, String problem) {
        if (!succeeded) {
            throw new IllegalStateException("EGL " + problem + " (error 0x" + Integer.toHexString(eglGetError()) + ")");
        }
    }
}
