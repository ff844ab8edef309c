package org.d3d4j.com;

import java.util.Map;
import java.util.WeakHashMap;
import org.d3d4j.HWND;
import org.jspecify.annotations.Nullable;

/** The numbers that stand for Java's windows in native code. */
final class WindowHandles {
    private static final Map<HWND, Long> HANDLES = new WeakHashMap<>();

    /** Above 32 bits, where Windows has no handles of its own. */
    private static long next = 0xd3d4L << 32;

    private WindowHandles() {}

    static synchronized long handle(HWND window) {
        return HANDLES.computeIfAbsent(window, key -> ++next);
    }

    /** Null for any handle that is not ours, which means the device's own window, or none. */
    static synchronized @Nullable HWND window(long handle) {
        for (Map.Entry<HWND, Long> entry : HANDLES.entrySet()) {
            if (entry.getValue() == handle) {
                return entry.getKey();
            }
        }
        return null;
    }
}
