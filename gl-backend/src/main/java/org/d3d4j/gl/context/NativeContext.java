package org.d3d4j.gl.context;

/** A context that a {@link ContextThread} owns. */
interface NativeContext {
    /** Makes it current on this thread, with LWJGL ready to load its functions. */
    void attach();

    /** Called on the same thread, also after a failed {@link #attach}. */
    void detach();
}
