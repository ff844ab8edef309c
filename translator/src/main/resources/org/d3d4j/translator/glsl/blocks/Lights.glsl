// In eye space.
struct LightSource {
    vec4 diffuse;
    vec4 specular;
    vec4 ambient;
    vec3 position;
    float range;
    vec3 direction;
    float falloff;
    vec4 attenuation;
    vec4 cone; // cos(theta / 2), cos(phi / 2)
};

layout(std140) uniform Lights {
    vec4 globalAmbient;
    LightSource lights[8];
};
