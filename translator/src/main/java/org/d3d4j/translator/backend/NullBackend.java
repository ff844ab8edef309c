package org.d3d4j.translator.backend;

import java.nio.ByteBuffer;
import java.util.List;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.HWND;
import org.jspecify.annotations.Nullable;

/** A backend that draws nothing but checks its arguments, for work that needs no picture and no driver. */
public class NullBackend implements Backend {
    private static final BackendInfo INFO = new BackendInfo("d3d4j", "none", "", 16384, 2048, 4, 16, 255, false);

    /** Opens a new one for each device. */
    public static final BackendFactory FACTORY = new BackendFactory() {
        @Override
        public BackendInfo info() {
            return INFO;
        }

        @Override
        public Backend open(@Nullable HWND window, boolean merging) {
            return new NullBackend();
        }
    };

    private int lastId;

    @Override
    public BackendInfo info() {
        return INFO;
    }

    @Override
    public Image createImage(ImageDesc desc) {
        return new Image(++lastId, desc);
    }

    @Override
    public void destroy(Image image) {}

    @Override
    public void destroy(GpuBuffer buffer) {}

    @Override
    public void destroy(GpuQuery query) {}

    @Override
    public void upload(ImageView view, Region region, ByteBuffer texels, int rowPitch, int slicePitch) {
        Bounds.checkTexels(view, region, texels, rowPitch, slicePitch);
    }

    @Override
    public void upload(GpuBuffer buffer, ByteBuffer source, int offset, int length, GpuBuffer.Hint hint) {
        Bounds.checkBytes(buffer, source, offset, length);
    }

    @Override
    public void download(ImageView view, Region region, ByteBuffer texels) {
        Bounds.checkTexels(
                view,
                region,
                texels,
                region.width() * view.image().desc().layout().bytes(),
                0);
    }

    @Override
    public void blit(ImageView source, Region from, ImageView target, Region to, boolean linear) {
        Bounds.checkRegion(source, from);
        Bounds.checkRegion(target, to);
    }

    @Override
    public void clearColor(ImageView view, Region region, float red, float green, float blue, float alpha) {
        Bounds.checkRegion(view, region);
    }

    @Override
    public void clearDepthStencil(ImageView view, Region region, int flags, float depth, int stencil) {
        Bounds.checkRegion(view, region);
    }

    @Override
    public void generateMips(Image image, boolean linear) {}

    @Override
    public GpuBuffer createBuffer(int size, boolean dynamic) {
        return new GpuBuffer(++lastId, size);
    }

    @Override
    public int createProgram(ProgramSource source) {
        return ++lastId;
    }

    @Override
    public int createSampler(SamplerDesc desc) {
        return ++lastId;
    }

    @Override
    public int createLayout(List<VertexAttribute> attributes) {
        return ++lastId;
    }

    @Override
    public void destroyProgram(int program) {}

    @Override
    public void draw(DrawState state, Geometry geometry) {}

    @Override
    public void capture(DrawState state, Geometry geometry, float[] outputs) {}

    @Override
    public GpuQuery createQuery(GpuQuery.Kind kind) {
        return new GpuQuery(++lastId, kind);
    }

    @Override
    public void begin(GpuQuery query) {}

    @Override
    public void end(GpuQuery query) {}

    @Override
    public long result(GpuQuery query) {
        return query.kind() == GpuQuery.Kind.EVENT ? 1 : 0;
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
    }

    @Override
    public void setFullScreen(@Nullable HWND window, boolean fullScreen) {}

    @Override
    public void flush() {}

    @Override
    public void finish() {}

    @Override
    public void close() {}
}
