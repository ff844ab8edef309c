package org.d3d4j.translator.binding;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.translator.glsl.Semantic;
import org.jspecify.annotations.Nullable;

/** The elements of a valid declaration, without its end marker. */
public record VertexFormat(List<Element> elements) {
    private static final int[] TYPE_SIZES = {4, 8, 12, 16, 4, 4, 4, 8, 4, 4, 8, 4, 8, 4, 4, 4, 8};

    /** One element; {@code type} is a {@code D3DDECLTYPE} other than {@code UNUSED}. */
    public record Element(int stream, int offset, int type, Semantic semantic) {
        public int size() {
            return TYPE_SIZES[type];
        }
    }

    public VertexFormat {
        elements = List.copyOf(elements);
    }

    public static VertexFormat ofFvf(int fvf) {
        List<Element> elements = new ArrayList<>();
        appendPosition(elements, fvf);
        if ((fvf & D3DFVF_NORMAL) != 0) {
            append(elements, D3DDECLTYPE_FLOAT3, Semantic.NORMAL);
        }
        if ((fvf & D3DFVF_PSIZE) != 0) {
            append(elements, D3DDECLTYPE_FLOAT1, Semantic.POINT_SIZE);
        }
        if ((fvf & D3DFVF_DIFFUSE) != 0) {
            append(elements, D3DDECLTYPE_D3DCOLOR, Semantic.DIFFUSE);
        }
        if ((fvf & D3DFVF_SPECULAR) != 0) {
            append(elements, D3DDECLTYPE_D3DCOLOR, Semantic.SPECULAR);
        }
        int sets = Math.min(8, (fvf & D3DFVF_TEXCOUNT_MASK) >> D3DFVF_TEXCOUNT_SHIFT);
        for (int set = 0; set < sets; set++) {
            // The size codes 0 to 3 mean 2, 3, 4 and 1 floats.
            append(elements, ((fvf >>> (16 + 2 * set)) + 1) & 3, Semantic.texcoord(set));
        }
        return new VertexFormat(elements);
    }

    public @Nullable Element find(Semantic semantic) {
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i).semantic().equals(semantic)) {
                return elements.get(i);
            }
        }
        return null;
    }

    /** Where the last element of a stream ends. */
    public int size(int stream) {
        int size = 0;
        for (Element element : elements) {
            if (element.stream() == stream) {
                size = Math.max(size, element.offset() + element.size());
            }
        }
        return size;
    }

    private static void appendPosition(List<Element> elements, int fvf) {
        int position = fvf & D3DFVF_POSITION_MASK;
        if (position == D3DFVF_XYZRHW) {
            append(elements, D3DDECLTYPE_FLOAT4, Semantic.POSITION_T);
        } else if (position != 0) {
            append(elements, position == D3DFVF_XYZW ? D3DDECLTYPE_FLOAT4 : D3DDECLTYPE_FLOAT3, Semantic.POSITION);
        }
        if (position < D3DFVF_XYZB1 || position > D3DFVF_XYZB5) {
            return;
        }
        boolean bytes = (fvf & D3DFVF_LASTBETA_UBYTE4) != 0;
        boolean color = (fvf & D3DFVF_LASTBETA_D3DCOLOR) != 0;
        boolean indexed = bytes || color || position == D3DFVF_XYZB5;
        int weights = (position - D3DFVF_XYZB1) / 2 + (indexed ? 0 : 1);
        // Windows reads XYZB2 with LASTBETA_D3DCOLOR as colour weights followed by byte indices.
        boolean packed = color && position == D3DFVF_XYZB2;
        if (weights > 0) {
            append(elements, packed ? D3DDECLTYPE_D3DCOLOR : D3DDECLTYPE_FLOAT1 + weights - 1, Semantic.BLEND_WEIGHT);
        }
        if (indexed) {
            int type = bytes || packed ? D3DDECLTYPE_UBYTE4 : color ? D3DDECLTYPE_D3DCOLOR : D3DDECLTYPE_FLOAT1;
            append(elements, type, Semantic.BLEND_INDICES);
        }
    }

    private static void append(List<Element> elements, int type, Semantic semantic) {
        Element last = elements.isEmpty() ? null : elements.get(elements.size() - 1);
        elements.add(new Element(0, last == null ? 0 : last.offset() + last.size(), type, semantic));
    }
}
