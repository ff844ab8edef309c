package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.cascade.CascadeKey;
import org.d3d4j.translator.cascade.CascadeValidator;
import org.d3d4j.translator.cascade.CascadeValidator.Problem;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.resource.BaseTexture;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** What {@code ValidateDevice} says about a state on some hardware. */
final class StateValidator {
    private StateValidator() {}

    /** Returns the number of passes, which is always 1, or throws the first problem. */
    static int validate(DeviceCore core, Hardware hardware) {
        synchronized (core.context) {
            List<Problem> problems = problems(core.state(), hardware, core.context.dialect());
            if (core.context.dialect() == Dialect.D3D8) {
                // Direct3D 8 accepts any filter here.
                problems.removeIf(problem -> problem.hresult() == D3DERR_UNSUPPORTEDTEXTUREFILTER);
            }
            if (core.lost) {
                problems = List.of(new Problem(D3DERR_DEVICELOST, "The last Reset failed"));
            }
            if (!problems.isEmpty()) {
                Problem first = problems.get(0);
                throw core.context.diagnostics().error(first.hresult(), "ValidateDevice: " + first.reason());
            }
            return 1;
        }
    }

    static List<Problem> problems(DeviceState state, Hardware hardware, Dialect dialect) {
        List<Problem> problems = new ArrayList<>();
        if (state.pixelShader == null) {
            add(problems, CascadeValidator.check(cascade(state, dialect), state.stages, hardware.caps()));
        }
        int sampled = sampled(state, dialect);
        for (int slot = 0; slot < SAMPLERS; slot++) {
            add(problems, checkSampler(state, slot, (sampled & 1 << slot) != 0, hardware.caps()));
        }
        add(problems, checkDepthBuffer(state));
        for (String reason : StateCaps.missing(state, hardware.caps(), sampled)) {
            problems.add(new Problem(D3DERR_CONFLICTINGRENDERSTATE, reason));
        }
        return problems;
    }

    /** A bit for each slot that a draw would read. */
    static int sampled(DeviceState state, Dialect dialect) {
        int vertex = state.vertexShader == null ? 0 : state.vertexShader.half().samplers();
        int pixel = state.pixelShader == null
                ? cascade(state, dialect).samplers()
                : state.pixelShader.half().samplers();
        return vertex << FIRST_VERTEX_SAMPLER | pixel;
    }

    private static void add(List<Problem> problems, @Nullable Problem problem) {
        if (problem != null) {
            problems.add(problem);
        }
    }

    private static CascadeKey cascade(DeviceState state, Dialect dialect) {
        int bound = 0;
        for (int stage = 0; stage < STAGES; stage++) {
            bound |= state.textures[stage] != null ? 1 << stage : 0;
        }
        CascadeKey key = new CascadeKey(dialect);
        key.update(state.stages, bound, state.isOn(D3DRS_SPECULARENABLE));
        return key;
    }

    private static @Nullable Problem checkSampler(DeviceState state, int slot, boolean sampled, D3DCAPS9 caps) {
        int min = state.sampler(slot, D3DSAMP_MINFILTER);
        int mag = state.sampler(slot, D3DSAMP_MAGFILTER);
        if (min == D3DTEXF_NONE || mag == D3DTEXF_NONE) {
            return filter(slot, "has D3DTEXF_NONE, which is only a mip filter");
        }
        if (!sampled || !(state.textures[slot] instanceof BaseTexture texture)) {
            return null;
        }
        if (texture.format().isPaletted() && state.palette == null) {
            return new Problem(
                    D3DERR_CONFLICTINGTEXTUREPALETTE, "Sampler " + slot + " has a paletted texture and no palette");
        }

        int filters =
                switch (texture.GetType()) {
                    case D3DRTYPE_CUBETEXTURE -> caps.CubeTextureFilterCaps;
                    case D3DRTYPE_VOLUMETEXTURE -> caps.VolumeTextureFilterCaps;
                    default -> caps.TextureFilterCaps;
                };
        if (slot >= FIRST_VERTEX_SAMPLER) {
            filters = caps.VertexTextureFilterCaps;
        }
        int mip = slot >= FIRST_VERTEX_SAMPLER ? D3DTEXF_NONE : state.sampler(slot, D3DSAMP_MIPFILTER);
        if (!has(filters, D3DPTFILTERCAPS_MINFPOINT, min) || !has(filters, D3DPTFILTERCAPS_MAGFPOINT, mag)) {
            return filter(slot, "has a minifying or magnifying filter that the caps lack");
        }
        if (mip != D3DTEXF_NONE && !has(filters, D3DPTFILTERCAPS_MIPFPOINT, mip)) {
            return filter(slot, "has a mip filter that the caps lack");
        }
        return null;
    }

    /** The bits of point, linear and anisotropic filtering follow each other. */
    private static boolean has(int filters, int pointBit, int filter) {
        return filter >= D3DTEXF_POINT
                && filter <= D3DTEXF_ANISOTROPIC
                && (filters & pointBit << (filter - D3DTEXF_POINT)) != 0;
    }

    private static Problem filter(int slot, String problem) {
        return new Problem(D3DERR_UNSUPPORTEDTEXTUREFILTER, "Sampler " + slot + " " + problem);
    }

    private static @Nullable Problem checkDepthBuffer(DeviceState state) {
        boolean used = state.isOn(D3DRS_ZENABLE) || state.isOn(D3DRS_ZWRITEENABLE) || state.isOn(D3DRS_STENCILENABLE);
        DrawTarget depth = state.depthStencil;
        DrawTarget color = state.renderTargets[0];
        if (used
                && depth != null
                && color != null
                && (depth.width() < color.width() || depth.height() < color.height())) {
            return new Problem(D3DERR_CONFLICTINGRENDERSTATE, "The depth buffer is smaller than the render target");
        }
        return null;
    }
}
