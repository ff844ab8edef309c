package org.d3d4j.gl.shader;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Runs each row of {@code instructions.csv}, which describes the state set up here, and reads r0 from a pixel. */
class InstructionTest {
    private static final float[] CONSTANTS = {
        0.25f, -0.5f, 2, 4, 3, 0.5f, -1, 0.125f, 0, 1, -2.5f, 1.5f, 1, 2, 3, 4, 5, 6, 7, 8, -1, 0, 1, 0, 0.5f, 0.5f,
        0.5f, 0.5f
    };
    private static final String VARYINGS = """
            def c10, 0.25, 0.5, 0.75, 2
            def c11, 0.5, 0.25, 0.125, 0.25
            def c12, 0.25, 0.25, 0.5, 0.5
            def c13, 0.75, 0.125, 0.25, 0.125
            def c14, 1, 0.5, 0.25, 0.75
            mov oPos, v0
            mov oT0, c10
            mov oT1, c11
            mov oT2, c12
            mov oT3, c13
            mov oD0, c14
            """;
    private static final String VERTEX_2 = "vs_2_0 dcl_position v0\n";
    private static final String VERTEX_3 = """
            vs_3_0 dcl_position v0
            #define oPos o0
            #define oT0 o1
            #define oT1 o2
            #define oT2 o3
            #define oT3 o4
            #define oD0 o5
            dcl_position oPos dcl_texcoord0 oT0 dcl_texcoord1 oT1 dcl_texcoord2 oT2 dcl_texcoord3 oT3 dcl_color oD0
            """;
    private static final String VERTEX_END = " mov oPos, v0 mov oT0, r0";
    private static final int SIZE = 4;
    private static final int VOLUME_SIZE = 16;

    private static Scene scene;
    private static IDirect3DDevice9 device;

    @BeforeAll
    static void setUp() {
        scene = new Scene();
        device = scene.device;
        try (IDirect3DSurface9 target =
                device.CreateRenderTarget(SIZE, SIZE, D3DFMT_A32B32G32R32F, D3DMULTISAMPLE_NONE, 0, true)) {
            device.SetRenderTarget(0, target);
        }
        device.SetVertexShaderConstantF(0, CONSTANTS, CONSTANTS.length / 4);
        device.SetVertexShaderConstantF(255, new float[] {9, 9, 9, 9}, 1);
        device.SetPixelShaderConstantF(0, CONSTANTS, CONSTANTS.length / 4);
        int[] counters = {3, 1, 2, 0, 1000, 0, 1, 0};
        device.SetVertexShaderConstantI(0, counters, 2);
        device.SetPixelShaderConstantI(0, counters, 2);
        device.SetVertexShaderConstantB(14, new boolean[] {false, true}, 2);
        device.SetPixelShaderConstantB(14, new boolean[] {false, true}, 2);
        float[] bump = {0.5f, 0.25f, 0.125f, 0.5f};
        for (int i = 0; i < bump.length; i++) {
            device.SetTextureStageState(1, D3DTSS_BUMPENVMAT00 + i, FtoDW(bump[i]));
        }
        device.SetTextureStageState(1, D3DTSS_BUMPENVLSCALE, FtoDW(0.5f));
        device.SetTextureStageState(1, D3DTSS_BUMPENVLOFFSET, FtoDW(0.25f));
        bindIdentityVolume();
        bindLevels();
    }

    @AfterAll
    static void tearDown() {
        scene.close();
    }

    @ParameterizedTest(name = "{1}")
    @CsvFileSource(resources = "instructions.csv", delimiter = '|')
    void computes(String versions, String code, String expected) {
        for (String version : versions.split(" ", -1)) {
            switch (version) {
                case "vs_3_0" ->
                    Shaders.bind(device, VERTEX_3 + ending(code, VERTEX_END), "ps_3_0 dcl_texcoord v0 mov oC0, v0");
                case "vs_1_1", "vs_2_0", "vs_2_x" ->
                    Shaders.bind(
                            device,
                            version + " dcl_position v0 " + ending(code, VERTEX_END),
                            "ps_2_0 dcl t0 mov oC0, t0");
                default ->
                    Shaders.bind(
                            device,
                            (version.equals("ps_3_0") ? VERTEX_3 : VERTEX_2) + VARYINGS,
                            version + " " + ending(code, version.startsWith("ps_1") ? "" : " mov oC0, r0"));
            }
            scene.clear(0xff0000ff);
            scene.quad(0);
            check(version, expected, code.contains("tex") ? 0.01 : 0.0005);
        }
    }

    /** Adds instructions to the end of the main routine. */
    private static String ending(String code, String end) {
        return code.contains(" ret ") ? code.replaceFirst(" ret ", end + " ret ") : code + end;
    }

    private static void check(String version, String expected, double tolerance) {
        float[] actual = new float[4];
        try (IDirect3DSurface9 target = device.GetRenderTarget(0)) {
            D3DLOCKED_RECT lock = target.LockRect(null, D3DLOCK_READONLY);
            lock.pBits.asFloatBuffer().get(lock.Pitch / 2 + 4, actual);
            target.UnlockRect();
        }
        String[] values = expected.replace("max", "3.4028235e38").split(" ", -1);
        for (int i = 0; i < actual.length; i++) {
            double value = Double.parseDouble(values[values.length == 1 ? 0 : i]);
            assertTrue(
                    Math.abs(actual[i] - value) <= tolerance * Math.max(1, Math.abs(value)),
                    version + ": expected " + expected + ", got " + Arrays.toString(actual));
        }
    }

    private static void bindIdentityVolume() {
        try (IDirect3DVolumeTexture9 volume = device.CreateVolumeTexture(
                VOLUME_SIZE, VOLUME_SIZE, VOLUME_SIZE, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)) {
            D3DLOCKED_BOX box = volume.LockBox(0, null, 0);
            for (int z = 0; z < VOLUME_SIZE; z++) {
                for (int y = 0; y < VOLUME_SIZE; y++) {
                    for (int x = 0; x < VOLUME_SIZE; x++) {
                        int texel = D3DCOLOR_ARGB(191, 16 * x + 8, 16 * y + 8, 16 * z + 8);
                        box.pBits.putInt(z * box.SlicePitch + y * box.RowPitch + 4 * x, texel);
                    }
                }
            }
            volume.UnlockBox(0);
            for (int sampler = 0; sampler < 4; sampler++) {
                device.SetTexture(sampler, volume);
                device.SetSamplerState(sampler, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
                for (int axis = D3DSAMP_ADDRESSU; axis <= D3DSAMP_ADDRESSW; axis++) {
                    device.SetSamplerState(sampler, axis, D3DTADDRESS_CLAMP);
                }
            }
        }
    }

    private static void bindLevels() {
        try (IDirect3DTexture9 texture = device.CreateTexture(4, 4, 3, 0, D3DFMT_R32F, D3DPOOL_MANAGED)) {
            for (int level = 0; level < 3; level++) {
                ByteBuffer texels = texture.LockRect(level, null, 0).pBits;
                for (int at = 0; at + 4 <= texels.limit(); at += 4) {
                    texels.putFloat(at, 10 + level);
                }
                texture.UnlockRect(level);
            }
            for (int sampler : new int[] {15, D3DVERTEXTEXTURESAMPLER3}) {
                assertEquals(D3D_OK, device.SetTexture(sampler, texture));
                device.SetSamplerState(sampler, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
            }
        }
    }
}
