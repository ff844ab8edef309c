package org.d3d4j.gl.d3dx;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DRECT;
import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.d3dx.D3DXIMAGE_INFO;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;
import org.d3d4j.gl.testing.Scene;
import org.d3d4j.spi.TextureImage;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextureLoadingTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;
    private static final int CUBE = 0xfe00;
    private static final int VOLUME = 0x200000;

    private final Scene scene = new Scene();
    private final IDirect3DDevice9 device = scene.device;

    @AfterEach
    void close() {
        scene.close();
    }

    private static ByteBuffer png(int width, int... pixels) {
        return ByteBuffer.wrap(Png.encode(new Picture(width, pixels.length / width, pixels), false));
    }

    /** A square DDS file in A8R8G8B8, or else with that FOURCC. */
    private static ByteBuffer dds(int size, int depth, int levels, int caps2, int fourCc, int... data) {
        ByteBuffer file = ByteBuffer.allocate(128 + 4 * data.length).order(ByteOrder.LITTLE_ENDIAN);
        file.asIntBuffer()
                .put(0, new int[] {0x20534444, 124, 0x21007, size, size, 0, depth, levels})
                .put(19, new int[] {
                    32, fourCc == 0 ? 0x41 : 4, fourCc, 32, 0xff0000, 0xff00, 0xff, 0xff000000, 0x1000, caps2
                })
                .put(32, data);
        return file;
    }

    private IDirect3DTexture9 load(ByteBuffer file, int size, int format, int pool, int filter, int key) {
        return D3DXCreateTextureFromFileInMemoryEx(
                device, file, size, size, D3DX_DEFAULT, 0, format, pool, filter, filter, key, null);
    }

    private static int[] texels(IDirect3DTexture9 texture, int level) throws IOException {
        try (IDirect3DSurface9 surface = texture.GetSurfaceLevel(level)) {
            return Images.decode(D3DXSaveSurfaceToFileInMemory(D3DXIFF_PNG, surface, null)
                            .array())
                    .pixels();
        }
    }

    @Test
    void defaultsRoundUpToPowersOfTwoAndMakeEveryLevel(@TempDir Path folder) throws IOException {
        int[] pixels = new int[15];
        Arrays.fill(pixels, 0xff336699);
        Files.write(folder.resolve("wall.png"), png(5, pixels).array());
        String windowsName = folder + "\\wall.png";
        try (IDirect3DTexture9 texture = D3DXCreateTextureFromFile(device, windowsName)) {
            D3DSURFACE_DESC desc = texture.GetLevelDesc(0);
            assertArrayEquals(
                    new int[] {8, 4, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED, 4},
                    new int[] {desc.Width, desc.Height, desc.Format, desc.Pool, texture.GetLevelCount()});
            assertArrayEquals(new int[] {0xff336699}, texels(texture, 3));
        }
        D3DXIMAGE_INFO info = D3DXGetImageInfoFromFile(windowsName);
        assertArrayEquals(
                new int[] {5, 3, 1, D3DXIFF_PNG},
                new int[] {info.Width, info.Height, info.MipLevels, info.ImageFileFormat});
        try (IDirect3DTexture9 texture =
                load(png(5, pixels), D3DX_DEFAULT_NONPOW2, D3DFMT_UNKNOWN, D3DPOOL_MANAGED, D3DX_DEFAULT, 0)) {
            assertEquals(5, texture.GetLevelDesc(0).Width);
        }
    }

    @Test
    void theColourKeyBecomesTransparentBlackBeforeFiltering() throws IOException {
        try (IDirect3DTexture9 texture =
                load(png(2, RED, BLUE, BLUE, BLUE), 0, D3DFMT_UNKNOWN, D3DPOOL_MANAGED, D3DX_DEFAULT, BLUE)) {
            assertArrayEquals(new int[] {RED, 0, 0, 0}, texels(texture, 0));
            assertArrayEquals(new int[] {0x40400000}, texels(texture, 1));
        }
    }

    @Test
    void filtersScaleAsTheyAreNamed() throws IOException {
        int[][] rows = {
            {D3DX_FILTER_NONE, 0xffc80000, 0xff000000, 0, 0},
            {D3DX_FILTER_POINT, 0xffc80000, 0xffc80000, 0xff000000, 0xff000000},
            {D3DX_FILTER_LINEAR, 0xff960000, 0xff960000, 0xff320000, 0xff320000},
            {D3DX_FILTER_TRIANGLE | D3DX_FILTER_MIRROR, 0xffc80000, 0xff960000, 0xff320000, 0xff000000}
        };
        ByteBuffer file = png(2, 0xffc80000, 0xff000000, 0xffc80000, 0xff000000);
        for (int[] row : rows) {
            try (IDirect3DTexture9 texture = load(file, 4, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, row[0], 0)) {
                assertArrayEquals(
                        Arrays.copyOfRange(row, 1, 5), Arrays.copyOf(texels(texture, 0), 4), "filter " + row[0]);
            }
        }
        try (IDirect3DTexture9 texture = load(
                png(2, RED, BLUE, RED, BLUE),
                0,
                D3DFMT_UNKNOWN,
                D3DPOOL_MANAGED,
                D3DX_FILTER_BOX | D3DX_FILTER_SRGB,
                0)) {
            assertArrayEquals(new int[] {0xffbc00bc}, texels(texture, 1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_DXT1, D3DFMT_DXT5, D3DFMT_R5G6B5, D3DFMT_A16B16G16R16F})
    void convertedTexturesInTheDefaultPoolDraw(int format) {
        try (IDirect3DTexture9 texture = load(png(1, RED), 0, format, D3DPOOL_DEFAULT, D3DX_DEFAULT, 0)) {
            assertEquals(format, texture.GetLevelDesc(0).Format);
            device.SetTexture(0, texture);
            scene.quad(-1);
            scene.assertCenter(RED);
        }
    }

    @Test
    void ddsBlocksAndMipsAreKeptAndMissingLevelsAreMade() throws IOException {
        try (IDirect3DTexture9 texture = D3DXCreateTextureFromFileInMemory(
                device, dds(4, 0, 2, 0, D3DFMT_DXT1, 0x07e0f800, 0x04040404, 0x0000001f, 0))) {
            assertEquals(
                    0x0404040407e0f800L,
                    texture.LockRect(0, null, D3DLOCK_READONLY).pBits.getLong(0));
            texture.UnlockRect(0);
            assertArrayEquals(new int[] {BLUE, BLUE, BLUE, BLUE}, texels(texture, 1));
            assertArrayEquals(new int[] {BLUE}, texels(texture, 2));
        }
    }

    @Test
    void cubesAndVolumesKeepTheirOrder() {
        try (IDirect3DCubeTexture9 cube =
                D3DXCreateCubeTextureFromFileInMemory(device, dds(1, 0, 1, CUBE, 0, 10, 11, 12, 13, 14, 15))) {
            for (int face = 0; face < 6; face++) {
                assertEquals(10 + face, cube.LockRect(face, 0, null, 0).pBits.getInt(0));
                cube.UnlockRect(face, 0);
            }
        }
        try (IDirect3DVolumeTexture9 volume =
                D3DXCreateVolumeTextureFromFileInMemory(device, dds(2, 2, 1, VOLUME, 0, 2, 4, 6, 8, 10, 12, 14, 16))) {
            D3DLOCKED_BOX top = volume.LockBox(0, null, 0);
            assertEquals(14, top.pBits.getInt(top.SlicePitch + top.RowPitch));
            volume.UnlockBox(0);
            assertEquals(9, volume.LockBox(1, null, 0).pBits.getInt(0));
            volume.UnlockBox(1);
        }
    }

    @Test
    void everyColourFormatSurvivesADdsFile() {
        for (Format format : Formats.all()) {
            if (TextureCodecs.isColor(format)) {
                Level level = Level.allocate(format, 4, 4, 1);
                new Random(1).nextBytes(level.bytes().array());
                byte[] file = Dds.write(level);
                TextureImage read = assertDoesNotThrow(() -> Dds.read(file), format.toString());
                assertEquals(format.code(), read.layout().format(), format.toString());
                assertArrayEquals(file, read.encode(D3DXIFF_DDS, null), format.toString());
            }
        }
    }

    @Test
    void brokenFilesAreErrorsThatNameTheCause() {
        Map<String, ByteBuffer> files = Map.of(
                "empty", ByteBuffer.allocate(0),
                "cut short in its header", dds(1, 0, 1, 0, 0, 1).limit(100),
                "cut short in a level of 1x1", dds(2, 0, 2, 0, 0, 1, 2, 3, 4),
                "cut short in a level of 8192x8192", dds(8192, 16384, 1, VOLUME, D3DFMT_A32B32G32R32F),
                "is -1x-1", dds(-1, 0, 1, 0, 0),
                "claims 40 mip levels", dds(1, 0, 40, 0, 0, 1),
                "six square faces", dds(1, 0, 1, 0x600, 0, 1),
                "Direct3D 10", dds(1, 0, 1, 0, MAKEFOURCC('D', 'X', '1', '0'), 1),
                "unsupported format", dds(1, 0, 1, 0, MAKEFOURCC('B', 'C', '7', 'U'), 1),
                "PNG image is cut short", png(1, RED).limit(50));
        files.forEach((cause, file) -> {
            D3DException e =
                    assertThrows(D3DException.class, () -> D3DXCreateTextureFromFileInMemory(device, file), cause);
            assertEquals(D3DXERR_INVALIDDATA, e.hresult());
            assertTrue(e.reason().contains(cause), e.reason());
        });
        assertEquals(
                "absent.dds: no such file",
                assertThrows(D3DException.class, () -> D3DXCreateTextureFromFile(device, "absent.dds"))
                        .reason());
        assertThrows(D3DException.class, () -> D3DXCreateCubeTextureFromFileInMemory(device, png(1, RED)));
        // Closing the scene shows that this failure, which comes after the texture is made, leaks nothing.
        assertThrows(D3DException.class, () -> load(png(1, RED), 2, D3DFMT_UNKNOWN, D3DPOOL_MANAGED, 99, 0));
    }

    @Test
    void savesPartOfARenderTarget(@TempDir Path folder) throws IOException {
        scene.clear(BLUE);
        device.Clear(1, new D3DRECT[] {new D3DRECT(0, 0, 10, 64)}, D3DCLEAR_TARGET, RED, 1, 0);
        Path file = folder.resolve("part.tga");
        try (IDirect3DSurface9 target = device.GetRenderTarget(0)) {
            assertEquals(D3D_OK, D3DXSaveSurfaceToFile(file.toString(), D3DXIFF_TGA, target, new RECT(9, 5, 11, 6)));
            assertEquals(
                    D3DERR_INVALIDCALL,
                    D3DXSaveSurfaceToFile(file.toString(), D3DXIFF_TGA, target, new RECT(9, 5, 99, 6)));
            assertEquals(E_FAIL, D3DXSaveSurfaceToFile(folder + "/missing/a.png", D3DXIFF_PNG, target, null));
        }
        assertArrayEquals(new int[] {RED, BLUE}, Images.read(file).pixels());
    }

    @Test
    void direct3D8LoadsAndSaves() throws IOException {
        org.d3d4j.d3d8.D3DPRESENT_PARAMETERS parameters = new org.d3d4j.d3d8.D3DPRESENT_PARAMETERS();
        parameters.Windowed = true;
        parameters.SwapEffect = D3D8.D3DSWAPEFFECT_DISCARD;
        parameters.BackBufferFormat = D3D8.D3DFMT_X8R8G8B8;
        try (IDirect3D8 d3d = D3D8.Direct3DCreate8(D3D8.D3D_SDK_VERSION);
                IDirect3DDevice8 old = d3d.CreateDevice(
                        0, D3DDEVTYPE_HAL, HWND.offscreen(8, 8), D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters);
                IDirect3DTexture8 texture = D3DXCreateTextureFromFileInMemory(old, png(2, RED, BLUE));
                IDirect3DSurface8 level = texture.GetSurfaceLevel(1)) {
            assertEquals(
                    0xff800080,
                    Images.decode(D3DXSaveSurfaceToFileInMemory(D3DXIFF_BMP, level, null)
                                    .array())
                            .get(0, 0));
        }
    }
}
