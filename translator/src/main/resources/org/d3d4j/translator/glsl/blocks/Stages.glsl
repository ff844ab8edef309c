struct Stage {
    vec4 constant;
    vec4 bumpMatrix; // M00, M01, M10, M11
    vec4 bumpLuminance; // scale, offset
};

layout(std140) uniform Stages {
    vec4 textureFactor;
    Stage stages[8];
};
