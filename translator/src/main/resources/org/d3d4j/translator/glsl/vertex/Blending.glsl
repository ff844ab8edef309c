// The last matrix gets the weight that the others leave.
vec4 blend(int count, ivec4 indices, vec4 weights, vec4 position, inout vec3 normal) {
    vec4 blendedPosition = vec4(0.0);
    vec3 blendedNormal = vec3(0.0);
    float rest = 1.0;
    for (int i = 0; i < count; i++) {
        float weight = i == count - 1 ? rest : weights[i];
        rest -= weight;
        mat4 m = blendMatrices[indices[i] & 255];
        blendedPosition += weight * (m * position);
        mat3 cofactors = mat3(cross(m[1].xyz, m[2].xyz), cross(m[2].xyz, m[0].xyz), cross(m[0].xyz, m[1].xyz));
        float volume = dot(m[0].xyz, cofactors[0]);
        blendedNormal += (volume == 0.0 ? 0.0 : weight / volume) * (cofactors * normal);
    }
    normal = blendedNormal;
    return blendedPosition;
}
