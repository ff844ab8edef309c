package org.d3d4j.replay.record;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.GUID;
import org.d3d4j.HANDLE;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    private static final int FVF = D3DFVF_XYZRHW | D3DFVF_TEX1;
    /** One triangle that covers the target, with texture coordinates from 0 to 1 across it. */
    private static final float[] TRIANGLE = {-.5f, -.5f, 0, 1, 0, 0, 3.5f, -.5f, 0, 1, 2, 0, -.5f, 3.5f, 0, 1, 0, 2};

    private Path file;

    @BeforeEach
    void name(@TempDir Path folder) {
        file = folder.resolve("a recording.trace");
    }

    @Test
    void apitracePrintsTheTracersNames() {
        record(device -> {
            device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_MODULATE2X);
            device.SetRenderState(D3DRS_ZWRITEENABLE, FALSE);
            device.SetFVF(D3DFVF_XYZRHW | D3DFVF_TEX3 | D3DFVF_TEXCOORDSIZE3(1));
            device.GetSamplerState(0, D3DSAMP_ADDRESSU);
            device.DrawPrimitiveUP(D3DPT_LINESTRIP, 2, new float[100], 44);
            assertThrows(D3DException.class, () -> device.GetLight(5));
            try (IDirect3DVertexBuffer9 buffer = device.CreateVertexBuffer(64, 0, 0, D3DPOOL_MANAGED)) {
                buffer.Lock(8, 16, D3DLOCK_NOSYSLOCK);
                buffer.Unlock();
            }
        });
        String expected = """
                IDirect3DDevice9::SetTextureStageState(this = 0x1010, Stage = 1, Type = D3DTSS_COLOROP, \
                Value = D3DTOP_MODULATE2X) = D3D_OK
                IDirect3DDevice9::SetRenderState(this = 0x1010, State = D3DRS_ZWRITEENABLE, Value = FALSE) = D3D_OK
                IDirect3DDevice9::SetFVF(this = 0x1010, FVF = D3DFVF_XYZRHW | D3DFVF_TEX3 | D3DFVF_TEXCOORDSIZE3(1)) \
                = D3D_OK
                IDirect3DDevice9::GetSamplerState(this = 0x1010, Sampler = 0, Type = D3DSAMP_ADDRESSU, \
                pValue = &D3DTADDRESS_WRAP) = D3D_OK
                IDirect3DDevice9::DrawPrimitiveUP(this = 0x1010, PrimitiveType = D3DPT_LINESTRIP, PrimitiveCount = 2, \
                pVertexStreamZeroData = blob(132), VertexStreamZeroStride = 44) = D3D_OK
                IDirect3DDevice9::GetLight(this = 0x1010, Index = 5, pLight = ?) = D3DERR_INVALIDCALL
                IDirect3DDevice9::CreateVertexBuffer(this = 0x1010, Length = 64, Usage = 0x0, FVF = 0x0, \
                Pool = D3DPOOL_MANAGED, ppVertexBuffer = &0x1020, pSharedHandle = NULL) = D3D_OK
                IDirect3DVertexBuffer9::Lock(this = 0x1020, OffsetToLock = 8, SizeToLock = 16, ppbData = &0x40000000, \
                Flags = D3DLOCK_NOSYSLOCK) = D3D_OK
                memcpy(dest = 0x40000000, src = blob(16), n = 16) // fake
                IDirect3DVertexBuffer9::Unlock(this = 0x1020) = D3D_OK
                """;
        List<String> calls = Recordings.dump(file);
        assertEquals("Direct3DCreate9(SDKVersion = 32) = 0x1000", calls.get(0));
        assertEquals(expected.lines().toList(), calls.subList(3, 13));
    }

    @Test
    void whatIsWrittenThroughLocksReplays() {
        record(device -> {
            try (IDirect3DTexture9 texture = device.CreateTexture(2, 2, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                    IDirect3DSurface9 level = texture.GetSurfaceLevel(0);
                    IDirect3DVertexBuffer9 vertices = device.CreateVertexBuffer(72, 0, FVF, D3DPOOL_MANAGED)) {
                texture.LockRect(0, null, 0).pBits.asIntBuffer().put(new int[] {1, 2, 3, 4});
                level.UnlockRect();
                D3DLOCKED_RECT column = level.LockRect(new RECT(1, 0, 2, 2), 0);
                column.pBits.putInt(column.Pitch, 5).position(8);
                texture.UnlockRect(0);
                level.LockRect(null, D3DLOCK_READONLY).pBits.putInt(0, 6);
                level.UnlockRect();
                level.LockRect(null, D3DLOCK_READONLY);
                level.UnlockRect();

                ByteBuffer outer = vertices.Lock(0, 48, 0);
                vertices.Lock(48, 0, 0).asFloatBuffer().put(TRIANGLE, 12, 6);
                vertices.Unlock();
                outer.asFloatBuffer().put(TRIANGLE, 0, 12);
                vertices.Unlock();

                device.SetTexture(0, texture);
                device.SetFVF(FVF);
                device.SetStreamSource(0, vertices, 0, 24);
                device.DrawPrimitive(D3DPT_TRIANGLELIST, 0, 1);
                device.Present(null, null, null, null);
            }
        });
        assertArrayEquals(new int[] {6, 2, 3, 5}, Recordings.replay(file).get(0));
        assertEquals(
                List.of("16", "12", "16", "48", "24", "48"),
                Recordings.dump(file).stream()
                        .filter(call -> call.startsWith("memcpy"))
                        .map(call -> call.replaceAll(".*n = (\\d+).*", "$1"))
                        .toList());
    }

    @Test
    void theCallersMemoryReplays() {
        ByteBuffer texels = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN);
        texels.asIntBuffer().put(new int[] {0, 6, 7, 8, 9});
        HANDLE memory = new HANDLE(texels.position(4));
        try (IDirect3D9 d3d = Direct3DCreate9Ex(D3D_SDK_VERSION, Recordings.to(file));
                IDirect3DDevice9 device = createDevice(d3d);
                IDirect3DTexture9 source =
                        device.CreateTexture(2, 2, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM, memory);
                IDirect3DTexture9 texture = device.CreateTexture(2, 2, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT)) {
            device.UpdateTexture(source, texture);
            device.SetTexture(0, texture);
            device.SetFVF(FVF);
            device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, TRIANGLE, 24);
            device.Present(null, null, null, null);
        }
        assertArrayEquals(new int[] {6, 7, 8, 9}, Recordings.replay(file).get(0));
    }

    @Test
    void objectsKeepTheirIdentity() {
        record(device -> {
            IDirect3DTexture9 texture = device.CreateTexture(2, 2, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
            device.SetTexture(0, texture);
            assertEquals(0, texture.Release());
            for (int i = 0; i < 200; i++) {
                try (IDirect3DTexture9 other = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8, D3DPOOL_MANAGED)) {
                    other.GetSurfaceLevel(0).Release();
                }
            }
            try (IDirect3DBaseTexture9 bound = device.GetTexture(0);
                    IDirect3DDevice9 owner = bound.GetDevice();
                    IDirect3DVertexBuffer9 buffer = device.CreateVertexBuffer(4, 0, 0, D3DPOOL_MANAGED)) {
                assertSame(texture, bound);
                assertSame(device, owner);
                device.SetStreamSource(0, buffer, 0, 4);
                assertSame(buffer, device.GetStreamSource(0).pStreamData());
                bound.SetPrivateData(new GUID(1, 2), buffer, D3DSPD_IUNKNOWN);
                assertSame(buffer, bound.GetPrivateData(new GUID(1, 2), IUnknown.class));
                assertThrows(D3DException.class, () -> bound.GetPrivateData(new GUID(1, 2)));
                bound.FreePrivateData(new GUID(1, 2));
                buffer.Release();
                assertEquals(1, buffer.Release());
            }
        });
        Recordings.replay(file);
    }

    @Test
    void aProgramThatDiesLeavesItsFrames() {
        Path corpse = file.resolveSibling("corpse.trace");
        record(device -> {
            present(device, 1);
            present(device, 2);
            device.Clear(0, null, D3DCLEAR_TARGET, 3, 0, 0);
            assertEquals(corpse, assertDoesNotThrow(() -> Files.copy(file, corpse)));
        });
        assertEquals(List.of(1, 2), firstPixels(corpse));
    }

    @Test
    void aSecondEntryObjectContinuesTheFileUnlessItIsGone() throws IOException {
        record(device -> present(device, 1));
        record(device -> present(device, 2));
        assertEquals(List.of(1, 2), firstPixels(file));
        Files.delete(file);
        record(device -> present(device, 3));
        assertEquals(List.of(3), firstPixels(file));
    }

    @Test
    void threadsAreWrittenInTheOrderOfTheirEffects() {
        record(device -> {
            List<Thread> threads = IntStream.range(0, 4)
                    .mapToObj(n -> new Thread(() -> {
                        for (int i = 0; i < 500; i++) {
                            device.SetRenderState(D3DRS_TEXTUREFACTOR, n * 1000 + i);
                            device.GetRenderState(D3DRS_TEXTUREFACTOR);
                        }
                    }))
                    .toList();
            threads.forEach(Thread::start);
            threads.forEach(thread -> assertDoesNotThrow(() -> thread.join()));
        });
        assertEquals(4000 + 5, Recordings.dump(file).size());
        Recordings.replay(file);
    }

    @Test
    void aRefusedCallLeavesNoMark() {
        record(device -> {
            IDirect3DTexture9 texture = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8, D3DPOOL_MANAGED);
            texture.Release();
            assertThrows(IllegalStateException.class, () -> texture.GetLevelDesc(0));
        });
        assertTrue(Recordings.dump(file).stream().noneMatch(call -> call.contains("GetLevelDesc")));
    }

    @Test
    void apitraceDiffShowsOnlyWhatChanged() {
        Path first = file;
        record(device -> present(device, 1));
        file = file.resolveSibling("second.trace");
        record(device -> present(device, 2));
        String diff = Recordings.apitrace("diff", "--tool=diff", first.toString(), file.toString());
        List<String> changed =
                diff.lines().filter(line -> line.matches("[-+] .*")).toList();
        assertEquals(2, changed.size(), diff);
        assertTrue(changed.stream().allMatch(line -> line.contains("::Clear(")), diff);
    }

    @Test
    void aFileThatCannotBeWrittenIsNamed() {
        Path missing = file.resolveSibling("no folder/x.trace");
        D3DException e = assertThrows(D3DException.class, () -> Direct3DCreate9(32, Recordings.to(missing)));
        assertTrue(e.reason().startsWith("Cannot record to " + missing), e.reason());
    }

    private void record(Consumer<IDirect3DDevice9> program) {
        try (IDirect3D9 d3d = Direct3DCreate9(D3D_SDK_VERSION, Recordings.to(file));
                IDirect3DDevice9 device = createDevice(d3d)) {
            program.accept(device);
        }
    }

    private static IDirect3DDevice9 createDevice(IDirect3D9 d3d) {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = 2;
        parameters.BackBufferHeight = 2;
        parameters.BackBufferFormat = D3DFMT_A8R8G8B8;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        IDirect3DDevice9 device =
                d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters);
        device.BeginScene();
        return device;
    }

    private static void present(IDirect3DDevice9 device, int color) {
        device.Clear(0, null, D3DCLEAR_TARGET, color, 0, 0);
        device.Present(null, null, null, null);
    }

    private static List<Integer> firstPixels(Path trace) {
        return Recordings.replay(trace).stream().map(frame -> frame[0]).toList();
    }
}
