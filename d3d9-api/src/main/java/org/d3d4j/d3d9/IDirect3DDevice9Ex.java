package org.d3d4j.d3d9;

import org.d3d4j.HANDLE;
import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.jspecify.annotations.Nullable;

/** A Direct3D 9Ex device: it is never lost, has no managed pool, and keeps its resources across a reset. */
public interface IDirect3DDevice9Ex extends IDirect3DDevice9 {
    int SetConvolutionMonoKernel(int width, int height, float @Nullable [] rows, float @Nullable [] columns);

    int ComposeRects(
            @Nullable IDirect3DSurface9 pSrc,
            @Nullable IDirect3DSurface9 pDst,
            @Nullable IDirect3DVertexBuffer9 pSrcRectDescs,
            int NumRects,
            @Nullable IDirect3DVertexBuffer9 pDstRectDescs,
            int Operation,
            int Xoffset,
            int Yoffset);

    int PresentEx(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion,
            int dwFlags);

    int GetGPUThreadPriority();

    int SetGPUThreadPriority(int Priority);

    int WaitForVBlank(int iSwapChain);

    int CheckResourceResidency(IDirect3DResource9 @Nullable [] pResourceArray, int NumResources);

    int SetMaximumFrameLatency(int MaxLatency);

    int GetMaximumFrameLatency();

    int CheckDeviceState(@Nullable HWND hDestinationWindow);

    IDirect3DSurface9 CreateRenderTargetEx(
            int Width,
            int Height,
            int Format,
            int MultiSample,
            int MultisampleQuality,
            boolean Lockable,
            @Nullable HANDLE pSharedHandle,
            int Usage);

    IDirect3DSurface9 CreateOffscreenPlainSurfaceEx(
            int Width, int Height, int Format, int Pool, @Nullable HANDLE pSharedHandle, int Usage);

    IDirect3DSurface9 CreateDepthStencilSurfaceEx(
            int Width,
            int Height,
            int Format,
            int MultiSample,
            int MultisampleQuality,
            boolean Discard,
            @Nullable HANDLE pSharedHandle,
            int Usage);

    int ResetEx(D3DPRESENT_PARAMETERS pPresentationParameters, @Nullable D3DDISPLAYMODEEX pFullscreenDisplayMode);

    D3DDISPLAYMODEEX GetDisplayModeEx(int iSwapChain);
}
