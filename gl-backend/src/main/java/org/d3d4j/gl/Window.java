package org.d3d4j.gl;

import java.util.function.IntConsumer;
import org.d3d4j.HWND;
import org.d3d4j.gl.context.Glfw;
import org.d3d4j.gl.context.NativeWindow;
import org.d3d4j.gl.context.Screens;
import org.lwjgl.glfw.GLFW;

/**
 * A window in place of a Win32 {@code HWND}. Sizes are in pixels, also on a high-DPI screen, and a back buffer of
 * another size is stretched to fit. A device that is not {@code Windowed} puts its window on the whole screen.
 *
 * <p>Only the thread that opened a window may call it, apart from its size; on macOS that must be the main thread, with
 * {@code -XstartOnFirstThread}. Its devices may be called from any thread.
 */
public final class Window implements HWND, AutoCloseable {
    // Win32 virtual keys. Letters and digits are their upper-case characters, and F1 to F12 follow each other.
    public static final int VK_BACK = 0x08;
    public static final int VK_TAB = 0x09;
    public static final int VK_RETURN = 0x0D;
    public static final int VK_SHIFT = 0x10;
    public static final int VK_CONTROL = 0x11;
    public static final int VK_MENU = 0x12;
    public static final int VK_ESCAPE = 0x1B;
    public static final int VK_SPACE = 0x20;
    public static final int VK_PRIOR = 0x21;
    public static final int VK_NEXT = 0x22;
    public static final int VK_END = 0x23;
    public static final int VK_HOME = 0x24;
    public static final int VK_LEFT = 0x25;
    public static final int VK_UP = 0x26;
    public static final int VK_RIGHT = 0x27;
    public static final int VK_DOWN = 0x28;
    public static final int VK_INSERT = 0x2D;
    public static final int VK_DELETE = 0x2E;
    public static final int VK_F1 = 0x70;

    /** Hears of a new client size, which is the moment to {@code Reset} the device. */
    @FunctionalInterface
    public interface ResizeListener {
        /** The size is in pixels, and never 0. */
        void resized(int width, int height);
    }

    private final NativeWindow window;
    private final boolean[] keysDown = new boolean[256];
    private IntConsumer keyListener = key -> {};
    private ResizeListener resizeListener = (width, height) -> {};
    private int reportedWidth;
    private int reportedHeight;

    private Window(NativeWindow window) {
        this.window = window;
        reportedWidth = window.width();
        reportedHeight = window.height();
        Screens.register(this, window);
    }

    /** Whether there is a display to open a window on. */
    public static boolean isAvailable() {
        return Glfw.isAvailable();
    }

    /** Opens a window with a client area of that size, or throws {@code D3DERR_NOTAVAILABLE} with the reason. */
    public static Window open(String title, int width, int height) {
        return new Window(NativeWindow.open(title, width, height, true));
    }

    /**
     * Adopts the caller's GLFW window, which has an OpenGL 3.3 context. The caller keeps its callbacks and destroys it
     * after the device is released. A device takes the context to a thread of its own; to keep drawing with it
     * yourself, use {@link HostContext}.
     */
    public static Window wrap(long glfwHandle) {
        return new Window(NativeWindow.wrap(glfwHandle));
    }

    /** The {@code GLFWwindow*}, for the mouse and whatever else this class leaves to GLFW. */
    public long handle() {
        return window.handle();
    }

    /** Handles the waiting events and calls the listeners. Returns false once the user has asked to close. */
    public boolean pollEvents() {
        window.pollEvents();
        for (int event = window.nextKeyEvent(); event != 0; event = window.nextKeyEvent()) {
            int key = virtualKey(Math.abs(event));
            keysDown[key] = event > 0 && key != 0;
            if (keysDown[key]) {
                keyListener.accept(key);
            }
        }
        int width = window.width();
        int height = window.height();
        if ((width != reportedWidth || height != reportedHeight) && width > 0 && height > 0) {
            reportedWidth = width;
            reportedHeight = height;
            resizeListener.resized(width, height);
        }
        return !GLFW.glfwWindowShouldClose(window.handle());
    }

