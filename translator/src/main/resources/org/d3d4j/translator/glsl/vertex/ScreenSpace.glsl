vec4 screenToClip(vec4 screen) {
    float w = screen.w == 0.0 ? 1.0 : 1.0 / screen.w;
    return vec4((screen.xy - viewportCenter) * pixelToClip, screen.z, 1.0) * w;
}
