package org.d3d4j.d3d9;

import org.d3d4j.HWND;
import org.d3d4j.Struct;
import org.jspecify.annotations.Nullable;

/** How a swap chain is set up. Creation and {@code Reset} fill in the fields that were left at zero. */
public final class D3DPRESENT_PARAMETERS extends Struct {
    public int BackBufferWidth;
    public int BackBufferHeight;
    public int BackBufferFormat;
    public int BackBufferCount;
    public int MultiSampleType;
    public int MultiSampleQuality;
    public int SwapEffect;
    public @Nullable HWND hDeviceWindow;
    public boolean Windowed;
    public boolean EnableAutoDepthStencil;
    public int AutoDepthStencilFormat;
    public int Flags;
    public int FullScreen_RefreshRateInHz;
    public int PresentationInterval;

    /** Starts with every field at zero. */
    public D3DPRESENT_PARAMETERS() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DPRESENT_PARAMETERS set(D3DPRESENT_PARAMETERS other) {
        BackBufferWidth = other.BackBufferWidth;
        BackBufferHeight = other.BackBufferHeight;
        BackBufferFormat = other.BackBufferFormat;
        BackBufferCount = other.BackBufferCount;
        MultiSampleType = other.MultiSampleType;
        MultiSampleQuality = other.MultiSampleQuality;
        SwapEffect = other.SwapEffect;
        hDeviceWindow = other.hDeviceWindow;
        Windowed = other.Windowed;
        EnableAutoDepthStencil = other.EnableAutoDepthStencil;
        AutoDepthStencilFormat = other.AutoDepthStencilFormat;
        Flags = other.Flags;
        FullScreen_RefreshRateInHz = other.FullScreen_RefreshRateInHz;
        PresentationInterval = other.PresentationInterval;
        return this;
    }
}
