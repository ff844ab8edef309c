package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DCOLORVALUE;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Uniforms;
import org.d3d4j.translator.glsl.UniformBlock;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.Dirty;
import org.d3d4j.translator.state.ShaderConstants;

/** Fills the uniform blocks as their GLSL files declare them. A block stays stale until a program reads it. */
final class UniformWriter {
    private static final UniformBlock[] BLOCKS = UniformBlock.values();
    /** The dirty bits of the blocks are in the order of the blocks. */
    private static final int FIRST_DIRTY_BIT = Integer.numberOfTrailingZeros(Dirty.VIEW);

    private static final int VIEW = D3DTS_VIEW * 16;
    private static final int WORLD = D3DTS_WORLD * 16;

    private final DeviceState state;
    private final DrawState draw;
    private final float[] product = new float[16];
    private final float[] inverse = new float[16];
    private int stale;
    private boolean eyeSpacePlanes;
    private int vertexFloats;
    private int pixelFloats;
    private int blendMatrices;

    UniformWriter(DeviceState state, DrawState draw) {
        this.state = state;
        this.draw = draw;
    }

    void update(Program program, VertexInputs inputs) {
        int dirty = state.dirty | ((state.dirty & Dirty.VIEWPORT) != 0 ? Dirty.VIEW : 0);
        if ((dirty & Dirty.PROGRAM) != 0) {
            dirty |= follow(program, inputs);
        }
        stale |= dirty >>> FIRST_DIRTY_BIT;
        for (int due = stale & program.blocks(); due != 0; due &= due - 1) {
            int block = Integer.numberOfTrailingZeros(due);
            write(BLOCKS[block], draw.uniforms[block].rewrite());
        }
        stale &= ~program.blocks();
    }

    /** Notes how much of each block the program reads, and returns the blocks for which that has changed. */
    private int follow(Program program, VertexInputs inputs) {
        boolean eyeSpace = program.vertex().half().model() == 0;
        int vertex = Math.min(program.vertex().half().floatConstants(), 256);
        int pixel = Math.min(program.pixel().half().floatConstants(), 224);
        int matrices = state.isOn(D3DRS_INDEXEDVERTEXBLENDENABLE) && inputs.hasBlendIndices ? 256 : 4;
        int dirty = (eyeSpace != eyeSpacePlanes ? Dirty.VIEW : 0)
                | (vertex != vertexFloats ? Dirty.VERTEX_CONSTANTS : 0)
                | (pixel != pixelFloats ? Dirty.PIXEL_CONSTANTS : 0)
                | (matrices != blendMatrices ? Dirty.BLEND_MATRICES : 0);
        eyeSpacePlanes = eyeSpace;
        vertexFloats = vertex;
        pixelFloats = pixel;
        blendMatrices = matrices;
        return dirty;
    }

    private void write(UniformBlock block, Uniforms out) {
        switch (block) {
            case VIEW -> view(out);
            case OBJECT -> object(out);
            case LIGHTS -> lights(out);
            case TEXTURE_MATRICES -> out.put(state.transforms, D3DTS_TEXTURE0 * 16, DeviceState.STAGES * 16);
            case BLEND_MATRICES -> blendMatrices(out);
            case STAGES -> stages(out);
            case OUTPUT -> output(out);
            case VERTEX_CONSTANTS -> constants(out, state.vertexConstants, vertexFloats);
            case PIXEL_CONSTANTS -> constants(out, state.pixelConstants, pixelFloats);
        }
    }

    private void view(Uniforms out) {
        out.put(state.transforms, D3DTS_PROJECTION * 16, 16);
        float width = Math.max(1, state.viewport[2]);
        float height = Math.max(1, state.viewport[3]);
        out.put(state.viewport[0] + width / 2, state.viewport[1] + height / 2, 2 / width, -2 / height);
        out.put(1 / width, 1 / height, height, state.renderFloat(D3DRS_TWEENFACTOR));
        out.put(
                state.renderFloat(D3DRS_POINTSCALE_A),
                state.renderFloat(D3DRS_POINTSCALE_B),
                state.renderFloat(D3DRS_POINTSCALE_C),
                state.pointSize);
        out.put(state.renderFloat(D3DRS_POINTSIZE_MIN), state.renderFloat(D3DRS_POINTSIZE_MAX), 0, 0);
        // An empty range covers everything in fog.
        fog(out, 0);
        float[] planes = state.clipPlanes;
        if (!eyeSpacePlanes) {
            out.put(planes, 0, planes.length);
            return;
        }
        Matrices.invert(inverse, state.transforms, VIEW);
        for (int at = 0; at < planes.length; at += 4) {
            for (int row = 0; row < 16; row += 4) {
                product[row / 4] = inverse[row] * planes[at]
                        + inverse[row + 1] * planes[at + 1]
                        + inverse[row + 2] * planes[at + 2]
                        + inverse[row + 3] * planes[at + 3];
            }
            out.put(product, 0, 4);
        }
    }

