package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.core.Unavailable;
import org.d3d4j.translator.format.Use;
import org.jspecify.annotations.Nullable;

/** A render target, a depth buffer, a plain surface, or a level of a 2D or cube texture. */
public final class Surface extends Level implements IDirect3DSurface9, DrawTarget {
    private final Sampling sampling;
    private @Nullable IUnknown swapChain;

    /** A {@code D3DMULTISAMPLE_TYPE} with its quality, and the samples a pixel that they come to. */
    record Sampling(int type, int quality, int samples) {
        static final Sampling NONE = new Sampling(D3DMULTISAMPLE_NONE, 0, 1);
    }

    Surface(Heap heap, Placement placement, Storage storage, Sampling sampling, boolean lockable) {
        super(heap, placement, storage.parts[0], null, lockable);
        this.sampling = sampling;
    }

    Surface(BaseTexture texture, Subresource part) {
        super(texture.heap, texture.levelPlacement(), part, texture, texture.isLockable());
        this.sampling = Sampling.NONE;
    }

    public int multiSampleType() {
        return sampling.type;
    }

    public int multiSampleQuality() {
        return sampling.quality;
    }

    /** Makes {@code GetContainer} answer with a swap chain or, once that is gone, with the device again. */
    public void setSwapChain(@Nullable IUnknown owner) {
        swapChain = owner;
    }

    /** Exchanges contents with another buffer of the same swap chain, at no cost. */
    public void swapContents(Surface other) {
        Subresource mine = part;
        part = other.part;
        other.part = mine;
    }

    /** Uploads what is stale and returns the view, to present or copy from. */
    public ImageView prepareForReading() {
        return part.viewForReading();
    }

    @Override
    public @Nullable ImageView prepareForDrawing() {
        return format().isNull() ? null : part.viewForWriting();
    }

    @Override
    public boolean hasStencil() {
        return format().stencilBits() > 0;
    }

    @Override
    public boolean writesSrgb() {
        return format().supports(Use.SRGB_WRITE);
    }

    @Override
    public D3DSURFACE_DESC GetDesc() {
        checkAlive();
        D3DSURFACE_DESC desc = new D3DSURFACE_DESC();
        desc.Format = format().code();
        desc.Type = D3DRTYPE_SURFACE;
        desc.Usage = usage();
        desc.Pool = pool();
        desc.MultiSampleType = sampling.type;
        desc.MultiSampleQuality = sampling.quality;
        desc.Width = width();
        desc.Height = height();
        return desc;
    }

    @Override
    public D3DLOCKED_RECT LockRect(@Nullable RECT pRect, int Flags) {
        synchronized (context) {
            ByteBuffer bits = lock("LockRect", Regions.of(pRect, part.whole), Flags);
            return new D3DLOCKED_RECT(part.pitch, bits);
        }
    }

    @Override
    public int UnlockRect() {
        return unlockRect(texture instanceof Texture);
    }

    /** With {@code forgiving}, it also succeeds on a surface that could be locked and is not. */
    int unlockRect(boolean forgiving) {
        synchronized (context) {
            return unlock() || (forgiving && isLockable())
                    ? D3D_OK
                    : context.diagnostics().fail(D3DERR_INVALIDCALL, "UnlockRect: the surface is not locked");
        }
    }

    @Override
    public long GetDC() {
        checkAlive();
        throw Unavailable.DEVICE_CONTEXT.error(context.diagnostics(), "GetDC");
    }

    @Override
    public int ReleaseDC(long hdc) {
        checkAlive();
        return Unavailable.DEVICE_CONTEXT.fail(context.diagnostics(), "ReleaseDC");
    }

    @Override
    public void PreLoad() {
        checkAlive();
        if (texture != null) {
            texture.PreLoad();
        }
    }

    @Override
    public int GetType() {
        checkAlive();
        return D3DRTYPE_SURFACE;
    }

    /** Windows XP takes nearly any rectangle, and games rely on it. */
    @Override
    boolean acceptsLock(Region region) {
        boolean inside = Regions.isInside(region, part.whole);
        if (format().blockWidth() > 1 && pool() == D3DPOOL_DEFAULT) {
            return inside && Regions.isAligned(region, part.whole, format());
        }
        return inside || context.dialect() != Dialect.D3D8 || texture instanceof Texture;
    }

    @Override
    IUnknown container() {
        return swapChain != null ? swapChain : super.container();
    }

    @Override
    protected void destroy() {
        if (texture == null) {
            part.storage.destroy();
        }
        super.destroy();
    }
}
