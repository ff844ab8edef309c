package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.NullBackend;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.function.Executable;

/** A 64x64 device that draws nothing. A test fails if it leaks an object. */
abstract class Fixture8 {
    static final int[] POSITION = {D3DVSD_STREAM(0), D3DVSD_REG(D3DVSDE_POSITION, D3DVSDT_FLOAT3), D3DVSD_END()};

    final IDirect3D8 d3d = Translator.provider(NullBackend.FACTORY).create8(D3DOptions.fromSystemProperties());
    final IDirect3DDevice8 device = create(D3DCREATE_HARDWARE_VERTEXPROCESSING);

    static D3DPRESENT_PARAMETERS parameters() {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = 64;
        parameters.BackBufferHeight = 64;
        parameters.BackBufferFormat = D3DFMT_A8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        parameters.EnableAutoDepthStencil = true;
        parameters.AutoDepthStencilFormat = D3DFMT_D24S8;
        return parameters;
    }

    final IDirect3DDevice8 create(int flags) {
        return d3d.CreateDevice(0, D3DDEVTYPE_HAL, HWND.offscreen(40, 30), flags, parameters());
    }

    static void assertFails(int hresult, Executable call) {
        assertEquals(hresult, assertThrows(D3DException.class, call).hresult());
    }

    static int references(IUnknown object) {
        object.AddRef();
        return object.Release();
    }

    @AfterEach
    void release() {
        assertEquals(0, device.Release());
        assertEquals(0, d3d.Release());
    }
}
