package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.*;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.draw.Renderer;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.state.Dirty;
import org.d3d4j.translator.state.DriverCodes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever came before, a draw hands the backend what a renderer with no history would. A missed dirty bit fails this. */
class StaleStateTest {
    private static final int DRAWS = 1500;
    private static final int[] VALUES = {
        0, 0, 0, 1, 1, 1, 2, 3, 4, 5, 14, FtoDW(0.5f), DriverCodes.ATOC, DriverCodes.A2M1, DriverCodes.A2M0
    };
    /** Direct3D 9 has no states in the gap. */
    private static final int[] RENDER_STATES = IntStream.rangeClosed(D3DRS_ZENABLE, D3DRS_BLENDOPALPHA)
            .filter(state -> state <= D3DRS_TEXTUREFACTOR || state >= D3DRS_WRAP0)
            .toArray();

    private static final int[] FORMATS = {
        D3DFVF_XYZ,
        D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX2,
        D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_PSIZE | D3DFVF_DIFFUSE | D3DFVF_SPECULAR,
        D3DFVF_XYZB3 | D3DFVF_LASTBETA_UBYTE4 | D3DFVF_NORMAL | D3DFVF_TEX1,
        D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1
    };
    private static final int[] TRANSFORMS = {
        D3DTS_WORLD, D3DTS_WORLD1, D3DTS_WORLD + 9, D3DTS_VIEW, D3DTS_PROJECTION, D3DTS_TEXTURE0, D3DTS_TEXTURE1
    };

