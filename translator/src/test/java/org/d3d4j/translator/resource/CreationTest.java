package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.D3DOptions;
import org.d3d4j.HANDLE;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CreationTest extends ResourceFixture {
    /** The pools are D for default, M for managed, S for system memory and X for scratch. */
    @ParameterizedTest
    @CsvSource({
        "0, DMSX, DMSX, DMS",
        D3DUSAGE_DYNAMIC + ", DS, DS, DS",
        D3DUSAGE_RENDERTARGET + ", D, '', ''",
        D3DUSAGE_AUTOGENMIPMAP + ", DMX, '', ''",
        D3DUSAGE_WRITEONLY + ", '', '', DMS",
        D3DUSAGE_DEPTHSTENCIL + ", '', '', ''",
        (D3DUSAGE_DYNAMIC | D3DUSAGE_RENDERTARGET) + ", '', '', ''"
    })
    void eachUsageHasItsPools(int usage, String textures, String volumes, String buffers) {
        for (int i = 0; i < 5; i++) {
            int pool = i;
            String letter = "DMSX?".substring(i, i + 1);
            int format = D3DFMT_A8R8G8B8;
            assertEquals(textures.contains(letter), creates(() -> texture(4, 1, usage, pool)), letter);
            assertEquals(textures.contains(letter), creates(() -> device.CreateCubeTexture(4, 1, usage, format, pool)));
            assertEquals(
                    volumes.contains(letter),
                    creates(() -> device.CreateVolumeTexture(4, 4, 4, 1, usage, format, pool)));
            assertEquals(buffers.contains(letter), creates(() -> device.CreateVertexBuffer(4, usage, 0, pool)), letter);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "sm1", "fixed-function"})
    void creationAgreesWithCheckDeviceFormat(String profile) {
        IDirect3D9 d3d = provider.create9(D3DOptions.fromSystemProperties().withProfile(profile));
        IDirect3DDevice9 card = device(d3d, D3DCREATE_SOFTWARE_VERTEXPROCESSING);
        for (Format format : Formats.all()) {
            int code = format.code();
            for (int usage : new int[] {0, D3DUSAGE_RENDERTARGET, D3DUSAGE_DEPTHSTENCIL, D3DUSAGE_DYNAMIC}) {
                assertEquals(
                        List.of(
                                has(d3d, usage, D3DRTYPE_TEXTURE, code),
                                has(d3d, usage, D3DRTYPE_CUBETEXTURE, code),
                                has(d3d, usage, D3DRTYPE_VOLUMETEXTURE, code)),
                        List.of(
                                creates(() -> card.CreateTexture(4, 4, 1, usage, code, D3DPOOL_DEFAULT)),
                                creates(() -> card.CreateCubeTexture(4, 1, usage, code, D3DPOOL_DEFAULT)),
                                creates(() -> card.CreateVolumeTexture(4, 4, 4, 1, usage, code, D3DPOOL_DEFAULT))),
                        format + " with usage " + usage);
            }
            assertEquals(
                    has(d3d, D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, code),
                    creates(() -> card.CreateRenderTarget(4, 4, code, 0, 0, false)));
        }
    }

    @Test
    void scratchIgnoresWhatTheCardCannotDo() {
        IDirect3D9 d3d = provider.create9(D3DOptions.fromSystemProperties().withProfile("fixed-function"));
        IDirect3DDevice9 card = device(d3d, D3DCREATE_SOFTWARE_VERTEXPROCESSING);
        int tooWide = card.GetDeviceCaps().MaxTextureWidth * 2;
        for (int pool = D3DPOOL_DEFAULT; pool <= D3DPOOL_SCRATCH; pool++) {
            int in = pool;
            boolean scratch = pool == D3DPOOL_SCRATCH;
            assertEquals(scratch, creates(() -> card.CreateTexture(13, 7, 0, 0, D3DFMT_A8R8G8B8, in)));
            assertEquals(scratch, creates(() -> card.CreateTexture(8, 8, 0, 0, D3DFMT_R32F, in)));
            assertEquals(scratch, creates(() -> card.CreateTexture(tooWide, tooWide, 1, 0, D3DFMT_A8R8G8B8, in)));
        }
    }

    @Test
    void levelsRunDownToOneTexel() {
        IDirect3DTexture9 texture = device.CreateTexture(20, 3, 0, 0, D3DFMT_L8, D3DPOOL_MANAGED);
        assertEquals(5, texture.GetLevelCount());
        assertEquals(List.of(2, 1), List.of(texture.GetLevelDesc(3).Width, texture.GetLevelDesc(3).Height));
        assertInvalid(() -> texture.GetSurfaceLevel(5));
        assertEquals(1, texture(16, 0, D3DUSAGE_AUTOGENMIPMAP, D3DPOOL_DEFAULT).GetLevelCount());
        assertInvalid(() -> texture(16, 2, D3DUSAGE_AUTOGENMIPMAP, D3DPOOL_DEFAULT));
    }

    @Test
    void badSizesFormatsAndSamplesAreInvalid() {
        assertInvalid(() -> texture(0, 1, 0, D3DPOOL_SCRATCH));
        assertInvalid(() -> texture(-4, 1, 0, D3DPOOL_SCRATCH));
        assertInvalid(() -> device.CreateTexture(6, 4, 1, 0, D3DFMT_DXT1, D3DPOOL_SCRATCH));
        assertInvalid(() -> plain(D3DFMT_UNKNOWN, D3DPOOL_SCRATCH));
        assertInvalid(() -> plain(D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
        assertInvalid(() -> target(D3DFMT_D16, 0));
        assertInvalid(() -> target(D3DFMT_A8R8G8B8, D3DMULTISAMPLE_15_SAMPLES));
        assertInvalid(() -> device.CreateRenderTarget(4, 4, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 1, false));
        assertInvalid(() -> device.CreateRenderTarget(4, 4, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, true));
        assertInvalid(() -> device.CreateIndexBuffer(0, 0, D3DFMT_INDEX16, D3DPOOL_DEFAULT));
        assertInvalid(() -> device.CreateIndexBuffer(4, 0, D3DFMT_L16, D3DPOOL_DEFAULT));
    }

    @Test
    void oneResourceHasALimit() {
        assertFails(E_OUTOFMEMORY, () -> device.CreateVertexBuffer(-1, 0, 0, D3DPOOL_MANAGED));
        assertFails(
                E_OUTOFMEMORY,
                () -> device.CreateVolumeTexture(65536, 65536, 65536, 0, 0, D3DFMT_R32F, D3DPOOL_SCRATCH));
        assertFails(D3DERR_OUTOFVIDEOMEMORY, () -> device.CreateCubeTexture(16384, 1, 0, D3DFMT_DXT1, D3DPOOL_DEFAULT));
    }

    @ParameterizedTest
    @CsvSource({D3DPOOL_DEFAULT + ", 7, " + D3DERR_OUTOFVIDEOMEMORY, D3DPOOL_MANAGED + ", 24, " + E_OUTOFMEMORY})
    void theTotalHasALimitThatReleasingGivesBack(int pool, int count, int failure) {
        int available = device.GetAvailableTextureMem();
        List<IUnknown> textures = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            textures.add(texture(8192, 1, 0, pool));
        }
        assertFails(failure, () -> texture(8192, 1, 0, pool));
        assertEquals(pool == D3DPOOL_DEFAULT ? count << 28 : 0, available - device.GetAvailableTextureMem());
        textures.forEach(IUnknown::Release);
        assertEquals(available, device.GetAvailableTextureMem());
        assertTrue(creates(() -> texture(8192, 1, 0, pool)));
    }

    @Test
    void anExtendedDeviceUsesTheProgramsMemoryWithUnpaddedRows() {
        IDirect3DDevice9 extended = device(provider.create9Ex(D3DOptions.fromSystemProperties()));
        ByteBuffer memory = ByteBuffer.allocate(110).position(11);
        HANDLE handle = new HANDLE(memory);
        IDirect3DTexture9 texture = extended.CreateTexture(33, 3, 1, 0, D3DFMT_L8, D3DPOOL_SYSTEMMEM, handle);
        D3DLOCKED_RECT lock = texture.LockRect(0, null, 0);
        lock.pBits.put(lock.Pitch, (byte) 7);
        assertEquals(7, memory.get(11 + 33));

        assertInvalid(() -> extended.CreateTexture(33, 4, 1, 0, D3DFMT_L8, D3DPOOL_SYSTEMMEM, handle));
        assertInvalid(() -> extended.CreateTexture(1, 1, 0, 0, D3DFMT_L8, D3DPOOL_SYSTEMMEM, handle));
        assertInvalid(() -> extended.CreateTexture(2, 2, 1, 0, D3DFMT_L8, D3DPOOL_SCRATCH, handle));
        assertInvalid(() -> extended.CreateCubeTexture(2, 1, 0, D3DFMT_L8, D3DPOOL_SYSTEMMEM, handle));
        assertInvalid(() -> extended.CreateTexture(2, 2, 1, 0, D3DFMT_L8, D3DPOOL_MANAGED));
        assertFails(D3DERR_NOTAVAILABLE, () -> extended.CreateVertexBuffer(4, 0, 0, D3DPOOL_SYSTEMMEM, handle));
        assertFails(D3DERR_NOTAVAILABLE, () -> extended.CreateTexture(2, 2, 1, 0, D3DFMT_L8, D3DPOOL_DEFAULT, handle));
        assertFails(E_NOTIMPL, () -> device.CreateTexture(2, 2, 1, 0, D3DFMT_L8, D3DPOOL_SYSTEMMEM, handle));
    }

    @Test
    void aFailureNamesTheMethodAndTheRule() {
        D3DException failure = assertThrows(D3DException.class, () -> texture(4, 1, D3DUSAGE_DYNAMIC, D3DPOOL_MANAGED));
        assertEquals("CreateTexture: D3DUSAGE_DYNAMIC needs D3DPOOL_DEFAULT or D3DPOOL_SYSTEMMEM", failure.reason());
    }

    private static boolean has(IDirect3D9 d3d, int usage, int type, int format) {
        return d3d.CheckDeviceFormat(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, usage, type, format) == D3D_OK;
    }
}
