layout(std140) uniform Output {
    vec4 fogColor;
    vec4 tableFog; // end, 1 / (end - start), density
    float alphaReference; // 0 to 255
};
