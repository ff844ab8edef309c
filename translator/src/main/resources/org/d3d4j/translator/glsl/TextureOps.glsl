// The texture operations, named as in D3DTEXTUREOP. A program gets only the functions that it calls, so none calls another.
// Each works on all four channels; a stage takes its colour from one call and its alpha from another.

vec4 colorAndAlpha(vec4 color, vec4 alpha) { return clamp(vec4(color.rgb, alpha.a), 0.0, 1.0); }
vec4 saturated(vec4 result) { return clamp(result, 0.0, 1.0); }
vec4 addSpecular(vec4 color, vec4 specular) { return vec4(min(color.rgb + specular.rgb, 1.0), color.a); }

vec4 COMPLEMENT(vec4 arg) { return 1.0 - arg; }
vec4 ALPHAREPLICATE(vec4 arg) { return arg.aaaa; }

vec4 SELECTARG1(vec4 arg1) { return arg1; }
vec4 SELECTARG2(vec4 arg2) { return arg2; }
vec4 MODULATE(vec4 arg1, vec4 arg2) { return arg1 * arg2; }
vec4 MODULATE2X(vec4 arg1, vec4 arg2) { return 2.0 * arg1 * arg2; }
vec4 MODULATE4X(vec4 arg1, vec4 arg2) { return 4.0 * arg1 * arg2; }
vec4 ADD(vec4 arg1, vec4 arg2) { return arg1 + arg2; }
vec4 ADDSIGNED(vec4 arg1, vec4 arg2) { return arg1 + arg2 - 0.5; }
vec4 ADDSIGNED2X(vec4 arg1, vec4 arg2) { return 2.0 * (arg1 + arg2 - 0.5); }
vec4 SUBTRACT(vec4 arg1, vec4 arg2) { return arg1 - arg2; }
vec4 ADDSMOOTH(vec4 arg1, vec4 arg2) { return arg1 + arg2 - arg1 * arg2; }

vec4 BLENDDIFFUSEALPHA(vec4 arg1, vec4 arg2, float alpha) { return mix(arg2, arg1, alpha); }
vec4 BLENDTEXTUREALPHA(vec4 arg1, vec4 arg2, float alpha) { return mix(arg2, arg1, alpha); }
vec4 BLENDFACTORALPHA(vec4 arg1, vec4 arg2, float alpha) { return mix(arg2, arg1, alpha); }
vec4 BLENDCURRENTALPHA(vec4 arg1, vec4 arg2, float alpha) { return mix(arg2, arg1, alpha); }
vec4 BLENDTEXTUREALPHAPM(vec4 arg1, vec4 arg2, float alpha) { return arg1 + (1.0 - alpha) * arg2; }

// The multiplication happens in the next stage, to its CURRENT arguments.
vec4 PREMODULATE(vec4 arg1) { return arg1; }

vec4 MODULATEALPHA_ADDCOLOR(vec4 arg1, vec4 arg2) { return arg1 + arg1.a * arg2; }
vec4 MODULATECOLOR_ADDALPHA(vec4 arg1, vec4 arg2) { return arg1 * arg2 + arg1.a; }
vec4 MODULATEINVALPHA_ADDCOLOR(vec4 arg1, vec4 arg2) { return arg1 + (1.0 - arg1.a) * arg2; }
vec4 MODULATEINVCOLOR_ADDALPHA(vec4 arg1, vec4 arg2) { return (1.0 - arg1) * arg2 + arg1.a; }

// These act on the stage after the bump map: the first moves its coordinates, the second dims its texel.
vec4 BUMPENVMAP(vec4 at, vec4 bump, vec4 matrix) { return vec4(at.xy + bump.x * matrix.xy + bump.y * matrix.zw, at.zw); }
vec4 BUMPENVMAPLUMINANCE(vec4 texel, vec4 bump, vec4 scaleOffset) { return texel * clamp(bump.z * scaleOffset.x + scaleOffset.y, 0.0, 1.0); }

vec4 DOTPRODUCT3(vec4 arg1, vec4 arg2) { return vec4(4.0 * dot(arg1.rgb - 0.5, arg2.rgb - 0.5)); }
vec4 MULTIPLYADD(vec4 arg0, vec4 arg1, vec4 arg2) { return arg0 + arg1 * arg2; }
vec4 LERP(vec4 arg0, vec4 arg1, vec4 arg2) { return mix(arg2, arg1, arg0); }
