package org.d3d4j.replay.bindings.d3d8;

import static org.d3d4j.d3d8.D3D8.D3D_OK;
import static org.d3d4j.replay.bindings.Structs.rect;
import static org.d3d4j.replay.bindings.d3d8.AdapterBindings8.unchecked;

import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DBaseTexture8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Presentation;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.Structs;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/** The methods of the device that create resources, copy between them and present. */
final class DeviceBindings8 {
    private final Session session;
    private final ObjectMap objects;
    private final Checker check;

    DeviceBindings8(Session session) {
        this.session = session;
        objects = session.objects();
        check = session.checker();
    }

    @Nullable
    Handler bind(String method) {
        return method.startsWith("Create") ? creator(method) : other(method);
    }

    private @Nullable Handler creator(String method) {
        return switch (method) {
            case "CreateTexture" ->
                c -> objects.put(
                        c,
                        7,
                        self(c).CreateTexture(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.intAt(5), c.intAt(6)));
            case "CreateVolumeTexture" ->
                c -> objects.put(
                        c,
                        8,
                        self(c).CreateVolumeTexture(
                                        c.intAt(1),
                                        c.intAt(2),
                                        c.intAt(3),
                                        c.intAt(4),
                                        c.intAt(5),
                                        c.intAt(6),
                                        c.intAt(7)));
            case "CreateCubeTexture" ->
                c -> objects.put(
                        c, 6, self(c).CreateCubeTexture(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.intAt(5)));
            case "CreateVertexBuffer" ->
                c -> objects.put(c, 5, self(c).CreateVertexBuffer(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4)));
            case "CreateIndexBuffer" ->
                c -> objects.put(c, 5, self(c).CreateIndexBuffer(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4)));
            case "CreateRenderTarget" ->
                c -> objects.put(
                        c, 6, self(c).CreateRenderTarget(c.intAt(1), c.intAt(2), c.intAt(3), samples(c), c.boolAt(5)));
            case "CreateDepthStencilSurface" ->
                c -> objects.put(
                        c, 5, self(c).CreateDepthStencilSurface(c.intAt(1), c.intAt(2), c.intAt(3), samples(c)));
            case "CreateImageSurface" ->
                c -> objects.put(c, 4, self(c).CreateImageSurface(c.intAt(1), c.intAt(2), c.intAt(3)));
            case "CreateAdditionalSwapChain" ->
                c -> objects.put(c, 2, self(c).CreateAdditionalSwapChain(parameters(c, !check.isEnabled())));
            default -> null;
        };
    }

    private @Nullable Handler other(String method) {
        return switch (method) {
            case "Present" -> c -> self(c).Present(rect(c, 1), rect(c, 2), null, null);
            case "Reset" -> c -> Presentation.attempt(session, c, windowed -> self(c).Reset(parameters(c, windowed)));
            case "TestCooperativeLevel" -> c -> self(c).TestCooperativeLevel();
            case "GetAvailableTextureMem" -> c -> self(c).GetAvailableTextureMem();
            case "ResourceManagerDiscardBytes" -> c -> self(c).ResourceManagerDiscardBytes(c.intAt(1));
            case "GetDirect3D" -> c -> objects.put(c, 1, self(c).GetDirect3D());
            case "GetDeviceCaps" -> c -> unchecked(self(c).GetDeviceCaps());
            case "GetDisplayMode" -> c -> unchecked(self(c).GetDisplayMode());
            case "GetCreationParameters" -> c -> check.out(c, 1, self(c).GetCreationParameters(), "AdapterOrdinal");
            case "GetInfo" -> c -> self(c).GetInfo(c.intAt(1), null, 0);
            case "SetCursorProperties" -> c -> self(c).SetCursorProperties(c.intAt(1), c.intAt(2), surface(c, 3));
            case "SetCursorPosition" ->
                c -> {
                    self(c).SetCursorPosition(c.intAt(1), c.intAt(2), c.intAt(3));
                    return D3D_OK;
                };
            case "ShowCursor" -> c -> self(c).ShowCursor(c.boolAt(1)) ? 1 : 0;
            case "GetBackBuffer" -> c -> objects.put(c, 3, self(c).GetBackBuffer(c.intAt(1), c.intAt(2)));
            case "GetRasterStatus" -> c -> unchecked(self(c).GetRasterStatus());
            case "SetGammaRamp" ->
                c -> {
                    self(c).SetGammaRamp(c.intAt(1), Structs.gammaRamp(c, 2));
                    return D3D_OK;
                };
            case "GetGammaRamp" -> c -> unchecked(self(c).GetGammaRamp());
            case "CopyRects" ->
                c -> self(c).CopyRects(
                                surface(c, 1), Structs8.rects(c, 2), c.intAt(3), surface(c, 4), Structs8.points(c, 5));
            case "UpdateTexture" -> c -> self(c).UpdateTexture(texture(c, 1), texture(c, 2));
            case "GetFrontBuffer" -> c -> self(c).GetFrontBuffer(surface(c, 1));
            default -> null;
        };
    }

    private int samples(Call c) {
        try (IDirect3D8 direct3D = self(c).GetDirect3D()) {
            return Presentation8.samples(session, direct3D, c, c.intAt(4));
        }
    }

    private D3DPRESENT_PARAMETERS parameters(Call c, boolean windowed) {
        try (IDirect3D8 direct3D = self(c).GetDirect3D()) {
            return Presentation8.parameters(session, direct3D, c, 1, 0, windowed);
        }
    }

    private @Nullable IDirect3DSurface8 surface(Call call, int argument) {
        return objects.get(call, argument, IDirect3DSurface8.class);
    }

    private @Nullable IDirect3DBaseTexture8 texture(Call call, int argument) {
        return objects.get(call, argument, IDirect3DBaseTexture8.class);
    }

    private IDirect3DDevice8 self(Call call) {
        return objects.device(call, IDirect3DDevice8.class);
    }
}
