package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.KeyTable;
import org.d3d4j.translator.backend.VertexAttribute;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.glsl.Semantic;
import org.jspecify.annotations.Nullable;

/** What a vertex format offers, worked out once, and how it feeds each vertex half that it has met. */
final class VertexInputs {
    /** OpenGL 3.3 promises no more. */
    static final int MAX_ATTRIBUTES = 16;

    private static final int[] COMPONENTS = {1, 2, 3, 4, 4, 4, 2, 4, 4, 2, 4, 2, 4, 3, 3, 2, 4};

    /**
     * The attributes of one vertex half.
     *
     * @param streams the Direct3D streams that they read
     * @param sizes how many bytes of a vertex they read, for each of those
     * @param present a bit for each input that the format has
     * @param threeComponent a bit for each input whose type packs no fourth component
     */
    @SuppressWarnings("ArrayRecordComponent") // Read on every draw, and never compared.
    record Layout(int id, int[] streams, int[] sizes, int present, int threeComponent) {}

    final int id;
    final VertexFormat format;
    final int streams;
    /** Their elements still count as declared, and read as 0: such a diffuse colour is black, not white. */
    final int unboundStreams;

    final boolean pretransformed;
    /** Where stream 0 has screen positions as floats, or -1. */
    final int screenPositionOffset;

    final boolean hasNormal;
    final boolean hasDiffuse;
    final boolean hasSpecular;
    final boolean hasPointSize;
    final boolean hasBlendIndices;
    final boolean hasColorIndices;
    /** The components of each set of texture coordinates, 0 for one that is absent. */
    final int[] texcoordSizes = new int[8];

    /** The last form of this format with unbound streams. */
    @Nullable
    VertexInputs reduced;

    private final KeyTable<Layout> layouts = new KeyTable<>();
    private final KeyTable<Layout> sharedLayouts = new KeyTable<>();
    private final int[] key = new int[1];

    VertexInputs(int id, VertexFormat format, int unboundStreams) {
        this.id = id;
        this.unboundStreams = unboundStreams;
        this.format = format;
        int used = 0;
        for (VertexFormat.Element element : format.elements()) {
            used |= 1 << element.stream();
        }
        streams = used;
        VertexFormat.Element screen = format.find(Semantic.POSITION_T);
        pretransformed = screen != null;
        screenPositionOffset = screen != null
                        && screen.stream() == 0
                        && (unboundStreams & 1) == 0
                        && screen.type() == D3DDECLTYPE_FLOAT4
                ? screen.offset()
                : -1;
        hasNormal = format.find(Semantic.NORMAL) != null;
        hasDiffuse = format.find(Semantic.DIFFUSE) != null;
        hasSpecular = format.find(Semantic.SPECULAR) != null;
        hasPointSize = format.find(Semantic.POINT_SIZE) != null;
        VertexFormat.Element indices = format.find(Semantic.BLEND_INDICES);
        hasBlendIndices = indices != null;
        hasColorIndices = indices != null && indices.type() == D3DDECLTYPE_D3DCOLOR;
        for (int set = 0; set < texcoordSizes.length; set++) {
            VertexFormat.Element element = format.find(Semantic.texcoord(set));
            texcoordSizes[set] = element == null ? 0 : components(element.type());
        }
    }

    static int components(int type) {
        return COMPONENTS[type];
    }

    Layout layoutFor(NumberedHalf vertex, Backend backend) {
        key[0] = vertex.id();
        Layout layout = layouts.get(key);
        if (layout == null) {
            layout = createLayout(vertex.half().inputs(), backend);
            layouts.put(key, layout);
        }
        return layout;
    }

    private Layout createLayout(List<Semantic> inputs, Backend backend) {
        List<VertexAttribute> attributes = new ArrayList<>();
        List<Integer> read = new ArrayList<>();
        int[] sizes = new int[MAX_ATTRIBUTES];
        int[] content = new int[inputs.size()];
        int present = 0;
        int threeComponent = 0;
        for (int i = 0; i < Math.min(inputs.size(), Integer.SIZE) && attributes.size() < MAX_ATTRIBUTES; i++) {
            VertexFormat.Element element = format.find(inputs.get(i));
            if (element == null || (unboundStreams >> element.stream() & 1) != 0) {
                continue;
            }
            if (!read.contains(element.stream())) {
                read.add(element.stream());
            }
            int slot = read.indexOf(element.stream());
            sizes[slot] = Math.max(sizes[slot], element.offset() + element.size());
            attributes.add(new VertexAttribute(attributes.size(), slot, element.offset(), element.type()));
            content[i] = inputs.get(i).hashCode() + 1;
            present |= 1 << i;
            if (element.type() == D3DDECLTYPE_UDEC3 || element.type() == D3DDECLTYPE_DEC3N) {
                threeComponent |= 1 << i;
            }
        }
        // Halves that read the same elements share a layout, so that changing between them costs the backend nothing.
        Layout layout = sharedLayouts.get(content);
        if (layout == null) {
            int[] numbers = new int[read.size()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = read.get(i);
            }
            int layoutId = backend.createLayout(attributes);
            layout = new Layout(layoutId, numbers, Arrays.copyOf(sizes, numbers.length), present, threeComponent);
            sharedLayouts.put(content, layout);
        }
        return layout;
    }
}
