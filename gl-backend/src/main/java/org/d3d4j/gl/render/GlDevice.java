package org.d3d4j.gl.render;

import static org.d3d4j.translator.backend.DrawState.*;
import static org.lwjgl.opengl.GL33C.*;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.d3d4j.gl.context.Baseline;
import org.d3d4j.gl.context.Driver;
import org.d3d4j.gl.context.Screen;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.glsl.UniformBlock;
import org.jspecify.annotations.Nullable;

/** The GL objects of one device, and the binding of a draw's words to them. */
public final class GlDevice {
    /** The most that a block can read past its offset. */
    public static final int MAX_BLOCK_BYTES = 16384;

    private static final UniformBlock[] BLOCKS = UniformBlock.values();
    private static final int OBJECT = UniformBlock.OBJECT.slot();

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
    private final int streamBuffer = glGenBuffers();
    private final int uniformBuffer = glGenBuffers();
    private final int[] uniformOffsets = new int[BLOCKS.length];
    private final Map<PixelLayout, Float> depthUnits = new EnumMap<>(PixelLayout.class);
    private int streamCapacity;
    private int uniformCapacity;
    private int program;
    private @Nullable QuadDrawer quad;

    public GlDevice(Driver driver) {
        this.driver = driver;
        images = new Images(driver, imageTable, framebuffers, raster);
        textures = new TextureBindings(imageTable);
        vertices = new VertexBindings(buffers, streamBuffer);
    }

    /** Starts over after someone else has had the context. */
    public void takeContext() {
        GlErrors.enableDebugOutput(driver);
        Baseline.apply(driver);
        vertices.bind();
        forgetBindings();
    }

    /** Replaces the vertices, indices and uniforms that came with the draws. Fresh storage means no wait for the GPU. */
    public void stream(long geometry, int geometryBytes, long uniforms, int uniformBytes) {
        if (geometryBytes > 0) {
            streamCapacity = refill(GL_ARRAY_BUFFER, streamBuffer, streamCapacity, geometry, geometryBytes, 0);
        }
        if (uniformBytes > 0) {
            uniformCapacity =
                    refill(GL_UNIFORM_BUFFER, uniformBuffer, uniformCapacity, uniforms, uniformBytes, MAX_BLOCK_BYTES);
        }
        Arrays.fill(uniformOffsets, -1);
    }

    /** Binds all but the indices, and tells whether the draw can go ahead. */
    public boolean prepareDraw(int[] words, int at, boolean instanced) {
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
        glDeleteBuffers(new int[] {streamBuffer, uniformBuffer});
    }

    private boolean prepareProgram(int[] words, int at, boolean instanced) {
        int name = programs.name(words[at + PROGRAM], instanced);
        if (name != program) {
            program = name;
            glUseProgram(name);
        }
        for (int block = 0; block < BLOCKS.length; block++) {
            // An instanced range is larger, so it never counts as the same binding.
            int offset = words[at + UNIFORMS + block];
            boolean array = instanced && block == OBJECT;
            if (offset >= 0 && (array || offset != uniformOffsets[block])) {
                uniformOffsets[block] = offset;
                long size = BLOCKS[block].vectors() * 16L * (array ? Programs.INSTANCES : 1);
                glBindBufferRange(GL_UNIFORM_BUFFER, block, uniformBuffer, offset * 4L, size);
            }
        }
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
        Arrays.fill(uniformOffsets, -1);
        program = 0;
    }

    /** The capacity only grows, since drivers recycle storage of an unchanged size. */
    private static int refill(int target, int name, int capacity, long bytes, int length, int slack) {
        int size = length + slack <= capacity ? capacity : length + slack + (length >> 1);
        glBindBuffer(target, name);
        nglBufferData(target, size, 0, GL_STREAM_DRAW);
        nglBufferSubData(target, 0, length, bytes);
        return size;
    }
}
