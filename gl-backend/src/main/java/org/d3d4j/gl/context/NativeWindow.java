package org.d3d4j.gl.context;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.system.Platform;

/** A GLFW window, whose context its devices share. It is destroyed when it is closed and the last of them has gone. */
public final class NativeWindow implements Screen, NativeContext {
    /** Windows whose last device went on another thread; GLFW lets only their own thread destroy them. */
    private static final List<NativeWindow> ORPHANS = new ArrayList<>();

    private static @Nullable FutureTask<NativeWindow> early;

    private final long handle;
    private final boolean owned;
    private volatile Thread owner = Thread.currentThread();
    private final ArrayDeque<Integer> keyEvents = new ArrayDeque<>();
    private final int[] first = new int[1];
    private final int[] second = new int[1];
    /** Where the window was before it took the whole screen. */
    private final int[] windowed = new int[4];

    private volatile Area area = new Area(0, 0, 0, 0, 0, false, false);
    private volatile boolean wantsFullScreen;
    private volatile boolean closed;
    private boolean fullScreen;
    private @Nullable ContextThread thread;
    private int devices;
    private int swapInterval;

    private NativeWindow(long handle, boolean owned) {
        this.handle = handle;
        this.owned = owned;
        readSize();
    }

    /** Starts loading the driver for the next {@link #open}, and returns at once. Only X11 lets a window change threads. */
    public static synchronized void prepare() {
        if (early == null && Glfw.usesX11()) {
            early = new FutureTask<>(() -> {
                NativeWindow window = create("d3d4j", 640, 480);
                window.startThread();
                return window;
            });
            Thread loader = new Thread(early, "d3d4j window");
            loader.setDaemon(true);
            loader.start();
            Waiting.beforeExit(loader::join);
        }
    }

