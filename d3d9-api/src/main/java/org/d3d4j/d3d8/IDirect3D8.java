package org.d3d4j.d3d8;

import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.jspecify.annotations.Nullable;

/** The entry object: it describes the adapter and creates devices. */
public interface IDirect3D8 extends IUnknown {
    int RegisterSoftwareDevice(@Nullable Object pInitializeFunction);

    int GetAdapterCount();

    D3DADAPTER_IDENTIFIER8 GetAdapterIdentifier(int Adapter, int Flags);

    int GetAdapterModeCount(int Adapter);

    D3DDISPLAYMODE EnumAdapterModes(int Adapter, int Mode);

    D3DDISPLAYMODE GetAdapterDisplayMode(int Adapter);

    int CheckDeviceType(int Adapter, int DevType, int AdapterFormat, int BackBufferFormat, boolean bWindowed);

    int CheckDeviceFormat(int Adapter, int DeviceType, int AdapterFormat, int Usage, int RType, int CheckFormat);

    int CheckDeviceMultiSampleType(
            int Adapter, int DeviceType, int SurfaceFormat, boolean Windowed, int MultiSampleType);

    int CheckDepthStencilMatch(
            int Adapter, int DeviceType, int AdapterFormat, int RenderTargetFormat, int DepthStencilFormat);

    D3DCAPS8 GetDeviceCaps(int Adapter, int DeviceType);

    long GetAdapterMonitor(int Adapter);

    /** With no window here or in the parameters, the device is headless. */
    IDirect3DDevice8 CreateDevice(
            int Adapter,
            int DeviceType,
            @Nullable HWND hFocusWindow,
            int BehaviorFlags,
            D3DPRESENT_PARAMETERS pPresentationParameters);
}
