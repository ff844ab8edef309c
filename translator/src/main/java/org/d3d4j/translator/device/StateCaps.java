package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.resource.BaseTexture;
import org.d3d4j.translator.resource.Texture;
import org.d3d4j.translator.state.DeviceState;

/** Finds the render and sampler states in use whose cap is missing. Values that mean nothing are left alone. */
final class StateCaps {
    private final DeviceState state;
    private final D3DCAPS9 caps;
    private final List<String> missing = new ArrayList<>();

    private StateCaps(DeviceState state, D3DCAPS9 caps) {
        this.state = state;
        this.caps = caps;
    }

    /** One sentence for each. {@code samplers} has a bit for each slot that is read. */
    static List<String> missing(DeviceState state, D3DCAPS9 caps, int samplers) {
        StateCaps check = new StateCaps(state, caps);
        check.tests();
        check.blending();
        check.rasteriser();
        check.vertices();
        for (int slot = 0; slot < DeviceState.SAMPLERS; slot++) {
            if ((samplers & 1 << slot) != 0 && state.textures[slot] instanceof BaseTexture texture) {
                check.addressing(slot, texture);
            }
        }
        return check.missing;
    }

    private void tests() {
        if (state.isOn(D3DRS_ZENABLE)) {
            choice(D3DRS_ZFUNC, caps.ZCmpCaps, "D3DCMP_", D3DCMP_ALWAYS);
        }
        if (state.isOn(D3DRS_ALPHATESTENABLE)) {
            choice(D3DRS_ALPHAFUNC, caps.AlphaCmpCaps, "D3DCMP_", D3DCMP_ALWAYS);
        }
        if (state.isOn(D3DRS_STENCILENABLE)) {
            for (int operation = D3DRS_STENCILFAIL; operation <= D3DRS_STENCILPASS; operation++) {
                choice(operation, caps.StencilCaps, "D3DSTENCILOP_", D3DSTENCILOP_DECR);
            }
            feature(D3DRS_TWOSIDEDSTENCILMODE, FALSE, caps.StencilCaps & D3DSTENCILCAPS_TWOSIDED);
        }
    }

    private void blending() {
        int misc = caps.PrimitiveMiscCaps;
        if (state.isOn(D3DRS_ALPHABLENDENABLE)) {
            factor(D3DRS_SRCBLEND, caps.SrcBlendCaps);
            factor(D3DRS_DESTBLEND, caps.DestBlendCaps);
            feature(D3DRS_BLENDOP, D3DBLENDOP_ADD, misc & D3DPMISCCAPS_BLENDOP);
            feature(D3DRS_SEPARATEALPHABLENDENABLE, FALSE, misc & D3DPMISCCAPS_SEPARATEALPHABLEND);
        }
        feature(D3DRS_COLORWRITEENABLE, 0xf, misc & D3DPMISCCAPS_COLORWRITEENABLE);
    }

    private void rasteriser() {
        int raster = caps.RasterCaps;
        feature(D3DRS_SCISSORTESTENABLE, FALSE, raster & D3DPRASTERCAPS_SCISSORTEST);
        feature(D3DRS_DEPTHBIAS, 0, raster & D3DPRASTERCAPS_DEPTHBIAS);
        feature(D3DRS_SLOPESCALEDEPTHBIAS, 0, raster & D3DPRASTERCAPS_SLOPESCALEDEPTHBIAS);
        if (state.isOn(D3DRS_FOGENABLE)) {
            feature(D3DRS_FOGTABLEMODE, D3DFOG_NONE, raster & D3DPRASTERCAPS_FOGTABLE);
            feature(D3DRS_FOGVERTEXMODE, D3DFOG_NONE, raster & D3DPRASTERCAPS_FOGVERTEX);
            feature(D3DRS_RANGEFOGENABLE, FALSE, raster & D3DPRASTERCAPS_FOGRANGE);
        }
        for (int index = caps.NumSimultaneousRTs; index < DeviceState.RENDER_TARGETS; index++) {
            if (state.renderTargets[index] != null) {
                missing.add("Render target " + index + " is set, and NumSimultaneousRTs is " + caps.NumSimultaneousRTs);
            }
        }
    }

