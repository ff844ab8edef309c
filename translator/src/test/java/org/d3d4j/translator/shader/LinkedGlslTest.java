package org.d3d4j.translator.shader;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DXShader.D3DXAssembleShader;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.BackendFactory;
import org.d3d4j.translator.backend.BackendInfo;
import org.d3d4j.translator.backend.NullBackend;
import org.d3d4j.translator.backend.ProgramSource;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.device.Direct3D9;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Draws with random shaders under random state, and has Khronos's reference compiler judge the linked GLSL. */
class LinkedGlslTest {
    private static final int DRAWS = Integer.getInteger("d3d4j.test.shaderDraws", 150);
    private static final int[] SWITCHES = {
        D3DRS_FOGENABLE,
        D3DRS_ALPHATESTENABLE,
        D3DRS_CLIPPLANEENABLE,
        D3DRS_POINTSPRITEENABLE,
        D3DRS_SRGBWRITEENABLE,
        D3DRS_FOGTABLEMODE,
        D3DRS_LIGHTING,
        D3DRS_WRAP0
    };

    private final Random random = new Random(4);
    private final Map<String, String> files = new LinkedHashMap<>();
    private int programs;

    private final BackendFactory recorder = new BackendFactory() {
        @Override
        public BackendInfo info() {
            return NullBackend.FACTORY.info();
        }

        @Override
        public Backend open(HWND window, boolean merging) {
            return new NullBackend() {
                @Override
                public int createProgram(ProgramSource source) {
                    files.put(programs + ".vert", source.vertex());
                    files.put(programs + ".frag", source.fragment());
                    if (source.geometry() != null) {
                        files.put(programs + ".geom", source.geometry());
                    }
                    return ++programs;
                }
            };
        }
    };

    @Test
    void whateverIsAcceptedCompiles(@TempDir Path folder) throws IOException, InterruptedException {
        try (IDirect3D9 d3d = new Direct3D9(recorder, D3DOptions.fromSystemProperties(), Dialect.D3D9);
                IDirect3DDevice9 device = createDevice(d3d);
                IDirect3DBaseTexture9 flat = device.CreateTexture(4, 4, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                IDirect3DBaseTexture9 cube = device.CreateCubeTexture(4, 0, 0, D3DFMT_R5G6B5, D3DPOOL_MANAGED);
                IDirect3DBaseTexture9 volume = device.CreateVolumeTexture(4, 4, 4, 0, 0, D3DFMT_L8, D3DPOOL_MANAGED);
                IDirect3DBaseTexture9 shadow =
                        device.CreateTexture(4, 4, 1, D3DUSAGE_DEPTHSTENCIL, D3DFMT_D24S8, D3DPOOL_DEFAULT)) {
            for (int draw = 0; draw < DRAWS; draw++) {
                bindShaders(device, draw);
                shuffleState(device, new IDirect3DBaseTexture9[] {null, flat, cube, volume, shadow});
                device.SetFVF(
                        (draw % 13 == 0 ? D3DFVF_XYZRHW : D3DFVF_XYZ | D3DFVF_NORMAL) | D3DFVF_DIFFUSE | D3DFVF_TEX2);
                int type = random.nextInt(4) == 0 ? D3DPT_POINTLIST : D3DPT_TRIANGLELIST;
                assertEquals(D3D_OK, device.DrawPrimitiveUP(type, 1, new float[48], 64));
            }
        }
        assertTrue(programs > DRAWS * 0.9, programs + " programs");
        validate(folder);
    }

    private static IDirect3DDevice9 createDevice(IDirect3D9 d3d) {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = 4;
        parameters.BackBufferHeight = 4;
        parameters.BackBufferFormat = D3DFMT_A8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        return d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters);
    }

    /** The cycles have no common factor, so every version meets every other, and fixed function. */
    private void bindShaders(IDirect3DDevice9 device, int draw) {
        Profile[] profiles = Profile.values();
        try (IDirect3DVertexShader9 vertex =
                        draw % 5 == 4 ? null : device.CreateVertexShader(tokens(profiles[draw % 5]));
                IDirect3DPixelShader9 pixel =
                        draw % 8 == 7 ? null : device.CreatePixelShader(tokens(profiles[4 + draw % 8]))) {
            device.SetVertexShader(vertex);
            device.SetPixelShader(pixel);
        }
    }

    /** A random shader, and then as much damage as the validator lets through. */
    private int[] tokens(Profile profile) {
        int[] tokens = D3DXAssembleShader(RandomShader.write(profile, random.nextLong()));
        for (int attempts = random.nextInt(60); attempts > 0; attempts--) {
            try {
                tokens = ShaderCode.parse(Mutations.damage(tokens, random), profile.isPixel(), Dialect.D3D9)
                        .tokens();
            } catch (MalformedShaderException refused) {
                assertTrue(refused.offset() >= 0);
            }
        }
        return tokens;
    }

    private void shuffleState(IDirect3DDevice9 device, IDirect3DBaseTexture9[] textures) {
        for (int state : SWITCHES) {
            device.SetRenderState(state, random.nextInt(2));
        }
        device.SetRenderState(D3DRS_ALPHAFUNC, 1 + random.nextInt(8));
        device.SetRenderState(D3DRS_SHADEMODE, D3DSHADE_FLAT + random.nextInt(2));
        for (int slot = 0; slot < 20; slot++) {
            int sampler = slot < 16 ? slot : D3DVERTEXTEXTURESAMPLER0 + slot - 16;
            device.SetTexture(sampler, textures[random.nextInt(textures.length)]);
            device.SetSamplerState(sampler, D3DSAMP_SRGBTEXTURE, random.nextInt(2));
        }
        device.SetTextureStageState(
                random.nextInt(4),
                D3DTSS_TEXTURETRANSFORMFLAGS,
                random.nextInt(2) * (D3DTTFF_PROJECTED | D3DTTFF_COUNT3));
    }

    private void validate(Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("glslangValidator"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), "#version 330 core\n" + file.getValue());
            command.add(file.getKey());
        }
        Process validator = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String report = new String(validator.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, validator.waitFor(), () -> firstFailure(report));
    }

    /** The report names each file before its errors. */
    private String firstFailure(String report) {
        String file = "";
        for (String line : report.lines().toList()) {
            if (line.startsWith("ERROR")) {
                return file + ": " + line + "\n" + files.get(file);
            }
            file = files.containsKey(line) ? line : file;
        }
        return report;
    }
}
