package org.d3d4j.replay.bindings.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Presentation;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/** The entry function and {@code IDirect3D8}. */
final class AdapterBindings8 {
    private final Session session;
    private final ObjectMap objects;

    AdapterBindings8(Session session) {
        this.session = session;
        objects = session.objects();
    }

    /** For a call whose answer depends on the machine, and is therefore not compared. */
    static int unchecked(Object ignored) {
        return D3D_OK;
    }

    @Nullable
    Handler bind(String method) {
        return switch (method) {
            case "Direct3DCreate8" -> this::create;
            case "CreateDevice" -> c -> Presentation.createDevice(session, c, windowed -> createDevice(c, windowed));
            case "RegisterSoftwareDevice" -> c -> self(c).RegisterSoftwareDevice(null);
            case "GetAdapterCount" -> c -> self(c).GetAdapterCount();
            case "GetAdapterIdentifier" -> c -> unchecked(self(c).GetAdapterIdentifier(c.intAt(1), c.intAt(2)));
            case "GetAdapterModeCount" -> c -> self(c).GetAdapterModeCount(c.intAt(1));
            case "EnumAdapterModes" -> c -> unchecked(self(c).EnumAdapterModes(c.intAt(1), c.intAt(2)));
            case "GetAdapterDisplayMode" -> c -> unchecked(self(c).GetAdapterDisplayMode(c.intAt(1)));
            case "CheckDeviceType" ->
                c -> self(c).CheckDeviceType(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.boolAt(5));
            case "CheckDeviceFormat" ->
                c -> self(c).CheckDeviceFormat(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.intAt(5), c.intAt(6));
            case "CheckDeviceMultiSampleType" ->
                c -> self(c).CheckDeviceMultiSampleType(c.intAt(1), c.intAt(2), c.intAt(3), c.boolAt(4), c.intAt(5));
            case "CheckDepthStencilMatch" ->
                c -> self(c).CheckDepthStencilMatch(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.intAt(5));
            case "GetDeviceCaps" -> c -> unchecked(self(c).GetDeviceCaps(c.intAt(1), c.intAt(2)));
            case "GetAdapterMonitor" -> c -> unchecked(self(c).GetAdapterMonitor(c.intAt(1)));
            default -> null;
        };
    }

    private int create(Call c) {
        objects.put(c.result(), Presentation.open(() -> session.provider().create8(session.options())));
        return D3D_OK;
    }

    private int createDevice(Call c, boolean windowed) {
        D3DPRESENT_PARAMETERS p = Presentation8.parameters(session, self(c), c, 5, c.longAt(3), windowed);
        int adapter = Checker.failedAtCapture(c) ? c.intAt(1) : D3DADAPTER_DEFAULT;
        int type = windowed ? D3DDEVTYPE_HAL : c.intAt(2);
        return objects.putDevice(c, 6, self(c).CreateDevice(adapter, type, p.hDeviceWindow, c.intAt(4), p));
    }

    private IDirect3D8 self(Call call) {
        return objects.self(call, IDirect3D8.class);
    }
}
