package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.*;

import org.d3d4j.PALETTEENTRY;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.translator.binding.Palette;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.resource.BaseTexture;
import org.d3d4j.translator.state.DriverCodes;
import org.d3d4j.translator.state.LiveState;
import org.d3d4j.translator.state.StateTarget;
import org.jspecify.annotations.Nullable;

/**
 * Render, stage and sampler states, textures and palettes. Programs set most of these to what they already are, so that
 * case is answered without the lock. Windows does not check the indices; here one out of range is ignored.
 */
final class PixelStates {
    private static final int MAX_PALETTES = 0x10000;

    private final DeviceCore core;
    private final int[] render;
    private final int[] stages;
    private final int[] samplers;
    private final @Nullable SampledTexture[] textures;

    PixelStates(DeviceCore core) {
        this.core = core;
        this.render = core.state().render;
        this.stages = core.state().stages;
        this.samplers = core.state().samplers;
        this.textures = core.state().textures;
    }

    int setRenderState(int state, int value) {
        if (state >= 0
                && state < render.length
                && render[state] == value
                && core.direct
                && value != DriverCodes.RESOLVE_DEPTH) {
            return D3D_OK;
        }
        return changeRenderState(state, value);
    }

    int getRenderState(int state) {
        synchronized (core.context) {
            core.checkAlive();
            if (!isRenderState(state)) {
                throw core.invalidCall("GetRenderState: there is no state " + state);
            }
            return render[state];
        }
    }

    int setStageState(int stage, int type, int value) {
        if (isStageState(stage, type) && stages[stage * STAGE_STRIDE + type] == value && core.direct) {
            return D3D_OK;
        }
        return changeStageState(stage, type, value);
    }

    int getStageState(int stage, int type) {
        synchronized (core.context) {
            core.checkAlive();
            return isStageState(stage, type) ? stages[stage * STAGE_STRIDE + type] : 0;
        }
    }

    int setSamplerState(int sampler, int type, int value) {
        int index = samplerIndex(sampler, type);
        if (index >= 0 && samplers[index] == value && core.direct) {
            return D3D_OK;
        }
        return changeSamplerState(sampler, type, value);
    }

    int getSamplerState(int sampler, int type) {
        synchronized (core.context) {
            core.checkAlive();
            int index = samplerIndex(sampler, type);
            return index < 0 ? 0 : samplers[index];
        }
    }

    int setTexture(int sampler, @Nullable IDirect3DBaseTexture9 texture) {
        int slot = slot(sampler);
        if (slot >= 0 && textures[slot] == (Object) texture && core.direct) {
            return D3D_OK;
        }
        return changeTexture(sampler, texture);
    }

    @Nullable
    IDirect3DBaseTexture9 getTexture(int sampler) {
        synchronized (core.context) {
            core.checkAlive();
            int slot = slot(sampler);
            return slot < 0 ? null : DeviceCore.sharedOrNull((BaseTexture) textures[slot]);
        }
    }

    int setPaletteEntries(int number, PALETTEENTRY[] entries) {
        synchronized (core.context) {
            LiveState live = core.live();
            if (number < 0 || number >= MAX_PALETTES || entries.length < 256) {
                return core.invalid("SetPaletteEntries: a palette has 256 entries and a number below 65536");
            }
            int[] colors = new int[256];
            Palette old = live.palette(number);
            boolean changed = old == null;
            for (int i = 0; i < colors.length; i++) {
                PALETTEENTRY entry = entries[i];
                colors[i] = D3DCOLOR_ARGB(entry.peFlags, entry.peRed, entry.peGreen, entry.peBlue);
                changed |= old != null && old.argb(i) != colors[i];
                if (colors[i] >>> 24 != 0xff && (core.caps.TextureCaps & D3DPTEXTURECAPS_ALPHAPALETTE) == 0) {
                    return core.invalid("SetPaletteEntries: without D3DPTEXTURECAPS_ALPHAPALETTE, peFlags must be 255");
                }
            }
            // A new palette object has every texture that uses it converted again.
            if (changed) {
                live.palette(number, new Palette(colors));
            }
            return D3D_OK;
        }
    }

