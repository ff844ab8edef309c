package org.d3d4j.translator.binding;

import java.nio.ByteBuffer;
import org.d3d4j.translator.backend.GpuBuffer;
import org.d3d4j.translator.core.Bindable;

/** A vertex or index buffer. Small draws of changing data read {@link #bytes} and never ask for the backend's copy. */
public interface GeometryBuffer extends Bindable {
    /** The current contents: little-endian, position 0, and the buffer's size as limit. */
    ByteBuffer bytes();

    /** Whether it is expected to change between draws: dynamic, or in system memory. */
    boolean isVolatile();

    /** 2 or 4 for an index buffer. */
    int indexSize();

    /** Changes whenever {@link #bytes} may have changed, and on every call while a writable lock is open. */
    int version();

    /** Uploads the ranges that were locked since the last call, and returns the backend's copy. */
    GpuBuffer prepareForDrawing();
}
