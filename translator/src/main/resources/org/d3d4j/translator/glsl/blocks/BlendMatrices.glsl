layout(std140) uniform BlendMatrices {
    mat4 blendMatrices[256]; // each world matrix times the view
};
