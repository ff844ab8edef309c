package org.d3d4j.translator.state;

import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.d3d4j.translator.binding.SampledTexture;
import org.jspecify.annotations.Nullable;

/**
 * Where a setter's value goes: the device, or the state block that is being recorded. The arguments are valid, the
 * device's lock is held, and arrays and structs are copied.
 */
public interface StateTarget {
    void renderState(int state, int value);

    /** The index is into {@link DeviceState#stages}. */
    void stageState(int index, int value);

    /** The index is into {@link DeviceState#samplers}. */
    void samplerState(int index, int value);

    void texture(int slot, @Nullable SampledTexture texture);

    void currentPalette(int number);

    void transform(int transform, float[] matrix);

    void material(float[] material);

    void light(int index, D3DLIGHT9 light);

    void lightEnable(int index, boolean enabled);

    void clipPlane(int index, float[] plane);

    void viewport(int[] area, float[] depthRange);

    void scissor(int[] rectangle);

    void declaration(@Nullable BoundDeclaration declaration);

    void stream(int stream, @Nullable GeometryBuffer buffer, int offset, int stride);

    void streamFrequency(int stream, int setting);

    void indices(@Nullable GeometryBuffer buffer, int baseVertex);

    void shader(boolean pixel, @Nullable BoundShader shader);

    void floatConstants(boolean pixel, int start, float[] values, int count);

    void intConstants(boolean pixel, int start, int[] values, int count);

    void boolConstants(boolean pixel, int start, boolean[] values, int count);
}
