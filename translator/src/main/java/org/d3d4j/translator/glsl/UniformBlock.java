package org.d3d4j.translator.glsl;

/** The uniform blocks, grouped by how often they change. Each is declared in the GLSL file that it names. */
public enum UniformBlock {
    /** The viewport, projection, clip planes, point size and vertex fog. */
    VIEW("View", 17),
    /** What differs between the objects of a scene: world matrix and material. */
    OBJECT("Object", 12),
    LIGHTS("Lights", 1 + 8 * 7),
    TEXTURE_MATRICES("TextureMatrices", 8 * 4),
    BLEND_MATRICES("BlendMatrices", 256 * 4),
    /** The texture factor, and each stage's constant and bump parameters. */
    STAGES("Stages", 1 + 8 * 3),
    /** The fog colour and range, and the alpha reference. */
    OUTPUT("Output", 3),
    VERTEX_CONSTANTS("VertexConstants", 17 + 256),
    PIXEL_CONSTANTS("PixelConstants", 17 + 224);

    private final String glslName;
    private final int vectors;

    UniformBlock(String glslName, int vectors) {
        this.glslName = glslName;
        this.vectors = vectors;
    }

    /** Its binding point, and its place in arrays and bit masks. */
    @SuppressWarnings("EnumOrdinal") // The number never leaves the process.
    public int slot() {
        return ordinal();
    }

    public String glslName() {
        return glslName;
    }

    /** The block's size, in 16-byte vectors. */
    public int vectors() {
        return vectors;
    }

    public String declaration() {
        return GlslFiles.read("blocks/" + glslName);
    }
}
