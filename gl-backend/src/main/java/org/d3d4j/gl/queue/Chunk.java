package org.d3d4j.gl.queue;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.gl.render.GlDevice;
import org.d3d4j.translator.backend.GpuBuffer;
import org.d3d4j.translator.backend.Region;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Pointer;

/** A run of commands with the data that they need. This class both writes and performs each of them. */
final class Chunk {
    /** How many ranges one draw may have; they pass through LWJGL's small stack. */
    static final int MAX_RANGES = 1024;

    private static final int TASK = 0;
    private static final int DRAW = 1;
    private static final int CLEAR_COLOR = 2;
    private static final int CLEAR_DEPTH = 3;
    private static final int UPLOAD = 4;
    private static final int FULL_BYTES = 1 << 20;
    private static final int FULL_COMMANDS = 1 << 15;
    /** By {@code D3DPRIMITIVETYPE}. */
    private static final int[] MODES = {
        0, GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN
    };

    private static final List<GpuBuffer.Hint> HINTS = List.of(GpuBuffer.Hint.values());

    final VertexList vertices = new VertexList();
    /** Of the streamed draws. */
    final IntList indices = new IntList();
    /** The bytes of uploads. */
    final Arena staging = new Arena();

    final IntList uniforms = new IntList();

    private final IntList commands = new IntList();
    private final List<Task> tasks = new ArrayList<>();

    boolean isEmpty() {
        return commands.size == 0;
    }

    boolean isFull() {
        return vertices.size > FULL_BYTES
                || indices.size > FULL_BYTES / 4
                || staging.size > FULL_BYTES
                || uniforms.size > FULL_BYTES / 4
                || commands.size > FULL_COMMANDS;
    }

    void addTask(Task task) {
        commands.add(TASK);
        commands.add(tasks.size());
        tasks.add(task);
    }

    /** Each range is a count, an index offset and a base vertex. With {@code objects}, instances index the Object block. */
    void addDraw(Batch batch, int instances, boolean objects) {
        int at = commands.grow(8);
        int[] out = commands.items;
        out[at] = DRAW;
        out[at + 1] = batch.type;
        out[at + 2] = batch.indexSize;
        out[at + 3] = batch.indexBuffer;
        out[at + 4] = instances;
        out[at + 5] = objects ? 1 : 0;
        out[at + 6] = batch.ranges.size / 3;
        out[at + 7] = batch.length;
        commands.add(batch.words, 0, batch.length);
        commands.add(batch.ranges.items, 0, batch.ranges.size);
    }

    void addClearColor(int view, Region region, float red, float green, float blue, float alpha) {
        addClear(CLEAR_COLOR, view, region);
        commands.add(Float.floatToRawIntBits(red));
        commands.add(Float.floatToRawIntBits(green));
        commands.add(Float.floatToRawIntBits(blue));
        commands.add(Float.floatToRawIntBits(alpha));
    }

    void addClearDepth(int view, Region region, int flags, float depth, int stencil) {
        addClear(CLEAR_DEPTH, view, region);
        commands.add(flags);
        commands.add(Float.floatToRawIntBits(depth));
        commands.add(stencil);
    }

    void addUpload(int buffer, int offset, int length, GpuBuffer.Hint hint, int staged) {
        commands.add(UPLOAD);
        commands.add(buffer);
        commands.add(offset);
        commands.add(length);
        commands.add(HINTS.indexOf(hint));
        commands.add(staged);
    }

    void perform(GlDevice gl) {
        gl.streams.refill(vertices.bytes, vertices.size, indices.items, indices.size, uniforms.items, uniforms.size);
        int[] in = commands.items;
        for (int at = 0; at < commands.size; ) {
            at = in[at] == DRAW ? draw(gl, in, at) : performOther(gl, in, at);
        }
    }

    void clear() {
        vertices.size = 0;
        indices.size = 0;
        staging.size = 0;
        uniforms.size = 0;
        commands.size = 0;
        tasks.clear();
    }

    void free() {

        staging.free();
    }

    private void addClear(int command, int view, Region region) {
        commands.add(command);
        commands.add(view);
        commands.add(region.x());
        commands.add(region.y());
        commands.add(region.width());
        commands.add(region.height());
    }

    private int performOther(GlDevice gl, int[] in, int at) {
        switch (in[at]) {
            case CLEAR_COLOR -> {
                gl.images.clearColor(
                        in[at + 1],
                        in[at + 2],
                        in[at + 3],
                        in[at + 4],
                        in[at + 5],
                        Float.intBitsToFloat(in[at + 6]),
                        Float.intBitsToFloat(in[at + 7]),
                        Float.intBitsToFloat(in[at + 8]),
                        Float.intBitsToFloat(in[at + 9]));
                return at + 10;
            }
            case CLEAR_DEPTH -> {
                gl.images.clearDepthStencil(
                        in[at + 1],
                        in[at + 2],
                        in[at + 3],
                        in[at + 4],
                        in[at + 5],
                        in[at + 6],
                        Float.intBitsToFloat(in[at + 7]),
                        in[at + 8]);
                return at + 9;
            }
            case UPLOAD -> {
                gl.buffers.upload(
                        in[at + 1], in[at + 2], in[at + 3], HINTS.get(in[at + 4]), staging.address(in[at + 5]));
                return at + 6;
            }
            default -> {
                tasks.get(in[at + 1]).run(gl, staging.address(0));
                return at + 2;
            }
        }
    }

    private static int draw(GlDevice gl, int[] in, int at) {
        int ranges = at + 8 + in[at + 7];
        int rangeCount = in[at + 6];
        if (gl.prepareDraw(in, at + 8, in[at + 5] != 0)) {
            int mode = MODES[in[at + 1]];
            int indexType = in[at + 2] == 0 ? 0 : in[at + 2] == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT;
            if (indexType != 0) {
                gl.bindIndices(in[at + 3]);
            }
            if (rangeCount > 1) {
                drawRanges(mode, indexType, in, ranges, rangeCount);
            } else if (indexType == 0) {
                glDrawArraysInstanced(mode, in[ranges + 2], in[ranges], in[at + 4]);
            } else {
                nglDrawElementsInstancedBaseVertex(
                        mode, in[ranges], indexType, in[ranges + 1], in[at + 4], in[ranges + 2]);
            }
        }
        return ranges + 3 * rangeCount;
    }

    private static void drawRanges(int mode, int indexType, int[] in, int ranges, int count) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long counts = stack.nmalloc(4, 4 * count);
            long bases = stack.nmalloc(4, 4 * count);
            long offsets = stack.nmalloc(Pointer.POINTER_SIZE, Pointer.POINTER_SIZE * count);
            for (int i = 0; i < count; i++) {
                MemoryUtil.memPutInt(counts + 4L * i, in[ranges + 3 * i]);
                MemoryUtil.memPutAddress(offsets + (long) Pointer.POINTER_SIZE * i, in[ranges + 3 * i + 1]);
                MemoryUtil.memPutInt(bases + 4L * i, in[ranges + 3 * i + 2]);
            }
            if (indexType == 0) {
                nglMultiDrawArrays(mode, bases, counts, count);
            } else {
                nglMultiDrawElementsBaseVertex(mode, counts, indexType, offsets, count, bases);
            }
        }
    }
}
