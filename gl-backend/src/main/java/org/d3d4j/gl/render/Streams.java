package org.d3d4j.gl.render;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.glsl.UniformBlock;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** The vertices, indices and uniforms that come with the draws. Each refill gets fresh storage, so none waits for the GPU. */
public final class Streams {
    /** The most that a block can read past its offset. */
    private static final int MAX_BLOCK_BYTES = 16384;

    private static final UniformBlock[] BLOCKS = UniformBlock.values();
    private static final int OBJECT = UniformBlock.OBJECT.slot();

    final Stream vertices = new Stream(GL_ARRAY_BUFFER);
    final Stream indices = new Stream(GL_ARRAY_BUFFER);

    private final Stream uniforms = new Stream(GL_UNIFORM_BUFFER);
    private final int[] boundOffsets = new int[BLOCKS.length];

    static final class Stream {
        final int name = glGenBuffers();
        private final int target;
        private int capacity;
        private @Nullable ByteBuffer mapped;
        /** A view of {@link #mapped}, which LWJGL reuses for as long as the driver gives the same memory. */
        private IntBuffer mappedWords = IntBuffer.allocate(0);

        Stream(int target) {
            this.target = target;
        }

        /** The capacity only grows, since drivers recycle storage of an unchanged size. */
        private ByteBuffer map(int bytes) {
            glBindBuffer(target, name);
            if (bytes > capacity) {
                capacity = (int) Math.min(Integer.MAX_VALUE, bytes + (long) bytes / 2);
                glBufferData(target, capacity, GL_STREAM_DRAW);
            }
            ByteBuffer memory =
                    glMapBufferRange(target, 0, capacity, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT, mapped);
            if (memory == null) {
                capacity = 0;
                throw new IllegalStateException("the driver has no memory for " + bytes + " bytes of draw data");
            }
            if (mappedWords.capacity() != capacity / 4
                    || MemoryUtil.memAddress(mappedWords) != MemoryUtil.memAddress(memory)) {
                mappedWords = memory.order(ByteOrder.nativeOrder()).asIntBuffer();
            }
            mapped = memory;
            return memory;
        }

        private void fill(int[] words, int count, int slack) {
            if (count > 0) {
                map(4 * count + slack);
                mappedWords.put(0, words, 0, count);
                glUnmapBuffer(target);
            }
        }
    }

    public void refill(
            byte[] vertexData, int vertexBytes, int[] indexData, int indexCount, int[] uniformData, int uniformWords) {
        if (vertexBytes > 0) {
            vertices.map(vertexBytes).put(0, vertexData, 0, vertexBytes);
            glUnmapBuffer(vertices.target);
        }
        indices.fill(indexData, indexCount, 0);
        uniforms.fill(uniformData, uniformWords, MAX_BLOCK_BYTES);
        forgetBindings();
    }

    void bindUniforms(int[] words, int at, boolean instanced) {
        for (int block = 0; block < BLOCKS.length; block++) {
            int offset = words[at + DrawState.UNIFORMS + block];
            // An instanced range is larger, so it never counts as the same binding.
            boolean array = instanced && block == OBJECT;
            if (offset >= 0 && (array || offset != boundOffsets[block])) {
                boundOffsets[block] = offset;
                long size = BLOCKS[block].vectors() * 16L * (array ? Programs.INSTANCES : 1);
                glBindBufferRange(GL_UNIFORM_BUFFER, block, uniforms.name, offset * 4L, size);
            }
        }
    }

    void forgetBindings() {
        Arrays.fill(boundOffsets, -1);
    }

    void close() {
        glDeleteBuffers(new int[] {vertices.name, indices.name, uniforms.name});
    }
}