    PALETTEENTRY[] getPaletteEntries(int number) {
        synchronized (core.context) {
            Palette palette = core.live().palette(number);
            if (palette == null) {
                throw core.invalidCall("GetPaletteEntries: palette " + number + " was never set");
            }
            PALETTEENTRY[] entries = new PALETTEENTRY[256];
            for (int i = 0; i < entries.length; i++) {
                int argb = palette.argb(i);
                entries[i] = new PALETTEENTRY(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, argb >>> 24);
            }
            return entries;
        }
    }

    int setCurrentPalette(int number) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (number < 0 || number >= MAX_PALETTES) {
                return core.invalid("SetCurrentTexturePalette: a palette has a number below 65536");
            }
            target.currentPalette(number);
            return D3D_OK;
        }
    }

    int getCurrentPalette() {
        synchronized (core.context) {
            return core.live().currentPalette();
        }
    }

    private int changeRenderState(int state, int value) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!isRenderState(state)) {
                return ignore("SetRenderState: there is no state " + state);
            }
            target.renderState(state, value);
            if (value == DriverCodes.RESOLVE_DEPTH && state == D3DRS_POINTSIZE && core.direct) {
                core.transfers.resolveDepth(core.state().depthStencil, textures[0]);
            }
            return D3D_OK;
        }
    }

    private int changeStageState(int stage, int type, int value) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!isStageState(stage, type)) {
                return ignore("SetTextureStageState: there is no state " + type + " of a stage " + stage);
            }
            target.stageState(stage * STAGE_STRIDE + type, value);
            return D3D_OK;
        }
    }

    private int changeSamplerState(int sampler, int type, int value) {
        synchronized (core.context) {
            StateTarget target = core.target();
            int index = samplerIndex(sampler, type);
            if (index < 0) {
                return ignore("SetSamplerState: there is no state " + type + " of a sampler " + sampler);
            }
            target.samplerState(index, value);
            return D3D_OK;
        }
    }

    private int changeTexture(int sampler, @Nullable IDirect3DBaseTexture9 texture) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!core.accepts(texture)) {
                return core.foreign("SetTexture");
            }
            int slot = slot(sampler);
            if (slot < 0) {
                return texture == null ? D3D_OK : ignore("SetTexture: there is no sampler " + sampler);
            }
            BaseTexture bound = (BaseTexture) texture;
            if (bound != null && bound.pool() == D3DPOOL_SCRATCH) {
                if (core.context.dialect() != Dialect.D3D8) {
                    return core.invalid("SetTexture: a D3DPOOL_SCRATCH texture cannot be bound");
                }
                core.warn("SetTexture: a D3DPOOL_SCRATCH texture cannot be sampled");
            }
            target.texture(slot, bound);
            return D3D_OK;
        }
    }

    private int ignore(String reason) {
        core.warn(reason + "; the call is ignored");
        return D3D_OK;
    }

    private boolean isRenderState(int state) {
        return state == 0 || (state >= D3DRS_ZENABLE && state < render.length);
    }

    private static boolean isStageState(int stage, int type) {
        return stage >= 0 && stage < STAGES && type >= 0 && type < STAGE_STRIDE;
    }

    private static int samplerIndex(int sampler, int type) {
        int slot = slot(sampler);
        return slot < 0 || type < 0 || type >= SAMPLER_STRIDE ? -1 : slot * SAMPLER_STRIDE + type;
    }

    private static int slot(int sampler) {
        if (sampler >= 0 && sampler < FIRST_VERTEX_SAMPLER) {
            return sampler;
        }
        if (sampler >= D3DVERTEXTEXTURESAMPLER0 && sampler <= D3DVERTEXTEXTURESAMPLER3) {
            return FIRST_VERTEX_SAMPLER + sampler - D3DVERTEXTEXTURESAMPLER0;
        }
        return sampler == D3DDMAPSAMPLER ? SAMPLERS - 1 : -1;
    }
}
