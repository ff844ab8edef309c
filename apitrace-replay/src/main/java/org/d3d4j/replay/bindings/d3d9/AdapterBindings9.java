package org.d3d4j.replay.bindings.d3d9;

import static org.d3d4j.d3d9.D3D9.D3DADAPTER_DEFAULT;
import static org.d3d4j.d3d9.D3D9.D3DDEVTYPE_HAL;
import static org.d3d4j.d3d9.D3D9.D3D_OK;

import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3D9Ex;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Presentation;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/** The entry functions, {@code IDirect3D9} and {@code IDirect3D9Ex}. */
final class AdapterBindings9 {
    private final Session session;
    private final ObjectMap objects;

    AdapterBindings9(Session session) {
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
            case "Direct3DCreate9" ->
                c -> {
                    objects.put(
                            c.result(),
                            Presentation.open(() -> session.provider().create9(session.options())));
                    return D3D_OK;
                };
            case "Direct3DCreate9Ex" ->
                c -> objects.put(
                        c, 1, Presentation.open(() -> session.provider().create9Ex(session.options())));
            case "CreateDevice" ->
                c -> Presentation.createDevice(session, c, windowed -> createDevice(c, windowed, false));
            case "CreateDeviceEx" ->
                c -> Presentation.createDevice(session, c, windowed -> createDevice(c, windowed, true));
            case "RegisterSoftwareDevice" -> c -> self(c).RegisterSoftwareDevice(null);
            case "GetAdapterCount" -> c -> self(c).GetAdapterCount();
            case "GetAdapterIdentifier" -> c -> unchecked(self(c).GetAdapterIdentifier(c.intAt(1), c.intAt(2)));
            case "GetAdapterModeCount" -> c -> self(c).GetAdapterModeCount(c.intAt(1), c.intAt(2));
            case "EnumAdapterModes" -> c -> unchecked(self(c).EnumAdapterModes(c.intAt(1), c.intAt(2), c.intAt(3)));
            case "GetAdapterDisplayMode" -> c -> unchecked(self(c).GetAdapterDisplayMode(c.intAt(1)));
            case "CheckDeviceType" ->
                c -> self(c).CheckDeviceType(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.boolAt(5));
            case "CheckDeviceFormat" ->
                c -> self(c).CheckDeviceFormat(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.intAt(5), c.intAt(6));
            case "CheckDeviceMultiSampleType" ->
                c -> self(c).CheckDeviceMultiSampleType(
                                c.intAt(1), c.intAt(2), c.intAt(3), c.boolAt(4), c.intAt(5), null);
            case "CheckDepthStencilMatch" ->
                c -> self(c).CheckDepthStencilMatch(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.intAt(5));
            case "CheckDeviceFormatConversion" ->
                c -> self(c).CheckDeviceFormatConversion(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4));
            case "GetDeviceCaps" -> c -> unchecked(self(c).GetDeviceCaps(c.intAt(1), c.intAt(2)));
            case "GetAdapterMonitor" -> c -> unchecked(self(c).GetAdapterMonitor(c.intAt(1)));
            case "GetAdapterModeCountEx" -> c -> ex(c).GetAdapterModeCountEx(c.intAt(1), Structs9.modeFilter(c, 2));
            case "EnumAdapterModesEx" ->
                c -> unchecked(ex(c).EnumAdapterModesEx(c.intAt(1), Structs9.modeFilter(c, 2), c.intAt(3)));
            case "GetAdapterDisplayModeEx" -> c -> unchecked(ex(c).GetAdapterDisplayModeEx(c.intAt(1)));
            case "GetAdapterLUID" -> c -> unchecked(ex(c).GetAdapterLUID(c.intAt(1)));
            default -> null;
        };
    }

    private int createDevice(Call c, boolean windowed, boolean ex) {
        D3DPRESENT_PARAMETERS p = Presentation9.parameters(session, self(c), c, 5, c.longAt(3), windowed);
        int adapter = Checker.failedAtCapture(c) ? c.intAt(1) : D3DADAPTER_DEFAULT;
        int type = windowed ? D3DDEVTYPE_HAL : c.intAt(2);
        IDirect3DDevice9 device = ex
                ? ex(c).CreateDeviceEx(
                                adapter,
                                type,
                                p.hDeviceWindow,
                                c.intAt(4),
                                p,
                                windowed ? null : Structs9.displayMode(c, 6))
                : self(c).CreateDevice(adapter, type, p.hDeviceWindow, c.intAt(4), p);
        return objects.putDevice(c, ex ? 7 : 6, device);
    }

    private IDirect3D9 self(Call call) {
        return objects.self(call, IDirect3D9.class);
    }

    private IDirect3D9Ex ex(Call call) {
        return objects.self(call, IDirect3D9Ex.class);
    }
}
