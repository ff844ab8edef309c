package org.d3d4j.translator.state;

import static org.d3d4j.translator.state.SavedValue.Kind.*;
import static org.d3d4j.translator.state.SavedValue.register;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.core.Dialect;
import org.jspecify.annotations.Nullable;

/** The contents of a state block. Effects record thousands of small blocks, so it holds only the states that it has. */
public final class SavedState implements StateTarget {
    private final List<SavedValue> values;
    private final boolean recorded;
    private final Map<SavedValue.Kind, IntMap<SavedValue>> byKind = new EnumMap<>(SavedValue.Kind.class);

    /** Starts empty, for recording. */
    public SavedState() {
        this(new ArrayList<>(), true);
    }

    private SavedState(List<SavedValue> values, boolean recorded) {
        this.values = values;
        this.recorded = recorded;
    }

    /** Captures the states of a {@code D3DSTATEBLOCKTYPE}, with the lights that exist now. */
    public static SavedState of(int type, LiveState live, Dialect dialect, int vertexConstants) {
        SavedState saved = new SavedState(StateGroups.of(type, live.lights(), dialect, vertexConstants), false);
        saved.capture(live, true);
        return saved;
    }

    /** Windows does not capture stream offsets again in a block that {@code CreateStateBlock} made. */
    public void capture(LiveState live) {
        capture(live, recorded);
    }

    public void apply(StateTarget target, Dialect dialect) {
        for (int i = 0; i < values.size(); i++) {
            values.get(i).apply(target, dialect);
        }
    }

    /** Lets go of every object. */
    public void release() {
        for (SavedValue value : values) {
            value.hold(null);
        }
    }

    @Override
    public void renderState(int state, int value) {
        slot(RENDER, state).number = value;
    }

    @Override
    public void stageState(int index, int value) {
        slot(STAGE, index).number = value;
    }

    @Override
    public void samplerState(int index, int value) {
        slot(SAMPLER, index).number = value;
    }

    @Override
    public void texture(int slot, @Nullable SampledTexture texture) {
        slot(TEXTURE, slot).hold(texture);
    }

    @Override
    public void currentPalette(int number) {
        slot(PALETTE, 0).number = number;
    }

    @Override
    public void transform(int transform, float[] matrix) {
        slot(TRANSFORM, transform).read(matrix, 0);
    }

    @Override
    public void material(float[] material) {
        slot(MATERIAL, 0).read(material, 0);
    }

    @Override
    public void light(int index, D3DLIGHT9 light) {
        slot(LIGHT, index).setLight(light);
    }

    @Override
    public void lightEnable(int index, boolean enabled) {
        slot(LIGHT_ENABLE, index).number = enabled ? 1 : 0;
    }

    @Override
    public void clipPlane(int index, float[] plane) {
        slot(CLIP_PLANE, index).read(plane, 0);
    }

    @Override
    public void viewport(int[] area, float[] depthRange) {
        SavedValue viewport = slot(VIEWPORT, 0);
        viewport.read(area, 0);
        viewport.read(depthRange, 0);
    }

    @Override
    public void scissor(int[] rectangle) {
        slot(SCISSOR, 0).read(rectangle, 0);
    }

    @Override
    public void declaration(@Nullable BoundDeclaration declaration) {
        slot(DECLARATION, 0).hold(declaration);
    }

    @Override
    public void stream(int stream, @Nullable GeometryBuffer buffer, int offset, int stride) {
        SavedValue source = slot(STREAM, stream);
        source.hold(buffer);
        source.ints[SavedValue.OFFSET] = offset;
        source.ints[SavedValue.STRIDE] = stride;
    }

    @Override
    public void streamFrequency(int stream, int setting) {
        slot(FREQUENCY, stream).number = setting;
    }

    @Override
    public void indices(@Nullable GeometryBuffer buffer, int baseVertex) {
        SavedValue value = slot(INDICES, 0);
        value.hold(buffer);
        value.number = baseVertex;
    }

    @Override
    public void shader(boolean pixel, @Nullable BoundShader shader) {
        slot(SHADER, register(pixel, 0)).hold(shader);
    }

    @Override
    public void floatConstants(boolean pixel, int start, float[] constants, int count) {
        for (int i = 0; i < count; i++) {
            slot(FLOAT_CONSTANT, register(pixel, start + i)).read(constants, i * 4);
        }
    }

    @Override
    public void intConstants(boolean pixel, int start, int[] constants, int count) {
        for (int i = 0; i < count; i++) {
            slot(INT_CONSTANT, register(pixel, start + i)).read(constants, i * 4);
        }
    }

    @Override
    public void boolConstants(boolean pixel, int start, boolean[] constants, int count) {
        for (int i = 0; i < count; i++) {
            slot(BOOL_CONSTANT, register(pixel, start + i)).number = constants[i] ? 1 : 0;
        }
    }

    private void capture(LiveState live, boolean streamOffsets) {
        for (int i = 0; i < values.size(); i++) {
            values.get(i).capture(live, streamOffsets);
        }
    }

    private SavedValue slot(SavedValue.Kind kind, int index) {
        IntMap<SavedValue> byIndex = byKind.get(kind);
        if (byIndex == null) {
            byIndex = new IntMap<>();
            byKind.put(kind, byIndex);
        }
        SavedValue value = byIndex.get(index);
        if (value == null) {
            value = new SavedValue(kind, index, 1);
            byIndex.put(index, value);
            values.add(value);
        }
        return value;
    }
}
