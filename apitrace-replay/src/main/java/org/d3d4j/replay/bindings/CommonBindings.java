package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.E_NOINTERFACE;

import org.d3d4j.D3DException;
import org.d3d4j.IUnknown;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Function;
import org.d3d4j.replay.trace.Guids;
import org.jspecify.annotations.Nullable;

/** The functions that are the same in both APIs: {@code IUnknown}, private data, {@code memcpy} and debugging aids. */
public final class CommonBindings {
    private final Session session;
    private final ObjectMap objects;
    private final PrivateDataBindings privateData;
    private final Reclaimer reclaimer = new Reclaimer();

    public CommonBindings(Session session) {
        this.session = session;
        objects = session.objects();
        privateData = new PrivateDataBindings(session);
    }

    /** The interface that a {@code riid} argument names. Throws {@code E_NOINTERFACE} if it is none of ours. */
    public static Class<? extends IUnknown> interfaceAt(Call call, int argument) {
        Class<? extends IUnknown> type = Guids.interfaceOf(Guids.read(call.valueAt(argument)));
        if (type == null) {
            throw new D3DException(E_NOINTERFACE, "the interface is not one of Direct3D 8 or 9");
        }
        return type;
    }

    /** Whether a function only serves tools or the window system, so that there is nothing to replay. */
    public static boolean hasNoEffect(Function function) {
        return switch (function.name()) {
            case "DebugSetMute",
                    "DebugSetLevel",
                    "PSGPError",
                    "PSGPSampleTexture",
                    "ValidateVertexShader",
                    "ValidatePixelShader",
                    "Direct3DShaderValidatorCreate9",
                    "Direct3D9ForceHybridEnumeration",
                    "Direct3D9EnableMaximizedWindowedModeShim",
                    "Direct3D8EnableMaximizedWindowedModeShim",
                    "malloc",
                    "free" -> true;
            default ->
                function.name().startsWith("D3DPERF_")
                        || (function.owner().isEmpty() && function.name().contains("Window"));
        };
    }

    public @Nullable Handler bind(Function function) {
        if (function.owner().isEmpty()) {
            return function.name().equals("memcpy") ? this::memcpy : null;
        }
        return switch (function.method()) {
            case "AddRef" -> call -> objects.self(call, IUnknown.class).AddRef();
            case "Release" ->
                call -> reclaimer.released(objects.self(call, IUnknown.class).Release());
            case "QueryInterface" -> this::queryInterface;
            case "SetPrivateData" -> privateData::set;
            case "GetPrivateData" -> privateData::get;
            case "FreePrivateData" -> privateData::free;
            default -> null;
        };
    }

    private int memcpy(Call call) {
        reclaimer.wrote(call.blobAt(1).remaining());
        return session.locks().memcpy(call);
    }

    private int queryInterface(Call call) {
        IUnknown self = objects.self(call, IUnknown.class);
        try {
            return objects.put(call, 2, self.QueryInterface(interfaceAt(call, 1)));
        } catch (D3DException e) {
            if (!Checker.failedAtCapture(call)) {
                // The program holds a driver's or an overlay's interface, and will release it.
                self.AddRef();
                objects.put(call.longAt(2), self);
            }
            throw e;
        }
    }
}