    private void output(Uniforms out) {
        out.putColor(state.render[D3DRS_FOGCOLOR]);
        // An empty range is a step.
        fog(out, 1e20f);
        out.put(state.render[D3DRS_ALPHAREF] & 0xff, 0, 0, 0);
    }

    private void fog(Uniforms out, float emptyRangeScale) {
        float end = state.renderFloat(D3DRS_FOGEND);
        float range = end - state.renderFloat(D3DRS_FOGSTART);
        out.put(end, range == 0 ? emptyRangeScale : 1 / range, state.renderFloat(D3DRS_FOGDENSITY), 0);
    }

    private void object(Uniforms out) {
        Matrices.multiply(product, state.transforms, WORLD, VIEW);
        out.put(product, 0, 16);
        Matrices.invert(inverse, product, 0);
        for (int column = 0; column < 3; column++) {
            out.put(inverse[column], inverse[4 + column], inverse[8 + column], 0);
        }
        out.put(state.material, 0, 16);
        out.put(state.material[16], 0, 0, 0);
    }

    private void blendMatrices(Uniforms out) {
        for (int i = 0; i < blendMatrices; i++) {
            Matrices.multiply(product, state.transforms, WORLD + 16 * i, VIEW);
            out.put(product, 0, 16);
        }
    }

    private void lights(Uniforms out) {
        out.putColor(state.render[D3DRS_AMBIENT]);
        for (D3DLIGHT9 light : state.activeLights) {
            if (light == null || !VertexKey.shines(light)) {
                continue;
            }
            color(out, light.Diffuse);
            color(out, light.Specular);
            color(out, light.Ambient);
            toEye(light.Position, 1);
            out.put(product[0], product[1], product[2], light.Range);
            toEye(light.Direction, 0);
            double length = Math.sqrt(product[0] * product[0] + product[1] * product[1] + product[2] * product[2]);
            float scale = length == 0 ? 0 : (float) (1 / length);
            out.put(product[0] * scale, product[1] * scale, product[2] * scale, light.Falloff);
            out.put(light.Attenuation0, light.Attenuation1, light.Attenuation2, 0);
            out.put((float) Math.cos(light.Theta / 2), (float) Math.cos(light.Phi / 2), 0, 0);
        }
    }

    private void toEye(D3DVECTOR vector, float w) {
        for (int column = 0; column < 3; column++) {
            product[column] = Matrices.transform(vector.x, vector.y, vector.z, w, state.transforms, VIEW, column);
        }
    }

    private static void color(Uniforms out, D3DCOLORVALUE color) {
        out.put(color.r, color.g, color.b, color.a);
    }

    private void stages(Uniforms out) {
        out.putColor(state.render[D3DRS_TEXTUREFACTOR]);
        int[] stages = state.stages;
        for (int at = 0; at < stages.length; at += DeviceState.STAGE_STRIDE) {
            out.putColor(stages[at + D3DTSS_CONSTANT]);
            out.putBits(
                    stages[at + D3DTSS_BUMPENVMAT00],
                    stages[at + D3DTSS_BUMPENVMAT01],
                    stages[at + D3DTSS_BUMPENVMAT10],
                    stages[at + D3DTSS_BUMPENVMAT11]);
            out.putBits(stages[at + D3DTSS_BUMPENVLSCALE], stages[at + D3DTSS_BUMPENVLOFFSET], 0, 0);
        }
    }

    private static void constants(Uniforms out, ShaderConstants constants, int floats) {
        System.arraycopy(constants.ints, 0, out.words, 0, constants.ints.length);
        out.length = constants.ints.length;
        int booleans = 0;
        for (int i = 0; i < constants.booleans.length; i++) {
            booleans |= constants.booleans[i] ? 1 << i : 0;
        }
        out.putBits(booleans, 0, 0, 0);
        out.put(constants.floats, 0, floats * 4);
    }
}
