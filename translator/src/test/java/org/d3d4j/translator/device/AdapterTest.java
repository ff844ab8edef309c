package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.function.Supplier;
import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DException;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdapterTest extends DeviceFixture {
    @Test
    void creatingADeviceDoesNotAskTheDriverTwice() {
        assertEquals(d3d.GetDeviceCaps(0, D3DDEVTYPE_HAL), device.GetDeviceCaps());
        assertEquals(0, backends.infoCalls);
    }

    @Test
    void theCapsThatAProgramGetsAreItsOwn() {
        device.GetDeviceCaps().PS20Caps.NumTemps = 0;
        assertEquals(32, device.GetDeviceCaps().PS20Caps.NumTemps);
    }

    @Test
    void thereIsOneAdapterAndDevicesNeedOneKindOfVertexProcessing() {
        assertEquals(1, d3d.GetAdapterCount());
        assertEquals("d3d4j", d3d.GetAdapterIdentifier(0, 0).Description);
        invalid(() -> d3d.GetAdapterIdentifier(1, 0));
        invalid(() -> d3d.GetDeviceCaps(0, 0));
        for (int flags : new int[] {
            0, HARDWARE | D3DCREATE_MIXED_VERTEXPROCESSING, D3DCREATE_PUREDEVICE | D3DCREATE_SOFTWARE_VERTEXPROCESSING
        }) {
            invalid(() -> d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, flags, parameters()));
        }
    }

    @Test
    void everyListedModeCanBeEntered() {
        for (int format : new int[] {D3DFMT_X8R8G8B8, D3DFMT_R5G6B5}) {
            int count = d3d.GetAdapterModeCount(0, format);
            assertTrue(count > 10);
            for (int index = 0; index < count; index++) {
                D3DDISPLAYMODE mode = d3d.EnumAdapterModes(0, format, index);
                D3DPRESENT_PARAMETERS parameters = fullScreen(mode.Width, mode.Height);
                parameters.BackBufferFormat = format;
                ok(device.Reset(parameters));
                assertEquals(mode, device.GetDisplayMode(0));
            }
            invalid(() -> d3d.EnumAdapterModes(0, format, count));
        }
        assertEquals(0, d3d.GetAdapterModeCount(0, D3DFMT_A8R8G8B8));
    }

    @Test
    void checkDeviceTypeAgreesWithReset() {
        for (Format format : Formats.all()) {
            for (boolean windowed : new boolean[] {true, false}) {
                D3DPRESENT_PARAMETERS parameters = fullScreen(640, 480);
                parameters.BackBufferFormat = format.code();
                parameters.Windowed = windowed;
                boolean offered = d3d.CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, format.code(), windowed)
                                == D3D_OK
                        || d3d.CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_R5G6B5, format.code(), windowed) == D3D_OK;
                assertEquals(offered, device.Reset(parameters) == D3D_OK, format + ", windowed " + windowed);
            }
        }
    }

    @Test
    void formatChecksGiveTheirThreeAnswers() {
        ok(check(D3DUSAGE_AUTOGENMIPMAP, D3DRTYPE_TEXTURE, D3DFMT_X8R8G8B8));
        assertEquals(D3DOK_NOAUTOGEN, check(D3DUSAGE_AUTOGENMIPMAP, D3DRTYPE_TEXTURE, D3DFMT_DXT1));
        assertEquals(D3DOK_NOAUTOGEN, check(D3DUSAGE_AUTOGENMIPMAP, D3DRTYPE_TEXTURE, D3DFMT_V8U8));
        assertEquals(D3DERR_NOTAVAILABLE, check(D3DUSAGE_RENDERTARGET, D3DRTYPE_TEXTURE, D3DFMT_DXT5));
        assertEquals(D3DERR_NOTAVAILABLE, check(D3DUSAGE_QUERY_SRGBWRITE, D3DRTYPE_SURFACE, D3DFMT_A8R8G8B8));
        ok(check(D3DUSAGE_RENDERTARGET | D3DUSAGE_QUERY_SRGBWRITE, D3DRTYPE_SURFACE, D3DFMT_A8R8G8B8));
        invalid(check(0, D3DRTYPE_INDEXBUFFER, D3DFMT_INDEX16));
        invalid(d3d.CheckDeviceFormat(0, D3DDEVTYPE_HAL, D3DFMT_UNKNOWN, 0, D3DRTYPE_TEXTURE, D3DFMT_A8));
        ok(d3d.CheckDepthStencilMatch(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, D3DFMT_D24S8));
        ok(d3d.CheckDeviceFormatConversion(0, D3DDEVTYPE_HAL, D3DFMT_YUY2, D3DFMT_X8R8G8B8));
        assertEquals(
                D3DERR_NOTAVAILABLE, d3d.CheckDeviceFormatConversion(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DFMT_YUY2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SSAA", "NVDB", "INST", "A2M1", "RAWZ", "????"})
    void unknownFourCharacterCodesAreNotAvailable(String code) {
        int format = MAKEFOURCC(code.charAt(0), code.charAt(1), code.charAt(2), code.charAt(3));
        assertEquals(D3DERR_NOTAVAILABLE, check(0, D3DRTYPE_SURFACE, format));
        assertEquals(D3DERR_NOTAVAILABLE, check(0, D3DRTYPE_TEXTURE, format));
        ok(device.SetRenderState(D3DRS_POINTSIZE, format));
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "fixed-function", "sm1", "wince"})
    void creationAgreesWithTheChecks(String profile) {
        recreate(direct3D(profile), HARDWARE);
        for (Format row : Formats.all()) {
            int format = row.code();
            for (int usage : new int[] {0, D3DUSAGE_DYNAMIC, D3DUSAGE_RENDERTARGET, D3DUSAGE_DEPTHSTENCIL}) {
                String name = row + " with usage " + usage;
                agree(
                        check(usage, D3DRTYPE_TEXTURE, format),
                        name,
                        () -> device.CreateTexture(4, 4, 1, usage, format, D3DPOOL_DEFAULT));
                agree(
                        check(usage, D3DRTYPE_CUBETEXTURE, format),
                        name,
                        () -> device.CreateCubeTexture(4, 1, usage, format, D3DPOOL_DEFAULT));
                agree(
                        check(usage, D3DRTYPE_VOLUMETEXTURE, format),
                        name,
                        () -> device.CreateVolumeTexture(4, 4, 4, 1, usage, format, D3DPOOL_DEFAULT));
            }
            agree(
                    check(D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, format),
                    row.toString(),
                    () -> device.CreateRenderTarget(4, 4, format, 0, 0, false));
            agree(
                    check(D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, format),
                    row.toString(),
                    () -> device.CreateDepthStencilSurface(4, 4, format, 0, 0, false));
        }
        for (int samples = 0; samples <= 16; samples++) {
            int type = samples;
            int[] levels = new int[1];
            int answer = d3d.CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_A8R8G8B8, true, type, levels);
            agree(
                    answer,
                    "samples " + type,
                    () -> device.CreateRenderTarget(4, 4, D3DFMT_A8R8G8B8, type, levels[0] - 1, false));
        }
    }

    private int check(int usage, int type, int format) {
        return d3d.CheckDeviceFormat(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, usage, type, format);
    }

    private static void agree(int answer, String name, Supplier<IUnknown> create) {
        if (answer == D3D_OK) {
            assertEquals(0, assertDoesNotThrow(create::get, name).Release());
        } else {
            assertThrows(D3DException.class, create::get, name);
        }
    }
}
