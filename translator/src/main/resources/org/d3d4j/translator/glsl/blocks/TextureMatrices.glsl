layout(std140) uniform TextureMatrices {
    mat4 textureMatrices[8];
};
