package org.d3d4j.gl.render;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.backend.DrawState.*;
import static org.lwjgl.opengl.GL33C.*;

import java.util.Arrays;
import org.d3d4j.gl.context.Baseline;

/** Sets the GL state for the words of a draw from the viewport to the write masks, where they differ from the last. */
final class RasterCache {
    /** By {@code D3DBLEND}; the two BOTH factors never arrive. */
    private static final int[] FACTORS = {
        0,
        GL_ZERO,
        GL_ONE,
        GL_SRC_COLOR,
        GL_ONE_MINUS_SRC_COLOR,
        GL_SRC_ALPHA,
        GL_ONE_MINUS_SRC_ALPHA,
        GL_DST_ALPHA,
        GL_ONE_MINUS_DST_ALPHA,
        GL_DST_COLOR,
        GL_ONE_MINUS_DST_COLOR,
        GL_SRC_ALPHA_SATURATE,
        0,
        0,
        GL_CONSTANT_COLOR,
        GL_ONE_MINUS_CONSTANT_COLOR
    };

    private static final int[] EQUATIONS = {0, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    private static final int[] STENCIL_OPS = {
        0, GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP
    };
    private static final int[] FILL_MODES = {0, GL_POINT, GL_LINE, GL_FILL};

    private final int[] current = new int[PROGRAM];
    /** A bit for each word whose GL state is not known. */
    private int unknown = -1;

    private float unitsPerDepth;

    /** Words for drawing that is not the program's: no tests, no blending, every channel. */
    static int[] plain() {
        int[] words = new int[PROGRAM];
        words[DEPTH_RANGE + 1] = Float.floatToRawIntBits(1);
        words[RASTER] = D3DCULL_NONE | D3DFILL_SOLID << 4 | RASTER_MULTISAMPLE;
        words[SAMPLE_MASK] = -1;
        words[WRITE_MASKS] = 0xffff;
        return words;
    }

    void forget() {
        unknown = -1;
    }

    /** Takes how many of GL's offset units make up the whole depth range. */
    void apply(int[] words, int at, float depthUnits) {
        if (depthUnits != unitsPerDepth) {
            unitsPerDepth = depthUnits;
            unknown |= 1 << DEPTH_BIAS;
        }
        if (unknown == 0 && Arrays.equals(current, VIEWPORT, PROGRAM, words, at + VIEWPORT, at + PROGRAM)) {
            return;
        }
        int changed = unknown;
        for (int i = VIEWPORT; i < PROGRAM; i++) {
            changed |= current[i] == words[at + i] ? 0 : 1 << i;
            current[i] = words[at + i];
        }
        unknown = 0;
        applyAreas(changed);
        if ((changed >> RASTER & 3) != 0) {
            applyRaster();
        }
        if ((changed >> DEPTH_BIAS & 3) != 0) {
            applyBias();
        }
        if ((changed >> DEPTH & 7) != 0) {
            applyDepthStencil();
        }
        if ((changed >> BLEND & 3) != 0) {
            applyBlend();
        }
        if ((changed >> WRITE_MASKS & 1) != 0) {
            applyWriteMasks();
        }
    }

    /** Lets a clear or a blit reach all of an area, and nothing else. */
    void openForWriting(int x, int y, int width, int height, int colorMask) {
        glScissor(x, y, width, height);
        glColorMask((colorMask & 1) != 0, (colorMask & 2) != 0, (colorMask & 4) != 0, (colorMask & 8) != 0);
        glDepthMask(true);
        glStencilMask(0xff);
        unknown |= 1 << SCISSOR | 1 << WRITE_MASKS | 1 << DEPTH;
    }

    private void applyAreas(int changed) {
        if ((changed >> VIEWPORT & 15) != 0) {
            glViewport(current[VIEWPORT], current[VIEWPORT + 1], current[VIEWPORT + 2], current[VIEWPORT + 3]);
        }
        if ((changed >> DEPTH_RANGE & 3) != 0) {
            glDepthRange(Float.intBitsToFloat(current[DEPTH_RANGE]), Float.intBitsToFloat(current[DEPTH_RANGE + 1]));
        }
        if ((changed >> SCISSOR & 15) != 0) {
            glScissor(current[SCISSOR], current[SCISSOR + 1], current[SCISSOR + 2], current[SCISSOR + 3]);
        }
    }

    private void applyRaster() {
        int raster = current[RASTER];
        Baseline.set(GL_CULL_FACE, field(raster, 0) != D3DCULL_NONE);
        glCullFace(field(raster, 0) == D3DCULL_CW ? GL_FRONT : GL_BACK);
        glPolygonMode(GL_FRONT_AND_BACK, FILL_MODES[field(raster, 1)]);
        for (int plane = 0; plane < 8; plane++) {
            Baseline.set(GL_CLIP_DISTANCE0 + plane, plane < field(raster, 2));
        }
        Baseline.set(GL_DEPTH_CLAMP, (raster & RASTER_DEPTH_CLAMP) != 0);
        Baseline.set(GL_MULTISAMPLE, (raster & RASTER_MULTISAMPLE) != 0);
        Baseline.set(GL_SAMPLE_ALPHA_TO_COVERAGE, (raster & RASTER_ALPHA_TO_COVERAGE) != 0);
        Baseline.set(GL_SAMPLE_MASK, current[SAMPLE_MASK] != -1);
        glSampleMaski(0, current[SAMPLE_MASK]);
    }

    private void applyBias() {
        boolean on = (current[DEPTH_BIAS] | current[DEPTH_BIAS + 1]) != 0;
        Baseline.set(GL_POLYGON_OFFSET_FILL, on);
        Baseline.set(GL_POLYGON_OFFSET_LINE, on);
        Baseline.set(GL_POLYGON_OFFSET_POINT, on);
        glPolygonOffset(
                Float.intBitsToFloat(current[DEPTH_BIAS + 1]),
                Float.intBitsToFloat(current[DEPTH_BIAS]) * unitsPerDepth);
    }

    private void applyDepthStencil() {
        int depth = current[DEPTH];
        Baseline.set(GL_DEPTH_TEST, depth != 0);
        if (depth != 0) {
            glDepthFunc(comparison(field(depth, 0)));
            glDepthMask(field(depth, 1) != 0);
        }
        Baseline.set(GL_STENCIL_TEST, current[STENCIL] != 0);
        if (current[STENCIL] != 0) {
            applyStencil(GL_FRONT, current[STENCIL]);
            applyStencil(GL_BACK, current[STENCIL] >>> 16);
            glStencilMask(current[STENCIL_VALUES] >> 16);
        }
    }

    private void applyStencil(int face, int word) {
        int values = current[STENCIL_VALUES];
        glStencilFuncSeparate(face, comparison(field(word, 0)), values & 0xff, values >> 8 & 0xff);
        glStencilOpSeparate(
                face, STENCIL_OPS[field(word, 1)], STENCIL_OPS[field(word, 2)], STENCIL_OPS[field(word, 3)]);
    }

    private void applyBlend() {
        int blend = current[BLEND];
        Baseline.set(GL_BLEND, blend != 0);
        if (blend != 0) {
            glBlendFuncSeparate(
                    FACTORS[field(blend, 0)],
                    FACTORS[field(blend, 1)],
                    FACTORS[field(blend, 3)],
                    FACTORS[field(blend, 4)]);
            glBlendEquationSeparate(EQUATIONS[field(blend, 2)], EQUATIONS[field(blend, 5)]);
            int argb = current[BLEND_FACTOR];
            glBlendColor(
                    (argb >> 16 & 0xff) / 255f, (argb >> 8 & 0xff) / 255f, (argb & 0xff) / 255f, (argb >>> 24) / 255f);
        }
    }

    private void applyWriteMasks() {
        for (int target = 0; target < DEPTH_TARGET; target++) {
            int mask = field(current[WRITE_MASKS], target);
            glColorMaski(target, (mask & 1) != 0, (mask & 2) != 0, (mask & 4) != 0, (mask & 8) != 0);
        }
    }

    /** The two APIs list their comparisons in the same order. */
    private static int comparison(int function) {
        return GL_NEVER + function - D3DCMP_NEVER;
    }
}
