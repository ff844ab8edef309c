package org.d3d4j.translator.glsl;

import static org.d3d4j.d3d9.D3D9.*;

/** A {@code D3DDECLUSAGE} and its index: what joins vertex elements, vertex outputs and pixel inputs. */
public record Semantic(int usage, int index) {
    public static final Semantic POSITION = new Semantic(D3DDECLUSAGE_POSITION, 0);
    public static final Semantic POSITION_T = new Semantic(D3DDECLUSAGE_POSITIONT, 0);
    public static final Semantic BLEND_WEIGHT = new Semantic(D3DDECLUSAGE_BLENDWEIGHT, 0);
    public static final Semantic BLEND_INDICES = new Semantic(D3DDECLUSAGE_BLENDINDICES, 0);
    public static final Semantic NORMAL = new Semantic(D3DDECLUSAGE_NORMAL, 0);
    public static final Semantic POINT_SIZE = new Semantic(D3DDECLUSAGE_PSIZE, 0);
    public static final Semantic DIFFUSE = new Semantic(D3DDECLUSAGE_COLOR, 0);
    public static final Semantic SPECULAR = new Semantic(D3DDECLUSAGE_COLOR, 1);
    public static final Semantic FOG = new Semantic(D3DDECLUSAGE_FOG, 0);

    private static final String[] USAGES = {
        "Position",
        "BlendWeight",
        "BlendIndices",
        "Normal",
        "PointSize",
        "Texcoord",
        "Tangent",
        "Binormal",
        "TessFactor",
        "PositionT",
        "Color",
        "Fog",
        "Depth",
        "Sample"
    };

    public static Semantic texcoord(int index) {
        return new Semantic(D3DDECLUSAGE_TEXCOORD, index);
    }

    /** What a Direct3D 8 input register, from {@code D3DVSDE_POSITION} to {@code D3DVSDE_NORMAL2}, stands for. */
    public static Semantic ofD3D8Register(int register) {
        return switch (register) {
            case 0, 1, 2, 3, 4 -> new Semantic(register, 0);
            case 5, 6 -> new Semantic(D3DDECLUSAGE_COLOR, register - 5);
            case 15 -> new Semantic(D3DDECLUSAGE_POSITION, 1);
            case 16 -> new Semantic(D3DDECLUSAGE_NORMAL, 1);
            default -> texcoord(register - 7);
        };
    }

    /** The variable that a half reads, such as {@code inColor0}. */
    public String input() {
        return "in" + this;
    }

    /** The variable that a half writes, such as {@code outTexcoord1}. */
    public String output() {
        return "out" + this;
    }

    // Spelled out: the generated forms cost tens of milliseconds of start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Semantic that && usage == that.usage && index == that.index;
    }

    @Override
    public int hashCode() {
        return usage * 256 + index;
    }

    @Override
    public String toString() {
        return USAGES[usage] + index;
    }
}
