package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.spi.Names;

/**
 * Lays out vertices by FVF or declaration, in place of an array of C structs.
 *
 * <pre>{@code
 * VertexWriter v = VertexWriter.ofFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
 * v.vertex(-1, 0, 0).diffuse(0xffff0000);
 * v.vertex(0, 1, 0).diffuse(0xff00ff00);
 * v.vertex(1, 0, 0).diffuse(0xff0000ff);
 * device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, v.bytes(), v.stride());
 * }</pre>
 *
 * <p>A vertex starts as zeros, and its elements are set in any order. Values are converted to the element's type;
 * components beyond it are dropped, and missing ones are 0, or 1 for w. Setting an element that the format lacks throws
 * {@link IllegalArgumentException}. A writer that is cleared and reused allocates nothing. Not thread-safe.
 */
public final class VertexWriter {
    private final D3DVERTEXELEMENT9[] elements;
    private final int stride;
    private final float[] value = new float[4];
    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private boolean growing = true;
    private int count;

    private VertexWriter(List<D3DVERTEXELEMENT9> elements, int stride) {
        if (elements.isEmpty()) {
            throw new IllegalArgumentException("The vertex format has no elements");
        }
        this.elements = elements.toArray(new D3DVERTEXELEMENT9[0]);
        this.stride = stride;
    }

    /** A writer for an FVF of either version. */
    public static VertexWriter ofFVF(int fvf) {
        List<D3DVERTEXELEMENT9> elements = VertexElements.ofFvf(fvf);
        return new VertexWriter(elements, VertexElements.stride(elements));
    }

    /** A writer for one stream of a Direct3D 9 declaration. */
    public static VertexWriter ofDeclaration(D3DVERTEXELEMENT9[] declaration, int stream) {
        List<D3DVERTEXELEMENT9> elements = VertexElements.ofStream(declaration, stream);
        return new VertexWriter(elements, VertexElements.stride(elements));
    }

    /** A writer for one stream of a Direct3D 8 declaration. Registers have their {@code D3DVSDE_} meanings. */
    public static VertexWriter ofDeclaration(int[] tokens, int stream) {
        List<D3DVERTEXELEMENT9> elements = new ArrayList<>();
        int stride = VertexElements.addStream(tokens, stream, elements);
        return new VertexWriter(elements, stride);
    }

    /** Starts again in the caller's memory, such as a lock, from its position. Until then the writer's own memory grows. */
    public VertexWriter into(ByteBuffer memory) {
        bytes = memory.slice().order(ByteOrder.LITTLE_ENDIAN);
        growing = false;
        return clear();
    }

    /** Starts again at the first vertex. */
    public VertexWriter clear() {
        count = 0;
        return this;
    }

    /** Adds a vertex with nothing set, for a stream that has no position. */
    public VertexWriter vertex() {
        int start = count * stride;
        if (start + stride > bytes.clear().capacity()) {
            if (!growing) {
                throw new IndexOutOfBoundsException(
                        "The buffer has room for " + count + " vertices of " + stride + " bytes");
            }
            bytes = ByteBuffer.allocate(Math.multiplyExact(2, start + stride))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(0, bytes, 0, start);
        }
        for (int i = 0; i < stride; i++) {
            bytes.put(start + i, (byte) 0);
        }
        count++;
        return this;
    }

    /** Adds a vertex at this position. */
    public VertexWriter vertex(float x, float y, float z) {
        return vertex(x, y, z, 1);
    }

    /** Adds a vertex at this position; {@code w} is the RHW of a transformed vertex. */
    public VertexWriter vertex(float x, float y, float z, float w) {
        int transformed = indexOf(D3DDECLUSAGE_POSITIONT, 0);
        int position = transformed >= 0 ? transformed : find(D3DDECLUSAGE_POSITION, 0);
        return vertex().element(position, x, y, z, w);
    }

    /** Sets the normal. */
    public VertexWriter normal(float x, float y, float z) {
        return element(find(D3DDECLUSAGE_NORMAL, 0), x, y, z, 1);
    }

    /** Sets the point size. */
    public VertexWriter pointSize(float size) {
        return element(find(D3DDECLUSAGE_PSIZE, 0), size, 0, 0, 1);
    }

    /** Sets the first colour from a {@code D3DCOLOR}. */
    public VertexWriter diffuse(int argb) {
        return color(0, argb);
    }

    /** Sets the second colour from a {@code D3DCOLOR}. */
    public VertexWriter specular(int argb) {
        return color(1, argb);
    }

    /** Sets texture coordinate set 0. */
    public VertexWriter uv(float u, float v) {
        return texCoord(0, u, v);
    }

    /** Sets a texture coordinate set. */
    public VertexWriter texCoord(int set, float u, float v) {
        return texCoord(set, u, v, 0);
    }

    /** Sets a texture coordinate set of three dimensions. */
    public VertexWriter texCoord(int set, float u, float v, float w) {
        return element(find(D3DDECLUSAGE_TEXCOORD, set), u, v, w, 1);
    }

    /** Sets any element, such as blend weights or a tangent, by its place among the stream's elements, from 0. */
    public VertexWriter element(int index, float x, float y, float z, float w) {
        if (count == 0) {
            throw new IllegalStateException("Call vertex() before setting an element");
        } else if (index < 0 || index >= elements.length) {
            throw new IllegalArgumentException("The vertex format has no element " + index);
        }
        value[0] = x;
        value[1] = y;
        value[2] = z;
        value[3] = w;
        VertexElements.put(bytes, (count - 1) * stride + elements[index].Offset, elements[index].Type, value);
        return this;
    }

    /** The vertices so far. */
    public int count() {
        return count;
    }

    /** The bytes in a vertex. */
    public int stride() {
        return stride;
    }

    /** The vertices so far, for a draw or to put in a lock. The buffer is the writer's own: valid until the next write. */
    public ByteBuffer bytes() {
        return bytes.clear().limit(count * stride);
    }

    private VertexWriter color(int index, int argb) {
        return element(
                find(D3DDECLUSAGE_COLOR, index),
                (argb >> 16 & 0xff) / 255f,
                (argb >> 8 & 0xff) / 255f,
                (argb & 0xff) / 255f,
                (argb >>> 24) / 255f);
    }

    private int find(int usage, int usageIndex) {
        int index = indexOf(usage, usageIndex);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "The vertex format has no " + Names.d3d9().name("D3DDECLUSAGE_", usage) + " " + usageIndex);
        }
        return index;
    }

    private int indexOf(int usage, int usageIndex) {
        for (int i = 0; i < elements.length; i++) {
            if (elements[i].Usage == usage && elements[i].UsageIndex == usageIndex) {
                return i;
            }
        }
        return -1;
    }
}
