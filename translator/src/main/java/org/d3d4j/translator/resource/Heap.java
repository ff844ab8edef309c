package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.core.Dialect;

/** What the resources of one device share: the accounts of their memory, and room to convert texels in. */
final class Heap {
    /** Room for the largest texture of 32 bits a texel with its mips. */
    static final long MAX_RESOURCE_BYTES = 1536L << 20;

    /** Below 2 GiB, because programs keep it in a signed int. */
    static final long MAX_VIDEO_BYTES = 2047L << 20;

    static final long MAX_SYSTEM_BYTES = 6144L << 20;

    /** Conversions work in bands of about this size, which stay in the processor's cache. */
    static final int BAND_BYTES = 1 << 20;

    /** Programs store SSE vectors into locked memory. */
    private static final int ALIGNMENT = 32;

    final DeviceContext context;

    /** Managed textures with writes that no dirty region covers; eviction makes them visible. */
    final Set<BaseTexture> quietlyWritten = new HashSet<>();

    /** How many default-pool objects the program holds. */
    int heldInDefaultPool;

    private final long videoLimit;
    private long videoBytes;
    private long systemBytes;
    private ByteBuffer staging = ByteBuffer.allocate(0);
    private int[] decoded = new int[0];

    Heap(DeviceContext context, long videoMemory) {
        this.context = context;
        this.videoLimit = Math.min(videoMemory, MAX_VIDEO_BYTES);
    }

    /** Counts a new resource, or throws if it is past a limit. */
    void reserve(String method, int pool, long bytes) {
        boolean video = pool == D3DPOOL_DEFAULT;
        long limit = video ? videoLimit : MAX_SYSTEM_BYTES;
        int failure = video ? D3DERR_OUTOFVIDEOMEMORY : E_OUTOFMEMORY;
        if (bytes > MAX_RESOURCE_BYTES) {
            String reason = ": " + (bytes >> 20) + " MiB is past the limit of " + (MAX_RESOURCE_BYTES >> 20);
            throw context.diagnostics().error(failure, method + reason + " MiB for one resource");
        }
        if ((video ? videoBytes : systemBytes) + bytes > limit) {
            String reason = ": the resources " + (video ? "in" : "outside") + " the default pool would pass ";
            throw context.diagnostics().error(failure, method + reason + "their limit of " + (limit >> 20) + " MiB");
        }
        count(pool, bytes);
    }

    void free(int pool, long bytes) {
        count(pool, -bytes);
    }

    /** Under Direct3D 9Ex video memory is virtual, and the figure does not fall. */
    long availableVideoBytes() {
        return context.dialect() == Dialect.D3D9EX ? videoLimit : videoLimit - videoBytes;
    }

    /** Zeros that only the collector frees, so a buffer kept past its lock is always safe to touch. */
    ByteBuffer allocate(String method, int size) {
        try {
            return ByteBuffer.allocateDirect(size + 2 * ALIGNMENT)
                    .alignedSlice(ALIGNMENT)
                    .slice(0, size)
                    .order(ByteOrder.LITTLE_ENDIAN);
        } catch (OutOfMemoryError full) {
            String reason = ": the JVM has no room for " + size + " more bytes; raise -XX:MaxDirectMemorySize";
            throw context.diagnostics().error(E_OUTOFMEMORY, method + reason);
        }
    }

    /** At least this many bytes, valid until the next call. */
    ByteBuffer staging(int size) {
        if (staging.capacity() < size) {
            int capacity = Math.max(1, Integer.highestOneBit(size - 1) << 1);
            try {
                staging = ByteBuffer.allocateDirect(capacity);
            } catch (OutOfMemoryError full) {
                // Resources have taken the direct memory, and a draw must still go on.
                staging = ByteBuffer.allocate(capacity);
            }
            staging.order(ByteOrder.LITTLE_ENDIAN);
        }
        return staging.clear().limit(size);
    }

    /** At least this many ints, valid until the next call. */
    int[] decoded(int count) {
        if (decoded.length < count) {
            decoded = new int[Math.max(1, Integer.highestOneBit(count - 1) << 1)];
        }
        return decoded;
    }

    private void count(int pool, long bytes) {
        if (pool == D3DPOOL_DEFAULT) {
            videoBytes += bytes;
        } else {
            systemBytes += bytes;
        }
    }
}
