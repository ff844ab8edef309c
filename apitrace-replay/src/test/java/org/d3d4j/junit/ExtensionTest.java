package org.d3d4j.junit;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.gl.image.Images;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs the tests of {@link Examples} in a launcher of its own, since many of them are meant to fail. */
class ExtensionTest {
    private static int color;

    @TempDir
    Path folder;

    @Direct3DTest(width = 16, height = 8)
    @EnabledIf("isLaunchedHere")
    static class Examples {
        static boolean isLaunchedHere(ExtensionContext context) {
            return context.getConfigurationParameter("d3d4j.examples").isPresent();
        }

        @Test
        void golden(Screen screen, IDirect3DDevice9 device) {
            device.Clear(0, null, D3DCLEAR_TARGET, color, 1, 0);
            screen.assertGolden("walls/plain");
        }

        @RepeatedTest(2)
        void wrongPixel(IDirect3DDevice8 device, Screen screen) {
            device.Clear(0, null, D3DCLEAR_TARGET, 0xff102030, 1, 0);
            screen.assertPixel(15, 7, 0xff112233, 3);
            screen.assertPixel(15, 7, 0xff112233, 2);
        }

        @Test
        void leaksATexture(IDirect3DDevice9 device) {
            device.CreateVertexBuffer(4, 0, 0, D3DPOOL_MANAGED).Release();
            device.GetRenderTarget(0).Release();
            try (IDirect3DTexture9 bound = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8, D3DPOOL_MANAGED)) {
                device.SetTexture(0, bound);
            }
            device.CreateCubeTexture(1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        }

        @Test
        void leaksATarget(IDirect3DDevice8 device) {
            device.GetRenderTarget();
        }

        @Test
        void leaksTheDevice(IDirect3DDevice9 device) {
            device.AddRef();
        }

        @Test
        void leaksTheEntryObject(IDirect3DDevice9 device) {
            device.GetDirect3D();
        }

        @Test
        void releasesTheDevice(IDirect3DDevice9 device) {
            device.Release();
        }

        @Test
        void escapes(IDirect3DDevice9 device, Screen screen) {
            screen.assertGolden("../outside");
        }

        @Test
        void wantsBoth(IDirect3DDevice9 nine, IDirect3DDevice8 eight) {}

        @Test
        @Direct3DTest(strict = true)
        void strict(IDirect3DDevice9 device) {
            device.EndScene();
        }
    }

    @Nested
    @Direct3DTest(profile = "wince", width = 4, height = 2)
    class WithSetUp {
        private IDirect3DDevice8 first;
        private IDirect3DTexture8 texture;

        @BeforeEach
        void create(IDirect3DDevice8 device) {
            first = device;
            texture = device.CreateTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        }

        @AfterEach
        void release() {
            texture.Release();
        }

        @Test
        void allMethodsOfATestShareOneDevice(IDirect3DDevice8 device, Screen screen) {
            assertSame(first, device);
            assertEquals(0, device.GetDeviceCaps().TextureOpCaps & D3DTEXOPCAPS_BUMPENVMAP);
            assertEquals(0xff000000, screen.pixel(3, 1));
            assertThrows(IllegalArgumentException.class, () -> screen.pixel(4, 1));
        }

        @ParameterizedTest
        @ValueSource(ints = {0xff00ff00, 0x80123456})
        void aReadSeesWhatWasDrawn(int argb, IDirect3DDevice8 device, Screen screen) {
            device.Clear(0, null, D3DCLEAR_TARGET, argb, 1, 0);
            device.Present(null, null, null, null);
            screen.assertPixel(0, 0, argb, 0);
        }
    }

