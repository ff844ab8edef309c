struct ObjectData {
    mat4 worldView;
    mat3 normalMatrix;
    vec4 diffuse;
    vec4 ambient;
    vec4 specular;
    vec4 emissive;
    float power;
};

#ifdef INSTANCES
layout(std140) uniform Object { ObjectData objects[INSTANCES]; };
#define OBJECT objects[gl_InstanceID]
#else
layout(std140) uniform Object { ObjectData object; };
#define OBJECT object
#endif
