package org.d3d4j.d3d9;

import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.jspecify.annotations.Nullable;

/** The entry object: it describes the adapter and creates devices. */
public interface IDirect3D9 extends IUnknown {
    int RegisterSoftwareDevice(@Nullable Object pInitializeFunction);

    int GetAdapterCount();

    D3DADAPTER_IDENTIFIER9 GetAdapterIdentifier(int Adapter, int Flags);

    int GetAdapterModeCount(int Adapter, int Format);

    D3DDISPLAYMODE EnumAdapterModes(int Adapter, int Format, int Mode);

    D3DDISPLAYMODE GetAdapterDisplayMode(int Adapter);

    int CheckDeviceType(int Adapter, int DevType, int AdapterFormat, int BackBufferFormat, boolean bWindowed);

    int CheckDeviceFormat(int Adapter, int DeviceType, int AdapterFormat, int Usage, int RType, int CheckFormat);

    /** Returns the HRESULT, as the other checks do. The optional array receives the number of quality levels. */
    int CheckDeviceMultiSampleType(
            int Adapter,
            int DeviceType,
            int SurfaceFormat,
            boolean Windowed,
            int MultiSampleType,
            int @Nullable [] pQualityLevels);

    int CheckDepthStencilMatch(
            int Adapter, int DeviceType, int AdapterFormat, int RenderTargetFormat, int DepthStencilFormat);

    int CheckDeviceFormatConversion(int Adapter, int DeviceType, int SourceFormat, int TargetFormat);

    D3DCAPS9 GetDeviceCaps(int Adapter, int DeviceType);

    long GetAdapterMonitor(int Adapter);

    /** With no window here or in the parameters, the device is headless. */
    IDirect3DDevice9 CreateDevice(
            int Adapter,
            int DeviceType,
            @Nullable HWND hFocusWindow,
            int BehaviorFlags,
            D3DPRESENT_PARAMETERS pPresentationParameters);
}
