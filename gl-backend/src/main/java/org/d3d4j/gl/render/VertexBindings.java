package org.d3d4j.gl.render;

import static org.d3d4j.translator.backend.DrawState.*;
import static org.lwjgl.opengl.GL33C.*;

import java.util.Arrays;
import java.util.List;
import org.d3d4j.translator.backend.VertexAttribute;

/** The one vertex array object, and where its attributes and indices point. */
public final class VertexBindings {
    /** Size, type and whether it is normalised, by {@code D3DDECLTYPE}. */
    private static final int[][] TYPES = {
        {1, GL_FLOAT, 0},
        {2, GL_FLOAT, 0},
        {3, GL_FLOAT, 0},
        {4, GL_FLOAT, 0},
        {GL_BGRA, GL_UNSIGNED_BYTE, 1},
        {4, GL_UNSIGNED_BYTE, 0},
        {2, GL_SHORT, 0},
        {4, GL_SHORT, 0},
        {4, GL_UNSIGNED_BYTE, 1},
        {2, GL_SHORT, 1},
        {4, GL_SHORT, 1},
        {2, GL_UNSIGNED_SHORT, 1},
        {4, GL_UNSIGNED_SHORT, 1},
        {4, GL_UNSIGNED_INT_2_10_10_10_REV, 0},
        {4, GL_INT_2_10_10_10_REV, 1},
        {2, GL_HALF_FLOAT, 0},
        {4, GL_HALF_FLOAT, 0}
    };
    /** A stride of 0 means "packed" to GL; a divisor that no instance reaches gives Direct3D's "always the same". */
    private static final int NEVER_ADVANCE = 1 << 30;

    private final Buffers buffers;
    private final Streams streamed;
    private final int vertexArray = glGenVertexArrays();
    private final Handles<VertexAttribute[]> layouts = new Handles<>();
    private final int[] streams = new int[16 * STREAM_WORDS];
    private final int[] divisors = new int[16];
    private int layout;
    private int enabled;
    private int indexBuffer;

    VertexBindings(Buffers buffers, Streams streamed) {
        this.buffers = buffers;
        this.streamed = streamed;
    }

    public void createLayout(int id, List<VertexAttribute> attributes) {
        layouts.put(id, attributes.toArray(new VertexAttribute[0]));
    }

    void bind() {
        glBindVertexArray(vertexArray);
    }

    void apply(int[] words, int at) {
        int from = at + TEXTURES + 2 * words[at + TEXTURE_COUNT];
        int length = words[at + STREAM_COUNT] * STREAM_WORDS;
        if (layout == words[at + LAYOUT] && Arrays.equals(streams, 0, length, words, from, from + length)) {
            return;
        }
        layout = words[at + LAYOUT];
        System.arraycopy(words, from, streams, 0, length);
        VertexAttribute[] attributes = layouts.get(layout);
        int bound = 0;
        for (VertexAttribute attribute : attributes) {
            int stream = attribute.stream() * STREAM_WORDS;
            if (streams[stream] != bound) {
                bound = streams[stream];
                glBindBuffer(GL_ARRAY_BUFFER, bound == STREAMED ? streamed.vertices.name : buffers.name(bound));
            }
            int[] type = TYPES[attribute.type()];
            int stride = streams[stream + 2];
            nglVertexAttribPointer(
                    attribute.location(),
                    type[0],
                    type[1],
                    type[2] != 0,
                    stride,
                    (long) streams[stream + 1] + attribute.offset());
            int divisor = stride == 0 ? NEVER_ADVANCE : streams[stream + 3];
            if (divisors[attribute.location()] != divisor) {
                divisors[attribute.location()] = divisor;
                glVertexAttribDivisor(attribute.location(), divisor);
            }
        }
        enable(attributes.length);
    }

    void applyIndices(int buffer) {
        if (buffer != indexBuffer) {
            indexBuffer = buffer;
            glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer == STREAMED ? streamed.indices.name : buffers.name(buffer));
        }
    }

    /** For drawing with no attributes, and for when a buffer is about to be deleted. */
    void unbindAll() {
        enable(0);
        layout = 0;
        indexBuffer = 0;
    }

    void close() {
        glDeleteVertexArrays(vertexArray);
    }

    private void enable(int count) {
        for (; enabled < count; enabled++) {
            glEnableVertexAttribArray(enabled);
        }
        while (enabled > count) {
            glDisableVertexAttribArray(--enabled);
        }
    }
}
