package org.d3d4j.d3d9;

import org.d3d4j.HWND;
import org.d3d4j.LUID;
import org.jspecify.annotations.Nullable;

/** The entry object of Direct3D 9Ex. */
public interface IDirect3D9Ex extends IDirect3D9 {
    int GetAdapterModeCountEx(int Adapter, D3DDISPLAYMODEFILTER pFilter);

    D3DDISPLAYMODEEX EnumAdapterModesEx(int Adapter, D3DDISPLAYMODEFILTER pFilter, int Mode);

    /** The rotation is always {@code D3DDISPLAYROTATION_IDENTITY}. */
    D3DDISPLAYMODEEX GetAdapterDisplayModeEx(int Adapter);

    IDirect3DDevice9Ex CreateDeviceEx(
            int Adapter,
            int DeviceType,
            @Nullable HWND hFocusWindow,
            int BehaviorFlags,
            D3DPRESENT_PARAMETERS pPresentationParameters,
            @Nullable D3DDISPLAYMODEEX pFullscreenDisplayMode);

    LUID GetAdapterLUID(int Adapter);
}
