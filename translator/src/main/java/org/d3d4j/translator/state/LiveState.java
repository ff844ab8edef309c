package org.d3d4j.translator.state;

import static org.d3d4j.d3d9.D3D9.D3DRS_POINTSIZE;
import static org.d3d4j.translator.state.DeviceState.*;

import java.util.HashMap;
import java.util.Map;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.d3d4j.translator.binding.Palette;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.core.Bindable;
import org.jspecify.annotations.Nullable;

/** The one writer of {@link DeviceState}: it compares, stores, marks what is dirty and keeps bound objects alive. */
public final class LiveState implements StateTarget {
    /** What {@code GetCurrentTexturePalette} gives before one is chosen. */
    public static final int NO_PALETTE = 0xffff;

    private final DeviceState state;
    private final Lights lights;
    private final Map<Integer, Palette> palettes = new HashMap<>();
    private int currentPalette = NO_PALETTE;

    public LiveState(DeviceState state) {
        this.state = state;
        this.lights = new Lights(state);
    }

    public DeviceState state() {
        return state;
    }

    public Lights lights() {
        return lights;
    }

    @Override
    public void renderState(int renderState, int value) {
        if (state.render[renderState] != value) {
            state.render[renderState] = value;
            state.dirty |= Dirty.ofRenderState(renderState);
            if (renderState == D3DRS_POINTSIZE) {
                pointSizeOrCode(value);
            }
        }
    }

    @Override
    public void stageState(int index, int value) {
        if (state.stages[index] != value) {
            state.stages[index] = value;
            state.dirty |= Dirty.ofStageState(index % STAGE_STRIDE);
        }
    }

    @Override
    public void samplerState(int index, int value) {
        if (state.samplers[index] != value) {
            state.samplers[index] = value;
            state.dirty |= Dirty.SAMPLERS;
        }
    }

    @Override
    public void texture(int slot, @Nullable SampledTexture texture) {
        SampledTexture old = state.textures[slot];
        state.textures[slot] = texture;
        rebind(old, texture, Dirty.TEXTURES);
    }

    public void palette(int number, Palette palette) {
        palettes.put(number, palette);
        if (number == currentPalette) {
            state.palette = palette;
        }
    }

    public @Nullable Palette palette(int number) {
        return palettes.get(number);
    }

    @Override
    public void currentPalette(int number) {
        if (currentPalette != number) {
            currentPalette = number;
            state.palette = palettes.get(number);
        }
    }

    public int currentPalette() {
        return currentPalette;
    }

    @Override
    public void transform(int transform, float[] matrix) {
        if (store(matrix, state.transforms, transform * 16, 16)) {
            state.dirty |= Dirty.ofTransform(transform);
        }
    }

    @Override
    public void material(float[] material) {
        if (store(material, state.material, 0, state.material.length)) {
            state.dirty |= Dirty.OBJECT;
        }
    }

    @Override
    public void light(int index, D3DLIGHT9 light) {
        lights.set(index, light);
    }

    @Override
    public void lightEnable(int index, boolean enabled) {
        lights.enable(index, enabled);
    }

    @Override
    public void clipPlane(int index, float[] plane) {
        if (store(plane, state.clipPlanes, index * 4, 4)) {
            state.dirty |= Dirty.VIEW;
        }
    }

    @Override
    public void viewport(int[] area, float[] depthRange) {
        boolean moved = store(area, state.viewport, 0, 4);
        if (store(depthRange, state.depthRange, 0, 2) || moved) {
            state.dirty |= Dirty.VIEWPORT;
        }
    }

    @Override
    public void scissor(int[] rectangle) {
        if (store(rectangle, state.scissor, 0, 4)) {
            state.dirty |= Dirty.VIEWPORT;
        }
    }

    public void renderTarget(int index, @Nullable DrawTarget target) {
        DrawTarget old = state.renderTargets[index];
        state.renderTargets[index] = target;
        rebind(old, target, Dirty.TARGETS);
    }

    public void depthStencil(@Nullable DrawTarget target) {
        DrawTarget old = state.depthStencil;
        state.depthStencil = target;
        rebind(old, target, Dirty.TARGETS);
    }

