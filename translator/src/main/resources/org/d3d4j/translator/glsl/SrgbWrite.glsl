vec4 linearToSrgb(vec4 color) {
    vec3 c = clamp(color.rgb, 0.0, 1.0);
    return vec4(mix(1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, c * 12.92, lessThanEqual(c, vec3(0.0031308))), color.a);
}
