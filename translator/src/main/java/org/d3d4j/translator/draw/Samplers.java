package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.Arrays;
import org.d3d4j.translator.backend.BackendInfo;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.KeyTable;
import org.d3d4j.translator.backend.SamplerDesc;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.state.DeviceState;

/** Normalises sampler states and keeps one backend sampler for each result. */
final class Samplers {
    private final DeviceState state;
    private final DeviceContext context;
    private final BackendInfo info;
    private final KeyTable<Integer> known = new KeyTable<>();
    private final int[] key = new int[10];
    private final int[] ids = new int[DeviceState.SAMPLERS];
    /** What kind of texture each slot's id was found for; 0 when it is stale. */
    private final int[] foundFor = new int[DeviceState.SAMPLERS];

    Samplers(DeviceState state, DeviceContext context) {
        this.state = state;
        this.context = context;
        info = context.backend().info();
    }

    /** Direct3D ignores the address modes of a cube. */
    static int addressedAxes(int kind) {
        return kind == TextureUnits.CUBE ? 0 : kind == TextureUnits.VOLUME ? 3 : 2;
    }

    void invalidate() {
        Arrays.fill(foundFor, 0);
    }

    int of(int slot, int kind, ImageDesc desc) {
        boolean mipmapped = desc.levels() > 1;
        int texture = mipmapped ? -kind : kind;
        if (foundFor[slot] != texture) {
            foundFor[slot] = texture;
            ids[slot] = find(slot, kind, mipmapped);
        }
        return ids[slot];
    }

    private int find(int slot, int kind, boolean mipmapped) {
        boolean border = false;
        for (int axis = 0; axis < 3; axis++) {
            key[axis] = axis < addressedAxes(kind)
                    ? address(state.sampler(slot, D3DSAMP_ADDRESSU + axis))
                    : D3DTADDRESS_CLAMP;
            border |= key[axis] == D3DTADDRESS_BORDER;
        }
        int mag = state.sampler(slot, D3DSAMP_MAGFILTER);
        int min = kind == TextureUnits.FETCH4 ? D3DTEXF_POINT : state.sampler(slot, D3DSAMP_MINFILTER);
        int mip = mipmapped ? state.sampler(slot, D3DSAMP_MIPFILTER) : D3DTEXF_NONE;
        key[3] = filter(mag);
        key[4] = filter(min);
        key[5] = mip == D3DTEXF_NONE ? D3DTEXF_NONE : filter(mip);
        boolean anisotropic = mag == D3DTEXF_ANISOTROPIC || min == D3DTEXF_ANISOTROPIC;
        key[6] = anisotropic
                ? Math.max(1, Math.min(state.sampler(slot, D3DSAMP_MAXANISOTROPY), info.maxAnisotropy()))
                : 1;
        key[7] = border ? state.sampler(slot, D3DSAMP_BORDERCOLOR) : 0;
        // Steps of 1/64 are finer than hardware's, and keep an animated bias from making samplers without end.
        float bias = Float.intBitsToFloat(state.sampler(slot, D3DSAMP_MIPMAPLODBIAS));
        key[8] = mip == D3DTEXF_NONE ? 0 : Math.round(Math.max(-16, Math.min(bias, 16)) * 64);
        key[9] = kind == TextureUnits.SHADOW ? 1 : 0;
        Integer id = known.get(key);
        if (id == null) {
            id = context.backend()
                    .createSampler(new SamplerDesc(
                            key[0], key[1], key[2], key[3], key[4], key[5], key[6], key[7], key[8] / 64f, key[9] != 0));
            known.put(key, id);
        }
        return id;
    }

    private static int address(int mode) {
        return mode >= D3DTADDRESS_WRAP && mode <= D3DTADDRESS_MIRRORONCE ? mode : D3DTADDRESS_WRAP;
    }

    private static int filter(int filter) {
        return filter == D3DTEXF_NONE || filter == D3DTEXF_POINT ? D3DTEXF_POINT : D3DTEXF_LINEAR;
    }
}
