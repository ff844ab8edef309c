package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.translator.core.DeviceChild;
import org.d3d4j.translator.core.Dialect;
import org.jspecify.annotations.Nullable;

/** What textures, surfaces, volumes and buffers share: a pool, a usage, private data and a priority. */
public abstract class Resource extends DeviceChild {
    final Heap heap;

    private final Placement placement;
    private @Nullable PrivateData privateData;
    private int priority;

    /** A {@code D3DPOOL}, {@code D3DUSAGE} bits, and the bytes that are reserved in that pool until destruction. */
    record Placement(int pool, int usage, long bytes) {}

    Resource(Heap heap, Placement placement) {
        super(heap.context);
        this.heap = heap;
        this.placement = placement;
    }

    /** The {@code D3DPOOL}. */
    public final int pool() {
        return placement.pool;
    }

    /** The {@code D3DUSAGE} bits. */
    public final int usage() {
        return placement.usage;
    }

    /** Whether it has any of these {@code D3DUSAGE} bits. */
    public final boolean hasUsage(int bits) {
        return (placement.usage & bits) != 0;
    }

    public final int SetPrivateData(GUID refguid, ByteBuffer pData, int SizeOfData, int Flags) {
        synchronized (context) {
            return privateData().setBytes(refguid, pData, SizeOfData, Flags);
        }
    }

    public final int SetPrivateData(GUID refguid, IUnknown pData, int Flags) {
        synchronized (context) {
            return privateData().setObject(refguid, pData);
        }
    }

    public final ByteBuffer GetPrivateData(GUID refguid) {
        synchronized (context) {
            return privateData().bytes(refguid);
        }
    }

    public final <T extends IUnknown> T GetPrivateData(GUID refguid, Class<T> type) {
        synchronized (context) {
            return privateData().object(refguid, type);
        }
    }

    public final int FreePrivateData(GUID refguid) {
        synchronized (context) {
            return privateData().free(refguid);
        }
    }

    public final int SetPriority(int PriorityNew) {
        synchronized (context) {
            int previous = GetPriority();
            if (hasPriority()) {
                priority = PriorityNew;
            }
            return previous;
        }
    }

    public final int GetPriority() {
        checkAlive();
        return priority;
    }

    /** Only what the runtime may evict has a priority. */
    boolean hasPriority() {
        return pool() == (context.dialect() == Dialect.D3D9EX ? D3DPOOL_DEFAULT : D3DPOOL_MANAGED);
    }

    @Override
    protected final void heldByProgram(boolean held) {
        if (pool() == D3DPOOL_DEFAULT) {
            heap.heldInDefaultPool += held ? 1 : -1;
        }
    }

    @Override
    protected void destroy() {
        heap.free(pool(), placement.bytes);
        if (privateData != null) {
            privateData.clear();
        }
    }

    private PrivateData privateData() {
        checkAlive();
        if (privateData == null) {
            privateData = new PrivateData(context.diagnostics());
        }
        return privateData;
    }
}
