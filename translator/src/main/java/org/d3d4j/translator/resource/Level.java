package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.IUnknown;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Format;
import org.jspecify.annotations.Nullable;

/** A surface or a volume. One that is part of a texture has no life of its own: it shares the texture's count. */
public abstract class Level extends Resource {
    final @Nullable BaseTexture texture;

    /** Swap chains exchange this between their buffers. */
    Subresource part;

    private final boolean lockable;
    private @Nullable Region locked;
    private int lockFlags;

    Level(Heap heap, Placement placement, Subresource part, @Nullable BaseTexture texture, boolean lockable) {
        super(heap, placement);
        this.part = part;
        this.texture = texture;
        this.lockable = lockable;
    }

    public final Format format() {
        return part.format;
    }

    public final int width() {
        return part.whole.width();
    }

    public final int height() {
        return part.whole.height();
    }

    public final boolean isLocked() {
        return locked != null;
    }

    public final <T extends IUnknown> T GetContainer(Class<T> riid) {
        synchronized (context) {
            checkAlive();
            return container().QueryInterface(riid);
        }
    }

    @Override
    public final int AddRef() {
        return texture != null ? texture.AddRef() : super.AddRef();
    }

    @Override
    public final int Release() {
        return texture != null ? texture.Release() : super.Release();
    }

    @Override
    public final void retain() {
        if (texture != null) {
            texture.retain();
        } else {
            super.retain();
        }
    }

    @Override
    public final void drop() {
        if (texture != null) {
            texture.drop();
        } else {
            super.drop();
        }
    }

    @Override
    public final void checkAlive() {
        if (texture != null) {
            texture.checkAlive();
        } else {
            super.checkAlive();
        }
    }

    @Override
    final boolean hasPriority() {
        return false;
    }

    IUnknown container() {
        return texture != null ? texture : context.device();
    }

    /** Whether a lock of this region succeeds; it may be empty, outside the level or inside a block. */
    abstract boolean acceptsLock(Region region);

    /** Returns the memory from the region's first texel to the end of the level; its capacity takes in the rest. */
    final ByteBuffer lock(String method, Region region, int flags) {
        checkAlive();
        Check check = new Check(context, method);
        check.that(lockable, "in the default pool only plain, dynamic and lockable resources can be locked");
        check.that(locked == null, "it is already locked");
        check.that(acceptsLock(region), "the region is empty, out of bounds, or cuts through a block of the format");
        boolean inside = Regions.isInside(region, part.whole);
        long start = (long) region.z() * part.slicePitch + format().lockOffset(part.pitch, region.x(), region.y());
        ByteBuffer bytes = part.bytes((int) Math.max(0, Math.min(part.size, start)));
        if ((flags & (D3DLOCK_DISCARD | D3DLOCK_READONLY)) == D3DLOCK_DISCARD && hasUsage(D3DUSAGE_DYNAMIC)) {
            part.prepareToReplace(region);
        } else {
            part.readBack();
        }
        // An ATI lock points at bytes that have nothing to do with its rectangle.
        Region affected = inside && format().packing() != Format.Packing.ATI ? region : part.whole;
        locked = format().packing() == Format.Packing.PLANES ? part.whole : Regions.cover(affected, 0, part);
        lockFlags = flags;
        noteLockedWrite(locked);
        return bytes;
    }

    final boolean isLockable() {
        return lockable;
    }

    /** Returns whether it was locked. */
    final boolean unlock() {
        checkAlive();
        if (locked == null) {
            return false;
        }
        // A draw during the lock has used up the note made at its start.
        noteLockedWrite(locked);
        locked = null;
        return true;
    }

    /** Notes a write to the memory, for the backend and for {@code UpdateTexture}. */
    final void wrote(Region region) {
        part.wrote(region);
        if (texture != null && part.level == 0) {
            texture.noteDirty(part.face, region);
        }
    }

    private void noteLockedWrite(Region region) {
        if ((lockFlags & D3DLOCK_READONLY) != 0) {
            return;
        }
        if ((lockFlags & D3DLOCK_NO_DIRTY_UPDATE) != 0 && texture != null) {
            texture.noteQuietWrite(part, region);
        } else {
            wrote(region);
        }
    }
}
