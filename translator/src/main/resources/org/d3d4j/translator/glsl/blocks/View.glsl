layout(std140) uniform View {
    mat4 projection;
    vec2 viewportCenter;
    vec2 pixelToClip;
    vec2 halfPixel;
    float viewportHeight;
    float tweenFactor;
    vec3 pointScale;
    float pointSize;
    float pointSizeMin;
    float pointSizeMax;
    vec4 vertexFog; // end, 1 / (end - start), density
    vec4 clipPlanes[8]; // in eye space for fixed function, else in clip space
};
