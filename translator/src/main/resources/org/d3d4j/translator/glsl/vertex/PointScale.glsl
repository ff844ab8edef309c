float scalePoint(float size, float d) {
    return viewportHeight * size * inversesqrt(max(dot(pointScale, vec3(1.0, d, d * d)), 1e-20));
}