    /** Sets what hears of key presses and their repeats, as {@code WM_KEYDOWN} does. */
    public void onKey(IntConsumer listener) {
        keyListener = listener;
    }

    /** Sets what hears of size changes, as {@code WM_SIZE} does. */
    public void onResize(ResizeListener listener) {
        resizeListener = listener;
    }

    /** Whether a virtual key was down at the last {@link #pollEvents}. */
    public boolean isKeyDown(int key) {
        return key >= 0 && key < keysDown.length && keysDown[key];
    }

    /** Makes {@link #pollEvents} return false, as {@code PostQuitMessage} does. */
    public void requestClose() {
        GLFW.glfwSetWindowShouldClose(window.handle(), true);
    }

    /** Changes the text of the title bar. */
    public void setTitle(String title) {
        GLFW.glfwSetWindowTitle(window.handle(), title);
    }

    /** Asks for a client area of so many pixels. */
    public void setClientSize(int width, int height) {
        window.resize(width, height);
    }

    /** Moves the window to the whole of the primary screen, at the desktop's resolution, or back. */
    public void setFullScreen(boolean fullScreen) {
        window.checkUsable();
        window.setFullScreen(fullScreen);
    }

    /** How much larger than at 96 DPI the user wants things drawn. */
    public float contentScale() {
        float[] scale = new float[1];
        GLFW.glfwGetWindowContentScale(window.handle(), scale, null);
        return scale[0];
    }

    @Override
    public int clientWidth() {
        return window.width();
    }

    @Override
    public int clientHeight() {
        return window.height();
    }

    /** Takes the window off the screen. A device that still uses it keeps working, unseen. */
    @Override
    public void close() {
        window.close();
    }

    private static int virtualKey(int key) {
        if (key == ' ' || (key >= '0' && key <= '9') || (key >= 'A' && key <= 'Z')) {
            return key;
        }
        if (key >= GLFW.GLFW_KEY_F1 && key <= GLFW.GLFW_KEY_F12) {
            return VK_F1 + key - GLFW.GLFW_KEY_F1;
        }
        return switch (key) {
            case GLFW.GLFW_KEY_BACKSPACE -> VK_BACK;
            case GLFW.GLFW_KEY_TAB -> VK_TAB;
            case GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_KP_ENTER -> VK_RETURN;
            case GLFW.GLFW_KEY_LEFT_SHIFT, GLFW.GLFW_KEY_RIGHT_SHIFT -> VK_SHIFT;
            case GLFW.GLFW_KEY_LEFT_CONTROL, GLFW.GLFW_KEY_RIGHT_CONTROL -> VK_CONTROL;
            case GLFW.GLFW_KEY_LEFT_ALT, GLFW.GLFW_KEY_RIGHT_ALT -> VK_MENU;
            case GLFW.GLFW_KEY_ESCAPE -> VK_ESCAPE;
            case GLFW.GLFW_KEY_PAGE_UP -> VK_PRIOR;
            case GLFW.GLFW_KEY_PAGE_DOWN -> VK_NEXT;
            case GLFW.GLFW_KEY_END -> VK_END;
            case GLFW.GLFW_KEY_HOME -> VK_HOME;
            case GLFW.GLFW_KEY_LEFT -> VK_LEFT;
            case GLFW.GLFW_KEY_UP -> VK_UP;
            case GLFW.GLFW_KEY_RIGHT -> VK_RIGHT;
            case GLFW.GLFW_KEY_DOWN -> VK_DOWN;
            case GLFW.GLFW_KEY_INSERT -> VK_INSERT;
            case GLFW.GLFW_KEY_DELETE -> VK_DELETE;
            default -> 0;
        };
    }
}
