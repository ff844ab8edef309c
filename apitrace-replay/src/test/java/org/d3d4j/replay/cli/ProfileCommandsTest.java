package org.d3d4j.replay.cli;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileCommandsTest {
    @TempDir
    Path folder = Path.of("");

    private record Result(int status, List<String> out, String err) {}

    @Test
    void replayListsOnlyTheDrawsThatTheProfileCannotDo() {
        String trace = record();
        Result full = run("replay", "--profile", "full", trace);
        assertEquals(new Result(0, List.of("0 of 2 draws are beyond the profile full"), ""), full);

        Result wince = run("replay", "--profile", "wince", trace);
        assertEquals(1, wince.status);
        assertEquals(
                List.of(
                        "IDirect3DDevice9::DrawPrimitiveUP: Texture stage 0 needs D3DTEXOPCAPS_BUMPENVMAP, which the caps"
                                + " lack (D3DERR_UNSUPPORTEDCOLOROPERATION)",
                        "of 2 draws are beyond the profile wince"),
                wince.out.stream().map(line -> line.replaceFirst("\\d+ ", "")).toList());
    }

    @Test
    void infoNamesTheDriverAndItsOutputIsAProfile() throws IOException {
        Result info = run("info", "--profile", "sm1");
        assertTrue(info.out.get(1).matches("# OpenGL renderer: \\S.*"), info.out.get(1));
        assertTrue(info.out.contains("PixelShaderVersion = 1.1"));
        Path file = Files.write(folder.resolve("card.profile"), info.out);
        assertEquals(info, run("info", "--profile", file.toString()));
    }

    @Test
    void aBadProfileIsOneLineAndStatusTwo() throws IOException {
        Path file = Files.writeString(folder.resolve("card.profile"), "\nMaxStreams = many");
        for (Result result : List.of(
                run("info", "--profile", file.toString()), run("replay", "--profile", file.toString(), record()))) {
            assertEquals(2, result.status);
            assertEquals(1, result.err.lines().count());
            assertTrue(result.err.contains("card.profile, line 2: MaxStreams"), result.err);
        }
    }

    /** A plain draw, then a bump-mapped one. */
    private String record() {
        Path file = folder.resolve("bump.trace");
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.SwapEffect = D3DSWAPEFFECT_COPY;
        parameters.Windowed = true;
        try (IDirect3D9 d3d = Direct3DCreate9(
                        D3D_SDK_VERSION, D3DOptions.fromSystemProperties().withRecording(file));
                IDirect3DDevice9 device = d3d.CreateDevice(
                        0, D3DDEVTYPE_HAL, HWND.offscreen(8, 8), D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters);
                IDirect3DTexture9 bumps = device.CreateTexture(1, 1, 1, 0, D3DFMT_V8U8, D3DPOOL_MANAGED)) {
            bumps.LockRect(0, null, 0).pBits.putShort((short) 1);
            bumps.UnlockRect(0);
            device.SetFVF(D3DFVF_XYZ);
            device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, new float[9], 12);
            device.SetTexture(0, bumps);
            device.SetTexture(1, bumps);
            device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_BUMPENVMAP);
            device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
            device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, new float[9], 12);
        }
        return file.toString();
    }

    private static Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(arguments, out, err);
        return new Result(
                status, out.toString(StandardCharsets.UTF_8).lines().toList(), err.toString(StandardCharsets.UTF_8));
    }
}
