package org.d3d4j.replay.bindings.d3d8;

import static org.d3d4j.d3d8.D3D8.*;
import static org.d3d4j.d3dx.D3DXShader.D3DXAssembleShader;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.d3d4j.D3DOptions;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.replay.cli.Main;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Replay8Test {
    private static final int[] DECLARATION = {D3DVSD_STREAM(0), D3DVSD_REG(0, D3DVSDT_FLOAT2), D3DVSD_END()};

    @TempDir
    Path folder;

    @Test
    void handlesAndTokensAreMappedAndEveryResultAgrees() {
        Path trace = record(true);
        assertEquals("", run("replay", "--check", trace.toString()));
        // Without the first shaders and block, ours get other numbers than the recorded ones.
        String probe = run("replay", "--ignore-calls=2-4", "--probe", present(trace) + ":1,1", trace.toString());
        assertEquals(present(trace) + " 1 1 ff00ff00", probe.strip());
    }

    @Test
    void statsAndTheStateDumpKnowDirect3D8() {
        Path trace = record(false);
        assertTrue(run("stats", trace.toString()).contains("vs_1_1"));
        String state = run("replay", "--dump-state=" + present(trace), trace.toString());
        assertTrue(state.matches("(?s).*\"D3DRS_ZBIAS\": 3,.*"), state);
        assertTrue(state.contains("mov oPos"), state);
    }

    private Path record(boolean getters) {
        Path file = folder.resolve("eight.trace");
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = 8;
        parameters.BackBufferHeight = 8;
        parameters.BackBufferFormat = D3DFMT_X8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_COPY_VSYNC;
        parameters.Windowed = true;
        try (IDirect3D8 d3d = Direct3DCreate8(
                        D3D_SDK_VERSION, D3DOptions.fromSystemProperties().withRecording(file));
                IDirect3DDevice8 device =
                        d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_MIXED_VERTEXPROCESSING, parameters)) {
            device.CreateVertexShader(DECLARATION, null, 0);
            device.CreatePixelShader(D3DXAssembleShader("ps.1.1\nmov r0, c0"));
            device.CreateStateBlock(D3DSBT_ALL);
            int vertex =
                    device.CreateVertexShader(DECLARATION, D3DXAssembleShader("vs.1.1\nmov oPos, v0\nmov oD0, c3"), 0);
            int pixel = device.CreatePixelShader(D3DXAssembleShader("ps.1.1\nmov r0, v0"));
            device.BeginStateBlock();
            device.SetVertexShader(vertex);
            device.SetPixelShader(pixel);
            device.SetVertexShaderConstant(3, new float[] {0, 1, 0, 1}, 1);
            int block = device.EndStateBlock();
            device.ApplyStateBlock(block);
            device.SetRenderState(D3DRS_ZBIAS, 3);
            device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, new float[] {-1, 1, 3, 1, -1, -3}, 8);
            device.Present(null, null, null, null);
            if (getters) {
                askEverything(device, vertex, pixel, block);
            }
        }
        return file;
    }

    private static void askEverything(IDirect3DDevice8 device, int vertex, int pixel, int block) {
        assertEquals(vertex, device.GetVertexShader());
        assertEquals(pixel, device.GetPixelShader());
        assertArrayEquals(DECLARATION, device.GetVertexShaderDeclaration(vertex));
        device.GetVertexShaderFunction(vertex);
        device.GetPixelShaderFunction(pixel);
        device.GetVertexShaderConstant(3, 1);
        device.GetIndices();
        device.GetStreamSource(0);
        device.GetViewport();
        device.GetMaterial();
        device.GetCreationParameters();
        device.GetClipStatus();
        try (IDirect3DSurface8 back = device.GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO);
                IDirect3DSurface8 image = device.CreateImageSurface(4, 4, D3DFMT_X8R8G8B8)) {
            RECT[] rects = {new RECT(0, 0, 2, 2), new RECT(6, 6, 8, 8)};
            assertEquals(D3D_OK, device.CopyRects(back, rects, 2, image, new POINT[] {new POINT(0, 0), new POINT(2, 2)
            }));
            assertEquals(D3DERR_INVALIDCALL, device.CopyRects(back, rects, 2, image, null));
            image.GetDesc();
        }
        for (int round = 0; round < 2; round++) {
            device.CaptureStateBlock(block);
            device.DeleteStateBlock(block);
            device.DeleteVertexShader(vertex);
            device.DeletePixelShader(pixel);
        }
    }

    private static long present(Path file) {
        try (TraceReader trace = TraceReader.open(file)) {
            Call call = trace.next();
            while (!call.function().isPresent()) {
                call = trace.next();
            }
            return call.number();
        }
    }

    private static String run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(arguments, out, err);
        assertEquals(0, status, () -> out.toString(StandardCharsets.UTF_8) + err.toString(StandardCharsets.UTF_8));
        return out.toString(StandardCharsets.UTF_8);
    }
}
