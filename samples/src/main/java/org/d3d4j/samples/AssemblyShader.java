package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;
import static org.d3d4j.d3dx.D3DXShader.D3DXAssembleShader;

import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.d3dx.D3DXMATRIX;
import org.d3d4j.d3dx.ID3DXMesh;

/** Cartoon shading with an outline, from shaders assembled at run time. */
final class AssemblyShader extends Sample9 {
    private static final String VERTEX_SHADER = """
            vs_1_1
            dcl_position v0
            dcl_normal v1
            mov r0, v0
            mad r0.xyz, v1, c8.x, v0   ; swell along the normal
            m4x4 oPos, r0, c0
            m3x3 oT0.xyz, v1, c4       ; the normal in view space
            """;

    private static final String PIXEL_SHADER = """
            ps_2_0
            def c2, -0.48, 0.62, -0.62, 0      ; towards the light
            def c3, 0, 0.4, 0.75, 0.97         ; where the bands start
            def c4, 0.2, 0.25, 0.25, 0.3       ; what each adds, and the ambient
            def c5, 0, 1, 0.6, 0
            dcl t0.xyz
            nrm r0.xyz, t0
            dp3 r1, r0, c2
            sub r1, r1, c3
            cmp r1, r1, c5.y, c5.x
            dp3 r2.w, r1, c4
            add r2.w, r2.w, c4.w
            mad r2.w, r1.w, c5.z, r2.w         ; the highlight
            mul r0, c0, r2.w
            mov oC0, r0
            """;

    private final IDirect3DVertexShader9 vertexShader;
    private final IDirect3DPixelShader9 pixelShader;
    private final ID3DXMesh ring;

    AssemblyShader(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_4_SAMPLES);
        vertexShader = own(device.CreateVertexShader(D3DXAssembleShader(VERTEX_SHADER)));
        pixelShader = own(device.CreatePixelShader(D3DXAssembleShader(PIXEL_SHADER)));
        ring = own(D3DXCreateTorus(device, 0.36f, 1, 40, 96));
    }

    @Override
    protected void render(float seconds) {
        clear(0xfff4e8cc);
        setCamera(0, 0, -5, 0);
        device.SetVertexShader(vertexShader);
        device.SetPixelShader(pixelShader);
        drawRing(-0.55f, seconds + 0.2f, new float[] {1, 0.42f, 0.3f, 1});
        drawRing(0.55f, seconds + 0.2f - D3DX_PI / 2, new float[] {0.25f, 0.72f, 0.9f, 1});
    }

    private void drawRing(float x, float angle, float[] color) {
        D3DXMATRIX worldView = D3DXMatrixTranslation(world, x, 0, 0)
                .times(D3DXMatrixRotationYawPitchRoll(new D3DXMATRIX(), 0.2f, angle, 0))
                .times(D3DXMatrixRotationZ(new D3DXMATRIX(), 0.35f))
                .times(view);
        device.SetVertexShaderConstantF(0, D3DXMatrixMultiplyTranspose(world, worldView, projection), 4);
        device.SetVertexShaderConstantF(4, D3DXMatrixTranspose(world, worldView), 3);

        // The outline is the back of a swollen copy.
        drawPass(D3DCULL_CW, 0.03f, new float[] {0.1f, 0.08f, 0.14f, 1});
        drawPass(D3DCULL_CCW, 0, color);
    }

    private void drawPass(int cullMode, float swelling, float[] color) {
        device.SetRenderState(D3DRS_CULLMODE, cullMode);
        device.SetVertexShaderConstantF(8, new float[] {swelling, 0, 0, 0}, 1);
        device.SetPixelShaderConstantF(0, color, 1);
        ring.DrawSubset(0);
    }
}
