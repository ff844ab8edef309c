package org.d3d4j.gl.backend;

import static org.lwjgl.opengl.GL33C.glFinish;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.HWND;
import org.d3d4j.gl.context.GlRunner;
import org.d3d4j.gl.context.Screen;
import org.d3d4j.gl.context.Screens;
import org.d3d4j.gl.queue.CommandQueue;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.BackendInfo;
import org.d3d4j.translator.backend.Bounds;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Geometry;
import org.d3d4j.translator.backend.GpuBuffer;
import org.d3d4j.translator.backend.GpuQuery;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.ProgramSource;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.backend.SamplerDesc;
import org.d3d4j.translator.backend.VertexAttribute;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Checks each call, gives new objects their ids, and queues the work. It makes no GL call itself. */
final class GlBackend implements Backend {
    private final BackendInfo info;
    private final CommandQueue queue;
    private final ScratchImages scratch = new ScratchImages(this);
    private final Blits blits;
    private final Presenter presenter;
    private final Ids ids = new Ids();
    private final Map<Integer, Image> images = new HashMap<>();

    GlBackend(GlRunner runner, @Nullable Screen screen, boolean merging) {
        info = runner.driver().info();
        queue = new CommandQueue(runner, merging);
        blits = new Blits(queue, scratch);
        presenter = new Presenter(this, queue, blits, screen);
    }

    ScratchImages scratch() {
        return scratch;
    }

    @Override
    public BackendInfo info() {
        return info;
    }

    @Override
    public Image createImage(ImageDesc desc) {
        Image image = new Image(ids.take(), desc);
        images.put(image.id(), image);
        queue.addEarly((gl, staging) -> gl.images.create(image));
        return image;
    }

    @Override
    public GpuBuffer createBuffer(int size, boolean dynamic) {
        GpuBuffer buffer = new GpuBuffer(ids.take(), size);
        queue.addEarly((gl, staging) -> gl.buffers.create(buffer, dynamic));
        return buffer;
    }

    @Override
    public int createProgram(ProgramSource source) {
        int id = ids.take();
        queue.addEarly((gl, staging) -> gl.programs.create(id, source));
        return id;
    }

    @Override
    public int createSampler(SamplerDesc desc) {
        int id = ids.take();
        queue.addEarly((gl, staging) -> gl.textures.createSampler(id, desc));
        return id;
    }

    @Override
    public int createLayout(List<VertexAttribute> attributes) {
        int id = ids.take();
        queue.addEarly((gl, staging) -> gl.vertices.createLayout(id, attributes));
        return id;
    }

    @Override
    public GpuQuery createQuery(GpuQuery.Kind kind) {
        GpuQuery query = new GpuQuery(ids.take(), kind);
        queue.addEarly((gl, staging) -> gl.queries.create(query));
        return query;
    }

    @Override
    public void destroy(Image image) {
        queue.add((gl, staging) -> gl.destroyImage(image.id()));
        images.remove(image.id());
        ids.free(image.id());
    }

    @Override
    public void destroy(GpuBuffer buffer) {
        queue.add((gl, staging) -> gl.destroyBuffer(buffer.id()));
        ids.free(buffer.id());
    }

    @Override
    public void destroy(GpuQuery query) {
        queue.add((gl, staging) -> gl.queries.destroy(query));
        ids.free(query.id());
    }

    @Override
    public void destroyProgram(int program) {
        queue.add((gl, staging) -> gl.destroyProgram(program));
        ids.free(program);
    }

    @Override
    public void upload(ImageView view, Region region, ByteBuffer texels, int rowPitch, int slicePitch) {
        Bounds.checkTexels(view, region, texels, rowPitch, slicePitch);
        int rowBytes = region.width() * view.image().desc().layout().bytes();
        for (int z = 0; z < region.depth() && rowBytes > 0; z++) {
            Region slice = new Region(region.x(), region.y(), region.z() + z, region.width(), region.height(), 1);
            queue.upload(DrawState.view(view), slice, texels, texels.position() + z * slicePitch, rowBytes, rowPitch);
        }
    }

    @Override
    public void upload(GpuBuffer buffer, ByteBuffer source, int offset, int length, GpuBuffer.Hint hint) {
        Bounds.checkBytes(buffer, source, offset, length);
        queue.upload(buffer.id(), source, offset, length, hint);
    }

