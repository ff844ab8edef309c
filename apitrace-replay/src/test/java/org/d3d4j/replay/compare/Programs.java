package org.d3d4j.replay.compare;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DOptions;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceReader;

/** Records a small program: each frame clears, then draws four textured columns. */
final class Programs {
    static final int SIZE = 32;

    private static final int FVF = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;
    private static final int TEXEL = 0xff80c040;

    private Programs() {}

    /** What a port does otherwise, before the draw of a column. Returns whether that draw is still to be made. */
    interface Change {
        boolean before(IDirect3DDevice9 device, int frame, int column);
    }

    static Path record(Path file, int frames) {
        return record(file, frames, (device, frame, column) -> true);
    }

    static Path record(Path file, int frames, Change change) {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = SIZE;
        parameters.BackBufferHeight = SIZE;
        parameters.BackBufferFormat = D3DFMT_X8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        try (IDirect3D9 d3d = Direct3DCreate9(
                        D3D_SDK_VERSION, D3DOptions.fromSystemProperties().withRecording(file));
                IDirect3DDevice9 device =
                        d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters)) {
            bind(device, TEXEL);
            device.SetFVF(FVF);
            for (int frame = 0; frame < frames; frame++) {
                device.Clear(0, null, D3DCLEAR_TARGET, 0x10 * frame, 1, 0);
                for (int column = 0; column < 4; column++) {
                    device.SetTextureStageState(0, D3DTSS_COLORARG2, D3DTA_DIFFUSE);
                    if (change.before(device, frame, column)) {
                        draw(device, 8 * column, 8);
                    }
                }
                device.Present(null, null, null, null);
            }
        }
        return file;
    }

    /** The first frame of the same program, in Direct3D 8. */
    static Path recordOriginal(Path file) {
        var parameters = new org.d3d4j.d3d8.D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = SIZE;
        parameters.BackBufferHeight = SIZE;
        parameters.BackBufferFormat = D3DFMT_X8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        try (IDirect3D8 d3d = D3D8.Direct3DCreate8(
                        D3D8.D3D_SDK_VERSION, D3DOptions.fromSystemProperties().withRecording(file));
                IDirect3DDevice8 device =
                        d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters);
                IDirect3DTexture8 texture = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)) {
            texture.LockRect(0, null, 0).pBits.putInt(0, TEXEL);
            texture.UnlockRect(0);
            device.SetTexture(0, texture);
            device.SetVertexShader(FVF);
            device.SetTextureStageState(0, D3DTSS_COLORARG2, D3DTA_DIFFUSE);
            device.Clear(0, null, D3DCLEAR_TARGET, 0, 1, 0);
            for (int column = 0; column < 4; column++) {
                device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, strip(8 * column, 8), 28);
            }
            device.Present(null, null, null, null);
        }
        return file;
    }

    static void bind(IDirect3DDevice9 device, int texel) {
        try (IDirect3DTexture9 texture = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)) {
            texture.LockRect(0, null, 0).pBits.putInt(0, texel);
            texture.UnlockRect(0);
            device.SetTexture(0, texture);
        }
    }

    static void draw(IDirect3DDevice9 device, int left, int width) {
        device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, strip(left, width), 28);
    }

    /** The numbers of a capture's calls to one method. */
    static List<Long> calls(Path capture, String method) {
        List<Long> numbers = new ArrayList<>();
        try (TraceReader trace = TraceReader.open(capture)) {
            for (Call call = trace.next(); call != null; call = trace.next()) {
                if (call.function().method().equals(method)) {
                    numbers.add(call.number());
                }
            }
        }
        return numbers;
    }

    private static int[] strip(int left, int width) {
        int[] vertices = new int[28];
        for (int corner = 0; corner < 4; corner++) {
            int[] vertex = {
                FtoDW(left + width * (corner & 1) - 0.5f), FtoDW(16 * (corner >> 1) - 0.5f), 0, FtoDW(1), 0xffc0c0c0
            };
            System.arraycopy(vertex, 0, vertices, 7 * corner, vertex.length);
        }
        return vertices;
    }
}
