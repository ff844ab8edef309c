package org.d3d4j.junit;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.List;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.bindings.SurfaceImage;
import org.d3d4j.replay.bindings.d3d8.Api8;
import org.d3d4j.replay.bindings.d3d9.Api9;
import org.d3d4j.replay.record.Recorder;

/** A headless device of either API, with its entry object. What the extension reads from it is not recorded. */
record TestDevice(IUnknown direct3D, IUnknown device) {
    static TestDevice create(boolean eight, int width, int height, D3DOptions options) {
        IUnknown direct3D =
                eight ? D3D8.Direct3DCreate8(D3D8.D3D_SDK_VERSION, options) : Direct3DCreate9(D3D_SDK_VERSION, options);
        try {
            return new TestDevice(
                    direct3D,
                    direct3D instanceof IDirect3D8 old
                            ? create8(old, width, height)
                            : create9((IDirect3D9) direct3D, width, height));
        } catch (RuntimeException e) {
            direct3D.Release();
            throw e;
        }
    }

    SurfaceImage read() {
        IUnknown real = Recorder.unwrap(device);
        if (real instanceof IDirect3DDevice8 eight) {
            return Api8.readBack(eight.GetRenderTarget());
        }
        try (IDirect3DSurface9 target = ((IDirect3DDevice9) real).GetRenderTarget(0)) {
            return Api9.readBack(target);
        }
    }

    Picture picture() {
        try (SurfaceImage image = read()) {
            return image.picture();
        }
    }

    /** Ends a frame, so that a replay of the capture has a picture to show. */
    void present() {
        if (device instanceof IDirect3DDevice8 eight) {
            eight.Present(null, null, null, null);
        } else {
            ((IDirect3DDevice9) device).Present(null, null, null, null);
        }
    }

    /** The references to an object, the extension's own included; 0 once it is destroyed. */
    static int references(IUnknown object) {
        try {
            IUnknown real = Recorder.unwrap(object);
            real.AddRef();
            return real.Release();
        } catch (IllegalStateException destroyed) {
            return 0;
        }
    }

    /** Drops also the references that the test leaked, or each such test would keep a GL context. */
    void destroy() {
        for (IUnknown object : List.of(device, direct3D)) {
            for (int left = references(object); left > 0; left--) {
                object.Release();
            }
        }
    }

    private static IDirect3DDevice9 create9(IDirect3D9 direct3D, int width, int height) {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = width;
        parameters.BackBufferHeight = height;
        parameters.BackBufferFormat = D3DFMT_A8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_COPY;
        parameters.Windowed = true;
        parameters.EnableAutoDepthStencil = true;
        parameters.AutoDepthStencilFormat = depthFormat(direct3D.CheckDeviceFormat(
                0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, D3DFMT_D24S8));
        IDirect3DDevice9 device = direct3D.CreateDevice(
                0,
                D3DDEVTYPE_HAL,
                HWND.offscreen(width, height),
                processing(direct3D.GetDeviceCaps(0, D3DDEVTYPE_HAL).DevCaps),
                parameters);
        device.Clear(0, null, clearFlags(parameters.AutoDepthStencilFormat), 0xff000000, 1, 0);
        return device;
    }

    private static IDirect3DDevice8 create8(IDirect3D8 direct3D, int width, int height) {
        var parameters = new org.d3d4j.d3d8.D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = width;
        parameters.BackBufferHeight = height;
        parameters.BackBufferFormat = D3DFMT_A8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_COPY;
        parameters.Windowed = true;
        parameters.EnableAutoDepthStencil = true;
        parameters.AutoDepthStencilFormat = depthFormat(direct3D.CheckDeviceFormat(
                0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, D3DFMT_D24S8));
        IDirect3DDevice8 device = direct3D.CreateDevice(
                0,
                D3DDEVTYPE_HAL,
                HWND.offscreen(width, height),
                processing(direct3D.GetDeviceCaps(0, D3DDEVTYPE_HAL).DevCaps),
                parameters);
        device.Clear(0, null, clearFlags(parameters.AutoDepthStencilFormat), 0xff000000, 1, 0);
        return device;
    }

    private static int depthFormat(int stencilCheck) {
        return SUCCEEDED(stencilCheck) ? D3DFMT_D24S8 : D3DFMT_D16;
    }

    private static int processing(int deviceCaps) {
        return (deviceCaps & D3DDEVCAPS_HWTRANSFORMANDLIGHT) != 0
                ? D3DCREATE_HARDWARE_VERTEXPROCESSING
                : D3DCREATE_SOFTWARE_VERTEXPROCESSING;
    }

    private static int clearFlags(int depthFormat) {
        return D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | (depthFormat == D3DFMT_D24S8 ? D3DCLEAR_STENCIL : 0);
    }
}
