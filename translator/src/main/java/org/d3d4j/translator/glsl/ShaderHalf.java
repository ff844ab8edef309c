package org.d3d4j.translator.glsl;

import java.util.List;
import java.util.Set;

/**
 * The vertex or pixel half of a program, as GLSL 3.30 that defines {@code void run()} and whatever that calls. The
 * linker declares everything below, and adds what follows a shader in Direct3D: viewport rules, clip planes, point
 * size, colour clamps, flat shading, point sprites, fog, the alpha test and sRGB.
 *
 * <p>Each input is a {@code vec4} named by {@link Semantic#input}, and each output a {@code vec4} named by {@link
 * Semantic#output}; fog and point size are in {@code x}. A pixel half's outputs are {@code COLOR} 0 to 3 and {@code
 * DEPTH} 0. It may also use {@code gl_FragCoord}, whose row 0 is the top and whose centres are at .5, {@code
 * gl_FrontFacing}, true for clockwise triangles, derivatives, which point as in Direct3D, and {@code discard}.
 *
 * <p>For sampler N it may call these, whatever kind of texture is bound, or none:
 *
 * <ul>
 *   <li>{@code vec4 sampleN(vec4 at)}, {@code sampleBiasN(at, float bias)}, {@code sampleLodN(at, float lod)} and
 *       {@code sampleGradN(at, vec4 dx, vec4 dy)}. None of them divides. A vertex half has only the first and third.
 *   <li>{@code vec4 projectN(vec4 at)}, in a pixel half of model 0 or 1 and for N below 8, sampled or not: the
 *       coordinates after the division that stage N's {@code D3DTTFF_PROJECTED} asks for, if any.
 * </ul>
 *
 * @param model 0 for fixed function, else the shader's major version
 * @param centroidInputs those of the inputs that are sampled at the centroid
 * @param samplers a bit for each sampler that is read; a vertex half counts from {@code D3DVERTEXTEXTURESAMPLER0}
 * @param floatConstants how many float constants, from c0 up, can be read
 */
public record ShaderHalf(
        int model,
        String glsl,
        List<Semantic> inputs,
        Set<Semantic> centroidInputs,
        List<Semantic> outputs,
        int samplers,
        Set<UniformBlock> blocks,
        int floatConstants) {}
