// The instructions that are more than a GLSL operator. A shader gets only the functions that it calls.
//
// Direct3D 9 hardware makes zero times anything zero, and shaders rely on it, as when they normalise a null vector.
// GLSL makes zero times infinity NaN, so results stop at the largest float, 3.4028234e38, as in the reference.

float opRcp(float x) {
    return clamp(1.0 / x, -3.4028234e38, 3.4028234e38);
}

float opRsq(float x) {
    return min(inversesqrt(abs(x)), 3.4028234e38);
}

float opExp(float x) {
    return min(exp2(x), 3.4028234e38);
}

float opLog(float x) {
    return x == 0.0 ? -3.4028234e38 : log2(abs(x));
}

float opPow(float base, float power) {
    float logarithm = base == 0.0 ? -3.4028234e38 : log2(abs(base));
    return min(exp2(power * logarithm), 3.4028234e38);
}

// The length is that of xyz, but w is scaled too.
vec4 opNrm(vec4 v) {
    return v * min(inversesqrt(dot(v.xyz, v.xyz)), 3.4028234e38);
}

// From N.L in x, N.H in y and the power in w: the ambient, diffuse and specular factors.
vec4 opLit(vec4 v) {
    float specular = v.x > 0.0 && v.y > 0.0 ? pow(v.y, clamp(v.w, -127.9961, 127.9961)) : 0.0;
    return vec4(1.0, max(v.x, 0.0), specular, 1.0);
}

vec4 opDst(vec4 a, vec4 b) {
    return vec4(1.0, a.y * b.y, a.z, b.w);
}

vec4 opSincos(float angle) {
    return vec4(cos(angle), sin(angle), 0.0, 0.0);
}

// Only in vs_1_1; later it is exp.
vec4 opExpp(float x) {
    return vec4(exp2(floor(x)), fract(x), exp2(x), 1.0);
}

vec4 opBem(vec4 at, vec2 bump, vec4 matrix) {
    return vec4(at.xy + bump.x * matrix.xy + bump.y * matrix.zw, at.zw);
}

vec4 opTexbeml(vec4 texel, vec4 bump, vec4 luminance) {
    return texel * clamp(bump.z * luminance.x + luminance.y, 0.0, 1.0);
}

vec4 opTexcoord(vec4 at) {
    return vec4(clamp(at.xyz, 0.0, 1.0), 1.0);
}

vec4 opTexkill(vec4 before, vec4 tested) {
    return max(before, vec4(lessThan(tested, vec4(0.0))));
}

// Hardware limits the divisor to 1, which the reference does not say.
float opTexdepth(vec4 r5) {
    return r5.y == 0.0 ? 1.0 : clamp(r5.x / min(r5.y, 1.0), 0.0, 1.0);
}

float opTexm3x2depth(float z, float w) {
    return w == 0.0 ? 1.0 : clamp(z / w, 0.0, 1.0);
}

// The normal need not be of unit length.
vec4 reflectEye(vec3 normal, vec3 eye) {
    return vec4(2.0 * dot(normal, eye) / dot(normal, normal) * normal - eye, 1.0);
}

// The _dz and _dw modifiers of ps_1_4.
vec4 divideBy(vec4 at, int component) {
    return at[component] == 0.0 ? vec4(1.0) : at / at[component];
}

// vPos: Direct3D 9 has pixel centres at whole numbers.
vec4 pixelPosition() {
    return vec4(floor(gl_FragCoord.xy), 0.0, 0.0);
}

vec4 pixelFace() {
    return vec4(gl_FrontFacing ? 1.0 : -1.0);
}

int roundsLeft = 1 << 20;
bool withinBudget() {
    return roundsLeft-- > 0;
}
