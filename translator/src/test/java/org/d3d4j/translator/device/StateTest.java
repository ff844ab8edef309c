package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.d3d4j.D3DCOLORVALUE;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.PALETTEENTRY;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DDevice9.StreamSource;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.Dirty;
import org.junit.jupiter.api.Test;

class StateTest extends DeviceFixture {
    private static final D3DMATRIX IDENTITY = new D3DMATRIX(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

    /** The reference's defaults, as numbers; every other state is 0. */
    private static final String RENDER_DEFAULTS = """
            ZENABLE=1 FILLMODE=3 SHADEMODE=2 ZWRITEENABLE=1 LASTPIXEL=1 SRCBLEND=2 DESTBLEND=1 CULLMODE=3 ZFUNC=4
            ALPHAFUNC=8 FOGEND=1.0 FOGDENSITY=1.0 STENCILFAIL=1 STENCILZFAIL=1 STENCILPASS=1 STENCILFUNC=8
            STENCILMASK=-1 STENCILWRITEMASK=-1 TEXTUREFACTOR=-1 CLIPPING=1 LIGHTING=1 COLORVERTEX=1 LOCALVIEWER=1
            DIFFUSEMATERIALSOURCE=1 SPECULARMATERIALSOURCE=2 POINTSIZE=1.0 POINTSIZE_MIN=1.0 POINTSIZE_MAX=255.0
            POINTSCALE_A=1.0 MULTISAMPLEANTIALIAS=1 MULTISAMPLEMASK=-1 COLORWRITEENABLE=15 BLENDOP=1 POSITIONDEGREE=3
            NORMALDEGREE=1 MINTESSELLATIONLEVEL=1.0 MAXTESSELLATIONLEVEL=1.0 ADAPTIVETESS_Z=1.0 CCW_STENCILFAIL=1
            CCW_STENCILZFAIL=1 CCW_STENCILPASS=1 CCW_STENCILFUNC=8 COLORWRITEENABLE1=15 COLORWRITEENABLE2=15
            COLORWRITEENABLE3=15 BLENDFACTOR=-1 SRCBLENDALPHA=2 DESTBLENDALPHA=1 BLENDOPALPHA=1""";

    @Test
    void renderStatesStartAtTheirDefaults() {
        Map<String, Integer> defaults = new HashMap<>();
        for (String pair : RENDER_DEFAULTS.split("\\s+", -1)) {
            String[] parts = pair.split("=", -1);
            boolean real = parts[1].contains(".");
            defaults.put("D3DRS_" + parts[0], real ? FtoDW(Float.parseFloat(parts[1])) : Integer.parseInt(parts[1]));
        }
        Names.d3d9()
                .family("D3DRS_")
                .forEach((state, name) ->
                        assertEquals(defaults.getOrDefault(name, 0), device.GetRenderState(state), name));
    }

    @Test
    void otherStatesStartAtTheirDefaults() {
        for (int stage = 0; stage < 8; stage++) {
            assertEquals(
                    stage == 0 ? D3DTOP_MODULATE : D3DTOP_DISABLE, device.GetTextureStageState(stage, D3DTSS_COLOROP));
            assertEquals(
                    stage == 0 ? D3DTOP_SELECTARG1 : D3DTOP_DISABLE,
                    device.GetTextureStageState(stage, D3DTSS_ALPHAOP));
            assertEquals(D3DTA_TEXTURE, device.GetTextureStageState(stage, D3DTSS_ALPHAARG1));
            assertEquals(D3DTA_CURRENT, device.GetTextureStageState(stage, D3DTSS_RESULTARG));
            assertEquals(stage, device.GetTextureStageState(stage, D3DTSS_TEXCOORDINDEX));
            assertEquals(0, device.GetTextureStageState(stage, D3DTSS_CONSTANT));
        }
        for (int sampler : new int[] {0, 15, D3DDMAPSAMPLER, D3DVERTEXTEXTURESAMPLER3}) {
            assertEquals(D3DTADDRESS_WRAP, device.GetSamplerState(sampler, D3DSAMP_ADDRESSW));
            assertEquals(D3DTEXF_POINT, device.GetSamplerState(sampler, D3DSAMP_MINFILTER));
            assertEquals(D3DTEXF_NONE, device.GetSamplerState(sampler, D3DSAMP_MIPFILTER));
            assertEquals(1, device.GetSamplerState(sampler, D3DSAMP_MAXANISOTROPY));
            assertNull(device.GetTexture(sampler));
        }
        assertEquals(IDENTITY, device.GetTransform(D3DTS_WORLDMATRIX(255)));
        assertEquals(new D3DMATERIAL9(), device.GetMaterial());
        assertEquals(new D3DVIEWPORT9(0, 0, 64, 48, 0, 1), device.GetViewport());
        assertEquals(new RECT(0, 0, 64, 48), device.GetScissorRect());
        assertEquals(new StreamSource(null, 0, 0), device.GetStreamSource(15));
        assertEquals(1, device.GetStreamSourceFreq(15));
        assertEquals(0, device.GetFVF());
        assertEquals(-1, device.GetClipStatus().ClipIntersection);
        assertEquals(1, device.ValidateDevice());
    }

    @Test
    void anyValueIsKeptAndAnIndexOutOfRangeIsIgnored() {
        int fourCharacters = MAKEFOURCC('A', 'T', 'O', 'C');
        ok(device.SetRenderState(D3DRS_ADAPTIVETESS_Y, fourCharacters));
        assertEquals(fourCharacters, device.GetRenderState(D3DRS_ADAPTIVETESS_Y));
        ok(device.SetTextureStageState(7, D3DTSS_COLOROP, 0xdead));
        for (int index : new int[] {-1, 8, 300, Integer.MIN_VALUE}) {
            ok(device.SetTextureStageState(index, D3DTSS_COLOROP, D3DTOP_ADD));
            ok(device.SetSamplerState(0, index * 4 + 33, 5));
            ok(device.SetTexture(index, null));
        }
        ok(device.SetRenderState(fourCharacters, 1));
        invalid(() -> device.GetRenderState(fourCharacters));
        assertEquals(0xdead, device.GetTextureStageState(7, D3DTSS_COLOROP));
    }

    @Test
    void onlyAChangeMarksTheStateDirty() {
        DeviceState state = ((Device9) device).state();
        D3DLIGHT9 light = new D3DLIGHT9();
        light.Type = D3DLIGHT_POINT;
        Runnable setters = () -> {
            device.SetRenderState(D3DRS_TEXTUREFACTOR, 1);
            device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_ADD);
            device.SetSamplerState(2, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
            device.SetTransform(D3DTS_TEXTURE0, new D3DMATRIX());
            device.SetLight(3, light);
            device.LightEnable(3, true);
            device.SetFVF(D3DFVF_XYZ);
            device.SetPixelShaderConstantF(0, new float[] {Float.NaN, 0, 0, 0}, 1);
        };
        state.dirty = 0;
        setters.run();
        assertEquals(
                Dirty.STAGE_CONSTANTS
                        | Dirty.CASCADE
                        | Dirty.SAMPLERS
                        | Dirty.TEXTURE_MATRICES
                        | Dirty.LIGHTS
                        | Dirty.DECLARATION
                        | Dirty.PIXEL_CONSTANTS,
                state.dirty);
        state.dirty = 0;
        setters.run();
        assertEquals(0, state.dirty);
    }

    @Test
    void multiplyTransformPutsItsMatrixFirstAndIsNotRecorded() {
        device.SetTransform(D3DTS_VIEW, new D3DMATRIX(2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1));
        ok(device.BeginStateBlock());
        ok(device.MultiplyTransform(D3DTS_VIEW, new D3DMATRIX(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, 0, 0, 1)));
        device.EndStateBlock().Release();
        assertEquals(6, device.GetTransform(D3DTS_VIEW)._41);
        invalid(device.SetTransform(512, IDENTITY));
    }

    @Test
    void lightsTakeAnyIndexAndAnyNumberMayBeEnabled() {
        invalid(() -> device.GetLight(0));
        invalid(() -> device.GetLightEnable(0));
        for (int i = 0; i < 9; i++) {
            ok(device.LightEnable(-1 - i * 100_000, true));
        }
        assertTrue(device.GetLightEnable(-800_001));
        D3DLIGHT9 light = device.GetLight(-800_001);
        assertEquals(D3DLIGHT_DIRECTIONAL, light.Type);
        assertEquals(new D3DCOLORVALUE(1, 1, 1, 0), light.Diffuse);
        assertEquals(new D3DVECTOR(0, 0, 1), light.Direction);

        light.Range = 9;
        ok(device.SetLight(-800_001, light));
        device.LightEnable(-1, false);
        assertEquals(light, ((Device9) device).state().activeLights[7], "the ninth light takes the free place");

        light.Type = D3DLIGHT_SPOT;
        light.Attenuation1 = -1;
        invalid(device.SetLight(0, light));
        invalid(device.SetLight(0, new D3DLIGHT9()));
    }

    @Test
    void clipPlanesPastTheLastMeanTheLast() {
        ok(device.SetClipPlane(40, new float[] {1, 2, 3, 4}));
        assertArrayEquals(new float[] {1, 2, 3, 4}, device.GetClipPlane(7));
        assertArrayEquals(new float[] {1, 2, 3, 4}, device.GetClipPlane(-1));
        assertArrayEquals(new float[4], device.GetClipPlane(6));
        invalid(device.SetClipPlane(0, new float[3]));
    }

    @Test
    void palettesAreKeptByNumber() {
        PALETTEENTRY[] entries = new PALETTEENTRY[256];
        Arrays.setAll(entries, i -> new PALETTEENTRY(i, 255 - i, 7, i / 2));
        invalid(() -> device.GetPaletteEntries(9));
        try (IDirect3DTexture9 texture = texture(D3DFMT_P8, D3DPOOL_MANAGED)) {
            device.SetTexture(0, texture);
            fails(D3DERR_CONFLICTINGTEXTUREPALETTE, device::ValidateDevice);
        }
        ok(device.SetPaletteEntries(9, entries));
        ok(device.SetCurrentTexturePalette(9));
        assertEquals(1, device.ValidateDevice());
        assertArrayEquals(entries, device.GetPaletteEntries(9));
        assertEquals(9, device.GetCurrentTexturePalette());
        invalid(device.SetPaletteEntries(0x10000, entries));
        invalid(device.SetPaletteEntries(0, Arrays.copyOf(entries, 255)));
    }

    @Test
    void theFirstRenderTargetResetsTheViewportAndScissor() {
        try (IDirect3DSurface9 target = device.CreateRenderTarget(16, 8, D3DFMT_R5G6B5, 0, 0, false);
                IDirect3DSurface9 plain = device.CreateOffscreenPlainSurface(8, 8, D3DFMT_R5G6B5, D3DPOOL_DEFAULT)) {
            device.SetViewport(new D3DVIEWPORT9(1, 2, 3, 4, 0.25f, 0.5f));
            ok(device.SetRenderTarget(3, target));
            assertEquals(3, device.GetViewport().Width);
            ok(device.SetRenderTarget(0, target));
            assertEquals(new D3DVIEWPORT9(0, 0, 16, 8, 0, 1), device.GetViewport());
            assertEquals(new RECT(0, 0, 16, 8), device.GetScissorRect());
            assertBound(target, device.GetRenderTarget(3));

            invalid(device.SetRenderTarget(0, null));
            invalid(device.SetRenderTarget(4, target));
            invalid(device.SetRenderTarget(1, plain));
            invalid(device.SetDepthStencilSurface(target));
            fails(D3DERR_NOTFOUND, () -> device.GetRenderTarget(1));
            invalid(() -> device.GetRenderTarget(4));
        }
    }

    @Test
    void aNullStreamKeepsItsOffsetAndStride() {
        try (IDirect3DVertexBuffer9 buffer = vertexBuffer()) {
            ok(device.SetStreamSource(2, buffer, 8, 24));
        }
        ok(device.SetStreamSource(2, null, 0, 0));
        assertEquals(new StreamSource(null, 8, 24), device.GetStreamSource(2));
        invalid(device.SetStreamSource(16, null, 0, 0));
        ok(device.SetStreamSourceFreq(1, D3DSTREAMSOURCE_INSTANCEDATA));
        invalid(device.SetStreamSourceFreq(0, D3DSTREAMSOURCE_INSTANCEDATA | 1));
        invalid(device.SetStreamSourceFreq(1, D3DSTREAMSOURCE_INSTANCEDATA | D3DSTREAMSOURCE_INDEXEDDATA));
        invalid(device.SetStreamSourceFreq(1, 0));
    }

    @Test
    void constantsEndAtTheirLimits() {
        float[] two = {1, 2, 3, 4, 5, 6, 7, 8};
        ok(device.SetVertexShaderConstantF(254, two, 2));
        assertArrayEquals(new float[] {5, 6, 7, 8}, device.GetVertexShaderConstantF(255, 1));
        invalid(device.SetVertexShaderConstantF(255, two, 2));
        invalid(device.SetVertexShaderConstantF(-1, two, 1));
        invalid(device.SetVertexShaderConstantF(0, two, 3));
        invalid(device.SetVertexShaderConstantF(1, two, Integer.MAX_VALUE));
        ok(device.SetPixelShaderConstantF(222, two, 2));
        invalid(() -> device.GetPixelShaderConstantF(224, 1));
        ok(device.SetPixelShaderConstantI(15, new int[] {1, 2, 3, 4}, 1));
        assertArrayEquals(new int[] {1, 2, 3, 4}, device.GetPixelShaderConstantI(15, 1));
        assertArrayEquals(new int[4], device.GetVertexShaderConstantI(15, 1));
        ok(device.SetVertexShaderConstantB(14, new boolean[] {false, true}, 2));
        assertArrayEquals(new boolean[] {true}, device.GetVertexShaderConstantB(15, 1));
        invalid(device.SetVertexShaderConstantB(16, new boolean[1], 1));
    }

    @Test
    void onlyAMixedDeviceSwitchesVertexProcessing() {
        invalid(device.SetSoftwareVertexProcessing(true));
        ok(device.SetSoftwareVertexProcessing(false));
        recreate(direct3D("full"), D3DCREATE_SOFTWARE_VERTEXPROCESSING);
        assertTrue(device.GetSoftwareVertexProcessing());
        invalid(device.SetSoftwareVertexProcessing(false));
        recreate(direct3D("full"), D3DCREATE_MIXED_VERTEXPROCESSING);
        ok(device.SetVertexShaderConstantF(8191, new float[4], 1));
        ok(device.SetSoftwareVertexProcessing(true));
        assertTrue(device.GetSoftwareVertexProcessing());
    }

    @Test
    void validateDeviceFindsFiltersAndSmallDepthBuffers() {
        device.SetSamplerState(3, D3DSAMP_MAGFILTER, D3DTEXF_NONE);
        assertMentions("Sampler 3", fails(D3DERR_UNSUPPORTEDTEXTUREFILTER, device::ValidateDevice));
        device.SetSamplerState(3, D3DSAMP_MAGFILTER, D3DTEXF_POINT);
        try (IDirect3DSurface9 small = device.CreateDepthStencilSurface(8, 8, D3DFMT_D16, 0, 0, false)) {
            ok(device.SetDepthStencilSurface(small));
        }
        fails(D3DERR_CONFLICTINGRENDERSTATE, device::ValidateDevice);
        device.SetRenderState(D3DRS_ZENABLE, FALSE);
        device.SetRenderState(D3DRS_ZWRITEENABLE, FALSE);
        assertEquals(1, device.ValidateDevice());
    }

    @Test
    void theCursorStaysHiddenUntilItHasAPicture() {
        assertFalse(device.ShowCursor(true));
        assertFalse(device.ShowCursor(true));
        try (IDirect3DSurface9 good = device.CreateOffscreenPlainSurface(32, 32, D3DFMT_A8R8G8B8, D3DPOOL_SCRATCH);
                IDirect3DSurface9 odd = device.CreateOffscreenPlainSurface(33, 32, D3DFMT_A8R8G8B8, D3DPOOL_SCRATCH)) {
            invalid(device.SetCursorProperties(0, 0, null));
            invalid(device.SetCursorProperties(0, 0, odd));
            ok(device.SetCursorProperties(0, 0, good));
        }
        assertFalse(device.ShowCursor(true));
        assertTrue(device.ShowCursor(false));
    }

    @Test
    void strictModeThrowsTheReason() {
        recreate(Translator.provider(backends).create9(options().withStrict(true)), HARDWARE);
        try (IDirect3DTexture9 scratch = texture(D3DFMT_A8R8G8B8, D3DPOOL_SCRATCH)) {
            assertEquals(
                    "SetTexture: a D3DPOOL_SCRATCH texture cannot be bound",
                    fails(D3DERR_INVALIDCALL, () -> device.SetTexture(0, scratch)));
        }
        assertEquals(D3DERR_NOTAVAILABLE, d3d.CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_P8, D3DFMT_P8, false));
    }
}
