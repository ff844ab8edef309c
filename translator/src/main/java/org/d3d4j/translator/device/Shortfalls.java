package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.caps.Profile;
import org.d3d4j.translator.cascade.CascadeValidator.Problem;
import org.d3d4j.translator.resource.BaseTexture;
import org.d3d4j.translator.resource.Resources;
import org.d3d4j.translator.resource.Surface;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** Tells why the hardware of a profile could not do the draw that a device, with other caps, is about to do. */
public final class Shortfalls {
    /** As an index size, that of the bound index buffer. */
    public static final int BOUND_INDICES = -1;

    private final Device9 device;
    private final Hardware card;
    private final Hardware cardWithSoftwareVertices;

    public Shortfalls(Device9 device, Profile profile) {
        this.device = device;
        this.card = new Hardware(profile, device.context().backend().info());
        this.cardWithSoftwareVertices = card.withSoftwareVertices();
    }

    public boolean isOf(Device9 other) {
        return device == other;
    }

    /**
     * One sentence for each thing in the way: what could not have been created, and what {@code ValidateDevice} reports.
     *
     * @param indexSize the bytes of an index, {@link #BOUND_INDICES}, or 0 for a draw that has none
     */
    public List<String> ofDraw(int primitiveCount, int indexSize) {
        synchronized (device.context()) {
            DeviceState state = device.state();
            Hardware hardware = device.GetSoftwareVertexProcessing() ? cardWithSoftwareVertices : card;
            D3DCAPS9 caps = hardware.caps();
            List<String> reasons = new ArrayList<>();
            if (primitiveCount > caps.MaxPrimitiveCount) {
                reasons.add("The draw has more primitives than MaxPrimitiveCount, " + caps.MaxPrimitiveCount);
            }
            int size = indexSize == BOUND_INDICES && state.indices != null ? state.indices.indexSize() : indexSize;
            if (size == 4 && caps.MaxVertexIndex <= 0xffff) {
                reasons.add("The indices have 32 bits, and MaxVertexIndex is " + caps.MaxVertexIndex);
            }
            if (state.declaration instanceof Declaration declaration) {
                add(reasons, "The declaration", declaration.problem(caps));
                add(reasons, "Instancing", instancing(state, declaration, caps));
            }
            if (state.vertexShader instanceof Shader shader) {
                add(reasons, "The vertex shader", Shaders.problem(shader.code(), caps));
            }
            if (state.pixelShader instanceof Shader shader) {
                add(reasons, "The pixel shader", Shaders.problem(shader.code(), caps));
            }
            resources(state, hardware, reasons);
            for (Problem problem :
                    StateValidator.problems(state, hardware, device.context().dialect())) {
                reasons.add(problem.reason() + " (" + Names.hresult(problem.hresult()) + ")");
            }
            return reasons;
        }
    }

    private void resources(DeviceState state, Hardware hardware, List<String> reasons) {
        Resources resources = device.resources();
        int sampled = StateValidator.sampled(state, device.context().dialect());
        for (int slot = 0; slot < DeviceState.SAMPLERS; slot++) {
            if ((sampled & 1 << slot) != 0 && state.textures[slot] instanceof BaseTexture texture) {
                add(reasons, "The texture of sampler " + slot, resources.refusal(texture, hardware));
            }
        }
        for (DrawTarget target : state.renderTargets) {
            if (target instanceof Surface surface) {
                add(reasons, "A render target", resources.refusal(surface, hardware));
            }
        }
        if (state.depthStencil instanceof Surface surface) {
            add(reasons, "The depth buffer", resources.refusal(surface, hardware));
        }
    }

    private static @Nullable String instancing(DeviceState state, Declaration declaration, D3DCAPS9 caps) {
        for (VertexFormat.Element element : declaration.format().elements()) {
            if ((state.streamFrequencies[element.stream()] & D3DSTREAMSOURCE_INSTANCEDATA) != 0
                    && D3DSHADER_VERSION_MAJOR(caps.VertexShaderVersion) < 3) {
                return "it needs shader model 3";
            }
        }
        return null;
    }

    private static void add(List<String> reasons, String subject, @Nullable String problem) {
        if (problem != null) {
            reasons.add(subject + ": " + problem);
        }
    }
}
