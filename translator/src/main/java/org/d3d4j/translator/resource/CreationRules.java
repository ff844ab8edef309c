package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.HANDLE;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.backend.ImageDesc.Kind;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.core.Unavailable;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.resource.Surface.Sampling;
import org.jspecify.annotations.Nullable;

/** The rules of one creation call. Each method throws for a call that breaks one. */
final class CreationRules {
    /** For what the device never sees. It keeps every size within a long and every pitch within an int. */
    private static final int MAX_SIDE = 1 << 16;

    private static final int DRAWABLE = D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL;
    private static final int SHARING = D3DUSAGE_RESTRICT_SHARED_RESOURCE | D3DUSAGE_RESTRICT_SHARED_RESOURCE_DRIVER;

    final Check check;
    private final Dialect dialect;
    private final Hardware hardware;

    CreationRules(Check check, Hardware hardware) {
        this.check = check;
        this.dialect = check.context().dialect();
        this.hardware = hardware;
    }

    Format format(int code) {
        Format format = Formats.of(code);
        if (format == null) {
            throw check.invalid(Names.format(code) + " is not a known pixel format");
        }
        return format;
    }

    /** Returns the shape with the number of levels that the texture will have. */
    Shape texture(Shape asked, int usage, int pool) {
        poolAndUsage(pool, usage);
        check.that((usage & D3DUSAGE_WRITEONLY) == 0, "D3DUSAGE_WRITEONLY is for buffers");
        check.that((usage & DRAWABLE) == 0 || pool == D3DPOOL_DEFAULT, "what is drawn to must be in D3DPOOL_DEFAULT");
        check.that((usage & DRAWABLE) == 0 || (usage & D3DUSAGE_DYNAMIC) == 0, "what is drawn to cannot be dynamic");
        boolean generated = (usage & D3DUSAGE_AUTOGENMIPMAP) != 0;
        check.that(
                asked.kind() != Kind.VOLUME || (usage & (DRAWABLE | D3DUSAGE_AUTOGENMIPMAP)) == 0,
                "a volume cannot be drawn to or generate its mips");
        check.that(!generated || pool != D3DPOOL_SYSTEMMEM, "mips are not generated in D3DPOOL_SYSTEMMEM");
        check.that(!generated || asked.levels() >>> 1 == 0, "D3DUSAGE_AUTOGENMIPMAP takes 0 or 1 as Levels");
        size(asked);
        boolean all = asked.levels() <= 0 || asked.levels() > asked.fullChain();
        Shape shape = asked.withLevels(generated ? 1 : all ? asked.fullChain() : asked.levels());
        check.that(!shape.format().isDepth() || pool == D3DPOOL_DEFAULT, "a depth texture must be in D3DPOOL_DEFAULT");
        if (pool == D3DPOOL_SCRATCH) {
            return shape;
        }
        return switch (shape.kind()) {
            case FLAT -> fitFlat(shape, usage, asked.levels() == 1);
            case CUBE ->
                fit(shape, usage, D3DRTYPE_CUBETEXTURE, D3DPTEXTURECAPS_CUBEMAP_POW2, D3DPTEXTURECAPS_MIPCUBEMAP);
            case VOLUME ->
                fit(shape, usage, D3DRTYPE_VOLUMETEXTURE, D3DPTEXTURECAPS_VOLUMEMAP_POW2, D3DPTEXTURECAPS_MIPVOLUMEMAP);
        };
    }

    void plainSurface(Shape shape, int pool) {
        poolAndUsage(pool, 0);
        check.that(pool != D3DPOOL_MANAGED, "a plain surface cannot be in D3DPOOL_MANAGED");
        size(shape);
        if (pool == D3DPOOL_DEFAULT) {
            supported(shape, 0, D3DRTYPE_SURFACE);
        }
    }

    /** For a lone render target or depth buffer. */
    Sampling target(Shape shape, int usage, int type, int quality) {
        size(shape);
        supported(shape, usage, D3DRTYPE_SURFACE);
        if (type == D3DMULTISAMPLE_NONE) {
            return Sampling.NONE;
        }
        if (quality < 0 || quality >= hardware.qualityLevels(shape.format().code(), type)) {
            int hresult = check.context().dialect() == Dialect.D3D8 ? D3DERR_NOTAVAILABLE : D3DERR_INVALIDCALL;
            throw check.error(hresult, "multisample type " + type + " with quality " + quality + " is not available");
        }
        return new Sampling(type, quality, hardware.samples(type, quality));
    }

    void buffer(int length, int usage, int pool, @Nullable HANDLE handle) {
        refuseHandle(handle, pool, D3DERR_NOTAVAILABLE);
        poolAndUsage(pool, usage);
        check.that(length != 0, "the length is 0");
        check.that(pool != D3DPOOL_SCRATCH, "a buffer cannot be in D3DPOOL_SCRATCH");
        check.that((usage & (DRAWABLE | D3DUSAGE_AUTOGENMIPMAP)) == 0, "the usage is one for textures");
    }

    /** The extra argument of the Ex methods that create surfaces. */
    void surfaceUsage(int usage, @Nullable HANDLE handle) {
        check.that((usage & ~(SHARING | D3DUSAGE_RESTRICTED_CONTENT)) == 0, "Usage takes only the RESTRICT flags");
        check.that((usage & SHARING) == 0 || handle != null, "the usage restricts sharing, but nothing is shared");
    }

