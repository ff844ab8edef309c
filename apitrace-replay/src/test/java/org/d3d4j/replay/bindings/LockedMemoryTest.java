package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ref;
import static org.d3d4j.replay.testing.Capture.struct;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.translator.format.Formats;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recorded writes reach the right bytes whatever pitch the capturing driver had. */
class LockedMemoryTest {
    private static final Address OBJECT = new Address(0x5000);
    private static final long BITS = 0xffff_8000_0000_0000L;
    private static final byte PADDING = -1;

    private final Capture capture = Capture.withDevice();
    private final Player player = Capture.player();

    @AfterEach
    void release() {
        player.close();
    }

    private <T> T replay(Class<T> type) {
        player.play(capture.reader());
        assertEquals(List.of(), player.problems());
        return type.cast(player.object(OBJECT.value()));
    }

    /** Rows filled with 1, 2, 3 and so on from {@code first}, with padding up to the pitch between them. */
    private static byte[] rows(int count, int rowBytes, int pitch, int first) {
        byte[] bytes = new byte[(count - 1) * pitch + rowBytes];
        Arrays.fill(bytes, PADDING);
        for (int row = 0; row < count; row++) {
            Arrays.fill(bytes, row * pitch, row * pitch + rowBytes, (byte) (first + row));
        }
        return bytes;
    }

    private static void assertRun(ByteBuffer memory, int from, int count, int value) {
        for (int i = from; i < from + count; i++) {
            assertEquals(value, memory.get(i), "byte " + i);
        }
    }

    /** The rectangle is in texels, and its bytes and rows in memory follow. */
    @ParameterizedTest
    @CsvSource({
        // format, recorded pitch, rectangle, our pitch, first byte, row bytes, first row, rows
        "21,        256, 0, 0, 16, 16, 64,  0, 64, 0, 16",
        "21,        256, 2, 3,  7,  9, 64,  8, 20, 3,  6",
        "21,         64, 2, 3,  7,  9, 64,  8, 20, 3,  6",
        "21,         20, 2, 3,  7,  9, 64,  8, 20, 3,  6",
        "23,         48, 15, 0, 16, 16, 32, 30,  2, 0, 16",
        "827611204, 128, 0, 0, 16, 16, 32,  0, 32, 0,  4",
        "894720068, 128, 4, 8, 12, 16, 64, 16, 32, 2,  2"
    })
    void translatesThePitchOfARectangle(
            int format,
            int pitch,
            int left,
            int top,
            int right,
            int bottom,
            int ourPitch,
            int x,
            int rowBytes,
            int y,
            int count) {
        capture.device("CreateTexture", 16, 16, 1, 0, format, D3DPOOL_MANAGED, ref(OBJECT), null);
        capture.call(
                "IDirect3DTexture9::LockRect",
                0,
                OBJECT,
                0,
                ref(struct(pitch, new Address(BITS))),
                ref(struct(left, top, right, bottom)),
                0);
        byte[] written = rows(count, rowBytes, pitch, 1);
        // In two pieces that split a row, and with an overrun.
        capture.memcpy(BITS, Arrays.copyOf(written, pitch + 1));
        capture.memcpy(BITS + pitch + 1, Arrays.copyOfRange(written, pitch + 1, written.length + 999));
        capture.call("IDirect3DTexture9::UnlockRect", 0, OBJECT, 0);

        ByteBuffer memory = replay(IDirect3DTexture9.class).LockRect(0, null, D3DLOCK_READONLY).pBits;
        for (int row = 0; row < (format > 255 ? 4 : 16); row++) {
            assertRun(memory, row * ourPitch, x, 0);
            assertRun(memory, row * ourPitch + x, rowBytes, row >= y && row < y + count ? row - y + 1 : 0);
            assertRun(memory, row * ourPitch + x + rowBytes, ourPitch - x - rowBytes, 0);
        }
    }

