package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d8.D3DADAPTER_IDENTIFIER8;
import org.d3d4j.d3d8.D3DCAPS8;
import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.translator.backend.BackendFactory;
import org.d3d4j.translator.caps.DisplayModes;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.device.Direct3D9;
import org.jspecify.annotations.Nullable;

/** The entry object. */
public final class Direct3D8 extends View8<Direct3D9> implements IDirect3D8 {
    public Direct3D8(BackendFactory backends, D3DOptions options) {
        this(new Direct3D9(backends, options, Dialect.D3D8));
    }

    private Direct3D8(Direct3D9 core) {
        super(core, core.diagnostics());
    }

    /** Direct3D 8 lists the modes of all formats together, these first. */
    private int trueColorModes(int adapter) {
        return core.GetAdapterModeCount(adapter, D3DFMT_X8R8G8B8);
    }

    @Override
    public int GetAdapterModeCount(int Adapter) {
        return trueColorModes(Adapter) + core.GetAdapterModeCount(Adapter, D3DFMT_R5G6B5);
    }

    @Override
    public D3DDISPLAYMODE EnumAdapterModes(int Adapter, int Mode) {
        int first = trueColorModes(Adapter);
        return Mode < first
                ? core.EnumAdapterModes(Adapter, D3DFMT_X8R8G8B8, Mode)
                : core.EnumAdapterModes(Adapter, D3DFMT_R5G6B5, Mode - first);
    }

    @Override
    public IDirect3DDevice8 CreateDevice(
            int Adapter,
            int DeviceType,
            @Nullable HWND hFocusWindow,
            int BehaviorFlags,
            D3DPRESENT_PARAMETERS pPresentationParameters) {
        var parameters = Structs8.parameters(pPresentationParameters);
        Device9 device = core.CreateDevice(Adapter, DeviceType, hFocusWindow, BehaviorFlags, parameters);
        pPresentationParameters.BackBufferCount = parameters.BackBufferCount;
        return new Device8(this, device);
    }

    @Override
    public int RegisterSoftwareDevice(@Nullable Object pInitializeFunction) {
        return core.RegisterSoftwareDevice(pInitializeFunction);
    }

    @Override
    public int GetAdapterCount() {
        return core.GetAdapterCount();
    }

    @Override
    public D3DADAPTER_IDENTIFIER8 GetAdapterIdentifier(int Adapter, int Flags) {
        return Structs8.identifier(core.GetAdapterIdentifier(Adapter, Flags));
    }

    @Override
    public D3DDISPLAYMODE GetAdapterDisplayMode(int Adapter) {
        return core.GetAdapterDisplayMode(Adapter);
    }

    @Override
    public int CheckDeviceType(int Adapter, int DevType, int AdapterFormat, int BackBufferFormat, boolean bWindowed) {
        int result = core.CheckDeviceType(Adapter, DevType, AdapterFormat, BackBufferFormat, bWindowed);
        // Direct3D 8 promises no conversion to the display's format, even in a window.
        return result == D3D_OK && DisplayModes.displayFormat(BackBufferFormat) != AdapterFormat
                ? D3DERR_NOTAVAILABLE
                : result;
    }

    @Override
    public int CheckDeviceFormat(
            int Adapter, int DeviceType, int AdapterFormat, int Usage, int RType, int CheckFormat) {
        return core.CheckDeviceFormat(Adapter, DeviceType, AdapterFormat, Usage, RType, CheckFormat);
    }

    @Override
    public int CheckDeviceMultiSampleType(
            int Adapter, int DeviceType, int SurfaceFormat, boolean Windowed, int MultiSampleType) {
        return core.CheckDeviceMultiSampleType(Adapter, DeviceType, SurfaceFormat, Windowed, MultiSampleType, null);
    }

    @Override
    public int CheckDepthStencilMatch(
            int Adapter, int DeviceType, int AdapterFormat, int RenderTargetFormat, int DepthStencilFormat) {
        return core.CheckDepthStencilMatch(Adapter, DeviceType, AdapterFormat, RenderTargetFormat, DepthStencilFormat);
    }

    @Override
    public D3DCAPS8 GetDeviceCaps(int Adapter, int DeviceType) {
        return Caps8.of(core.GetDeviceCaps(Adapter, DeviceType));
    }

    @Override
    public long GetAdapterMonitor(int Adapter) {
        return core.GetAdapterMonitor(Adapter);
    }
}
