package org.d3d4j.gl.queue;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Geometry;
import org.d3d4j.translator.backend.LittleEndian;
import org.d3d4j.translator.glsl.UniformBlock;

/** Draws that become one GL draw: streamed primitives, ranges of one buffer, or one range for several objects. */
final class Batch {
    static final int OBJECT = DrawState.UNIFORMS + UniformBlock.OBJECT.slot();

    final int[] words = new int[DrawState.MAX_WORDS];
    int length;
    int type;
    int indexSize;
    int indexBuffer;
    int instances;

    /** Of a streamed batch: its primitives as a list, by their vertices' places in the chunk. */
    final IntList indices = new IntList();
    /** A count, an index offset and a base vertex each. */
    final IntList ranges = new IntList();
    /** Where each object's uniforms are. */
    final IntList objects = new IntList();

    /** The list type that a streamed draw is turned into. */
    static int listType(int type) {
        return type == D3DPT_POINTLIST ? type : type < D3DPT_TRIANGLELIST ? D3DPT_LINELIST : D3DPT_TRIANGLELIST;
    }

    void start(int[] state, int stateLength, int primitiveType, int bytesPerIndex, int buffer, int instanceCount) {
        System.arraycopy(state, 0, words, 0, stateLength);
        length = stateLength;
        type = primitiveType;
        indexSize = bytesPerIndex;
        indexBuffer = buffer;
        instances = instanceCount;
        indices.size = 0;
        ranges.size = 0;
        objects.size = 0;
    }

    boolean isStreamed() {
        return indexBuffer == DrawState.STREAMED;
    }

    boolean hasTargets(int[] state) {
        int different = 0;
        for (int i = DrawState.TARGETS; i <= DrawState.DEPTH_TARGET; i++) {
            different |= words[i] ^ state[i];
        }
        return different == 0;
    }

    boolean hasState(int[] state, int stateLength) {
        return Arrays.equals(words, 0, length, state, 0, stateLength);
    }

    boolean hasStateButForObject(int[] state, int stateLength) {
        return Arrays.equals(words, 0, OBJECT, state, 0, OBJECT)
                && Arrays.equals(words, OBJECT + 1, length, state, OBJECT + 1, stateLength);
    }

    void addRange(int count, int indexOffset, int baseVertex) {
        ranges.add(count);
        ranges.add(indexOffset);
        ranges.add(baseVertex);
    }

    /** Lists the primitives, each starting with the vertex that gives a flat-shaded one its colour. */
    void addPrimitives(Geometry geometry, int firstVertex) {
        int count = geometry.count;
        if (count == 4 && geometry.type == D3DPT_TRIANGLESTRIP && geometry.indices == null) {
            addQuad(firstVertex + geometry.baseVertex);
            return;
        }
        boolean list = geometry.type == type;
        int listed = list ? count : type == D3DPT_LINELIST ? 2 * (count - 1) : 3 * (count - 2);
        // The draw's own sequence goes at the end of the room, and strips and fans are unrolled over it from the front.
        int at = indices.grow(Math.max(listed, count) + (list ? 0 : 2));
        int[] out = indices.items;
        int from = indices.size - count;
        int base = firstVertex + geometry.baseVertex;
        ByteBuffer source = geometry.indices;
        if (source == null) {
            for (int i = 0; i < count; i++) {
                out[from + i] = base + i;
            }
        } else {
            for (int i = 0, size = geometry.indexSize; i < count; i++) {
                out[from + i] = base + LittleEndian.getIndex(source, geometry.indexOffset + i * size, size);
            }
        }
        if (!list) {
            unroll(geometry.type, out, at, from, count);
        }
        indices.size = at + listed;
    }

    /** The commonest draw of all, in the order that {@link #unroll} would give. */
    private void addQuad(int first) {
        int at = indices.grow(6);
        int[] out = indices.items;
        out[at] = first;
        out[at + 1] = first + 1;
        out[at + 2] = first + 2;
        out[at + 3] = first + 1;
        out[at + 4] = first + 3;
        out[at + 5] = first + 2;
    }

    private static void unroll(int type, int[] out, int to, int from, int count) {
        int at = to;
        int older = out[from];
        int old = out[from + 1];
        if (type == D3DPT_LINESTRIP) {
            for (int i = 1; i < count; i++) {
                int next = out[from + i];
                out[at++] = older;
                out[at++] = next;
                older = next;
            }
            return;
        }
        for (int i = 2; i < count; i++) {
            int next = out[from + i];
            if (type == D3DPT_TRIANGLEFAN) {
                out[at++] = old;
                out[at++] = next;
                out[at++] = older;
            } else {
                out[at++] = older;
                out[at++] = (i & 1) == 0 ? old : next;
                out[at++] = (i & 1) == 0 ? next : old;
                older = old;
            }
            old = next;
        }
    }
}
