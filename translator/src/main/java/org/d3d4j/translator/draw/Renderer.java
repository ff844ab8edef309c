package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DRECT;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.ProgramSource;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.Dirty;
import org.jspecify.annotations.Nullable;

/**
 * Turns the device's state and a draw call into backend work. The caller holds the device's lock and has chosen the
 * HRESULT; counts, indices and offsets may still be anything, and what lies outside a buffer reads as 0.
 */
public final class Renderer {
    private static final int HALVES = Dirty.CASCADE | Dirty.TEXTURES | Dirty.SHADERS | Dirty.PROGRAM | Dirty.LIGHTS;

    private final DeviceState state;
    private final DeviceContext context;
    private final DrawState draw = new DrawState();
    private final Declarations declarations;
    private final ProgramSelector programs;
    private final TextureUnits textures;
    private final Targets targets;
    private final RasterStates raster;
    private final UniformWriter uniforms;
    private final GeometrySource geometry;
    private int primitiveSize;

    public Renderer(DeviceState state, DeviceContext context) {
        this.state = state;
        this.context = context;
        declarations = new Declarations(state);
        textures = new TextureUnits(state, context, draw.words);
        programs = new ProgramSelector(state, context, textures);
        targets = new Targets(state, context.backend(), draw.words);
        raster = new RasterStates(state, context, draw.words);
        uniforms = new UniformWriter(state, draw);
        geometry = new GeometrySource(state, context, draw);
    }

    public void draw(int primitiveType, int startVertex, int primitiveCount) {
        if (primitiveCount != 0 && prepare(primitiveType, false)) {
            geometry.useStreams();
            geometry.draw(primitiveType, Integer.toUnsignedLong(startVertex), primitiveCount);
        }
    }

    public void drawIndexed(int primitiveType, int baseVertex, int startIndex, int primitiveCount) {
        GeometryBuffer indices = state.indices;
        if (indices != null && primitiveCount != 0 && prepare(primitiveType, false)) {
            geometry.useStreams();
            geometry.drawIndexed(primitiveType, primitiveCount, indices, startIndex, baseVertex);
        }
    }

    public void drawUser(int primitiveType, int primitiveCount, ByteBuffer vertices, int stride) {
        if (primitiveCount != 0 && prepare(primitiveType, true)) {
            geometry.useMemory(vertices, stride);
            geometry.draw(primitiveType, 0, primitiveCount);
        }
    }

    public void drawIndexedUser(
            int primitiveType, int primitiveCount, ByteBuffer indices, int indexSize, ByteBuffer vertices, int stride) {
        if (primitiveCount != 0 && prepare(primitiveType, true)) {
            geometry.useMemory(vertices, stride);
            geometry.drawIndexed(primitiveType, primitiveCount, indices, indexSize);
        }
    }

    /** Clears the bound targets inside the viewport, the scissor rectangle and the first {@code count} rectangles. */
    public void clear(int count, D3DRECT @Nullable [] rects, int flags, int color, float depth, int stencil) {
        targets.clear(count, rects, flags, color, depth, stencil);
    }

    /** Runs the vertex pipeline and writes the vertices in that format, from the destination's position. */
    public void processVertices(int startVertex, int count, VertexFormat format, ByteBuffer destination, int flags) {
        int fitting =
                (int) Math.min(Integer.toUnsignedLong(count), destination.remaining() / Math.max(1, format.size(0)));
        VertexInputs inputs = declarations.update(false);
        if (inputs == null || fitting == 0) {
            return;
        }
        VertexCapture capture = new VertexCapture(state, format);
        state.dirty = Dirty.ALL;
        programs.chooseForCapture(inputs, capture.semantics());
        textures.update(programs.samplers());
        bind(programs.link(1, targets), inputs);
        uniforms.update(programs.program(), inputs);
        geometry.useStreams();
        float[] outputs = geometry.capture(
                Integer.toUnsignedLong(startVertex),
                fitting,
                capture.semantics().size());
        capture.write(outputs, fitting, destination, programs.program().vertex().half(), flags);
        state.dirty = Dirty.ALL;
    }

    /** The GLSL that a triangle drawn now would run, or null with no vertex declaration. */
    public @Nullable ProgramSource programSource() {
        if (!prepareProgram(3, true)) {
            return null;
        }
        return programs.program().source();
    }

    /** Brings the draw state up to date, and tells whether a draw can touch any pixel. */
    private boolean prepare(int primitiveType, boolean userMemory) {
        int size = primitiveType == D3DPT_POINTLIST ? 1 : primitiveType < D3DPT_TRIANGLELIST ? 2 : 3;
        if (!prepareProgram(size, userMemory)) {
            return false;
        }
        if (state.dirty != 0) {
            Program program = programs.program();
            VertexInputs inputs = declarations.current();
            if ((state.dirty & (Dirty.VIEWPORT | Dirty.TARGETS)) != 0) {
                targets.updateViewport();
            }
            if ((state.dirty & (Dirty.VIEWPORT | Dirty.RASTER)) != 0) {
                raster.updateDepthRange(program);
            }
            if ((state.dirty & (Dirty.RASTER | Dirty.TARGETS)) != 0) {
                raster.update(program, targets);
            }
            uniforms.update(program, inputs);
            state.dirty = 0;
        }
        return targets.isVisible();
    }

    private boolean prepareProgram(int size, boolean userMemory) {
        VertexInputs inputs = declarations.update(userMemory);
        if (inputs == null) {
            return false;
        }
        if (size != primitiveSize) {
            primitiveSize = size;
            state.dirty |= Dirty.PROGRAM;
        }
        if ((state.dirty & HALVES) != 0) {
            programs.choose(inputs, size);
        }
        // Textures come first: bringing one up to date may read a surface that this draw then changes.
        textures.update(programs.samplers());
        targets.update();
        if ((state.dirty & (Dirty.PROGRAM | Dirty.TARGETS)) != 0) {
            bind(programs.link(size, targets), inputs);
        }
        return true;
    }

    private void bind(Program program, VertexInputs inputs) {
        VertexInputs.Layout layout = inputs.layoutFor(program.vertex(), context.backend());
        draw.words[DrawState.PROGRAM] = program.id();
        draw.words[DrawState.LAYOUT] = layout.id();
        draw.blocks = program.blocks();
        geometry.setLayout(layout, inputs);
        if (raster.dependsOnChangeTo(program)) {
            state.dirty |= Dirty.RASTER;
        }
    }
}
