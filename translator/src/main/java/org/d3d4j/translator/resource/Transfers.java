package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import org.d3d4j.D3DException;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.format.Colors;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Use;
import org.jspecify.annotations.Nullable;

/** The device's methods that copy or fill resources, with their rules. Each takes the lock and returns an HRESULT. */
public final class Transfers {
    private static final int DRAWABLE = D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL;

    private final DeviceContext context;

    public Transfers(DeviceContext context) {
        this.context = context;
    }

    public int updateTexture(@Nullable IDirect3DBaseTexture9 source, @Nullable IDirect3DBaseTexture9 destination) {
        synchronized (context) {
            try {
                Check check = new Check(context, "UpdateTexture");
                BaseTexture from = check.own(BaseTexture.class, source, "source");
                BaseTexture to = check.own(BaseTexture.class, destination, "destination");
                checkUploadPools(check, from, to);
                check.that(from.GetType() == to.GetType(), "the textures are of different types");
                check.that(
                        from.format() == to.format() || (isPlainColor(from.format()) && isPlainColor(to.format())),
                        "the formats differ");
                copyDirtyRegions(from, to);
                return D3D_OK;
            } catch (D3DException failure) {
                return context.diagnostics().fail(failure);
            }
        }
    }

    public int updateSurface(
            @Nullable IDirect3DSurface9 source,
            @Nullable RECT rect,
            @Nullable IDirect3DSurface9 destination,
            @Nullable POINT point) {
        synchronized (context) {
            try {
                Check check = new Check(context, "UpdateSurface");
                Surface from = unlocked(check, source, "source");
                Surface to = unlocked(check, destination, "destination");
                checkUploadPools(check, from, to);
                check.that(to.multiSampleType() == D3DMULTISAMPLE_NONE, "the destination is multisampled");
                checkRawCopy(check, from, to);
                Region region = area(check, from, Regions.of(rect, from.part.whole));
                Region target =
                        point == null ? Regions.movedTo(region, 0, 0) : Regions.movedTo(region, point.x, point.y);
                Copies.copy(from, region, to, area(check, to, target));
                return D3D_OK;
            } catch (D3DException failure) {
                return context.diagnostics().fail(failure);
            }
        }
    }

    /** Depth can be copied only outside {@code BeginScene} and {@code EndScene}, which {@code inScene} tells. */
    public int stretchRect(
            @Nullable IDirect3DSurface9 source,
            @Nullable RECT sourceRect,
            @Nullable IDirect3DSurface9 destination,
            @Nullable RECT destinationRect,
            int filter,
            boolean inScene) {
        synchronized (context) {
            try {
                Check check = new Check(context, "StretchRect");
                Surface from = unlocked(check, source, "source");
                Surface to = unlocked(check, destination, "destination");
                check.that(from.pool() == D3DPOOL_DEFAULT, "the source is not in D3DPOOL_DEFAULT");
                check.that(to.pool() == D3DPOOL_DEFAULT, "the destination is not in D3DPOOL_DEFAULT");
                check.that(
                        filter >= D3DTEXF_NONE && filter <= D3DTEXF_LINEAR, "the filter is not NONE, POINT or LINEAR");
                Region in = area(check, from, Regions.of(sourceRect, from.part.whole));
                Region out = area(check, to, Regions.of(destinationRect, to.part.whole));
                if (from.format().isDepth() || to.format().isDepth()) {
                    check.that(!inScene, "depth cannot be copied between BeginScene and EndScene");
                    stretchDepth(check, from, in, to, out);
                } else {
                    stretchColor(check, from, in, to, out, filter == D3DTEXF_LINEAR);
                }
                return D3D_OK;
            } catch (D3DException failure) {
                return context.diagnostics().fail(failure);
            }
        }
    }

    public int colorFill(@Nullable IDirect3DSurface9 surface, @Nullable RECT rect, int color) {
        synchronized (context) {
            try {
                Check check = new Check(context, "ColorFill");
                Surface target = unlocked(check, surface, "surface");
                check.that(target.pool() == D3DPOOL_DEFAULT, "the surface is not in D3DPOOL_DEFAULT");
                check.that(!target.format().isDepth(), "the surface is a depth buffer");
                check.that(target.texture == null || target.hasUsage(DRAWABLE), "the texture is no render target");
                fill(target, area(check, target, Regions.of(rect, target.part.whole)), color);
                return D3D_OK;
            } catch (D3DException failure) {
                return context.diagnostics().fail(failure);
            }
        }
    }

