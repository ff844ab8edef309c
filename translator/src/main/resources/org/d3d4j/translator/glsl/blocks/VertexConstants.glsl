layout(std140) uniform VertexConstants {
    ivec4 vertexInts[16];
    int vertexBools; // a bit for each register
    vec4 vertexFloats[256];
};
