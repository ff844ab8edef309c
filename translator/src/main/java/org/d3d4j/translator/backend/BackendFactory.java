package org.d3d4j.translator.backend;

import org.d3d4j.HWND;
import org.jspecify.annotations.Nullable;

/** Opens one backend for each device. With no usable driver, both methods throw {@code D3DERR_NOTAVAILABLE}. */
public interface BackendFactory {
    /** The first call may have to create a context; prefer {@link Backend#info} where there is a device. */
    BackendInfo info();

    /** Opens a backend that presents to the window, or a headless one. */
    Backend open(@Nullable HWND window, boolean merging);
}
