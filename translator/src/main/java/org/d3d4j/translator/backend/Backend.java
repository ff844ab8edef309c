package org.d3d4j.translator.backend;

import java.nio.ByteBuffer;
import java.util.List;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.HWND;
import org.jspecify.annotations.Nullable;

/**
 * One device's connection to the graphics API.
 *
 * <p>Any thread may call, with the device's lock held. Work takes effect in the order of the calls but may run later,
 * so every argument is copied before the call returns. Buffers are read and written from their position, which never
 * moves. A region outside its image, or data too short for it, is the caller's bug and throws.
 */
public interface Backend extends AutoCloseable {
    BackendInfo info();

    /** The contents start at zero. */
    Image createImage(ImageDesc desc);

    void destroy(Image image);

    /** Writes texels that are already in the image's {@link PixelLayout}. The image has one sample a pixel. */
    void upload(ImageView view, Region region, ByteBuffer texels, int rowPitch, int slicePitch);

    /** Waits for the drawing, resolves samples, and reads a region of a 2D or cube image as tightly packed rows. */
    void download(ImageView view, Region region, ByteBuffer texels);

    /** Copies between renderable images, both colour or both depth: it scales, converts and resolves. */
    void blit(ImageView source, Region from, ImageView target, Region to, boolean linear);

    void clearColor(ImageView view, Region region, float red, float green, float blue, float alpha);

    /** Takes {@code D3DCLEAR_ZBUFFER}, {@code D3DCLEAR_STENCIL} or both. */
    void clearDepthStencil(ImageView view, Region region, int flags, float depth, int stencil);

    /** Fills every smaller level of a renderable image from level 0. */
    void generateMips(Image image, boolean linear);

    /** The contents start at zero. */
    GpuBuffer createBuffer(int size, boolean dynamic);

    void destroy(GpuBuffer buffer);

    /** Copies {@code length} bytes at the absolute index {@code offset} of the source to the same offset. */
    void upload(GpuBuffer buffer, ByteBuffer source, int offset, int length, GpuBuffer.Hint hint);

    /** Returns an id above 0, like the next two methods. */
    int createProgram(ProgramSource source);

    int createSampler(SamplerDesc desc);

    int createLayout(List<VertexAttribute> attributes);

    void destroyProgram(int program);

    void draw(DrawState state, Geometry geometry);

    /** Runs only the vertex stage on streamed points, and waits for the outputs that the program captures. */
    void capture(DrawState state, Geometry geometry, float[] outputs);

    GpuQuery createQuery(GpuQuery.Kind kind);

    void destroy(GpuQuery query);

    /** Starts or restarts an occlusion query. Several may be open at once. */
    void begin(GpuQuery query);

    /** Ends a query of any kind. An occlusion query that was not begun counts nothing. */
    void end(GpuQuery query);

    /** Waits for the last {@link #end} and returns samples passed, nanoseconds, or 1 for an event. */
    long result(GpuQuery query);

    /** Ends a frame and shows part of an image. A null {@code to} is the whole client area; interval 0 does not wait. */
    void present(
            ImageView view,
            Region from,
            @Nullable HWND window,
            @Nullable Region to,
            int interval,
            @Nullable D3DGAMMARAMP gamma);

    /** Puts the window on the whole screen, or back. */
    void setFullScreen(@Nullable HWND window, boolean fullScreen);

    /** Starts the work that is waiting, without waiting for it. */
    void flush();

    /** Waits for all work. */
    void finish();

    /** Frees every object that is left, the context and its thread. */
    @Override
    void close();
}
