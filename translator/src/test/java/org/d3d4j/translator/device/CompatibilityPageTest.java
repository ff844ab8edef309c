package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.d3d4j.HANDLE;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3DDevice9Ex;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.core.Unavailable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Keeps {@code docs/compatibility.md} equal to the code. */
class CompatibilityPageTest extends DeviceFixture {
    @Test
    void theCallsThatAlwaysFailAreListed() throws IOException {
        List<String> listed = between("## Calls that always fail", "\n## ")
                .lines()
                .filter(line -> line.startsWith("| "))
                .skip(1)
                .map(line -> line.substring(line.indexOf(" | ")).toLowerCase(Locale.ROOT))
                .toList();
        List<String> known = Arrays.stream(Unavailable.values())
                .map(item -> " | `" + Names.hresult(item.hresult()) + "` | " + item.reason() + " |")
                .map(row -> row.toLowerCase(Locale.ROOT))
                .toList();
        assertEquals(known, listed);
    }

    @Test
    void theListedCallsFailAsListed() {
        recreate(Translator.provider(backends).create9Ex(options().withStrict(true)), HARDWARE);
        for (Unavailable feature : Unavailable.values()) {
            for (Executable call : calls(feature)) {
                assertMentions(feature.reason(), fails(feature.hresult(), call));
            }
        }
    }

    @Test
    void theExampleProfileLoads(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("card.profile"), between("```ini", "```"));
        recreate(direct3D(file.toString()), HARDWARE);
        assertEquals("My test card", d3d.GetAdapterIdentifier(0, 0).Description);
        assertEquals(3, device.GetDeviceCaps().MaxTextureBlendStages);
        invalid(() -> device.CreateTexture(4, 8, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
    }

    private List<Executable> calls(Unavailable feature) {
        IDirect3DDevice9Ex ex = (IDirect3DDevice9Ex) device;
        IDirect3DSurface9 back = device.GetRenderTarget(0);
        back.Release();
        D3DPRESENT_PARAMETERS overlay = parameters();
        overlay.SwapEffect = D3DSWAPEFFECT_OVERLAY;
        return switch (feature) {
            case DEVICE_CONTEXT -> List.of(back::GetDC, () -> back.ReleaseDC(1));
            case SHARED_HANDLE ->
                List.of(() -> ex.CreateTexture(4, 4, 1, 0, D3DFMT_A8, D3DPOOL_DEFAULT, new HANDLE(null)));
            case PATCHES ->
                List.of(
                        () -> ex.DrawRectPatch(1, null, null),
                        () -> ex.DrawTriPatch(1, null, null),
                        () -> ex.DeletePatch(1));
            case SOFTWARE_DEVICE ->
                List.of(() -> d3d.RegisterSoftwareDevice(null), () -> d3d.GetDeviceCaps(0, D3DDEVTYPE_SW));
            case MONOCHROME ->
                List.of(
                        () -> ex.ComposeRects(back, back, null, 0, null, 1, 0, 0),
                        () -> ex.SetConvolutionMonoKernel(1, 1, null, null));
            case OVERLAY -> List.of(() -> ex.Reset(overlay));
            case DRIVER_QUERY ->
                List.of(() -> ex.CreateQuery(D3DQUERYTYPE_VCACHE), () -> ex.CreateQuery(D3DQUERYTYPE_RESOURCEMANAGER));
        };
    }

    private static String between(String start, String end) throws IOException {
        String page = Files.readString(Path.of("../docs/compatibility.md"));
        int from = page.indexOf(start) + start.length();
        return page.substring(from, page.indexOf(end, from));
    }
}
