// Takes the short way round in each component that has its D3DWRAPCOORD bit set.
vec4 wrap(vec4 at, vec4 first, int components) {
    vec4 wrapped = vec4(notEqual(ivec4(components) & ivec4(1, 2, 4, 8), ivec4(0)));
    return at - wrapped * roundEven(at - first);
}
