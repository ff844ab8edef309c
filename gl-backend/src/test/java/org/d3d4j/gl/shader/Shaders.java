package org.d3d4j.gl.shader;

import static org.d3d4j.d3d9.D3D9.D3D_OK;
import static org.d3d4j.d3dx.D3DXShader.D3DXAssembleShader;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;

final class Shaders {
    private Shaders() {}

    /** Assembles and binds each shader; the device keeps the only reference. */
    static void bind(IDirect3DDevice9 device, String... sources) {
        for (String source : sources) {
            if (source.startsWith("vs")) {
                try (IDirect3DVertexShader9 shader = device.CreateVertexShader(D3DXAssembleShader(source))) {
                    assertEquals(D3D_OK, device.SetVertexShader(shader));
                }
            } else {
                try (IDirect3DPixelShader9 shader = device.CreatePixelShader(D3DXAssembleShader(source))) {
                    assertEquals(D3D_OK, device.SetPixelShader(shader));
                }
            }
        }
    }
}
