uniform vec4 area; // the origin and the size of what is shown, in texture coordinates
out vec2 at;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    at = area.xy + corner * area.zw;
    gl_Position = vec4(corner * 2.0 - 1.0, 0.5, 1.0);
}