    @Test
    void aGoldenIsWrittenOnRequestAndThenChecked() throws IOException {
        Path golden = folder.resolve("goldens/walls/plain.png");
        color = 0xff336699;
        assertFailure("golden", "does not exist");
        assertFalse(Files.exists(golden));
        assertEquals(List.of(), launch("golden", true));
        assertEquals(color, Images.read(golden).get(15, 7));
        color++;
        assertEquals(List.of(), launch("golden", true));
        assertEquals(color - 1, Images.read(golden).get(0, 0), "a golden within the tolerance is left alone");
        assertFalse(Files.exists(evidence("golden")), "a test that passes leaves nothing");
        color++;
        assertFailure("golden", "128 of 128 pixels differ");
        for (String name :
                List.of("walls_plain-actual.png", "walls_plain-expected.png", "walls_plain-diff.png", "actual.png")) {
            assertEquals(16, Images.read(evidence("golden").resolve(name)).width());
        }
    }

    @Test
    void aFailureLeavesACaptureThatReplaysToItsPicture() throws IOException {
        assertEquals(2, launch("wrongPixel", false).size());
        Path evidence = evidence("wrongPixel-2");
        Path shots = Files.createDirectory(folder.resolve("shots"));
        Files.copy(evidence.resolve("actual.png"), shots.resolve("0.png"));
        assertEquals(0xff102030, Images.read(shots.resolve("0.png")).get(0, 0));
        String[] command = {"compare", evidence.resolve("test.trace").toString(), shots.toString()};
        assertEquals(0, org.d3d4j.replay.cli.Main.run(command, OutputStream.nullOutputStream(), System.err));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "leaksATexture; objects from call \\d+ IDirect3DDevice9::CreateCubeTexture\\. The",
                "leaksATarget; objects from call \\d+ IDirect3DDevice8::GetRenderTarget\\. The",
                "leaksTheDevice; 1 of its references to the device",
                "leaksTheEntryObject; GetDirect3D",
                "releasesTheDevice; released the device",
                "escapes; does not name a file inside",
                "wantsBoth; a test has one device",
                "strict; EndScene: no scene has begun"
            })
    void mistakesFailTheTestByName(String example, String pattern) {
        assertFailure(example, pattern);
    }

    /** In a process of its own, whose class path lacks the optional libraries. */
    @Test
    void needsNothingOfTheCommandLine() throws Exception {
        List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        List<String> kept = all.stream()
                .filter(entry -> !entry.contains("picocli") && !entry.contains("brotli"))
                .toList();
        assertEquals(all.size() - 2, kept.size());
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        String.join(File.pathSeparator, kept),
                        ExtensionTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, child.waitFor(), output);
    }

    public static void main(String[] arguments) {
        ExtensionTest test = new ExtensionTest();
        test.folder = Path.of(arguments[0]);
        assertEquals(List.of(), test.launch("golden", true));
        test.assertFailure("leaksATexture", "CreateCubeTexture");
    }

    private void assertFailure(String example, String pattern) {
        List<String> failures = launch(example, false);
        assertEquals(1, failures.size(), failures::toString);
        assertTrue(Pattern.compile(pattern).matcher(failures.get(0)).find(), failures.get(0));
    }

    private Path evidence(String test) {
        return folder.resolve("failures").resolve(Examples.class.getName()).resolve(test);
    }

    /** Returns the messages of the failures. */
    private List<String> launch(String example, boolean update) {
        var method = Arrays.stream(Examples.class.getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(example))
                .findAny()
                .orElseThrow();
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectMethod(Examples.class, method))
                                .filters(EngineFilter.includeEngines("junit-jupiter"))
                                .configurationParameter("d3d4j.examples", "true")
                                .configurationParameter("d3d4j.update", String.valueOf(update))
                                .configurationParameter(
                                        "d3d4j.goldens",
                                        folder.resolve("goldens").toString())
                                .configurationParameter(
                                        "d3d4j.failures",
                                        folder.resolve("failures").toString())
                                .build(),
                        listener);
        assertTrue(listener.getSummary().getTestsStartedCount() > 0);
        return listener.getSummary().getFailures().stream()
                .map(failure -> failure.getException().getMessage())
                .toList();
    }
}
