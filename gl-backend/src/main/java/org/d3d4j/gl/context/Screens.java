package org.d3d4j.gl.context;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.d3d4j.HWND;
import org.jspecify.annotations.Nullable;

/** Finds what is behind the public window types, which therefore need no methods for the backend. */
public final class Screens {
    private static final Map<HWND, Screen> SCREENS = Collections.synchronizedMap(new WeakHashMap<>());

    private Screens() {}

    public static void register(HWND window, Screen screen) {
        SCREENS.put(window, screen);
    }

    /** Null for a window that shows nothing. */
    public static @Nullable Screen of(@Nullable HWND window) {
        return window == null || SCREENS.isEmpty() ? null : SCREENS.get(window);
    }
}
