uniform sampler2D picture;
uniform sampler2D ramp;
uniform bool correctsGamma;
in vec2 at;
layout(location = 0) out vec4 color;

void main() {
    color = textureLod(picture, at, 0.0);
    if (correctsGamma) {
        vec3 entry = (color.rgb * 255.0 + 0.5) / 256.0;
        color.r = textureLod(ramp, vec2(entry.r, 0.5), 0.0).r;
        color.g = textureLod(ramp, vec2(entry.g, 0.5), 0.0).g;
        color.b = textureLod(ramp, vec2(entry.b, 0.5), 0.0).b;
    }
}