    public int getRenderTargetData(@Nullable IDirect3DSurface9 source, @Nullable IDirect3DSurface9 destination) {
        synchronized (context) {
            try {
                Check check = new Check(context, "GetRenderTargetData");
                Surface from = unlocked(check, source, "render target");
                Surface to = unlocked(check, destination, "destination");
                check.that(
                        from.multiSampleType() == D3DMULTISAMPLE_NONE, "resolve the samples first, with StretchRect");
                check.that(Regions.sameSize(from.part.whole, to.part.whole), "the sizes differ");
                check.that(from.format() == to.format(), "the formats differ");
                Copies.copy(from, from.part.whole, to, to.part.whole);
                return D3D_OK;
            } catch (D3DException failure) {
                return context.diagnostics().fail(failure);
            }
        }
    }

    /** Copies a swap chain's front buffer to the top left of an A8R8G8B8 surface, as much of it as fits. */
    public int getFrontBufferData(Surface front, @Nullable IDirect3DSurface9 destination) {
        synchronized (context) {
            try {
                Check check = new Check(context, "GetFrontBufferData");
                Surface to = unlocked(check, destination, "destination");
                check.that(to.pool() != D3DPOOL_DEFAULT, "the destination is not in system memory");
                check.that(to.format().code() == D3DFMT_A8R8G8B8, "the destination is not D3DFMT_A8R8G8B8");
                Region region = Regions.clip(front.part.whole, to.part.whole);
                Copies.copy(front, region, to, region);
                return D3D_OK;
            } catch (D3DException failure) {
                return context.diagnostics().fail(failure);
            }
        }
    }

    /** D3D8's copy between any two pools. No rectangles mean the whole source; no points, the rectangles' corners. */
    public int copyRects(
            @Nullable IDirect3DSurface9 source,
            RECT @Nullable [] rects,
            int count,
            @Nullable IDirect3DSurface9 destination,
            POINT @Nullable [] points) {
        synchronized (context) {
            try {
                Check check = new Check(context, "CopyRects");
                Surface from = unlocked(check, source, "source");
                Surface to = unlocked(check, destination, "destination");
                checkRawCopy(check, from, to);
                boolean whole = rects == null || count == 0;
                check.that(
                        rects == null || (count >= 0 && count <= rects.length),
                        "there are fewer rectangles than cRects");
                check.that(whole || points == null || count <= points.length, "there are fewer points than cRects");
                for (int i = 0; i < (whole ? 1 : count); i++) {
                    Region in =
                            area(check, from, Regions.of(rects == null || whole ? null : rects[i], from.part.whole));
                    Region out = whole || points == null ? in : Regions.movedTo(in, points[i].x, points[i].y);
                    Copies.copy(from, in, to, area(check, to, out));
                }
                return D3D_OK;
            } catch (D3DException failure) {
                return context.diagnostics().fail(failure);
            }
        }
    }

    /** The RESZ extension: resolves the depth buffer into a texture of the same depth. Any other pair is left alone. */
    public void resolveDepth(@Nullable Object depthBuffer, @Nullable Object texture) {
        synchronized (context) {
            if (depthBuffer instanceof Surface from
                    && texture instanceof Texture to
                    && to.format().layout() == from.format().layout()) {
                Subresource level = to.storage.parts[0];
                Copies.blit(from.part, from.part.whole, level, level.whole, false);
            }
        }
    }

    /** Copies one buffer of a swap chain to another, as {@code D3DSWAPEFFECT_COPY} does. */
    public void copyBuffer(Surface from, Surface to) {
        synchronized (context) {
            Copies.blit(from.part, from.part.whole, to.part, to.part.whole, false);
        }
    }

