package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.HANDLE;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.backend.BackendInfo;
import org.d3d4j.translator.backend.ImageDesc.Kind;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.format.Use;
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
    private final BackendInfo info;

    CreationRules(Check check) {
        this.check = check;
        this.dialect = check.context().dialect();
        this.info = check.context().backend().info();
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
        size(asked, pool);
        int use =
                switch (asked.kind()) {
                    case FLAT -> Use.TEXTURE;
                    case CUBE -> Use.CUBE;
                    case VOLUME -> Use.VOLUME;
                };
        if (pool != D3DPOOL_SCRATCH) {
            supports(asked.format(), use, "this kind of texture");
            drawable(asked.format(), usage);
            check.that(!asked.format().isDepth() || pool == D3DPOOL_DEFAULT, "depth must be in D3DPOOL_DEFAULT");
        }
        boolean all = asked.levels() <= 0 || asked.levels() > asked.fullChain();
        return asked.withLevels(generated ? 1 : all ? asked.fullChain() : asked.levels());
    }

    void plainSurface(Shape shape, int pool) {
        poolAndUsage(pool, 0);
        check.that(pool != D3DPOOL_MANAGED, "a plain surface cannot be in D3DPOOL_MANAGED");
        size(shape, pool);
        if (pool == D3DPOOL_DEFAULT && !shape.format().supports(Use.LOCKABLE_DEPTH)) {
            supports(shape.format(), Use.OFFSCREEN_PLAIN, "a plain surface in D3DPOOL_DEFAULT");
        }
    }

    /** For a lone render target or depth buffer. */
    Sampling target(Shape shape, int usage, int type, int quality) {
        size(shape, D3DPOOL_DEFAULT);
        drawable(shape.format(), usage);
        if (type == D3DMULTISAMPLE_NONE) {
            return Sampling.NONE;
        }
        int samples = type == D3DMULTISAMPLE_NONMASKABLE ? info.maxSamples() : type;
        if (quality != 0 || samples < 2 || samples > info.maxSamples()) {
            throw check.invalid("multisample type " + type + " with quality " + quality + " is not available");
        }
        return new Sampling(type, quality, samples);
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
                ? check.error(D3DERR_NOTAVAILABLE, "resources cannot be shared")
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
        check.that(shape.levels() == 1, "a texture in the program's memory has one level");
        ByteBuffer memory = handle.memory();
        if (memory == null) {
            return null;
        }
        int pitch = Subresource.unpaddedPitch(shape.format(), shape.width());
        long size = shape.format().sliceBytes(pitch, shape.width(), shape.height());
        check.that(!memory.isReadOnly() && memory.remaining() >= size, "the memory is read-only or too small");
        return memory.slice();
    }

    private void poolAndUsage(int pool, int usage) {
        check.that(pool >= D3DPOOL_DEFAULT && pool <= D3DPOOL_SCRATCH, "the pool is unknown");
        check.that(pool != D3DPOOL_MANAGED || dialect != Dialect.D3D9EX, "Direct3D 9Ex has no D3DPOOL_MANAGED");
        check.that(
                (usage & D3DUSAGE_DYNAMIC) == 0 || pool == D3DPOOL_DEFAULT || pool == D3DPOOL_SYSTEMMEM,
                "D3DUSAGE_DYNAMIC needs D3DPOOL_DEFAULT or D3DPOOL_SYSTEMMEM");
    }

    private void size(Shape shape, int pool) {
        check.that(shape.width() != 0 && shape.height() != 0 && shape.depth() != 0, "a side is 0");
        int limit = pool == D3DPOOL_SCRATCH || pool == D3DPOOL_SYSTEMMEM
                ? MAX_SIDE
                : shape.kind() == Kind.VOLUME ? info.maxVolumeSize() : info.maxTextureSize();
        if ((shape.width() | shape.height() | shape.depth()) < 0 || shape.largestSide() > limit) {
            throw check.invalid("a side is past the limit of " + limit);
        }
        check.that(
                shape.format().packing() != Format.Packing.DXT || ((shape.width() | shape.height()) & 3) == 0,
                "the width and height of a DXT format are multiples of 4");
    }

    private void drawable(Format format, int usage) {
        if ((usage & D3DUSAGE_RENDERTARGET) != 0) {
            supports(format, Use.RENDER_TARGET, "a render target");
        }
        if ((usage & D3DUSAGE_DEPTHSTENCIL) != 0) {
            supports(format, Use.DEPTH_STENCIL, "a depth buffer");
        }
    }

    private void supports(Format format, int use, String what) {
        if (!format.supports(use)) {
            throw check.invalid(format + " is not available for " + what);
        }
    }
}