    /** For a resource that cannot live in the program's memory; the failure outside the default pool varies. */
    void refuseHandle(@Nullable HANDLE handle, int pool, int outsideDefaultPool) {
        if (handle == null) {
            return;
        }
        if (dialect != Dialect.D3D9EX) {
            throw check.error(E_NOTIMPL, "pSharedHandle needs Direct3D 9Ex");
        }
        throw pool == D3DPOOL_DEFAULT
                ? Unavailable.SHARED_HANDLE.error(check.context().diagnostics(), check.method())
                : check.error(
                        outsideDefaultPool, "only a 2D texture or surface in system memory can use pSharedHandle");
    }

    /** The program's memory that the handle gives a 2D texture or a plain surface, if any. */
    @Nullable
    ByteBuffer userMemory(@Nullable HANDLE handle, Shape shape, int pool) {
        if (handle == null || dialect != Dialect.D3D9EX || pool != D3DPOOL_SYSTEMMEM) {
            refuseHandle(handle, pool, D3DERR_INVALIDCALL);
            return null;
        }
        check.that(shape.levels() == 1, "a texture in the program's memory takes 1 as Levels");
        ByteBuffer memory = handle.memory();
        if (memory == null) {
            return null;
        }
        int pitch = Subresource.unpaddedPitch(shape.format(), shape.width());
        long size = shape.format().sliceBytes(pitch, shape.width(), shape.height());
        check.that(!memory.isReadOnly() && memory.remaining() >= size, "the memory is read-only or too small");
        return memory.slice(memory.position(), (int) size);
    }

    private void poolAndUsage(int pool, int usage) {
        check.that(pool >= D3DPOOL_DEFAULT && pool <= D3DPOOL_SCRATCH, "the pool is unknown");
        check.that(pool != D3DPOOL_MANAGED || dialect != Dialect.D3D9EX, "Direct3D 9Ex has no D3DPOOL_MANAGED");
        check.that(
                (usage & D3DUSAGE_DYNAMIC) == 0 || pool == D3DPOOL_DEFAULT || pool == D3DPOOL_SYSTEMMEM,
                "D3DUSAGE_DYNAMIC needs D3DPOOL_DEFAULT or D3DPOOL_SYSTEMMEM");
    }

    private void size(Shape shape) {
        check.that(shape.width() != 0 && shape.height() != 0 && shape.depth() != 0, "a side is 0");
        if ((shape.width() | shape.height() | shape.depth()) < 0 || shape.largestSide() > MAX_SIDE) {
            throw check.invalid("a side is past the limit of " + MAX_SIDE);
        }
        check.that(
                shape.format().packing() != Format.Packing.DXT || ((shape.width() | shape.height()) & 3) == 0,
                "the width and height of a DXT format are multiples of 4");
    }

    private Shape fitFlat(Shape shape, int usage, boolean oneLevel) {
        int width = shape.width();
        int height = shape.height();
        long aspect = Integer.toUnsignedLong(hardware.caps().MaxTextureAspectRatio);
        check.that(!hasCap(D3DPTEXTURECAPS_SQUAREONLY) || width == height, "the caps allow only square textures");
        check.that(
                aspect == 0 || Math.max(width, height) <= aspect * Math.min(width, height),
                "the sides differ by more than MaxTextureAspectRatio");
        boolean conditional = hasCap(D3DPTEXTURECAPS_NONPOW2CONDITIONAL)
                && oneLevel
                && !shape.format().isCompressed();
        return fit(shape, usage, D3DRTYPE_TEXTURE, conditional ? 0 : D3DPTEXTURECAPS_POW2, D3DPTEXTURECAPS_MIPMAP);
    }

    /** A device without mips for this kind of texture gives it one level. */
    private Shape fit(Shape shape, int usage, int type, int powerOfTwoCap, int mipCap) {
        supported(shape, usage, type);
        int bits = Integer.bitCount(shape.width()) + Integer.bitCount(shape.height()) + Integer.bitCount(shape.depth());
        check.that(!hasCap(powerOfTwoCap) || bits == 3, "the caps allow only sides that are powers of two");
        return hasCap(mipCap) ? shape : shape.withLevels(1);
    }

    private void supported(Shape shape, int usage, int type) {
        if (!hardware.supports(
                usage & (DRAWABLE | D3DUSAGE_DYNAMIC), type, shape.format().code())) {
            throw check.invalid(shape.format() + " is not available for this type and usage; see CheckDeviceFormat");
        }
        D3DCAPS9 caps = hardware.caps();
        int width = type == D3DRTYPE_VOLUMETEXTURE ? caps.MaxVolumeExtent : caps.MaxTextureWidth;
        int height = type == D3DRTYPE_VOLUMETEXTURE ? caps.MaxVolumeExtent : caps.MaxTextureHeight;
        if (type == D3DRTYPE_SURFACE) {
            // A card whose textures are small still draws to the whole screen.
            width = check.context().backend().info().maxTextureSize();
            height = width;
        }
        if (shape.width() > width || shape.height() > height || shape.depth() > width) {
            throw check.invalid("the size is past the device's limit of " + width + "x" + height);
        }
    }

    private boolean hasCap(int bit) {
        return (hardware.caps().TextureCaps & bit) != 0;
    }
}
