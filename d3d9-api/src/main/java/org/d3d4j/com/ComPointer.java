package org.d3d4j.com;

import static org.d3d4j.d3d9.D3D9.D3DERR_NOTAVAILABLE;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.d3d4j.D3DException;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;

/**
 * One reference to a Direct3D 9 object, in the form that C and C++ call through {@code d3d9.h}.
 *
 * <pre>{@code
 * try (ComPointer pointer = ComPointer.of(device)) {
 *     legacy.draw_hud(pointer.address());   // void draw_hud(IDirect3DDevice9 *device)
 * }
 * }</pre>
 *
 * <p>An object has one address and one reference count, whichever side calls it. Native code that keeps the pointer
 * calls {@code AddRef}, as on Windows. No Java exception reaches it: a failure becomes the method's HRESULT.
 */
public final class ComPointer implements AutoCloseable {
    private final IUnknown object;
    private final ComObject view;
    private final AtomicBoolean closed = new AtomicBoolean();

    private ComPointer(IUnknown object, ComObject view) {
        this.object = object;
        this.view = view;
    }

    /**
     * Adds a reference to the object and returns it as a COM pointer.
     *
     * @throws IllegalArgumentException if it is not a Direct3D 9 object
     */
    public static ComPointer of(IUnknown object) {
        requireJna();
        ComObject view = ComObject.of(Objects.requireNonNull(object, "object"));
        object.AddRef();
        view.hold(object);
        return new ComPointer(object, view);
    }

    /**
     * Returns the Java object behind a pointer that native code holds, with a new reference.
     *
     * @throws IllegalArgumentException if the address is not that of an object of this library
     * @throws D3DException with {@code E_NOINTERFACE} if the object is of another type
     */
    public static <T extends IUnknown> T toJava(long address, Class<T> type) {
        requireJna();
        return ComObject.at(address).object().QueryInterface(type);
    }

    /** The value that stands for a window where native code passes an {@code HWND} to Direct3D. */
    public static long windowHandle(HWND window) {
        return WindowHandles.handle(Objects.requireNonNull(window, "window"));
    }

    /**
     * The pointer, such as an {@code IDirect3DDevice9 *}. It serves for every interface that the object has.
     *
     * @throws IllegalStateException after {@link #close}
     */
    public long address() {
        if (closed.get()) {
            throw new IllegalStateException("The ComPointer is closed");
        }
        return view.address();
    }

    /** Releases this reference; a second call does nothing. Those that native code has added stay. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            view.letGo();
            object.Release();
        }
    }

    private static void requireJna() {
        try {
            Class<?> jna = Class.forName("com.sun.jna.Native", false, ComPointer.class.getClassLoader());
            ComPointer.class.getModule().addReads(jna.getModule());
        } catch (ClassNotFoundException e) {
            throw new D3DException(
                    D3DERR_NOTAVAILABLE,
                    "COM pointers need a dependency on net.java.dev.jna:jna-jpms"
                            + " (and \"requires com.sun.jna\" on the module path)",
                    e);
        }
    }
}
