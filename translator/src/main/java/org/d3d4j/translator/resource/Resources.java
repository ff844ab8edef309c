package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DException;
import org.d3d4j.HANDLE;
import org.d3d4j.translator.backend.ImageDesc.Kind;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.core.Diagnostics;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.resource.Resource.Placement;
import org.d3d4j.translator.resource.Surface.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * Creates the resources of one device. Every method takes the device's lock and throws {@code D3DException} for a call
 * that breaks a rule. A result has one reference, except for the implicit surfaces.
 */
public final class Resources {
    private final DeviceContext context;
    private final Hardware hardware;
    private final Heap heap;

    public Resources(DeviceContext context, Hardware hardware) {
        this.context = context;
        this.hardware = hardware;
        this.heap = new Heap(context, hardware.videoMemory());
    }

    public Texture createTexture(
            int width, int height, int levels, int usage, int format, int pool, @Nullable HANDLE handle) {
        synchronized (context) {
            CreationRules rules = rules("CreateTexture");
            Shape shape =
                    rules.texture(new Shape(Kind.FLAT, rules.format(format), width, height, 1, levels), usage, pool);
            ByteBuffer memory = rules.userMemory(handle, shape.withLevels(levels), pool);
            return held(new Texture(heap, reserve(rules, shape, 1, usage, pool), storage(shape, usage, memory)));
        }
    }

    public CubeTexture createCubeTexture(
            int edge, int levels, int usage, int format, int pool, @Nullable HANDLE handle) {
        synchronized (context) {
            CreationRules rules = rules("CreateCubeTexture");
            rules.refuseHandle(handle, pool, D3DERR_INVALIDCALL);
            Shape shape = rules.texture(new Shape(Kind.CUBE, rules.format(format), edge, edge, 1, levels), usage, pool);
            return held(new CubeTexture(heap, reserve(rules, shape, 1, usage, pool), storage(shape, usage, null)));
        }
    }

    public VolumeTexture createVolumeTexture(
            int width, int height, int depth, int levels, int usage, int format, int pool, @Nullable HANDLE handle) {
        synchronized (context) {
            CreationRules rules = rules("CreateVolumeTexture");
            rules.refuseHandle(handle, pool, D3DERR_INVALIDCALL);
            Shape asked = new Shape(Kind.VOLUME, rules.format(format), width, height, depth, levels);
            Shape shape = rules.texture(asked, usage, pool);
            return held(new VolumeTexture(heap, reserve(rules, shape, 1, usage, pool), storage(shape, usage, null)));
        }
    }

    public VertexBuffer createVertexBuffer(int length, int usage, int fvf, int pool, @Nullable HANDLE handle) {
        synchronized (context) {
            CreationRules rules = rules("CreateVertexBuffer");
            rules.buffer(length, usage, pool, handle);
            ByteBuffer memory = bufferMemory(rules, length, pool);
            return held(new VertexBuffer(heap, new Placement(pool, usage, length), memory, fvf));
        }
    }

    public IndexBuffer createIndexBuffer(int length, int usage, int format, int pool, @Nullable HANDLE handle) {
        synchronized (context) {
            CreationRules rules = rules("CreateIndexBuffer");
            rules.buffer(length, usage, pool, handle);
            rules.check.that(format == D3DFMT_INDEX16 || format == D3DFMT_INDEX32, "the format is no index format");
            ByteBuffer memory = bufferMemory(rules, length, pool);
            return held(new IndexBuffer(heap, new Placement(pool, usage, length), memory, format));
        }
    }

    /** {@code usage} is that of the Ex form, else 0. */
    public Surface createRenderTarget(
            int width,
            int height,
            int format,
            int multiSample,
            int quality,
            boolean lockable,
            @Nullable HANDLE handle,
            int usage) {
        synchronized (context) {
            CreationRules rules = rules("CreateRenderTarget");
            rules.surfaceUsage(usage, handle);
            rules.refuseHandle(handle, D3DPOOL_DEFAULT, D3DERR_INVALIDCALL);
            rules.check.that(!lockable || multiSample == D3DMULTISAMPLE_NONE, "a multisampled target is not lockable");
            return held(target(
                    rules, width, height, format, multiSample, quality, usage | D3DUSAGE_RENDERTARGET, lockable));
        }
    }

    /** {@code usage} is that of the Ex form, else 0. */
    public Surface createDepthStencilSurface(
            int width, int height, int format, int multiSample, int quality, @Nullable HANDLE handle, int usage) {
        synchronized (context) {
            CreationRules rules = rules("CreateDepthStencilSurface");
            rules.surfaceUsage(usage, handle);
            rules.refuseHandle(handle, D3DPOOL_DEFAULT, D3DERR_INVALIDCALL);
            return held(
                    target(rules, width, height, format, multiSample, quality, usage | D3DUSAGE_DEPTHSTENCIL, false));
        }
    }

