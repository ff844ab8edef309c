package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.Arrays;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.Dirty;
import org.d3d4j.translator.state.DriverCodes;

/** Gives each texture that the program reads a unit, an image and a sampler, and tells the linker its kind. */
final class TextureUnits {
    static final int NONE = 0;
    static final int FLAT = 1;
    static final int CUBE = 2;
    static final int VOLUME = 3;
    static final int SHADOW = 4;
    static final int FETCH4 = 5;
    static final int TYPE_MASK = 7;
    static final int SRGB = 8;
    /** Three bits, for the axes with {@code D3DTADDRESS_MIRRORONCE}, which OpenGL 3.3 leaves to the shader. */
    static final int MIRROR_SHIFT = 4;

    static final int KIND_WORDS = 5;

    private final DeviceState state;
    private final int[] words;
    private final Samplers samplers;
    private final int[] kinds = new int[KIND_WORDS];
    private final int[] previousKinds = new int[KIND_WORDS];
    private int previousSlots;

    TextureUnits(DeviceState state, DeviceContext context, int[] words) {
        this.state = state;
        this.words = words;
        samplers = new Samplers(state, context);
    }

    /** A byte for each sampler slot. */
    int[] kinds() {
        return kinds;
    }

    /** Runs on every draw, since a texture can change without the device's state. May mark the program dirty. */
    void update(int slots) {
        if ((state.dirty & Dirty.SAMPLERS) != 0) {
            samplers.invalidate();
        }
        boolean rebound = slots != previousSlots || (state.dirty & (Dirty.TEXTURES | Dirty.SAMPLERS)) != 0;
        previousSlots = slots;
        if (rebound) {
            Arrays.fill(kinds, 0);
        }
        int at = DrawState.TEXTURES;
        for (int rest = slots; rest != 0; rest &= rest - 1) {
            int slot = Integer.numberOfTrailingZeros(rest);
            SampledTexture texture = state.textures[slot];
            Image image = texture == null ? null : texture.prepareForSampling(state.palette);
            if (texture == null || image == null) {
                continue;
            }
            words[at] = DrawState.view(image, 0, baseLevel(slot, texture, image.desc()));
            if (rebound) {
                int kind = kind(slot, texture, image.desc());
                boolean srgb = (state.sampler(slot, D3DSAMP_SRGBTEXTURE) & 1) != 0 && texture.readsSrgb();
                kinds[slot >> 2] |=
                        (kind | (srgb ? SRGB : 0) | mirroredAxes(slot, kind) << MIRROR_SHIFT) << ((slot & 3) * 8);
                words[at + 1] = samplers.of(slot, kind, image.desc());
            }
            at += 2;
        }
        words[DrawState.TEXTURE_COUNT] = (at - DrawState.TEXTURES) / 2;
        if (rebound && !Arrays.equals(kinds, previousKinds)) {
            System.arraycopy(kinds, 0, previousKinds, 0, KIND_WORDS);
            state.dirty |= Dirty.PROGRAM;
        }
    }

    private int mirroredAxes(int slot, int kind) {
        int axes = 0;
        for (int axis = 0; axis < Samplers.addressedAxes(kind); axis++) {
            axes |= state.sampler(slot, D3DSAMP_ADDRESSU + axis) == D3DTADDRESS_MIRRORONCE ? 1 << axis : 0;
        }
        return axes;
    }

    private int baseLevel(int slot, SampledTexture texture, ImageDesc desc) {
        if (desc.levels() == 1) {
            return 0;
        }
        long limit = state.sampler(slot, D3DSAMP_MIPFILTER) == D3DTEXF_NONE
                ? 0
                : Integer.toUnsignedLong(state.sampler(slot, D3DSAMP_MAXMIPLEVEL));
        return (int) Math.min(Math.max(limit, texture.lod()), desc.levels() - 1);
    }

    private int kind(int slot, SampledTexture texture, ImageDesc desc) {
        if (desc.kind() == ImageDesc.Kind.FLAT) {
            boolean four = state.sampler(slot, D3DSAMP_MIPMAPLODBIAS) == DriverCodes.GET4
                    && state.sampler(slot, D3DSAMP_MAGFILTER) == D3DTEXF_POINT
                    && texture.fetchesFour();
            return four ? FETCH4 : texture.isShadowMap() ? SHADOW : FLAT;
        }
        return desc.kind() == ImageDesc.Kind.CUBE ? CUBE : VOLUME;
    }
}
