package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.translator.caps.Profile;
import org.junit.jupiter.api.Test;

class ProfileDeviceTest extends DeviceFixture {
    private static final String VS_1_1 = "vs_1_1\ndcl_position v0\nadd oPos, v0, c";

    @Test
    void aBumpMappedDrawIsValidOnTheFullDeviceAndRefusedUnderWince() {
        bumpMap();
        assertEquals(1, device.ValidateDevice());
        assertEquals(List.of(), shortfalls("sm1", 2));
        assertEquals(
                List.of(
                        "Texture stage 0 needs D3DTEXOPCAPS_BUMPENVMAP, which the caps lack (D3DERR_UNSUPPORTEDCOLOROPERATION)"),
                shortfalls("wince", 2));
        recreate(direct3D("wince"), HARDWARE);
        bumpMap();
        fails(D3DERR_UNSUPPORTEDCOLOROPERATION, device::ValidateDevice);
        assertEquals(
                0, device.GetDeviceCaps().TextureOpCaps & (D3DTEXOPCAPS_BUMPENVMAP | D3DTEXOPCAPS_BUMPENVMAPLUMINANCE));
        assertEquals(
                D3DERR_NOTAVAILABLE,
                d3d.CheckDeviceFormat(
                        0,
                        D3DDEVTYPE_HAL,
                        D3DFMT_X8R8G8B8,
                        D3DUSAGE_QUERY_LEGACYBUMPMAP,
                        D3DRTYPE_TEXTURE,
                        D3DFMT_V8U8));
    }

    @Test
    void theFixedFunctionCardHasTwoStagesAndNoShaders() {
        recreate(direct3D("fixed-function"), HARDWARE);
        for (int stage = 0; stage < 3; stage++) {
            assertEquals(1, device.ValidateDevice());
            device.SetTextureStageState(stage, D3DTSS_COLOROP, D3DTOP_ADD);
            device.SetTextureStageState(stage, D3DTSS_COLORARG1, D3DTA_TFACTOR);
        }
        fails(D3DERR_TOOMANYOPERATIONS, device::ValidateDevice);
        invalid(() -> device.CreatePixelShader(shader("ps_1_1\nmov r0, v0")));
        invalid(() -> device.CreateVertexShader(shader(VS_1_1 + 0)));
        invalid(() -> device.CreateTexture(4096, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
        fails(D3DERR_NOTAVAILABLE, () -> device.CreateQuery(D3DQUERYTYPE_OCCLUSION));
        assertTrue(device.GetAvailableTextureMem() <= 32 << 20);
    }

    @Test
    void softwareVertexProcessingLiftsTheVertexLimitsOnly() {
        recreate(direct3D("fixed-function"), D3DCREATE_SOFTWARE_VERTEXPROCESSING);
        assertEquals(D3DVS_VERSION(0, 0), d3d.GetDeviceCaps(0, D3DDEVTYPE_HAL).VertexShaderVersion);
        assertEquals(D3DVS_VERSION(3, 0), device.GetDeviceCaps().VertexShaderVersion);
        assertEquals(0, device.CreateVertexShader(shader(VS_1_1 + 255)).Release());
        invalid(() -> device.CreatePixelShader(shader("ps_1_1\nmov r0, v0")));
    }

    @Test
    void theShaderModelOneCardEndsAtItsVersionsAndConstants() {
        recreate(direct3D("sm1"), HARDWARE);
        assertEquals(0, device.CreatePixelShader(shader("ps_1_1\nmov r0, v0")).Release());
        assertMentions(
                "ps_1_4", fails(D3DERR_INVALIDCALL, () -> device.CreatePixelShader(shader("ps_1_4\nmov r0, v0"))));
        assertEquals(0, device.CreateVertexShader(shader(VS_1_1 + 95)).Release());
        assertMentions("c96", fails(D3DERR_INVALIDCALL, () -> device.CreateVertexShader(shader(VS_1_1 + 96))));
        invalid(device.SetVertexShaderConstantF(96, new float[4], 1));
        fails(E_FAIL, () -> declaration(element(0, D3DDECLTYPE_FLOAT16_4, D3DDECLUSAGE_POSITION)));
        invalid(device.SetRenderTarget(1, null));
        device.SetRenderState(D3DRS_STENCILENABLE, TRUE);
        device.SetRenderState(D3DRS_TWOSIDEDSTENCILMODE, TRUE);
        assertMentions("D3DRS_TWOSIDEDSTENCILMODE", fails(D3DERR_CONFLICTINGRENDERSTATE, device::ValidateDevice));
    }

    @Test
    void everyShortfallOfADrawIsListed() {
        try (IDirect3DTexture9 odd = device.CreateTexture(3, 5, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                IDirect3DSurface9 target = device.CreateRenderTarget(64, 48, D3DFMT_R32F, 0, 0, false);
                IDirect3DVertexShader9 shader = device.CreateVertexShader(shader(VS_1_1 + 0));
                IDirect3DVertexDeclaration9 packed =
                        declaration(element(0, D3DDECLTYPE_SHORT4N, D3DDECLUSAGE_POSITION))) {
            device.SetTexture(0, odd);
            device.SetTexture(5, odd);
            device.SetRenderTarget(1, target);
            device.SetVertexShader(shader);
            device.SetVertexDeclaration(packed);
        }
        assertEquals(List.of(), shortfalls("full", 70_000));
        assertEquals("""
                The draw has more primitives than MaxPrimitiveCount, 65535
                The declaration: element 0 has the type D3DDECLTYPE_SHORT4N, which DeclTypes lacks
                The vertex shader: it is vs_1_1, and the caps have no such shaders
                The texture of sampler 0: creation would fail: the caps allow only sides that are powers of two
                A render target: creation would fail: D3DFMT_R32F is not available for this type and usage; see CheckDeviceFormat
                Render target 1 is set, and NumSimultaneousRTs is 1 (D3DERR_CONFLICTINGRENDERSTATE)
                Sampler 0 must clamp: its texture's sides are not powers of two (D3DERR_CONFLICTINGRENDERSTATE)""", String.join("\n", shortfalls("fixed-function", 70_000)));
    }

    private List<String> shortfalls(String profile, int primitives) {
        return new Shortfalls((Device9) device, Profile.load(profile)).ofDraw(primitives, 0);
    }

    private void bumpMap() {
        try (IDirect3DTexture9 bumps = texture(D3DFMT_V8U8, D3DPOOL_MANAGED);
                IDirect3DTexture9 environment = texture(D3DFMT_X8R8G8B8, D3DPOOL_MANAGED)) {
            device.SetTexture(0, bumps);
            device.SetTexture(1, environment);
        }
        device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_BUMPENVMAP);
        device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
    }
}
