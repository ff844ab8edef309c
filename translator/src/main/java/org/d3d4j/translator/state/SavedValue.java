package org.d3d4j.translator.state;

import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.core.Bindable;
import org.d3d4j.translator.core.Dialect;
import org.jspecify.annotations.Nullable;

/** One state in a state block: which it is, its value, and how that moves to and from the device. */
final class SavedValue {
    /** The kinds of state, with the ints and floats that one of each takes beyond {@link #number}. */
    enum Kind {
        RENDER(0, 0),
        STAGE(0, 0),
        SAMPLER(0, 0),
        TEXTURE(0, 0),
        PALETTE(0, 0),
        TRANSFORM(0, 16),
        MATERIAL(0, 17),
        LIGHT(0, 0),
        LIGHT_ENABLE(0, 0),
        CLIP_PLANE(0, 4),
        VIEWPORT(4, 2),
        SCISSOR(4, 0),
        DECLARATION(0, 0),
        STREAM(2, 0),
        FREQUENCY(0, 0),
        INDICES(0, 0),
        SHADER(0, 0),
        FLOAT_CONSTANT(0, 4),
        INT_CONSTANT(4, 0),
        BOOL_CONSTANT(0, 0);

        final int ints;
        final int floats;

        Kind(int ints, int floats) {
            this.ints = ints;
            this.floats = floats;
        }
    }

    static final int OFFSET = 0;
    static final int STRIDE = 1;

    private static final int[] NO_INTS = {};
    private static final float[] NO_FLOATS = {};
    private static final boolean[] SET = {true};
    private static final boolean[] UNSET = {false};

    final int[] ints;
    final float[] floats;
    int number;

    private final Kind kind;
    private final int index;
    private final @Nullable D3DLIGHT9 light;
    private @Nullable Bindable object;

    /** The index of a shader or a constant is from {@link #register}. Constants come {@code count} registers at once. */
    SavedValue(Kind kind, int index, int count) {
        this.kind = kind;
        this.index = index;
        this.ints = kind.ints == 0 ? NO_INTS : new int[kind.ints * count];
        this.floats = kind.floats == 0 ? NO_FLOATS : new float[kind.floats * count];
        this.light = kind == Kind.LIGHT ? new D3DLIGHT9() : null;
    }

    static int register(boolean pixel, int register) {
        return register << 1 | (pixel ? 1 : 0);
    }

    void hold(@Nullable Bindable bound) {
        Bindable old = object;
        object = bound;
        LiveState.exchange(old, bound);
    }

    void setLight(D3DLIGHT9 parameters) {
        if (light != null) {
            light.set(parameters);
        }
    }

    void capture(LiveState live, boolean streamOffsets) {
        DeviceState state = live.state();
        switch (kind) {
            case RENDER -> number = state.render[index];
            case STAGE -> number = state.stages[index];
            case SAMPLER -> number = state.samplers[index];
            case TEXTURE -> hold(state.textures[index]);
            case PALETTE -> number = live.currentPalette();
            case TRANSFORM -> read(state.transforms, index * 16);
            case MATERIAL -> read(state.material, 0);
            case LIGHT -> {
                D3DLIGHT9 current = live.lights().get(index);
                setLight(current != null ? current : Lights.defaultLight());
            }
            case LIGHT_ENABLE -> number = live.lights().isEnabled(index) ? 1 : 0;
            case CLIP_PLANE -> read(state.clipPlanes, index * 4);
            case VIEWPORT -> {
                read(state.viewport, 0);
                read(state.depthRange, 0);
            }
            case SCISSOR -> read(state.scissor, 0);
            case DECLARATION -> hold(state.declaration);
            case STREAM -> {
                hold(state.streams[index]);
                ints[STRIDE] = state.streamStrides[index];
                if (streamOffsets) {
                    ints[OFFSET] = state.streamOffsets[index];
                }
            }
            case FREQUENCY -> number = state.streamFrequencies[index];
            case INDICES -> {
                hold(state.indices);
                number = state.baseVertex;
            }
            case SHADER -> hold(state.shader(isPixel()));
            case FLOAT_CONSTANT -> read(state.constants(isPixel()).floats, start() * 4);
            case INT_CONSTANT -> read(state.constants(isPixel()).ints, start() * 4);
            case BOOL_CONSTANT -> number = state.constants(isPixel()).booleans[start()] ? 1 : 0;
        }
    }

    void apply(StateTarget target, Dialect dialect) {
        switch (kind) {
            case RENDER -> target.renderState(index, number);
            case STAGE -> target.stageState(index, number);
            case SAMPLER -> target.samplerState(index, number);
            case TEXTURE -> target.texture(index, (SampledTexture) object);
            case PALETTE -> target.currentPalette(number);
            case TRANSFORM -> target.transform(index, floats);
            case MATERIAL -> target.material(floats);
            case LIGHT -> {
                if (light != null) {
                    target.light(index, light);
                }
            }
            case LIGHT_ENABLE -> target.lightEnable(index, number != 0);
            case CLIP_PLANE -> target.clipPlane(index, floats);
            case VIEWPORT -> target.viewport(ints, floats);
            case SCISSOR -> target.scissor(ints);
            case DECLARATION -> {
                // Direct3D 9 leaves the device's declaration alone when the block has none.
                if (object != null || dialect == Dialect.D3D8) {
                    target.declaration((BoundDeclaration) object);
                }
            }
            case STREAM -> target.stream(index, (GeometryBuffer) object, ints[OFFSET], ints[STRIDE]);
            case FREQUENCY -> target.streamFrequency(index, number);
            case INDICES -> target.indices((GeometryBuffer) object, number);
            case SHADER -> target.shader(isPixel(), (BoundShader) object);
            case FLOAT_CONSTANT -> target.floatConstants(isPixel(), start(), floats, floats.length / 4);
            case INT_CONSTANT -> target.intConstants(isPixel(), start(), ints, ints.length / 4);
            case BOOL_CONSTANT -> target.boolConstants(isPixel(), start(), number != 0 ? SET : UNSET, 1);
        }
    }

    void read(float[] source, int at) {
        System.arraycopy(source, at, floats, 0, floats.length);
    }

    void read(int[] source, int at) {
        System.arraycopy(source, at, ints, 0, ints.length);
    }

    private boolean isPixel() {
        return (index & 1) != 0;
    }

    private int start() {
        return index >> 1;
    }
}
