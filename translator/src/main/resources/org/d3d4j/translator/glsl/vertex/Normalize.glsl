vec3 safeNormalize(vec3 v) {
    float squared = dot(v, v);
    return squared == 0.0 ? v : v * inversesqrt(squared);
}