    @Test
    void translatesBothPitchesOfABox() {
        capture.device("CreateVolumeTexture", 4, 4, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, ref(OBJECT), null);
        capture.call(
                "IDirect3DVolumeTexture9::LockBox",
                0,
                OBJECT,
                0,
                ref(struct(32, 200, new Address(BITS))),
                ref(struct(1, 1, 3, 3, 2, 4)),
                0);
        byte[] written = Arrays.copyOf(rows(2, 8, 32, 1), 240);
        System.arraycopy(rows(2, 8, 32, 3), 0, written, 200, 40);
        capture.memcpy(BITS, written);
        capture.call("IDirect3DVolumeTexture9::UnlockBox", 0, OBJECT, 0);

        D3DLOCKED_BOX locked = replay(IDirect3DVolumeTexture9.class).LockBox(0, null, D3DLOCK_READONLY);
        for (int row = 0; row < 4; row++) {
            int start = (2 + row / 2) * locked.SlicePitch + (1 + row % 2) * locked.RowPitch;
            assertRun(locked.pBits, start, 4, 0);
            assertRun(locked.pBits, start + 4, 8, row + 1);
            assertRun(locked.pBits, start + 12, 4, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"8", "32"})
    void atiBlocksFollowEachOtherThoughThePitchCountsTexels(int pitch) {
        capture.device("CreateTexture", 8, 8, 1, 0, Formats.ATI2, D3DPOOL_MANAGED, ref(OBJECT), null);
        capture.call("IDirect3DTexture9::LockRect", 0, OBJECT, 0, ref(struct(pitch, new Address(BITS))), null, 0);
        capture.memcpy(BITS, Arrays.copyOf(rows(2, 32, 32, 1), pitch * 8));
        capture.call("IDirect3DTexture9::UnlockRect", 0, OBJECT, 0);

        ByteBuffer memory = replay(IDirect3DTexture9.class).LockRect(0, null, D3DLOCK_READONLY).pBits;
        assertRun(memory, 0, 32, 1);
        assertRun(memory, 32, 32, 2);
    }

    @Test
    void chromaPlanesHaveHalfThePitch() {
        capture.device("CreateOffscreenPlainSurface", 8, 2, Formats.YV12, D3DPOOL_DEFAULT, ref(OBJECT), null);
        capture.call("IDirect3DSurface9::LockRect", 0, OBJECT, ref(struct(32, new Address(BITS))), null, 0);
        capture.memcpy(BITS, rows(2, 8, 32, 1));
        capture.memcpy(BITS + 64, rows(2, 4, 16, 3));
        capture.call("IDirect3DSurface9::UnlockRect", 0, OBJECT);

        D3DLOCKED_RECT locked = replay(IDirect3DSurface9.class).LockRect(null, D3DLOCK_READONLY);
        assertRun(locked.pBits, 8, 8, 2);
        assertRun(locked.pBits, 16, 4, 3);
        assertRun(locked.pBits, 20, 4, 4);
    }

    @Test
    void allFacesAndLevelsMayBeLockedAtOnce() {
        capture.device("CreateCubeTexture", 2, 2, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, ref(OBJECT), null);
        for (int i = 0; i < 12; i++) {
            capture.call(
                    "IDirect3DCubeTexture9::LockRect",
                    0,
                    OBJECT,
                    i / 2,
                    i % 2,
                    ref(struct(8, new Address(BITS + 16L * i))),
                    null,
                    0);
        }
        for (int i = 0; i < 12; i++) {
            capture.memcpy(BITS + 16L * i, rows(1, 4, 4, i + 1));
            capture.call("IDirect3DCubeTexture9::UnlockRect", 0, OBJECT, i / 2, i % 2);
        }
        IDirect3DCubeTexture9 cube = replay(IDirect3DCubeTexture9.class);
        for (int i = 0; i < 12; i++) {
            assertRun(cube.LockRect(i / 2, i % 2, null, D3DLOCK_READONLY).pBits, 0, 4, i + 1);
        }
    }

    @Test
    void bufferLocksNestAndAnOverrunIsClipped() {
        capture.device("CreateVertexBuffer", 32, 0, 0, D3DPOOL_MANAGED, ref(OBJECT), null);
        capture.call("IDirect3DVertexBuffer9::Lock", 0, OBJECT, 0, 8, ref(new Address(BITS)), 0);
        capture.call("IDirect3DVertexBuffer9::Lock", 0, OBJECT, 16, 8, ref(new Address(BITS + 16)), 0);
        capture.call("IDirect3DVertexBuffer9::Unlock", 0, OBJECT);
        capture.memcpy(BITS, rows(1, 12, 12, 1));
        capture.memcpy(BITS + 16, rows(1, 99, 99, 2));
        capture.call("IDirect3DVertexBuffer9::Unlock", 0, OBJECT);
        capture.memcpy(BITS, rows(1, 4, 4, 9));

        player.play(capture.reader());
        assertEquals(
                List.of("memcpy: skipped, since the destination is not locked memory (call 9)"), player.problems());
        ByteBuffer memory = ((IDirect3DVertexBuffer9) player.object(OBJECT.value())).Lock(0, 0, D3DLOCK_READONLY);
        for (int i = 0; i < 4; i++) {
            assertRun(memory, 8 * i, 8, i % 2 == 0 ? i / 2 + 1 : 0);
        }
    }
}
