package org.d3d4j.spi;

/**
 * Everything that decides what the texture stages compute, and what becomes of their result.
 *
 * @param stageStates the {@code D3DTSS_} values, at {@code stage * STRIDE + type}
 * @param renderStates by {@code D3DRS_} value
 * @param boundTextures a bit for each stage that has a texture
 */
@SuppressWarnings("ArrayRecordComponent") // Only carries values; nothing compares two of them.
public record StageSetup(
        int[] stageStates, int[] renderStates, int boundTextures, boolean hasPixelShader, boolean d3d8) {
    public static final int STAGES = 8;
    public static final int STRIDE = 33;
}