    @Override
    public void download(ImageView view, Region region, ByteBuffer texels) {
        int rowBytes = region.width() * view.image().desc().layout().bytes();
        Bounds.checkTexels(view, region, texels, rowBytes, 0);
        queue.checkCanWait();
        int source = DrawState.view(blits.resolved(view, region));
        int length = rowBytes * region.height();
        boolean inPlace = texels.isDirect() && !texels.isReadOnly();
        ByteBuffer direct = inPlace ? texels : ByteBuffer.allocateDirect(length);
        queue.add((gl, staging) -> gl.images.download(source, region, MemoryUtil.memAddress(direct)));
        queue.await();
        if (!inPlace) {
            texels.put(texels.position(), direct, 0, length);
        }
    }

    @Override
    public void blit(ImageView source, Region from, ImageView target, Region to, boolean linear) {
        Bounds.checkRegion(source, from);
        Bounds.checkRegion(target, to);
        blits.blit(source, from, target, to, linear);
    }

    @Override
    public void clearColor(ImageView view, Region region, float red, float green, float blue, float alpha) {
        Bounds.checkRegion(view, region);
        queue.clearColor(DrawState.view(view), region, red, green, blue, alpha);
    }

    @Override
    public void clearDepthStencil(ImageView view, Region region, int flags, float depth, int stencil) {
        Bounds.checkRegion(view, region);
        queue.clearDepthStencil(DrawState.view(view), region, flags, depth, stencil);
    }

    @Override
    public void generateMips(Image image, boolean linear) {
        queue.add((gl, staging) -> gl.images.generateMips(image, linear));
    }

    @Override
    public void draw(DrawState state, Geometry geometry) {
        int[] words = state.words;
        for (int unit = 0; unit < words[DrawState.TEXTURE_COUNT]; unit++) {
            int at = DrawState.TEXTURES + 2 * unit;
            if (isWritten(words, DrawState.imageOf(words[at]))) {
                // GL leaves reading a target undefined; Direct3D hardware shows it as it was before the draw.
                int view = words[at];
                Image copy = blits.snapshot(unit, Objects.requireNonNull(images.get(DrawState.imageOf(view))));
                words[at] = DrawState.view(copy, 0, DrawState.levelOf(view));
                draw(state, geometry);
                words[at] = view;
                return;
            }
        }
        queue.draw(state, geometry);
    }

    @Override
    public void capture(DrawState state, Geometry geometry, float[] outputs) {
        queue.checkCanWait();
        queue.capture(state, geometry, DrawState.view(scratch.flat(0, PixelLayout.A8R8G8B8, false, 1, 1)), outputs);
    }

    @Override
    public void begin(GpuQuery query) {
        queue.add((gl, staging) -> gl.queries.begin(query));
    }

    @Override
    public void end(GpuQuery query) {
        queue.add((gl, staging) -> gl.queries.end(query));
    }

    @Override
    public long result(GpuQuery query) {
        queue.checkCanWait();
        long[] result = new long[1];
        queue.add((gl, staging) -> result[0] = gl.queries.result(query));
        queue.await();
        return result[0];
    }

    @Override
    public void present(
            ImageView view,
            Region from,
            @Nullable HWND window,
            @Nullable Region to,
            int interval,
            @Nullable D3DGAMMARAMP gamma) {
        Bounds.checkRegion(view, from);
        presenter.present(view, from, window, to, interval, gamma);
    }

    @Override
    public void setFullScreen(@Nullable HWND window, boolean fullScreen) {
        Screen screen = Screens.of(window);
        if (screen != null) {
            screen.setFullScreen(fullScreen);
        }
    }

    @Override
    public void flush() {
        presenter.kick();
    }

    @Override
    public void finish() {
        queue.add((gl, staging) -> glFinish());
        queue.await();
    }

    @Override
    public void close() {
        presenter.close();
        queue.add((gl, staging) -> glFinish());
        queue.close();
    }

    private static boolean isWritten(int[] words, int image) {
        for (int target = 0; target < DrawState.DEPTH_TARGET; target++) {
            if (DrawState.imageOf(words[DrawState.TARGETS + target]) == image) {
                return true;
            }
        }
        boolean writesDepth =
                DrawState.field(words[DrawState.DEPTH], 1) != 0 || words[DrawState.STENCIL_VALUES] >> 16 != 0;
        return writesDepth && DrawState.imageOf(words[DrawState.DEPTH_TARGET]) == image;
    }
}