    private final RecordingBackend backend = new RecordingBackend();
    private final IDirect3D9 d3d = Translator.provider(backend.asFactory()).create9(DeviceFixture.options());
    private final Device9 device =
            (Device9) d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, DeviceFixture.HARDWARE, DeviceFixture.parameters());
    private final List<IUnknown> owned = new ArrayList<>();
    private final Random random = new Random();

    private final List<IDirect3DBaseTexture9> textures = List.of(
            texture(0, 0, D3DFMT_A8R8G8B8),
            texture(1, 0, D3DFMT_L8),
            texture(1, D3DUSAGE_DEPTHSTENCIL, D3DFMT_D16),
            own(device.CreateCubeTexture(4, 0, 0, D3DFMT_DXT1, D3DPOOL_MANAGED)),
            own(device.CreateVolumeTexture(4, 4, 4, 1, 0, D3DFMT_V8U8, D3DPOOL_MANAGED)));
    private final List<IDirect3DSurface9> targets = List.of(
            own(device.GetRenderTarget(0)),
            own(device.CreateRenderTarget(32, 32, D3DFMT_R32F, 0, 0, false)),
            own(device.CreateRenderTarget(96, 96, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, false)),
            own(device.CreateRenderTarget(8, 8, Formats.NULL, 0, 0, false)),
            own(device.CreateRenderTarget(80, 80, Formats.NULL, 0, 0, false)));
    private final List<IDirect3DSurface9> depthBuffers = List.of(
            own(device.GetDepthStencilSurface()),
            own(device.CreateDepthStencilSurface(40, 40, D3DFMT_D16, 0, 0, false)),
            own(device.CreateDepthStencilSurface(96, 96, D3DFMT_D24S8, D3DMULTISAMPLE_4_SAMPLES, 0, false)));
    private final List<IDirect3DVertexShader9> vertexShaders = List.of(
            vertexShader("vs_1_1\ndcl_position v0\nadd oPos, v0, c0"),
            vertexShader("vs_2_0\ndcl_position v0\ndcl_color v1\nadd oPos, v0, c3\nmov oT0, v1\nmov oFog, c1.x"));
    private final List<IDirect3DPixelShader9> pixelShaders = List.of(
            pixelShader("ps_1_1\ntex t0\ntexbem t1, t0\nmad r0, t1, c0, v1"),
            pixelShader("ps_2_0\ndcl t1\ndcl_2d s1\ntexld r0, t1, s1\nmov oC0, r0\nmov oC1, c2"),
            pixelShader("ps_3_0\ndcl_normal v0\ndcl_texcoord v1\nadd oC0, v0, v1"));
    private final IDirect3DVertexBuffer9 processed =
            own(device.CreateVertexBuffer(256, 0, D3DFVF_XYZRHW | D3DFVF_DIFFUSE, D3DPOOL_SYSTEMMEM));
    private final IDirect3DStateBlock9 saved = own(device.CreateStateBlock(D3DSBT_ALL));

    @AfterEach
    void release() {
        owned.forEach(IUnknown::Release);
        assertEquals(0, device.Release());
        d3d.Release();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aDrawDependsOnTheStateAlone(long seed) {
        random.setSeed(seed);
        ByteBuffer vertices = ByteBuffer.allocate(4 * 64);
        int type = D3DPT_TRIANGLELIST;
        int visible = 0;
        device.SetFVF(pick(FORMATS));
        for (int draw = 0; draw < DRAWS; draw++) {
            // One change at a time is the sharpest test, as another's dirty bits can hide a missing one.
            for (int changes = random.nextInt(4) == 0 ? 8 : 1; changes > 0; changes--) {
                change();
            }
            type = random.nextInt(16) == 0 ? 1 + random.nextInt(D3DPT_TRIANGLEFAN) : type;
            assertEquals(D3D_OK, device.DrawPrimitiveUP(type, 1, vertices, 64));
            Map<String, Object> seasoned = backend.takeDraw();
            device.state().dirty = Dirty.ALL;
            new Renderer(device.state(), device.context()).drawUser(type, 1, vertices, 64);
            Map<String, Object> fresh = backend.takeDraw();
            assertEquals(fresh.keySet(), seasoned.keySet(), "draw " + draw);
            for (Map.Entry<String, Object> part : fresh.entrySet()) {
                assertEquals(part.getValue(), seasoned.get(part.getKey()), part.getKey() + " of draw " + draw);
            }
            visible += fresh.isEmpty() ? 0 : 1;
        }
        assertTrue(visible > DRAWS / 2, "most draws reach the backend");
    }

    private void change() {
        int stage = random.nextInt(2);
        switch (random.nextInt(40)) {
            case 0 -> device.SetFVF(pick(FORMATS));
            case 1 -> device.SetTexture(stage, random.nextInt(5) == 0 ? null : pick(textures));
            case 2 -> pick(textures).SetLOD(random.nextInt(3));
            case 3 -> device.SetRenderTarget(stage, random.nextInt(3) == 0 ? null : pick(targets));
            case 4 -> device.SetDepthStencilSurface(random.nextInt(5) == 0 ? null : pick(depthBuffers));
            case 5 -> device.SetVertexShader(random.nextInt(3) == 0 ? pick(vertexShaders) : null);
            case 6 -> device.SetPixelShader(random.nextInt(3) == 0 ? pick(pixelShaders) : null);
            case 7 -> device.SetViewport(new D3DVIEWPORT9(stage, 0, 20 + random.nextInt(40), 40, number() / 2, 0.75f));
            case 8 -> device.SetScissorRect(new RECT(stage, 1, 10 + random.nextInt(60), 30));
            case 9, 10 ->
                device.SetTransform(
                        pick(TRANSFORMS), new D3DMATRIX(1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, stage, number(), 0, 0, 1));
            case 11 -> changeLighting();
            case 12 -> changeVector(random.nextInt(4), new float[] {number(), 0, 1, number()});
            case 13 -> interrupt();
            case 14, 15, 16 ->
                device.SetSamplerState(
                        stage, 1 + random.nextInt(13), random.nextInt(8) == 0 ? DriverCodes.GET4 : pick(VALUES));
            case 17, 18, 19, 20 -> device.SetTextureStageState(stage, 1 + random.nextInt(32), random.nextInt(7));
            case 21 -> device.SetTextureStageState(stage, D3DTSS_TEXCOORDINDEX, random.nextInt(5) << 16);
            case 22 -> device.SetTextureStageState(stage, D3DTSS_TEXTURETRANSFORMFLAGS, pick(0, 2, 256, 259));
            case 23 -> device.SetRenderState(pick(D3DRS_ADAPTIVETESS_Y, D3DRS_POINTSIZE), pick(VALUES));
            default -> device.SetRenderState(pick(RENDER_STATES), pick(VALUES));
        }
    }

    private void changeLighting() {
        D3DLIGHT9 light = new D3DLIGHT9();
        light.Type = D3DLIGHT_POINT + random.nextInt(3);
        light.Direction.set(number(), 0, 1);
        light.Attenuation0 = 1;
        D3DMATERIAL9 material = new D3DMATERIAL9();
        material.Power = number();
        switch (random.nextInt(3)) {
            case 0 -> device.SetLight(random.nextInt(3), light);
            case 1 -> device.LightEnable(random.nextInt(3), random.nextBoolean());
            default -> device.SetMaterial(material);
        }
    }

    private void changeVector(int index, float[] vector) {
        switch (random.nextInt(3)) {
            case 0 -> device.SetClipPlane(index, vector);
            case 1 -> device.SetVertexShaderConstantF(index, vector, 1);
            default -> device.SetPixelShaderConstantF(index, vector, 1);
        }
    }

    /** Calls that use the renderer, or change its state, in other ways than a setter and a draw do. */
    private void interrupt() {
        switch (random.nextInt(5)) {
            case 0 -> device.Present(null, null, null, null);
            case 1 -> device.Clear(0, null, D3DCLEAR_TARGET, 0, 1, 0);
            case 2 -> {
                device.SetStreamSource(0, processed, 0, 64);
                device.ProcessVertices(0, 0, 1, processed, null, 0);
            }
            case 3 -> saved.Capture();
            default -> {
                saved.Apply();
                device.SetFVF(pick(FORMATS));
            }
        }
    }

    private float number() {
        return random.nextInt(3) / 2f;
    }

    private int pick(int... values) {
        return values[random.nextInt(values.length)];
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private <T extends IUnknown> T own(T object) {
        owned.add(object);
        return object;
    }

    private IDirect3DTexture9 texture(int levels, int usage, int format) {
        return own(device.CreateTexture(8, 8, levels, usage, format, usage == 0 ? D3DPOOL_MANAGED : D3DPOOL_DEFAULT));
    }

    private IDirect3DVertexShader9 vertexShader(String assembly) {
        return own(device.CreateVertexShader(DeviceFixture.shader(assembly)));
    }

    private IDirect3DPixelShader9 pixelShader(String assembly) {
        return own(device.CreatePixelShader(DeviceFixture.shader(assembly)));
    }
}
