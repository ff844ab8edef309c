layout(std140) uniform PixelConstants {
    ivec4 pixelInts[16];
    int pixelBools; // a bit for each register
    vec4 pixelFloats[224];
};
