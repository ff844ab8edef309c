package org.d3d4j.gl.render;

import static org.d3d4j.d3d9.D3D9.D3DCLEAR_STENCIL;
import static org.d3d4j.d3d9.D3D9.D3DCLEAR_ZBUFFER;
import static org.d3d4j.translator.backend.DrawState.faceOf;
import static org.d3d4j.translator.backend.DrawState.imageOf;
import static org.d3d4j.translator.backend.DrawState.levelOf;
import static org.lwjgl.opengl.GL33C.*;

import org.d3d4j.gl.context.Driver;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Creates, fills, clears, copies and reads images. They are named by the packed views of {@link DrawState}. */
public final class Images {
    private static final int ALL_CHANNELS = 15;

    private final Driver driver;
    private final Handles<GlImage> images;
    private final Framebuffers framebuffers;
    private final RasterCache raster;

    Images(Driver driver, Handles<GlImage> images, Framebuffers framebuffers, RasterCache raster) {
        this.driver = driver;
        this.images = images;
        this.framebuffers = framebuffers;
        this.raster = raster;
    }

    public void create(Image image) {
        ImageDesc desc = image.desc();
        images.put(image.id(), new GlImage(desc, driver));
        int view = DrawState.view(image, 0, 0);
        if (desc.samples() > 1 && desc.layout().isDepth()) {
            clearDepthStencil(view, 0, 0, desc.width(), desc.height(), D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, 0, 0);
        } else if (desc.samples() > 1) {
            clearColor(view, 0, 0, desc.width(), desc.height(), 0, 0, 0, 0);
        }
    }

    public void upload(int view, Region region, long texels) {
        images.get(imageOf(view)).upload(faceOf(view), levelOf(view), region, texels);
    }

    /** The image has one sample a pixel. */
    public void download(int view, Region region, long texels) {
        GlFormat format = images.get(imageOf(view)).format;
        framebuffers.bindForReading(renderable(view));
        nglReadPixels(region.x(), region.y(), region.width(), region.height(), format.format(), format.type(), texels);
    }

    public void clearColor(
            int view, int x, int y, int width, int height, float red, float green, float blue, float alpha) {
        int drawBuffer = framebuffers.bindForClearing(renderable(view));
        raster.openForWriting(x, y, width, height, ALL_CHANNELS);
        clearBuffer(drawBuffer, red, green, blue, alpha);
    }

    public void clearDepthStencil(int view, int x, int y, int width, int height, int flags, float depth, int stencil) {
        framebuffers.bindForClearing(renderable(view));
        raster.openForWriting(x, y, width, height, ALL_CHANNELS);
        boolean stencilToo = (flags & D3DCLEAR_STENCIL) != 0
                && images.get(imageOf(view)).desc.layout() == PixelLayout.D24S8;
        float clamped = depth > 0 ? Math.min(depth, 1) : 0;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long value = stack.nmalloc(4, 4);
            if ((flags & D3DCLEAR_ZBUFFER) != 0 && stencilToo) {
                glClearBufferfi(GL_DEPTH_STENCIL, 0, clamped, stencil & 0xff);
            } else if ((flags & D3DCLEAR_ZBUFFER) != 0) {
                MemoryUtil.memPutFloat(value, clamped);
                nglClearBufferfv(GL_DEPTH, 0, value);
            } else if (stencilToo) {
                MemoryUtil.memPutInt(value, stencil & 0xff);
                nglClearBufferiv(GL_STENCIL, 0, value);
            }
        }
    }

    /** One GL blit: the caller has split what GL cannot do at once. */
    public void blit(int source, Region from, int target, Region to, boolean linear) {
        ImageDesc sourceDesc = images.get(imageOf(source)).desc;
        ImageDesc targetDesc = images.get(imageOf(target)).desc;
        PixelLayout layout = sourceDesc.layout();
        int planes = !layout.isDepth()
                ? GL_COLOR_BUFFER_BIT
                : GL_DEPTH_BUFFER_BIT | (layout == PixelLayout.D24S8 ? GL_STENCIL_BUFFER_BIT : 0);
        boolean scaled = from.width() != to.width() || from.height() != to.height();
        framebuffers.bindForReading(renderable(source));
        framebuffers.bindForWriting(renderable(target));
        raster.openForWriting(to.x(), to.y(), to.width(), to.height(), ALL_CHANNELS);
        glBlitFramebuffer(
                from.x(),
                from.y(),
                from.x() + from.width(),
                from.y() + from.height(),
                to.x(),
                to.y(),
                to.x() + to.width(),
                to.y() + to.height(),
                planes,
                linear && scaled && !layout.isDepth() ? GL_LINEAR : GL_NEAREST);
        int ones = channels(targetDesc) & ~channels(sourceDesc);
        if (ones != 0) {
            raster.openForWriting(to.x(), to.y(), to.width(), to.height(), ones);
            clearBuffer(0, 1, 1, 1, 1);
        }
    }

    public void generateMips(Image handle, boolean linear) {
        GlImage image = images.get(handle.id());
        if (linear || image.target == GL_TEXTURE_3D) {
            image.bindForEditing();
            image.setBaseLevel(0);
            glGenerateMipmap(image.target);
            return;
        }
        for (int face = 0; face < (image.target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++) {
            for (int level = 1; level < image.desc.levels(); level++) {
                int larger = DrawState.view(handle, face, level - 1);
                blit(
                        larger,
                        image.desc.level(level - 1),
                        DrawState.view(handle, face, level),
                        image.desc.level(level),
                        false);
            }
        }
    }

    /** GL can refuse to attach a level below the one that sampling last started at. */
    int renderable(int view) {
        GlImage image = images.get(imageOf(view));
        if (!image.hasBaseLevel(0)) {
            image.bindForEditing();
            image.setBaseLevel(0);
        }
        return view;
    }

    /** The channels that hold something; the others read as 1 in Direct3D. */
    private static int channels(ImageDesc desc) {
        return ((1 << desc.layout().channels()) - 1) & (desc.opaque() ? 7 : ALL_CHANNELS);
    }

    private static void clearBuffer(int drawBuffer, float red, float green, float blue, float alpha) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long color = stack.nmalloc(4, 16);
            MemoryUtil.memPutFloat(color, red);
            MemoryUtil.memPutFloat(color + 4, green);
            MemoryUtil.memPutFloat(color + 8, blue);
            MemoryUtil.memPutFloat(color + 12, alpha);
            nglClearBufferfv(GL_COLOR, drawBuffer, color);
        }
    }
}