    /** The destination's top level takes the first source level that is no larger. */
    private static void copyDirtyRegions(BaseTexture from, BaseTexture to) {
        Shape source = from.storage.shape;
        int skipped = 0;
        while (skipped < source.levels() - 1 && source.largestSide() >> skipped > to.storage.shape.largestSide()) {
            skipped++;
        }
        int levels = Math.min(source.levels() - skipped, to.storage.shape.levels());
        for (int face = 0; face < source.faces(); face++) {
            for (Region dirty : from.updates[face].list()) {
                for (int level = 0; level < levels; level++) {
                    Level in = from.level("UpdateTexture", face, level + skipped);
                    Level out = to.level("UpdateTexture", face, level);
                    Region region = Regions.clip(Regions.cover(dirty, level + skipped, in.part), out.part.whole);
                    if (!Regions.isEmpty(region)) {
                        Copies.copy(in, region, out, region);
                    }
                }
            }
            from.updates[face].clear();
        }
    }

    private static void stretchDepth(Check check, Surface from, Region in, Surface to, Region out) {
        check.that(from.format().isDepth() && to.format().isDepth(), "only one of the surfaces is a depth buffer");
        check.that(
                from.format().layout() == to.format().layout() && from.hasStencil() == to.hasStencil(),
                "the depth formats differ");
        check.that(
                in.contains(from.part.whole) && out.contains(to.part.whole) && Regions.sameSize(in, out),
                "depth is copied only whole and unscaled");
        Copies.blit(from.part, in, to.part, out, false);
    }

    private void stretchColor(Check check, Surface from, Region in, Surface to, Region out, boolean linear) {
        Format source = from.format();
        Format target = to.format();
        boolean scaled = !Regions.sameSize(in, out);
        if (!to.hasUsage(DRAWABLE)) {
            boolean plain = from.texture == null && to.texture == null && !from.hasUsage(DRAWABLE);
            boolean whole = in.contains(from.part.whole) && out.contains(to.part.whole);
            check.that(
                    plain || (whole && context.dialect() == Dialect.D3D9EX),
                    "the destination must be a render target, unless both surfaces are plain offscreen ones");
            check.that(!scaled, "only a render target can be the destination of scaling");
        }
        if (source.isNull() || target.isNull()) {
            return;
        }
        if (source == target && !scaled) {
            Copies.copy(from, in, to, out);
            return;
        }
        check.that(
                target.supports(Use.RENDER_TARGET) && source.layout().isRenderable(),
                "there is no conversion between the formats");
        Copies.blit(from.part, in, to.part, out, linear && scaled);
    }

    /** Drivers convert between these in {@code UpdateTexture}, though the reference forbids it. */
    private static boolean isPlainColor(Format format) {
        return format.packing() == Format.Packing.TEXELS && !format.isPaletted() && !format.isDepth();
    }

    private void fill(Surface target, Region region, int color) {
        if (target.format().isNull()) {
            return;
        }
        if (Copies.livesInImage(target)) {
            float[] rgba = new float[4];
            Colors.unpack(color, rgba, 0);
            context.backend().clearColor(target.part.viewForWriting(), region, rgba[0], rgba[1], rgba[2], rgba[3]);
        } else {
            target.part.pixels(0).fill(region, color);
            target.wrote(region);
        }
    }

    private static void checkUploadPools(Check check, Resource from, Resource to) {
        check.that(from.pool() == D3DPOOL_SYSTEMMEM, "the source is not in D3DPOOL_SYSTEMMEM");
        check.that(to.pool() == D3DPOOL_DEFAULT, "the destination is not in D3DPOOL_DEFAULT");
    }

    private static void checkRawCopy(Check check, Surface from, Surface to) {
        check.that(from.format() == to.format(), "the formats differ");
        check.that(!from.format().isDepth(), "depth buffers cannot be copied this way");
    }

    private static Surface unlocked(Check check, @Nullable IDirect3DSurface9 argument, String role) {
        Surface surface = check.own(Surface.class, argument, role);
        if (surface.isLocked()) {
            throw check.invalid("the " + role + " is locked");
        }
        return surface;
    }

    private static Region area(Check check, Surface surface, Region region) {
        check.that(Regions.isInside(region, surface.part.whole), "a rectangle is empty or leaves its surface");
        check.that(
                !surface.format().isCompressed() || Regions.isAligned(region, surface.part.whole, surface.format()),
                "a rectangle cuts through a block of the format");
        return region;
    }
}