    private void vertices() {
        if (state.declaration != null && state.declaration.format().find(Semantic.POSITION_T) != null) {
            return;
        }
        int planes = Integer.bitCount(state.render[D3DRS_CLIPPLANEENABLE] & 0xff);
        limit(planes, "clip planes are on", caps.MaxUserClipPlanes, "MaxUserClipPlanes");
        if (state.vertexShader != null) {
            return;
        }
        int blend = state.render[D3DRS_VERTEXBLEND];
        if (blend == D3DVBF_TWEENING) {
            feature(D3DRS_VERTEXBLEND, D3DVBF_DISABLE, caps.VertexProcessingCaps & D3DVTXPCAPS_TWEENING);
        } else if (blend != D3DVBF_DISABLE) {
            int matrices = blend >= D3DVBF_1WEIGHTS && blend <= D3DVBF_3WEIGHTS ? blend + 1 : 1;
            limit(matrices, "matrices are blended", caps.MaxVertexBlendMatrices, "MaxVertexBlendMatrices");
            feature(D3DRS_INDEXEDVERTEXBLENDENABLE, FALSE, caps.MaxVertexBlendMatrixIndex);
        }
        if (state.isOn(D3DRS_LIGHTING)) {
            lights();
        }
    }

    private void lights() {
        int count = 0;
        int needed = 0;
        for (D3DLIGHT9 light : state.activeLights) {
            if (light != null) {
                count++;
                needed |= light.Type == D3DLIGHT_DIRECTIONAL
                        ? D3DVTXPCAPS_DIRECTIONALLIGHTS
                        : D3DVTXPCAPS_POSITIONALLIGHTS;
            }
        }
        limit(count, "lights are on", caps.MaxActiveLights, "MaxActiveLights");
        if ((needed & ~caps.VertexProcessingCaps) != 0) {
            missing.add("A light is of a type that VertexProcessingCaps lacks");
        }
    }

    private void addressing(int slot, BaseTexture texture) {
        boolean volume = texture.GetType() == D3DRTYPE_VOLUMETEXTURE;
        int modes = volume ? caps.VolumeTextureAddressCaps : caps.TextureAddressCaps;
        int last = volume ? D3DSAMP_ADDRESSW : D3DSAMP_ADDRESSV;
        for (int axis = D3DSAMP_ADDRESSU; axis <= last && texture.GetType() != D3DRTYPE_CUBETEXTURE; axis++) {
            int mode = state.sampler(slot, axis);
            int bit = mode == D3DTADDRESS_MIRRORONCE ? D3DPTADDRESSCAPS_MIRRORONCE : 1 << (mode - 1);
            if (mode >= D3DTADDRESS_WRAP && mode <= D3DTADDRESS_MIRRORONCE && (modes & bit) == 0) {
                lacks("Sampler " + slot + " has " + Names.d3d9().name("D3DTADDRESS_", mode));
                return;
            }
            if (mode != D3DTADDRESS_CLAMP && isConditional(texture)) {
                missing.add("Sampler " + slot + " must clamp: its texture's sides are not powers of two");
                return;
            }
        }
    }

    private boolean isConditional(BaseTexture texture) {
        if (!(texture instanceof Texture flat) || (caps.TextureCaps & D3DPTEXTURECAPS_NONPOW2CONDITIONAL) == 0) {
            return false;
        }
        D3DSURFACE_DESC desc = flat.GetLevelDesc(0);
        return Integer.bitCount(desc.Width) + Integer.bitCount(desc.Height) > 2;
    }

    private void factor(int renderState, int factors) {
        int value = state.render[renderState];
        if (value == D3DBLEND_INVBLENDFACTOR) {
            feature(renderState, 0, factors & D3DPBLENDCAPS_BLENDFACTOR);
        } else {
            choice(renderState, factors, "D3DBLEND_", D3DBLEND_BLENDFACTOR);
        }
    }

    /** For a state whose values from 1 up have the cap bits from 0 up. */
    private void choice(int renderState, int bits, String prefix, int last) {
        int value = state.render[renderState];
        if (value >= 1 && value <= last && (bits & 1 << (value - 1)) == 0) {
            lacks(Names.d3d9().name("D3DRS_", renderState) + " is "
                    + Names.d3d9().name(prefix, value));
        }
    }

    private void feature(int renderState, int unused, int cap) {
        if (state.render[renderState] != unused && cap == 0) {
            lacks(Names.d3d9().name("D3DRS_", renderState) + " is in use");
        }
    }

    private void limit(int count, String what, int most, String cap) {
        if (count > most) {
            missing.add(count + " " + what + ", and " + cap + " is " + most);
        }
    }

    private void lacks(String use) {
        missing.add(use + ", which the caps lack");
    }
}
