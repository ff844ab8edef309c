package org.d3d4j.translator.state;

import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.d3d4j.translator.binding.Palette;
import org.d3d4j.translator.binding.SampledTexture;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a draw reads, exactly as the program set it: values are not sanitised. Whoever changes a field holds
 * the device's lock and adds the {@link Dirty} bits that its comment names.
 */
public final class DeviceState {
    public static final int STAGES = 8;
    public static final int STAGE_STRIDE = 33;
    /** Pixel samplers take slots 0 to 15, vertex samplers 16 to 19, and the displacement map 20. */
    public static final int SAMPLERS = 21;

    public static final int FIRST_VERTEX_SAMPLER = 16;
    public static final int SAMPLER_STRIDE = 16;
    public static final int STREAMS = 16;
    public static final int ACTIVE_LIGHTS = 8;
    public static final int CLIP_PLANES = 8;
    public static final int RENDER_TARGETS = 4;

    public int dirty = Dirty.ALL;

    /** {@link Dirty#ofRenderState}. */
    public final int[] render = new int[256];

    /** The last {@code D3DRS_POINTSIZE} that was none of the {@link DriverCodes}; {@link Dirty#VIEW}. */
    public float pointSize;

    /** Whether {@link DriverCodes#A2M1} is in force; {@link Dirty#PROGRAM}. */
    public boolean alphaToMask;
    /** At {@code stage * STAGE_STRIDE + type}; {@link Dirty#ofStageState}. */
    public final int[] stages = new int[STAGES * STAGE_STRIDE];
    /** At {@code slot * SAMPLER_STRIDE + type}; {@link Dirty#SAMPLERS}. */
    public final int[] samplers = new int[SAMPLERS * SAMPLER_STRIDE];
    /** {@link Dirty#TEXTURES}. */
    public final @Nullable SampledTexture[] textures = new SampledTexture[SAMPLERS];
    /** The current palette; no bit. */
    public @Nullable Palette palette;

    /** Row by row at {@code D3DTRANSFORMSTATETYPE * 16}; {@link Dirty#ofTransform}. */
    public final float[] transforms = new float[512 * 16];
    /** Diffuse, ambient, specular, emissive and power; {@link Dirty#OBJECT}. */
    public final float[] material = new float[17];
    /** The enabled lights, with gaps; {@link Dirty#LIGHTS}. */
    public final @Nullable D3DLIGHT9[] activeLights = new D3DLIGHT9[ACTIVE_LIGHTS];
    /** {@link Dirty#VIEW}. */
    public final float[] clipPlanes = new float[CLIP_PLANES * 4];

    /** X, Y, width and height; {@link Dirty#VIEWPORT}. */
    public final int[] viewport = new int[4];
    /** MinZ and MaxZ; {@link Dirty#VIEWPORT}. */
    public final float[] depthRange = new float[2];
    /** Left, top, right and bottom; {@link Dirty#VIEWPORT}. */
    public final int[] scissor = new int[4];
    /** {@link Dirty#TARGETS}. */
    public final @Nullable DrawTarget[] renderTargets = new DrawTarget[RENDER_TARGETS];
    /** {@link Dirty#TARGETS}. */
    public @Nullable DrawTarget depthStencil;

    /** {@link Dirty#DECLARATION}. */
    public @Nullable BoundDeclaration declaration;
    /** Streams and indices have no bit: each draw reads them. */
    public final @Nullable GeometryBuffer[] streams = new GeometryBuffer[STREAMS];

    public final int[] streamOffsets = new int[STREAMS];
    public final int[] streamStrides = new int[STREAMS];
    public final int[] streamFrequencies = new int[STREAMS];
    public @Nullable GeometryBuffer indices;

    /** Direct3D 8 sets this with the indices; Direct3D 9 passes it with each draw. */
    public int baseVertex;

    /** {@link Dirty#SHADERS}. */
    public @Nullable BoundShader vertexShader;
    /** {@link Dirty#SHADERS}. */
    public @Nullable BoundShader pixelShader;
    /** Software vertex processing stores 8,192 registers; {@link Dirty#VERTEX_CONSTANTS}. */
    public final ShaderConstants vertexConstants = new ShaderConstants(8192);
    /** {@link Dirty#PIXEL_CONSTANTS}. */
    public final ShaderConstants pixelConstants = new ShaderConstants(224);

    public int stage(int stage, int type) {
        return stages[stage * STAGE_STRIDE + type];
    }

    public int sampler(int slot, int type) {
        return samplers[slot * SAMPLER_STRIDE + type];
    }

    public @Nullable BoundShader shader(boolean pixel) {
        return pixel ? pixelShader : vertexShader;
    }

    public ShaderConstants constants(boolean pixel) {
        return pixel ? pixelConstants : vertexConstants;
    }

    public boolean isOn(int renderState) {
        return render[renderState] != 0;
    }

    public float renderFloat(int renderState) {
        return Float.intBitsToFloat(render[renderState]);
    }
}
