package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.LUID;
import org.d3d4j.d3d9.D3DDISPLAYMODEEX;
import org.d3d4j.d3d9.D3DDISPLAYMODEFILTER;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9Ex;
import org.d3d4j.d3d9.IDirect3DDevice9Ex;
import org.d3d4j.translator.backend.BackendFactory;
import org.d3d4j.translator.core.Dialect;
import org.jspecify.annotations.Nullable;

/** The entry object of Direct3D 9Ex. Every device that it creates is an Ex device. */
public final class Direct3D9Ex extends Direct3D9 implements IDirect3D9Ex {
    private static final int DISPLAY_MODE_BYTES = 24;

    public Direct3D9Ex(BackendFactory backends, D3DOptions options) {
        super(backends, options, Dialect.D3D9EX);
    }

    @Override
    public int GetAdapterModeCountEx(int Adapter, D3DDISPLAYMODEFILTER pFilter) {
        return GetAdapterModeCount(Adapter, format(pFilter));
    }

    @Override
    public D3DDISPLAYMODEEX EnumAdapterModesEx(int Adapter, D3DDISPLAYMODEFILTER pFilter, int Mode) {
        return extended(EnumAdapterModes(Adapter, format(pFilter), Mode));
    }

    @Override
    public D3DDISPLAYMODEEX GetAdapterDisplayModeEx(int Adapter) {
        return extended(GetAdapterDisplayMode(Adapter));
    }

    @Override
    public IDirect3DDevice9Ex CreateDeviceEx(
            int Adapter,
            int DeviceType,
            @Nullable HWND hFocusWindow,
            int BehaviorFlags,
            D3DPRESENT_PARAMETERS pPresentationParameters,
            @Nullable D3DDISPLAYMODEEX pFullscreenDisplayMode) {
        return (Device9Ex) CreateDevice(Adapter, DeviceType, hFocusWindow, BehaviorFlags, pPresentationParameters);
    }

    @Override
    public LUID GetAdapterLUID(int Adapter) {
        checkAdapter("GetAdapterLUID", Adapter);
        LUID luid = new LUID();
        luid.LowPart = 0xd3d4;
        return luid;
    }

    static D3DDISPLAYMODEEX extended(D3DDISPLAYMODE mode) {
        D3DDISPLAYMODEEX extended = new D3DDISPLAYMODEEX();
        extended.Size = DISPLAY_MODE_BYTES;
        extended.Width = mode.Width;
        extended.Height = mode.Height;
        extended.RefreshRate = mode.RefreshRate;
        extended.Format = mode.Format;
        extended.ScanLineOrdering = D3DSCANLINEORDERING_PROGRESSIVE;
        return extended;
    }

    /** No mode is interlaced. */
    private static int format(D3DDISPLAYMODEFILTER filter) {
        return filter.ScanLineOrdering == D3DSCANLINEORDERING_INTERLACED ? D3DFMT_UNKNOWN : filter.Format;
    }
}
