package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.d3d4j.translator.backend.GpuBuffer;
import org.d3d4j.translator.backend.GpuBuffer.Hint;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.jspecify.annotations.Nullable;

/** A vertex or index buffer. Its memory never moves and is always the truth. Locks nest. */
public abstract class Buffer extends Resource implements GeometryBuffer {
    private final ByteBuffer memory;
    private final ByteRanges changes = new ByteRanges();

    /** What the open locks may still write, which lasts until the last of them ends. */
    private final ByteRanges open = new ByteRanges();

    private final boolean takesPromises;

    private int locks;
    private int version;
    private Hint hint = Hint.NO_OVERWRITE;
    private @Nullable GpuBuffer copy;

    Buffer(Heap heap, Placement placement, ByteBuffer memory) {
        super(heap, placement);
        this.memory = memory;
        int flags = context.device().GetCreationParameters().BehaviorFlags;
        boolean software = (flags & D3DCREATE_SOFTWARE_VERTEXPROCESSING) != 0 || hasUsage(D3DUSAGE_SOFTWAREPROCESSING);
        this.takesPromises = hasUsage(D3DUSAGE_DYNAMIC) && pool() == D3DPOOL_DEFAULT && !software;
    }

    public final int size() {
        return memory.capacity();
    }

    /** Windows does not check the range, so one that runs past the end is cut there. */
    public final ByteBuffer Lock(int OffsetToLock, int SizeToLock, int Flags) {
        synchronized (context) {
            checkAlive();
            int start = OffsetToLock < 0 ? size() : Math.min(OffsetToLock, size());
            int length = SizeToLock <= 0 ? size() - start : Math.min(SizeToLock, size() - start);
            // Games write through read-only locks, which Windows hides only from a managed buffer's uploaded copy.
            if ((Flags & D3DLOCK_READONLY) == 0 || pool() != D3DPOOL_MANAGED || copy == null) {
                notePromise(Flags);
                open.add(start, start + length);
            }
            locks++;
            return memory.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    public final int Unlock() {
        synchronized (context) {
            checkAlive();
            if (locks > 0 && --locks == 0) {
                noteOpenRanges();
                open.clear();
            }
            return D3D_OK;
        }
    }

    public final void PreLoad() {
        synchronized (context) {
            checkAlive();
            if (pool() == D3DPOOL_MANAGED) {
                prepareForDrawing();
            }
        }
    }

    @Override
    public final ByteBuffer bytes() {
        return memory;
    }

    @Override
    public final boolean isVolatile() {
        return hasUsage(D3DUSAGE_DYNAMIC) || pool() == D3DPOOL_SYSTEMMEM;
    }

    @Override
    public final int version() {
        return open.isEmpty() ? version : ++version;
    }

    @Override
    public final GpuBuffer prepareForDrawing() {
        if (copy == null) {
            copy = context.backend().createBuffer(size(), isVolatile());
        }
        if (!changes.isEmpty() || !open.isEmpty()) {
            upload(copy);
        }
        return copy;
    }

    @Override
    protected final void destroy() {
        if (copy != null) {
            context.backend().destroy(copy);
        }
        super.destroy();
    }

    /** The flags mean something only on a dynamic buffer that the card itself reads; any other keeps its bytes. */
    private void notePromise(int flags) {
        int promise = takesPromises ? flags & (D3DLOCK_DISCARD | D3DLOCK_NOOVERWRITE) : 0;
        if (promise == D3DLOCK_DISCARD && locks == 0) {
            changes.clear();
            hint = Hint.DISCARD;
        } else if (promise != D3DLOCK_NOOVERWRITE && hint != Hint.DISCARD) {
            hint = Hint.KEEP;
        }
    }

    private void noteOpenRanges() {
        int count = open.merge();
        for (int i = 0; i < count; i++) {
            changes.add(open.start(i), open.end(i));
            version++;
        }
    }

    private void upload(GpuBuffer target) {
        noteOpenRanges();
        int count = changes.merge();
        for (int i = 0; i < count; i++) {
            Hint promise = hint == Hint.DISCARD && i > 0 ? Hint.NO_OVERWRITE : hint;
            context.backend().upload(target, memory, changes.start(i), changes.end(i) - changes.start(i), promise);
        }
        changes.clear();
        hint = open.isEmpty() ? Hint.NO_OVERWRITE : Hint.KEEP;
    }
}
