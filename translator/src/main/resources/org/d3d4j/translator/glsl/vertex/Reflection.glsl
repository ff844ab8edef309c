vec3 reflection(vec3 toViewer, vec3 normal) {
    return reflect(-toViewer, normal);
}

vec3 sphereMap(vec3 toViewer, vec3 normal) {
    vec3 r = reflection(toViewer, normal);
    return vec3(r.xy / (2.0 * length(r + vec3(0.0, 0.0, 1.0))) + 0.5, 0.0);
}
