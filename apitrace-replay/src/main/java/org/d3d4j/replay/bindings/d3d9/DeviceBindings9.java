package org.d3d4j.replay.bindings.d3d9;

import static org.d3d4j.d3d9.D3D9.D3DPOOL_DEFAULT;
import static org.d3d4j.d3d9.D3D9.D3DPRESENT_DONOTWAIT;
import static org.d3d4j.d3d9.D3D9.D3D_OK;
import static org.d3d4j.d3d9.D3D9.E_NOTIMPL;
import static org.d3d4j.replay.bindings.Structs.rect;
import static org.d3d4j.replay.bindings.d3d9.AdapterBindings9.unchecked;

import java.nio.ByteBuffer;
import org.d3d4j.HANDLE;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DDevice9Ex;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Presentation;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.Structs;
import org.d3d4j.replay.bindings.d3d9.Presentation9.Samples;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/** The methods of the device that create objects, copy between them and present. */
final class DeviceBindings9 {
    private final Session session;
    private final ObjectMap objects;
    private final Checker check;

    DeviceBindings9(Session session) {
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
                        self(c).CreateTexture(
                                        c.intAt(1),
                                        c.intAt(2),
                                        c.intAt(3),
                                        c.intAt(4),
                                        c.intAt(5),
                                        c.intAt(6),
                                        handle(c, 8, c.intAt(6))));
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
                                        c.intAt(7),
                                        handle(c, 9, c.intAt(7))));
            case "CreateCubeTexture" ->
                c -> objects.put(
                        c,
                        6,
                        self(c).CreateCubeTexture(
                                        c.intAt(1),
                                        c.intAt(2),
                                        c.intAt(3),
                                        c.intAt(4),
                                        c.intAt(5),
                                        handle(c, 7, c.intAt(5))));
            case "CreateVertexBuffer" ->
                c -> objects.put(
                        c,
                        5,
                        self(c).CreateVertexBuffer(
                                        c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), handle(c, 6, c.intAt(4))));
            case "CreateIndexBuffer" ->
                c -> objects.put(
                        c,
                        5,
                        self(c).CreateIndexBuffer(
                                        c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), handle(c, 6, c.intAt(4))));
            case "CreateRenderTarget" -> c -> createTarget(c, self(c)::CreateRenderTarget);
            case "CreateDepthStencilSurface" -> c -> createTarget(c, self(c)::CreateDepthStencilSurface);
            case "CreateRenderTargetEx" ->
                c -> createTarget(
                        c,
                        (w, h, format, type, quality, flag, shared) ->
                                ex(c).CreateRenderTargetEx(w, h, format, type, quality, flag, shared, c.intAt(9)));
            case "CreateDepthStencilSurfaceEx" ->
                c -> createTarget(
                        c,
                        (w, h, format, type, quality, flag, shared) -> ex(c).CreateDepthStencilSurfaceEx(
                                        w, h, format, type, quality, flag, shared, c.intAt(9)));
            case "CreateOffscreenPlainSurface" ->
                c -> objects.put(
                        c,
                        5,
                        self(c).CreateOffscreenPlainSurface(
                                        c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), handle(c, 6, c.intAt(4))));
            case "CreateOffscreenPlainSurfaceEx" ->
                c -> objects.put(
                        c,
                        5,
                        ex(c).CreateOffscreenPlainSurfaceEx(
                                        c.intAt(1),
                                        c.intAt(2),
                                        c.intAt(3),
                                        c.intAt(4),
                                        handle(c, 6, c.intAt(4)),
                                        c.intAt(7)));
            case "CreateAdditionalSwapChain" ->
                c -> objects.put(c, 2, self(c).CreateAdditionalSwapChain(parameters(c, !check.isEnabled())));
            case "CreateStateBlock" -> c -> objects.put(c, 2, self(c).CreateStateBlock(c.intAt(1)));
            case "CreateVertexDeclaration" ->
                c -> objects.put(c, 2, self(c).CreateVertexDeclaration(Structs9.elements(c, 1)));
            case "CreateVertexShader" -> c -> objects.put(c, 2, self(c).CreateVertexShader(Structs.tokens(c, 1)));
            case "CreatePixelShader" -> c -> objects.put(c, 2, self(c).CreatePixelShader(Structs.tokens(c, 1)));
            case "CreateQuery" -> c -> objects.put(c, 2, self(c).CreateQuery(c.intAt(1)));
            default -> null;
        };
    }

    private @Nullable Handler other(String method) {
        return switch (method) {
            case "Present" -> c -> self(c).Present(rect(c, 1), rect(c, 2), null, null);
            case "PresentEx" ->
                c -> ex(c).PresentEx(rect(c, 1), rect(c, 2), null, null, c.intAt(5) & ~D3DPRESENT_DONOTWAIT);
            case "Reset" -> c -> Presentation.attempt(session, c, windowed -> self(c).Reset(parameters(c, windowed)));
            case "ResetEx" ->
                c -> Presentation.attempt(
                        session,
                        c,
                        windowed ->
                                ex(c).ResetEx(parameters(c, windowed), windowed ? null : Structs9.displayMode(c, 2)));
            case "TestCooperativeLevel" -> c -> self(c).TestCooperativeLevel();
            case "GetAvailableTextureMem" -> c -> self(c).GetAvailableTextureMem();
            case "EvictManagedResources" -> c -> self(c).EvictManagedResources();
            case "GetDirect3D" -> c -> objects.put(c, 1, self(c).GetDirect3D());
            case "GetDeviceCaps" -> c -> unchecked(self(c).GetDeviceCaps());
            case "GetDisplayMode" -> c -> unchecked(self(c).GetDisplayMode(c.intAt(1)));
            case "GetDisplayModeEx" -> c -> unchecked(ex(c).GetDisplayModeEx(c.intAt(1)));
            case "GetCreationParameters" -> c -> check.out(c, 1, self(c).GetCreationParameters(), "AdapterOrdinal");
            case "SetCursorProperties" -> c -> self(c).SetCursorProperties(c.intAt(1), c.intAt(2), surface(c, 3));
            case "SetCursorPosition" ->
                c -> {
                    self(c).SetCursorPosition(c.intAt(1), c.intAt(2), c.intAt(3));
                    return D3D_OK;
                };
            case "ShowCursor" -> c -> self(c).ShowCursor(c.boolAt(1)) ? 1 : 0;
            case "GetSwapChain" -> c -> objects.put(c, 2, self(c).GetSwapChain(c.intAt(1)));
            case "GetNumberOfSwapChains" -> c -> self(c).GetNumberOfSwapChains();
            case "GetBackBuffer" -> c -> objects.put(c, 4, self(c).GetBackBuffer(c.intAt(1), c.intAt(2), c.intAt(3)));
            case "GetRasterStatus" -> c -> unchecked(self(c).GetRasterStatus(c.intAt(1)));
            case "SetDialogBoxMode" -> c -> self(c).SetDialogBoxMode(c.boolAt(1));
            case "SetGammaRamp" ->
                c -> {
                    self(c).SetGammaRamp(c.intAt(1), c.intAt(2), Structs.gammaRamp(c, 3));
                    return D3D_OK;
                };
            case "GetGammaRamp" -> c -> unchecked(self(c).GetGammaRamp(c.intAt(1)));
            case "UpdateSurface" ->
                c -> self(c).UpdateSurface(surface(c, 1), rect(c, 2), surface(c, 3), Structs.point(c, 4));
            case "UpdateTexture" ->
                c -> self(c).UpdateTexture(
                                objects.get(c, 1, IDirect3DBaseTexture9.class),
                                objects.get(c, 2, IDirect3DBaseTexture9.class));
            case "GetRenderTargetData" -> c -> self(c).GetRenderTargetData(surface(c, 1), surface(c, 2));
            case "GetFrontBufferData" -> c -> self(c).GetFrontBufferData(c.intAt(1), surface(c, 2));
            case "StretchRect" ->
                c -> self(c).StretchRect(surface(c, 1), rect(c, 2), surface(c, 3), rect(c, 4), c.intAt(5));
            case "ColorFill" -> c -> self(c).ColorFill(surface(c, 1), rect(c, 2), c.intAt(3));
            case "SetConvolutionMonoKernel" ->
                c -> ex(c).SetConvolutionMonoKernel(c.intAt(1), c.intAt(2), Structs.floats(c, 3), Structs.floats(c, 4));
            case "ComposeRects" ->
                c -> ex(c).ComposeRects(
                                surface(c, 1),
                                surface(c, 2),
                                objects.get(c, 3, IDirect3DVertexBuffer9.class),
                                c.intAt(4),
                                objects.get(c, 5, IDirect3DVertexBuffer9.class),
                                c.intAt(6),
                                c.intAt(7),
                                c.intAt(8));
            case "GetGPUThreadPriority" -> c -> check.out(c, 1, ex(c).GetGPUThreadPriority());
            case "SetGPUThreadPriority" -> c -> ex(c).SetGPUThreadPriority(c.intAt(1));
            case "WaitForVBlank" -> c -> ex(c).WaitForVBlank(c.intAt(1));
            case "CheckResourceResidency" -> c -> ex(c).CheckResourceResidency(null, 0);
            case "SetMaximumFrameLatency" -> c -> ex(c).SetMaximumFrameLatency(c.intAt(1));
            case "GetMaximumFrameLatency" -> c -> check.out(c, 1, ex(c).GetMaximumFrameLatency());
            case "CheckDeviceState" -> c -> ex(c).CheckDeviceState(null);
            default -> null;
        };
    }

    private interface TargetFactory {
        IDirect3DSurface9 create(
                int width, int height, int format, int type, int quality, boolean flag, @Nullable HANDLE shared);
    }

    private int createTarget(Call c, TargetFactory factory) {
        Samples samples;
        try (IDirect3D9 direct3D = self(c).GetDirect3D()) {
            samples = Presentation9.samples(session, direct3D, c, c.intAt(4), c.intAt(5));
        }
        HANDLE shared = handle(c, 8, D3DPOOL_DEFAULT);
        return objects.put(
                c,
                7,
                factory.create(
                        c.intAt(1), c.intAt(2), c.intAt(3), samples.type(), samples.quality(), c.boolAt(6), shared));
    }

    private D3DPRESENT_PARAMETERS parameters(Call c, boolean windowed) {
        try (IDirect3D9 direct3D = self(c).GetDirect3D()) {
            return Presentation9.parameters(session, direct3D, c, 1, 0, windowed);
        }
    }

    /** The program's own memory is in the trace. What it shared with others is not, and becomes a private resource. */
    private @Nullable HANDLE handle(Call c, int argument, int pool) {
        if (c.isBlob(argument)) {
            ByteBuffer recorded = c.blobAt(argument);
            return new HANDLE(
                    ByteBuffer.allocate(recorded.remaining()).put(recorded).flip());
        }
        if (Checker.failedAtCapture(c)) {
            // The argument of a failed call is not recorded; only one that asks for sharing gives E_NOTIMPL.
            return (int) c.result() == E_NOTIMPL || !c.isNull(argument) ? new HANDLE(null) : null;
        }
        if (!c.isNull(argument)) {
            session.notes()
                    .add(
                            c,
                            pool == D3DPOOL_DEFAULT
                                    ? "a shared resource is replayed as a private one"
                                    : "the program's memory is not in the trace");
        }
        return null;
    }

    private @Nullable IDirect3DSurface9 surface(Call call, int argument) {
        return objects.get(call, argument, IDirect3DSurface9.class);
    }

    private IDirect3DDevice9 self(Call call) {
        return objects.device(call, IDirect3DDevice9.class);
    }

    private IDirect3DDevice9Ex ex(Call call) {
        return objects.device(call, IDirect3DDevice9Ex.class);
    }
}