    public static synchronized NativeWindow open(String title, int width, int height, boolean visible) {
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException("A window cannot be " + width + "x" + height);
        }
        NativeWindow window = takeEarly();
        if (window == null) {
            window = create(title, width, height);
        }
        window.owner = Thread.currentThread();
        if (visible) {
            glfwSetWindowTitle(window.handle, title);
            window.listen();
            window.resize(width, height);
            glfwShowWindow(window.handle);
        }
        return window;
    }

    private static @Nullable NativeWindow takeEarly() {
        FutureTask<NativeWindow> task = early;
        early = null;
        try {
            return task == null ? null : task.get();
        } catch (ExecutionException e) {
            // Trying again reports the cause on the caller's thread.
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while opening a window", e);
        }
    }

    private static NativeWindow create(String title, int width, int height) {
        Glfw.initialise();
        destroyOrphans();
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, Platform.get() == Platform.MACOSX ? GLFW_TRUE : GLFW_FALSE);
        glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, Driver.DEBUG ? GLFW_TRUE : GLFW_FALSE);
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        // The window only receives finished pictures.
        glfwWindowHint(GLFW_ALPHA_BITS, 0);
        glfwWindowHint(GLFW_DEPTH_BITS, 0);
        glfwWindowHint(GLFW_STENCIL_BITS, 0);
        long handle = glfwCreateWindow(width, height, title, NULL, NULL);
        glfwDefaultWindowHints();
        if (handle == NULL) {
            throw Driver.unavailable(Glfw.lastError(), null);
        }
        return new NativeWindow(handle, true);
    }

    public static NativeWindow wrap(long handle) {
        if (handle == NULL || glfwGetWindowAttrib(handle, GLFW_CLIENT_API) != GLFW_OPENGL_API) {
            throw new IllegalArgumentException("Not a GLFW window with an OpenGL context");
        }
        return new NativeWindow(handle, false);
    }

    public long handle() {
        checkUsable();
        return handle;
    }

    public void checkUsable() {
        if (closed) {
            throw new IllegalStateException("The window is closed");
        }
        checkThread();
    }

    public int width() {
        return area.width();
    }

    public int height() {
        return area.height();
    }

    public void pollEvents() {
        checkUsable();
        applyFullScreen();
        glfwPollEvents();
        measure();
    }

    /** A GLFW key that went down, its negative if it went up, or 0. */
    public int nextKeyEvent() {
        Integer event = keyEvents.poll();
        return event == null ? 0 : event;
    }

    /** GLFW sizes windows in screen units, which on macOS and Wayland are larger than pixels. */
    public void resize(int width, int height) {
        checkUsable();
        if (fullScreen || width <= 0 || height <= 0 || (width == width() && height == height())) {
            return;
        }
        glfwGetWindowSize(handle, first, second);
        double unitsPerPixel = width() == 0 ? 1 : (double) first[0] / width();
        glfwSetWindowSize(handle, (int) Math.ceil(width * unitsPerPixel), (int) Math.ceil(height * unitsPerPixel));
        readSize();
    }

    public synchronized void close() {
        if (closed) {
            return;
        }
        checkThread();
        closed = true;
        if (owned && devices > 0) {
            glfwHideWindow(handle);
        }
        destroyIfUnused();
    }

    @Override
    public synchronized GlRunner acquire() {
        if (closed && devices == 0) {
            throw new IllegalStateException("The window is closed");
        }
        ContextThread running = startThread();
        devices++;
        return running;
    }

    private synchronized ContextThread startThread() {
        ContextThread running = thread;
        if (running == null) {
            if (glfwGetCurrentContext() == handle) {
                glfwMakeContextCurrent(NULL);
            }
            running = new ContextThread(this, this::releaseDevice);
            running.start();
            running.driver();
            thread = running;
        }
        return running;
    }

    @Override
    public void measure() {
        if (!owned && !closed && Thread.currentThread() == owner) {
            readSize();
        }
    }

    @Override
    public void setFullScreen(boolean on) {
        wantsFullScreen = on;
        if (Thread.currentThread() == owner && !closed) {
            applyFullScreen();
        }
    }

    @Override
    public Area area() {
        return area;
    }

    @Override
    public void show(int interval) {
        if (interval != swapInterval) {
            swapInterval = interval;
            glfwSwapInterval(interval);
        }
        if (!closed) {
            glfwSwapBuffers(handle);
        }
    }

    @Override
    public void attach() {
        glfwMakeContextCurrent(handle);
        if (glfwGetCurrentContext() != handle) {
            throw new IllegalStateException(Glfw.lastError());
        }
        swapInterval = -1;
        GlLoader.useDefault();
    }

    @Override
    public void detach() {
        glfwMakeContextCurrent(NULL);
    }

    private void listen() {
        glfwSetFramebufferSizeCallback(handle, (window, width, height) -> setSize(width, height));
        glfwSetKeyCallback(handle, (window, key, scanCode, action, modifiers) -> {
            if (key > 0) {
                keyEvents.add(action == GLFW_RELEASE ? -key : key);
            }
        });
    }

    private void readSize() {
        glfwGetFramebufferSize(handle, first, second);
        setSize(first[0], second[0]);
    }

    private void setSize(int width, int height) {
        if (width != width() || height != height()) {
            area = new Area(0, 0, 0, width, height, false, false);
        }
    }

    private void applyFullScreen() {
        if (wantsFullScreen == fullScreen) {
            return;
        }
        long monitor = glfwGetPrimaryMonitor();
        GLFWVidMode mode = monitor == NULL ? null : glfwGetVideoMode(monitor);
        if (fullScreen) {
            glfwSetWindowMonitor(handle, NULL, windowed[0], windowed[1], windowed[2], windowed[3], GLFW_DONT_CARE);
            fullScreen = false;
        } else if (mode != null) {
            glfwGetWindowPos(handle, first, second);
            windowed[0] = first[0];
            windowed[1] = second[0];
            glfwGetWindowSize(handle, first, second);
            windowed[2] = first[0];
            windowed[3] = second[0];
            glfwSetWindowMonitor(handle, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
            fullScreen = true;
        }
        readSize();
    }

    private synchronized void releaseDevice() {
        devices--;
        destroyIfUnused();
    }

    private void destroyIfUnused() {
        if (devices == 0 && thread != null) {
            thread.shutDown();
            thread = null;
        }
        if (closed && owned && devices == 0) {
            synchronized (ORPHANS) {
                ORPHANS.add(this);
            }
            destroyOrphans();
        }
    }

    private static void destroyOrphans() {
        synchronized (ORPHANS) {
            for (int i = ORPHANS.size() - 1; i >= 0; i--) {
                if (ORPHANS.get(i).owner == Thread.currentThread()) {
                    long handle = ORPHANS.remove(i).handle;
                    Callbacks.glfwFreeCallbacks(handle);
                    glfwDestroyWindow(handle);
                }
            }
        }
    }

    private void checkThread() {
        if (Thread.currentThread() != owner) {
            throw new IllegalStateException("Only the thread that opened a window may call it: " + owner.getName());
        }
    }
}
