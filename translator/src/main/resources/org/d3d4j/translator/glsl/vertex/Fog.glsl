// Each gives 1 for no fog. The parameters are the end, 1 / (end - start) and the density.
float linearFog(vec4 fog, float d) {
    return clamp((fog.x - d) * fog.y, 0.0, 1.0);
}

float expFog(vec4 fog, float d) {
    return clamp(exp(-fog.z * d), 0.0, 1.0);
}

float exp2Fog(vec4 fog, float d) {
    return clamp(exp(-fog.z * fog.z * d * d), 0.0, 1.0);
}
