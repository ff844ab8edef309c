package org.d3d4j.gl.render;

import static org.d3d4j.translator.backend.DrawState.*;
import static org.lwjgl.opengl.GL33C.*;

import java.util.EnumMap;
import java.util.Map;
import org.d3d4j.gl.context.Baseline;
import org.d3d4j.gl.context.Driver;
import org.d3d4j.gl.context.Screen;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/** The GL objects of one device, and the binding of a draw's words to them. */
public final class GlDevice {

    /**
     * llvmpipe stores tens of kilobytes for each change of state, and rasterises only what has been flushed. Short passes
     * keep that memory in the cache, and its threads busy.
     */
    private static final int LLVMPIPE_DRAWS_PER_FLUSH = 64;

    public final Streams streams = new Streams();
    public final Programs programs = new Programs();
    public final Buffers buffers = new Buffers();
    public final Queries queries = new Queries();
    public final Images images;
    public final TextureBindings textures;
    public final VertexBindings vertices;

    private final Driver driver;
    private final Handles<GlImage> imageTable = new Handles<>();
    private final Framebuffers framebuffers = new Framebuffers(imageTable);
    private final RasterCache raster = new RasterCache();
    private final Map<PixelLayout, Float> depthUnits = new EnumMap<>(PixelLayout.class);
    private int program;
    private int unflushedDraws;
    private @Nullable QuadDrawer quad;

    public GlDevice(Driver driver) {
        this.driver = driver;
        images = new Images(driver, imageTable, framebuffers, raster);
        textures = new TextureBindings(imageTable);
        vertices = new VertexBindings(buffers, streams);
    }

    /** Starts over after someone else has had the context. */
    public void takeContext() {
        GlErrors.enableDebugOutput(driver);
        Baseline.apply(driver);
        vertices.bind();
        forgetBindings();
    }

    /** Binds all but the indices, and tells whether the draw can go ahead. */
    public boolean prepareDraw(int[] words, int at, boolean instanced) {
        if (driver.llvmpipe() && ++unflushedDraws > LLVMPIPE_DRAWS_PER_FLUSH) {
            unflushedDraws = 0;
            glFlush();
        }
        float units = words[at + DEPTH_BIAS] == 0 ? 0 : depthUnits(words[at + DEPTH_TARGET]);
        for (int i = TARGETS; i <= DEPTH_TARGET; i++) {
            if (words[at + i] != 0) {
                images.renderable(words[at + i]);
            }
        }
        if (!framebuffers.bindForDrawing(words, at + TARGETS)) {
            return false;
        }
        raster.apply(words, at, units);
        queries.resume();
        return prepareProgram(words, at, instanced);
    }

    public void bindIndices(int buffer) {
        vertices.applyIndices(buffer);
    }

    /** Runs the vertex stage on points of the stream, whose first vertex is given. A framebuffer must be complete even so. */
    public void capture(int[] words, int first, int count, int anyTarget, float[] outputs) {
        queries.pause();
        framebuffers.bindForWriting(anyTarget);
        if (!prepareProgram(words, 0, false)) {
            return;
        }
        int buffer = glGenBuffers();
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
        glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, outputs.length * 4L, GL_STREAM_READ);
        glEnable(GL_RASTERIZER_DISCARD);
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_POINTS, first, count);
        glEndTransformFeedback();
        glDisable(GL_RASTERIZER_DISCARD);
        glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, outputs);
        glDeleteBuffers(buffer);
    }

    public void present(Presentation what) {
        Screen.Area screen = what.screen().area();
        Region from = what.from();
        Region to = what.to();
        int x = screen.x() + (to == null ? 0 : to.x());
        int y = screen.y() + (to == null ? 0 : screen.height() - to.y() - to.height());
        int width = to == null ? screen.width() : to.width();
        int height = to == null ? screen.height() : to.height();
        queries.pause();
        // A blit is quickest, but may not target a framebuffer with samples, which a foreign one can be.
        if (screen.foreign() || what.gamma() != null) {
            QuadDrawer drawer = quad();
            framebuffers.bindForeign(screen.framebuffer());
            drawer.present(
                    imageTable.get(imageOf(what.view())),
                    from,
                    new int[] {x, y, width, height},
                    screen.blended(),
                    what.gamma());
            forgetBindings();
        } else {
            framebuffers.bindForReading(what.view());
            framebuffers.bindForeign(screen.framebuffer());
            raster.openForWriting(x, y, width, height, 15);
            int filter = width == from.width() && height == from.height() ? GL_NEAREST : GL_LINEAR;
            glBlitFramebuffer(
                    from.x(),
                    from.y(),
                    from.x() + from.width(),
                    from.y() + from.height(),
                    x,
                    y + height,
                    x + width,
                    y,
                    GL_COLOR_BUFFER_BIT,
                    filter);
        }
        what.screen().show(what.interval());
    }

    public void destroyImage(int id) {
        framebuffers.deleteWith(id);
        imageTable.remove(id).delete();
        textures.forget();
    }

    public void destroyBuffer(int id) {
        vertices.unbindAll();
        buffers.destroy(id);
    }

    public void destroyProgram(int id) {
        programs.destroy(id);
        program = 0;
    }

    /** Ends a run of commands, after which someone else may use the context. */
    public void leaveContext() {
        unflushedDraws = 0;
        queries.pause();
        GlErrors.check(driver);
    }

    public void close() {
        glUseProgram(0);
        queries.close();
        framebuffers.deleteWith(0);
        for (GlImage image : imageTable.removeAll()) {
            image.delete();
        }
        if (quad != null) {
            quad.close();
        }
        textures.close();
        vertices.close();
        buffers.close();
        programs.close();
        streams.close();
    }

    private boolean prepareProgram(int[] words, int at, boolean instanced) {
        int name = programs.name(words[at + PROGRAM], instanced);
        if (name != program) {
            program = name;
            glUseProgram(name);
        }
        streams.bindUniforms(words, at, instanced);
        textures.apply(words, at);
        vertices.apply(words, at);
        return name != 0;
    }

    private float depthUnits(int view) {
        PixelLayout layout = imageTable.get(imageOf(view)).desc.layout();
        Float units = depthUnits.get(layout);
        if (units == null) {
            queries.pause();
            GlImage probe = new GlImage(new ImageDesc(ImageDesc.Kind.FLAT, layout, false, 1, 1, 1, 1, 1), driver);
            units = quad().measureDepthUnits(probe, layout == PixelLayout.D16 ? 1 << 16 : 1 << 24);
            depthUnits.put(layout, units);
            probe.delete();
            forgetBindings();
        }
        return units;
    }

    private QuadDrawer quad() {
        vertices.unbindAll();
        if (quad == null) {
            quad = new QuadDrawer(programs, raster);
        }
        return quad;
    }

    private void forgetBindings() {
        raster.forget();
        textures.forget();
        framebuffers.forgetBinding();
        streams.forgetBindings();
        program = 0;
    }
}
