package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.Map;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.shader.AssemblyService;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.function.Executable;

/** A 64x48 device with a depth buffer and no driver. Each test must leave no reference and no backend object. */
abstract class DeviceFixture {
    static final int HARDWARE = D3DCREATE_HARDWARE_VERTEXPROCESSING;
    static final float[] TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 1, 0};

    final CountingBackend.Factory backends = new CountingBackend.Factory();
    IDirect3D9 d3d = direct3D("full");
    IDirect3DDevice9 device = d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, HARDWARE, parameters());

    @AfterEach
    void leavesNothing() {
        assertEquals(0, device.Release(), "references to the device");
        assertEquals(0, d3d.Release(), "references to the entry object");
        for (CountingBackend backend : backends.opened) {
            assertTrue(backend.closed, "the backend is closed");
            assertEquals(0, backend.objects, "backend objects");
        }
    }

    static D3DOptions options() {
        return D3DOptions.fromSystemProperties();
    }

    final IDirect3D9 direct3D(String profile) {
        return Translator.provider(backends).create9(options().withProfile(profile));
    }

    /** Replaces the entry object and the device. */
    final void recreate(IDirect3D9 entry, int flags) {
        assertEquals(0, device.Release());
        assertEquals(0, d3d.Release());
        d3d = entry;
        device = d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, flags, parameters());
    }

    final CountingBackend backend() {
        return backends.opened.get(backends.opened.size() - 1);
    }

    static D3DPRESENT_PARAMETERS parameters() {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = 64;
        parameters.BackBufferHeight = 48;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        parameters.EnableAutoDepthStencil = true;
        parameters.AutoDepthStencilFormat = D3DFMT_D24S8;
        return parameters;
    }

    static D3DPRESENT_PARAMETERS fullScreen(int width, int height) {
        D3DPRESENT_PARAMETERS parameters = parameters();
        parameters.Windowed = false;
        parameters.BackBufferWidth = width;
        parameters.BackBufferHeight = height;
        parameters.BackBufferFormat = D3DFMT_X8R8G8B8;
        return parameters;
    }

    final IDirect3DTexture9 texture(int format, int pool) {
        return device.CreateTexture(4, 4, 1, 0, format, pool);
    }

    final IDirect3DVertexBuffer9 vertexBuffer() {
        return device.CreateVertexBuffer(256, 0, 0, D3DPOOL_SYSTEMMEM);
    }

    static int[] shader(String assembly) {
        return new AssemblyService().assemble(assembly, Map.of(), true);
    }

    static D3DVERTEXELEMENT9 element(int offset, int type, int usage) {
        return new D3DVERTEXELEMENT9(0, offset, type, D3DDECLMETHOD_DEFAULT, usage, 0);
    }

    final IDirect3DVertexDeclaration9 declaration(D3DVERTEXELEMENT9... elements) {
        return device.CreateVertexDeclaration(elements);
    }

    static int references(IUnknown object) {
        object.AddRef();
        return object.Release();
    }

    /** Also releases what the getter returned. */
    static void assertBound(@Nullable IUnknown expected, @Nullable IUnknown got) {
        assertSame(expected, got);
        if (got != null) {
            got.Release();
        }
    }

    static void ok(int hresult) {
        assertEquals("D3D_OK", Names.hresult(hresult));
    }

    static void invalid(int hresult) {
        assertEquals("D3DERR_INVALIDCALL", Names.hresult(hresult));
    }

    static void invalid(Executable call) {
        fails(D3DERR_INVALIDCALL, call);
    }

    /** Returns the reason. */
    static String fails(int hresult, Executable call) {
        D3DException failure = assertThrows(D3DException.class, call);
        assertEquals(Names.hresult(hresult), Names.hresult(failure.hresult()), failure.reason());
        return failure.reason();
    }

    static void assertMentions(String expected, String text) {
        assertTrue(text.contains(expected), () -> "\"" + expected + "\" is not in: " + text);
    }
}
