struct Surface {
    vec3 position;
    vec3 normal;
    vec3 toViewer;
    float power;
};

struct Light {
    vec3 ambient;
    vec3 diffuse;
    vec4 specular;
};

void addLight(inout Light sum, LightSource light, Surface surface, vec3 toLight, float strength) {
    float facing = dot(surface.normal, toLight);
    float highlight = dot(surface.normal, safeNormalize(toLight + surface.toViewer));
    sum.ambient += strength * light.ambient.rgb;
    sum.diffuse += strength * clamp(facing, 0.0, 1.0) * light.diffuse.rgb;
    sum.specular += (facing > 0.0 && highlight > 0.0 ? strength * pow(highlight, surface.power) : 0.0) * light.specular;
}

void addDirectionalLight(inout Light sum, LightSource light, Surface surface) {
    addLight(sum, light, surface, -light.direction, 1.0);
}

float attenuation(LightSource light, float d) {
    // The floor keeps a light with no attenuation factors finite, so that a black channel stays black.
    return d <= light.range ? 1.0 / max(dot(light.attenuation.xyz, vec3(1.0, d, d * d)), 1e-20) : 0.0;
}

void addPointLight(inout Light sum, LightSource light, Surface surface) {
    vec3 toLight = light.position - surface.position;
    addLight(sum, light, surface, safeNormalize(toLight), attenuation(light, length(toLight)));
}

void addSpotLight(inout Light sum, LightSource light, Surface surface) {
    vec3 toLight = light.position - surface.position;
    float rho = -dot(safeNormalize(toLight), light.direction);
    float inner = light.cone.x;
    float outer = light.cone.y;
    float spot = rho > inner ? 1.0 : rho <= outer ? 0.0 : pow((rho - outer) / (inner - outer), light.falloff);
    addLight(sum, light, surface, safeNormalize(toLight), spot * attenuation(light, length(toLight)));
}

vec4 litDiffuse(Light sum, vec4 diffuse, vec4 ambient, vec4 emissive) {
    return vec4(emissive.rgb + ambient.rgb * sum.ambient + diffuse.rgb * sum.diffuse, diffuse.a);
}
