package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.d3d9.D3D9;
import org.d3d4j.translator.core.Diagnostics;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.state.DeviceState;

/**
 * Render and stage states. Those that only Direct3D 8 has are stored in the core under their own numbers; those that only
 * Direct3D 9 has are out of reach.
 */
final class States8 {
    private final Device9 core;
    private final Diagnostics diagnostics;

    States8(Device9 core) {
        this.core = core;
        this.diagnostics = core.context().diagnostics();
    }

    /** Adds to the defaults that the core has just restored. */
    void setDefaults() {
        core.SetRenderState(D3DRS_SOFTWAREVERTEXPROCESSING, core.GetSoftwareVertexProcessing() ? TRUE : FALSE);
        core.SetRenderState(D3DRS_PATCHSEGMENTS, FtoDW(1));
    }

    int setRenderState(int state, int value) {
        if (state > D3DRS_NORMALORDER) {
            return ignore("SetRenderState: Direct3D 8 has no state " + state);
        }
        if (state == D3DRS_LINEPATTERN && (value & 0xffff) != 0) {
            diagnostics.warn("SetRenderState: the caps have no D3DPRASTERCAPS_PAT, so lines are solid");
        } else if (state == D3DRS_EDGEANTIALIAS && value != FALSE) {
            diagnostics.warn("SetRenderState: the caps have no D3DPRASTERCAPS_ANTIALIASEDGES, so edges stay hard");
        } else if (state == D3DRS_PATCHSEGMENTS && Float.intBitsToFloat(value) > 1) {
            diagnostics.warn("SetRenderState: the caps have no N-patches, so triangles are not tessellated");
        }
        return core.SetRenderState(state, value);
    }

    int getRenderState(int state) {
        core.checkAlive();
        return state > D3DRS_NORMALORDER ? 0 : core.GetRenderState(state);
    }

    int setStageState(int stage, int type, int value) {
        if (!exists(stage, type)) {
            return ignore("SetTextureStageState: Direct3D 8 has no state " + type + " of a stage " + stage);
        }
        int sampler = samplerState(type);
        return sampler == 0
                ? core.SetTextureStageState(stage, type, value)
                : core.SetSamplerState(stage, sampler, value);
    }

    int getStageState(int stage, int type) {
        core.checkAlive();
        if (!exists(stage, type)) {
            return 0;
        }
        int sampler = samplerState(type);
        return sampler == 0 ? core.GetTextureStageState(stage, type) : core.GetSamplerState(stage, sampler);
    }

    private static boolean exists(int stage, int type) {
        return stage >= 0 && stage < DeviceState.STAGES && type >= 0 && type <= D3DTSS_RESULTARG;
    }

    /** The {@code D3DSAMP_} state that a stage state became, or 0. */
    private static int samplerState(int type) {
        return switch (type) {
            case D3DTSS_ADDRESSU -> D3D9.D3DSAMP_ADDRESSU;
            case D3DTSS_ADDRESSV -> D3D9.D3DSAMP_ADDRESSV;
            case D3DTSS_ADDRESSW -> D3D9.D3DSAMP_ADDRESSW;
            case D3DTSS_BORDERCOLOR -> D3D9.D3DSAMP_BORDERCOLOR;
            case D3DTSS_MAGFILTER -> D3D9.D3DSAMP_MAGFILTER;
            case D3DTSS_MINFILTER -> D3D9.D3DSAMP_MINFILTER;
            case D3DTSS_MIPFILTER -> D3D9.D3DSAMP_MIPFILTER;
            case D3DTSS_MIPMAPLODBIAS -> D3D9.D3DSAMP_MIPMAPLODBIAS;
            case D3DTSS_MAXMIPLEVEL -> D3D9.D3DSAMP_MAXMIPLEVEL;
            case D3DTSS_MAXANISOTROPY -> D3D9.D3DSAMP_MAXANISOTROPY;
            default -> 0;
        };
    }

    private int ignore(String reason) {
        core.checkAlive();
        diagnostics.warn(reason + "; the call is ignored");
        return D3D_OK;
    }
}