    /** {@code usage} is that of the Ex form, else 0. D3D8's image surface is one of these in system memory. */
    public Surface createOffscreenPlainSurface(
            int width, int height, int format, int pool, @Nullable HANDLE handle, int usage) {
        synchronized (context) {
            CreationRules rules = rules("CreateOffscreenPlainSurface");
            rules.surfaceUsage(usage, handle);
            Shape shape = Shape.surface(rules.format(format), width, height);
            rules.plainSurface(shape, pool);
            Storage storage = storage(shape, 0, rules.userMemory(handle, shape, pool));
            return held(new Surface(heap, reserve(rules, shape, 1, usage, pool), storage, Sampling.NONE, true));
        }
    }

    /** A buffer of a swap chain. It has no reference but is retained once: its owner calls {@code drop}. */
    public Surface createBackBuffer(int width, int height, int format, int multiSample, int quality, boolean lockable) {
        synchronized (context) {
            CreationRules rules = rules("Back buffer");
            return owned(target(rules, width, height, format, multiSample, quality, D3DUSAGE_RENDERTARGET, lockable));
        }
    }

    /** The automatic depth buffer, retained as {@link #createBackBuffer} is. */
    public Surface createAutoDepthStencil(int width, int height, int format, int multiSample, int quality) {
        synchronized (context) {
            CreationRules rules = rules("Automatic depth buffer");
            return owned(target(rules, width, height, format, multiSample, quality, D3DUSAGE_DEPTHSTENCIL, false));
        }
    }

    /** How many default-pool objects the program holds, implicit surfaces included. {@code Reset} needs none. */
    public int heldInDefaultPool() {
        synchronized (context) {
            return heap.heldInDefaultPool;
        }
    }

    /** For {@code GetAvailableTextureMem}: bytes, rounded down to whole MiB. */
    public int availableTextureMemory() {
        synchronized (context) {
            return (int) (heap.availableVideoBytes() >> 20 << 20);
        }
    }

    /** For {@code EvictManagedResources} and {@code Reset}. Only what a program could tell apart is uploaded again. */
    public void evictManagedResources() {
        synchronized (context) {
            for (BaseTexture texture : heap.quietlyWritten) {
                texture.storage.invalidateImage();
            }
            heap.quietlyWritten.clear();
        }
    }

    /** Why other hardware would refuse to create this texture or target; null if it would not. */
    public @Nullable String refusal(Resource resource, Hardware other) {
        DeviceContext trial =
                new DeviceContext(context.device(), context.backend(), Diagnostics.silent(), context.dialect());
        CreationRules rules = new CreationRules(new Check(trial, "creation would fail"), other);
        try {
            if (resource instanceof BaseTexture texture) {
                rules.texture(texture.storage.shape, texture.usage(), texture.pool());
            } else if (resource instanceof Surface surface) {
                Shape shape = Shape.surface(surface.format(), surface.width(), surface.height());
                rules.target(shape, surface.usage(), surface.multiSampleType(), surface.multiSampleQuality());
            }
            return null;
        } catch (D3DException e) {
            return e.reason();
        }
    }

    private CreationRules rules(String method) {
        return new CreationRules(new Check(context, method), hardware);
    }

    private Surface target(
            CreationRules rules, int width, int height, int code, int type, int quality, int usage, boolean lockable) {
        Format format = rules.format(code);
        Shape shape = Shape.surface(format, width, height);
        Sampling sampling = rules.target(shape, usage, type, quality);
        Placement placement = reserve(rules, shape, sampling.samples(), usage, D3DPOOL_DEFAULT);
        boolean mayLock = sampling.samples() == 1 && (lockable || format.isAlwaysLockable());
        return new Surface(
                heap, placement, new Storage(heap, shape, sampling.samples(), false, null), sampling, mayLock);
    }

    private Storage storage(Shape shape, int usage, @Nullable ByteBuffer userMemory) {
        boolean generated = (usage & D3DUSAGE_AUTOGENMIPMAP) != 0
                && hardware.generatesMips(shape.format().code());
        return new Storage(heap, shape, 1, generated, userMemory);
    }

    private Placement reserve(CreationRules rules, Shape shape, int samples, int usage, int pool) {
        long bytes = shape.footprint(pool == D3DPOOL_DEFAULT || pool == D3DPOOL_MANAGED) * samples;
        heap.reserve(rules.check.method(), pool, bytes);
        return new Placement(pool, usage, bytes);
    }

    private ByteBuffer bufferMemory(CreationRules rules, int length, int pool) {
        heap.reserve(rules.check.method(), pool, Integer.toUnsignedLong(length));
        try {
            return heap.allocate(rules.check.method(), length);
        } catch (RuntimeException failure) {
            heap.free(pool, length);
            throw failure;
        }
    }

    private static <T extends Resource> T held(T resource) {
        resource.AddRef();
        return resource;
    }

    private static Surface owned(Surface surface) {
        surface.retain();
        return surface;
    }
}
