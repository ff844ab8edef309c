package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.HANDLE;
import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.d3d4j.d3d9.D3DDISPLAYMODEEX;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3DDevice9Ex;
import org.d3d4j.d3d9.IDirect3DResource9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.translator.core.Unavailable;
import org.d3d4j.translator.format.Format;
import org.jspecify.annotations.Nullable;

/** A Direct3D 9Ex device. The priority and the frame latency are hints, which are kept only for their getters. */
public final class Device9Ex extends Device9 implements IDirect3DDevice9Ex {
    private static final int MAX_PRIORITY = 7;
    private static final int DEFAULT_LATENCY = 3;
    private static final int MAX_LATENCY = 30;

    private volatile int threadPriority;
    private volatile int latency = DEFAULT_LATENCY;

    Device9Ex(Origin origin) {
        super(origin);
    }

    @Override
    public int SetConvolutionMonoKernel(int width, int height, float @Nullable [] rows, float @Nullable [] columns) {
        return refuse(Unavailable.MONOCHROME, "SetConvolutionMonoKernel");
    }

    @Override
    public int ComposeRects(
            @Nullable IDirect3DSurface9 pSrc,
            @Nullable IDirect3DSurface9 pDst,
            @Nullable IDirect3DVertexBuffer9 pSrcRectDescs,
            int NumRects,
            @Nullable IDirect3DVertexBuffer9 pDstRectDescs,
            int Operation,
            int Xoffset,
            int Yoffset) {
        return refuse(Unavailable.MONOCHROME, "ComposeRects");
    }

    @Override
    public int PresentEx(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion,
            int dwFlags) {
        return swapChains.implicit().Present(pSourceRect, pDestRect, hDestWindowOverride, pDirtyRegion, dwFlags);
    }

    @Override
    public int GetGPUThreadPriority() {
        checkAlive();
        return threadPriority;
    }

    @Override
    public int SetGPUThreadPriority(int Priority) {
        checkAlive();
        if (Priority < -MAX_PRIORITY || Priority > MAX_PRIORITY) {
            return core.invalid("SetGPUThreadPriority: a priority is from -7 to 7");
        }
        threadPriority = Priority;
        return D3D_OK;
    }

    @Override
    public int WaitForVBlank(int iSwapChain) {
        return swapChains.waitForBlank(iSwapChain);
    }

    @Override
    public int CheckResourceResidency(IDirect3DResource9 @Nullable [] pResourceArray, int NumResources) {
        checkAlive();
        if (NumResources < 0 || NumResources > (pResourceArray == null ? 0 : pResourceArray.length)) {
            return core.invalid("CheckResourceResidency: the array is shorter than the count");
        }
        return D3D_OK;
    }

    @Override
    public int SetMaximumFrameLatency(int MaxLatency) {
        checkAlive();
        if (MaxLatency < 0 || MaxLatency > MAX_LATENCY) {
            return core.invalid("SetMaximumFrameLatency: the latency is at most 30 frames");
        }
        latency = MaxLatency == 0 ? DEFAULT_LATENCY : MaxLatency;
        return D3D_OK;
    }

    @Override
    public int GetMaximumFrameLatency() {
        checkAlive();
        return latency;
    }

    @Override
    public int CheckDeviceState(@Nullable HWND hDestinationWindow) {
        return TestCooperativeLevel();
    }

    @Override
    public IDirect3DSurface9 CreateRenderTargetEx(
            int Width,
            int Height,
            int Format,
            int MultiSample,
            int MultisampleQuality,
            boolean Lockable,
            @Nullable HANDLE pSharedHandle,
            int Usage) {
        return resources()
                .createRenderTarget(
                        Width, Height, Format, MultiSample, MultisampleQuality, Lockable, pSharedHandle, Usage);
    }

    @Override
    public IDirect3DSurface9 CreateOffscreenPlainSurfaceEx(
            int Width, int Height, int Format, int Pool, @Nullable HANDLE pSharedHandle, int Usage) {
        return resources().createOffscreenPlainSurface(Width, Height, Format, Pool, pSharedHandle, Usage);
    }

    @Override
    public IDirect3DSurface9 CreateDepthStencilSurfaceEx(
            int Width,
            int Height,
            int Format,
            int MultiSample,
            int MultisampleQuality,
            boolean Discard,
            @Nullable HANDLE pSharedHandle,
            int Usage) {
        return resources()
                .createDepthStencilSurface(
                        Width, Height, Format, MultiSample, MultisampleQuality, pSharedHandle, Usage);
    }

    @Override
    public int ResetEx(
            D3DPRESENT_PARAMETERS pPresentationParameters, @Nullable D3DDISPLAYMODEEX pFullscreenDisplayMode) {
        checkAlive();
        D3DDISPLAYMODEEX mode = pFullscreenDisplayMode;
        if (pPresentationParameters.Windowed != (mode == null)) {
            return core.invalid("ResetEx: the full screen needs a display mode, and a window must have none");
        }
        if (mode != null
                && (mode.Width != pPresentationParameters.BackBufferWidth
                        || mode.Height != pPresentationParameters.BackBufferHeight)) {
            return core.invalid("ResetEx: the display mode and the back buffer differ in size");
        }
        return Reset(pPresentationParameters);
    }

    @Override
    public D3DDISPLAYMODEEX GetDisplayModeEx(int iSwapChain) {
        return Direct3D9Ex.extended(GetDisplayMode(iSwapChain));
    }
}
