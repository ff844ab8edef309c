package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.d3d9.D3DVOLUME_DESC;
import org.d3d4j.d3d9.IDirect3DVolume9;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/** A level of a volume texture. */
public final class Volume extends Level implements IDirect3DVolume9 {
    Volume(BaseTexture texture, Subresource part) {
        super(texture.heap, texture.levelPlacement(), part, texture, texture.isLockable());
    }

    @Override
    public D3DVOLUME_DESC GetDesc() {
        checkAlive();
        D3DVOLUME_DESC desc = new D3DVOLUME_DESC();
        desc.Format = format().code();
        desc.Type = D3DRTYPE_VOLUME;
        desc.Usage = usage();
        desc.Pool = pool();
        desc.Width = width();
        desc.Height = height();
        desc.Depth = part.whole.depth();
        return desc;
    }

    @Override
    public D3DLOCKED_BOX LockBox(@Nullable D3DBOX pBox, int Flags) {
        synchronized (context) {
            ByteBuffer bits = lock("LockBox", Regions.of(pBox, part.whole), Flags);
            return new D3DLOCKED_BOX(part.pitch, part.slicePitch, bits);
        }
    }

    @Override
    public int UnlockBox() {
        synchronized (context) {
            return unlock()
                    ? D3D_OK
                    : context.diagnostics().fail(D3DERR_INVALIDCALL, "UnlockBox: the volume is not locked");
        }
    }

    @Override
    boolean acceptsLock(Region region) {
        return Regions.isInside(region, part.whole) && Regions.isAligned(region, part.whole, format());
    }
}
