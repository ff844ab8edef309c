package org.d3d4j.replay.bindings;

import org.d3d4j.IUnknown;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Function;
import org.jspecify.annotations.Nullable;

/** One version of Direct3D, as the player needs it. Reading an image changes no state and no reference count. */
public interface Api {
    /** Called once for each function that {@link CommonBindings} leaves; null if it is unknown. */
    @Nullable
    Handler bind(Function function);

    /** Render target 0 of a device, or the first back buffer of a swap chain. */
    SurfaceImage target(IUnknown deviceOrSwapChain);

    /** The whole surface that a {@code LockRect} call is about to lock. */
    SurfaceImage surfaceToLock(Call call);
}
