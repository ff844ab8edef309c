package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc.Kind;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.Palette;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Use;
import org.jspecify.annotations.Nullable;

/** What 2D, cube and volume textures share: their levels, dirty regions, level of detail and automatic mips. */
public abstract class BaseTexture extends Resource implements IDirect3DBaseTexture9, SampledTexture {
    final Storage storage;

    /** For each face, what the next {@code UpdateTexture} from this texture copies, in texels of level 0. */
    final DirtyRegions[] updates;

    private final @Nullable Level[] levels;
    private final boolean paletted;
    private @Nullable Image sampled;
    private int lod;
    private int mipFilter = D3DTEXF_LINEAR;

    BaseTexture(Heap heap, Placement placement, Storage storage) {
        super(heap, placement);
        this.storage = storage;
        this.paletted = storage.shape.format().isPaletted();
        this.levels = new Level[storage.parts.length];
        this.updates = new DirtyRegions[placement.pool() == D3DPOOL_SYSTEMMEM ? storage.shape.faces() : 0];
        for (int face = 0; face < updates.length; face++) {
            updates[face] = new DirtyRegions();
            updates[face].add(storage.parts[0].whole);
        }
    }

    public final Format format() {
        return storage.shape.format();
    }

    @Override
    public final @Nullable Image prepareForSampling(@Nullable Palette palette) {
        if (paletted && palette != storage.palette) {
            storage.usePalette(palette);
        }
        if (sampled == null) {
            if (pool() == D3DPOOL_SCRATCH || format().isNull()) {
                return null;
            }
            warnIfNeverWritten();
            sampled = storage.currentImage();
        }
        if (storage.stale || storage.mipsStale) {
            refresh();
        }
        return sampled;
    }

    @Override
    public final int lod() {
        return lod;
    }

    @Override
    public final boolean isShadowMap() {
        return format().supports(Use.SHADOW_MAP);
    }

    @Override
    public final boolean fetchesFour() {
        return format().supports(Use.FETCH4);
    }

    @Override
    public final boolean readsSrgb() {
        return format().supports(Use.SRGB_READ);
    }

    @Override
    public final int SetLOD(int LODNew) {
        synchronized (context) {
            int previous = GetLOD();
            if (pool() == D3DPOOL_MANAGED) {
                int last = storage.shape.levels() - 1;
                lod = LODNew < 0 ? last : Math.min(LODNew, last);
            }
            return previous;
        }
    }

    @Override
    public final int GetLOD() {
        checkAlive();
        return lod;
    }

    @Override
    public final int GetLevelCount() {
        checkAlive();
        return storage.shape.levels();
    }

    @Override
    public final int SetAutoGenFilterType(int FilterType) {
        synchronized (context) {
            checkAlive();
            if (FilterType == D3DTEXF_NONE || storage.shape.kind() == Kind.VOLUME) {
                return context.diagnostics()
                        .fail(D3DERR_INVALIDCALL, "SetAutoGenFilterType: it takes a filter and a 2D or cube texture");
            }
            storage.mipsStale |= storage.generatesMips && FilterType != mipFilter;
            mipFilter = FilterType;
            return D3D_OK;
        }
    }

    @Override
    public final int GetAutoGenFilterType() {
        checkAlive();
        return storage.shape.kind() == Kind.VOLUME ? D3DTEXF_NONE : mipFilter;
    }

    @Override
    public final void GenerateMipSubLevels() {
        synchronized (context) {
            checkAlive();
            if (storage.mipsStale) {
                refresh();
            }
        }
    }

    @Override
    public final void PreLoad() {
        synchronized (context) {
            checkAlive();
            if (pool() == D3DPOOL_MANAGED && !paletted && !format().isNull()) {
                refresh();
            }
        }
    }

    /** The surface or volume, made on first use, without a new reference. */
    final Level level(String method, int face, int level) {
        synchronized (context) {
            checkAlive();
            if (level < 0 || level >= storage.shape.levels() || face < 0 || face >= storage.shape.faces()) {
                String where = storage.shape.kind() == Kind.CUBE ? " of face " + face : "";
                throw new Check(context, method).invalid("the texture has no level " + level + where);
            }
            int index = face * storage.shape.levels() + level;
            Level found = levels[index];
            if (found == null) {
                Subresource part = storage.parts[index];
                found = storage.shape.kind() == Kind.VOLUME ? new Volume(this, part) : new Surface(this, part);
                levels[index] = found;
            }
            return found;
        }
    }

    final Placement levelPlacement() {
        return new Placement(pool(), usage(), 0);
    }

    final boolean isLockable() {
        return pool() != D3DPOOL_DEFAULT || hasUsage(D3DUSAGE_DYNAMIC) || format().isAlwaysLockable();
    }

    final int addDirty(String method, int face, Region region) {
        synchronized (context) {
            checkAlive();
            if (face < 0 || face >= storage.shape.faces() || !Regions.isInside(region, storage.parts[0].whole)) {
                return context.diagnostics().fail(D3DERR_INVALIDCALL, method + ": the region is not in the texture");
            }
            noteDirty(face, region);
            return D3D_OK;
        }
    }

    /** A dirty region is given on level 0 and applies to every level. Games write whole chains through level 0. */
    final void noteDirty(int face, Region region) {
        if (updates.length > 0) {
            updates[face].add(region);
        }
        for (int level = 0;
                level < storage.shape.levels() && pool() != D3DPOOL_DEFAULT && storage.hasImage();
                level++) {
            Subresource part = storage.part(face, level);
            part.invalidate(Regions.cover(region, level, part));
        }
    }

    /** Notes a write under {@code D3DLOCK_NO_DIRTY_UPDATE}, which hides it only from the managed copy and updates. */
    final void noteQuietWrite(Subresource part, Region region) {
        if (pool() == D3DPOOL_MANAGED) {
            storage.written = true;
            heap.quietlyWritten.add(this);
        } else {
            part.wrote(region);
        }
    }

    @Override
    protected final void destroy() {
        heap.quietlyWritten.remove(this);
        storage.destroy();
        for (Level level : levels) {
            if (level != null) {
                level.destroy();
            }
        }
        super.destroy();
    }

    private void refresh() {
        Image image = storage.currentImage();
        if (storage.mipsStale) {
            storage.mipsStale = false;
            context.backend().generateMips(image, mipFilter != D3DTEXF_POINT);
        }
    }

    private void warnIfNeverWritten() {
        if (!storage.written && !hasUsage(D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL)) {
            String size = storage.shape.width() + "x" + storage.shape.height() + " ";
            context.diagnostics()
                    .warn("Draw: a " + size + format() + " texture is sampled but never written;"
                            + " a capture lacks what a program writes through D3DLOCK_READONLY");
        }
    }
}
