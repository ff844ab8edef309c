package org.d3d4j;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The {@code pSharedHandle} argument of the creation methods. Sharing between processes is not available.
 *
 * @param memory on Direct3D 9Ex, the caller's memory that a {@code D3DPOOL_SYSTEMMEM} texture or surface uses, from
 *     its position; null asks for a shared resource
 */
public record HANDLE(@Nullable ByteBuffer memory) {}