    @Override
    public void declaration(@Nullable BoundDeclaration declaration) {
        BoundDeclaration old = state.declaration;
        state.declaration = declaration;
        rebind(old, declaration, Dirty.DECLARATION);
    }

    @Override
    public void stream(int stream, @Nullable GeometryBuffer buffer, int offset, int stride) {
        GeometryBuffer old = state.streams[stream];
        state.streams[stream] = buffer;
        state.streamOffsets[stream] = offset;
        state.streamStrides[stream] = stride;
        rebind(old, buffer, 0);
    }

    @Override
    public void streamFrequency(int stream, int setting) {
        state.streamFrequencies[stream] = setting;
    }

    @Override
    public void indices(@Nullable GeometryBuffer buffer, int baseVertex) {
        GeometryBuffer old = state.indices;
        state.indices = buffer;
        state.baseVertex = baseVertex;
        rebind(old, buffer, 0);
    }

    @Override
    public void shader(boolean pixel, @Nullable BoundShader shader) {
        BoundShader old = state.shader(pixel);
        if (pixel) {
            state.pixelShader = shader;
        } else {
            state.vertexShader = shader;
        }
        rebind(old, shader, Dirty.SHADERS);
    }

    @Override
    public void floatConstants(boolean pixel, int start, float[] values, int count) {
        if (store(values, state.constants(pixel).floats, start * 4, count * 4)) {
            constantsChanged(pixel);
        }
    }

    @Override
    public void intConstants(boolean pixel, int start, int[] values, int count) {
        if (store(values, state.constants(pixel).ints, start * 4, count * 4)) {
            constantsChanged(pixel);
        }
    }

    @Override
    public void boolConstants(boolean pixel, int start, boolean[] values, int count) {
        boolean[] booleans = state.constants(pixel).booleans;
        for (int i = 0; i < count; i++) {
            if (booleans[start + i] != values[i]) {
                booleans[start + i] = values[i];
                constantsChanged(pixel);
            }
        }
    }

    /** Lets go of the render targets and the depth buffer. */
    public void unbindTargets() {
        for (int index = 0; index < RENDER_TARGETS; index++) {
            renderTarget(index, null);
        }
        depthStencil(null);
    }

    /** Lets go of every object but the targets, and forgets the lights and the choice of palette. */
    public void unbindInputs() {
        for (int slot = 0; slot < SAMPLERS; slot++) {
            texture(slot, null);
        }
        for (int stream = 0; stream < STREAMS; stream++) {
            stream(stream, null, 0, 0);
        }
        indices(null, 0);
        declaration(null);
        shader(false, null);
        shader(true, null);
        lights.clear();
        currentPalette(NO_PALETTE);
    }

    private void pointSizeOrCode(int value) {
        if (value == DriverCodes.A2M1 || value == DriverCodes.A2M0) {
            state.alphaToMask = value == DriverCodes.A2M1;
            state.dirty |= Dirty.PROGRAM;
        } else if (value != DriverCodes.RESOLVE_DEPTH) {
            state.pointSize = Float.intBitsToFloat(value);
        }
    }

    private void constantsChanged(boolean pixel) {
        state.dirty |= pixel ? Dirty.PIXEL_CONSTANTS : Dirty.VERTEX_CONSTANTS;
    }

    private void rebind(@Nullable Bindable old, @Nullable Bindable bound, int dirty) {
        if (old != bound) {
            state.dirty |= dirty;
            exchange(old, bound);
        }
    }

    static void exchange(@Nullable Bindable old, @Nullable Bindable bound) {
        if (bound != null) {
            bound.retain();
        }
        if (old != null) {
            old.drop();
        }
    }

    /** Returns whether anything changed. Bits are compared, since a getter gives back NaNs and -0 as they were set. */
    private static boolean store(float[] values, float[] destination, int at, int length) {
        for (int i = 0; i < length; i++) {
            if (Float.floatToRawIntBits(values[i]) != Float.floatToRawIntBits(destination[at + i])) {
                System.arraycopy(values, i, destination, at + i, length - i);
                return true;
            }
        }
        return false;
    }

    private static boolean store(int[] values, int[] destination, int at, int length) {
        boolean changed = false;
        for (int i = 0; i < length; i++) {
            changed |= values[i] != destination[at + i];
            destination[at + i] = values[i];
        }
        return changed;
    }
}
