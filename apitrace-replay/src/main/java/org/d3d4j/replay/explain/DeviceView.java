package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.spi.StageSetup;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.cascade.CascadeDescription;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.d3d8.Device8;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** Looks behind the API of a replayed device, where Direct3D 8 and 9 are the same. */
public final class DeviceView {
    private DeviceView() {}

    /** The device that a call is made on, or else the one that was used last; null if there is none. */
    public static @Nullable Device9 of(Player player, Call call) {
        IUnknown device = call.function().isOnDevice() ? player.object(call.longAt(0)) : player.device();
        return device != null && Device8.coreOf(device) instanceof Device9 core ? core : null;
    }

    /** The surface that {@link Player#image} reads for a call, to be compared with others and not used. */
    static @Nullable Object pictured(Player player, Call call) {
        IUnknown self = call.function().isPresent() ? player.object(call.longAt(0)) : null;
        if (self != null && Device8.coreOf(self) instanceof IDirect3DSwapChain9 chain) {
            try (IDirect3DSurface9 buffer = chain.GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO)) {
                return buffer;
            }
        }
        return target(player, call);
    }

    static @Nullable DrawTarget target(Player player, Call call) {
        Device9 device = of(player, call);
        return device == null ? null : device.state().renderTargets[0];
    }

    static String heading(Call call) {
        return "Call " + call.number() + " " + summary(call);
    }

    /** The texture stages as they are now; later changes do not show in it. */
    public static CascadeDescription cascade(Device9 device) {
        DeviceState state = device.state();
        int bound = 0;
        for (int stage = 0; stage < DeviceState.STAGES; stage++) {
            bound |= state.textures[stage] != null ? 1 << stage : 0;
        }
        boolean d3d8 = device.context().dialect() == Dialect.D3D8;
        return new CascadeDescription(
                new StageSetup(state.stages.clone(), state.render.clone(), bound, state.pixelShader != null, d3d8));
    }

    /** A draw or clear with its numbers, such as {@code DrawPrimitive(TRIANGLELIST, StartVertex 0, PrimitiveCount 2)}. */
    public static String summary(Call call) {
        StringBuilder text = new StringBuilder(call.function().method()).append('(');
        String separator = "";
        for (int i = 1; i < call.function().parameters().size(); i++) {
            String name = call.function().parameters().get(i);
            String value =
                    switch (name) {
                        case "PrimitiveType" -> StateDescription.name("D3DPT_", call.intAt(i));
                        case "StartVertex", "StartIndex", "startIndex", "PrimitiveCount", "primCount" ->
                            name + " " + call.intAt(i);
                        case "Flags" -> clearFlags(call.intAt(i));
                        case "Color", "color" -> StateDescription.hex(call.intAt(i));
                        default -> "";
                    };
            if (!value.isEmpty()) {
                text.append(separator).append(value);
                separator = ", ";
            }
        }
        return text.append(')').toString();
    }

    private static String clearFlags(int flags) {
        String names = ((flags & D3DCLEAR_TARGET) != 0 ? "|TARGET" : "")
                + ((flags & D3DCLEAR_ZBUFFER) != 0 ? "|ZBUFFER" : "")
                + ((flags & D3DCLEAR_STENCIL) != 0 ? "|STENCIL" : "");
        return names.isEmpty() ? "" : names.substring(1);
    }
}
