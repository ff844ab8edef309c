package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.d3d4j.TextureStages;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.testing.Run;
import org.d3d4j.spi.Names;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
    private Path folder = Path.of("");

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    @Test
    void everyStepOfALightMappedPixelIsShownInBothApis() {
        for (Path trace : List.of(Scenes.lightMap(folder, device -> {}), Scenes.lightMap8(folder))) {
            String text = explain(trace);
            assertEquals(List.of("80804020", "ffc08040"), colors(text, "texel of 1x1 A8R8G8B8"));
            assertEquals(List.of("80804020", "80c14010"), colors(text, "result in CURRENT"));
            assertEquals(List.of("ffc14010"), colors(text, "derived"));
            assertTrue(
                    text.contains("is ffc14010.")
                            && text.contains("colour MODULATE2X: current.rgb = 2 * texel1.rgb * current.rgb"),
                    text);
        }
    }

    /** The colours follow from the wall's 80c14010 and the background's ff204060. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPECULARENABLE=1                                          | ffd16040 | specular
            FOGENABLE=1 FOGCOLOR=0xff                                 | ff3010c3 | f = 0.251
            ALPHATESTENABLE=1 ALPHAFUNC=5 ALPHAREF=127                | ffc14010 | alpha GREATER 127/255 with alpha 128/255 passes
            ALPHABLENDENABLE=1 SRCBLEND=5 DESTBLEND=6                 | ff714038 | source * SRCALPHA + target * INVSRCALPHA
            ALPHABLENDENABLE=1 SRCBLEND=2 DESTBLEND=2 BLENDOP=3       | ff000050 | target * ONE - source * ONE
            ALPHABLENDENABLE=1 BLENDOP=5                              | ffc14060 | max(source, target)
            COLORWRITEENABLE=1                                        | ffc14060 | COLORWRITEENABLE 1
            SRGBWRITEENABLE=1                                         | ffe18947 | sRGB write
            STENCILENABLE=1 STENCILFUNC=3 STENCILPASS=7 ZFUNC=2       | ffc14010 | blend: off
            """)
    void theDerivedColourIsTheRenderedOne(String states, String expected, String words) {
        String text = explain(Scenes.lightMap(folder, set(states)));
        assertEquals(List.of(expected), colors(text, "derived"), text);
        assertTrue(text.contains(words), text);
        assertFalse(text.contains("from the derived one"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CULLMODE=2                                 | is culled here
            ZFUNC=5                                    | fails the depth test here
            STENCILENABLE=1 STENCILFUNC=6              | fails the stencil test here
            ALPHATESTENABLE=1 ALPHAFUNC=5 ALPHAREF=128 | with alpha 128/255 fails
            """)
    void aDrawThatIsStoppedSaysByWhat(String states, String words) {
        String text = explain(Scenes.lightMap(folder, set(states)));
        assertTrue(text.contains(words) && text.contains("is ff204060."), text);
    }

    @Test
    void ofOverlappingTrianglesTheOneThatWinsTheDepthTestIsExplained() {
        int[] nearThenFar = IntStream.concat(
                        IntStream.of(Scenes.triangle(0.1f, 0xff112233)),
                        IntStream.of(Scenes.triangle(0.2f, 0xff445566)))
                .toArray();
        String text = explain(Scenes.lightMap(
                folder,
                D3DMULTISAMPLE_4_SAMPLES,
                device -> device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 2, nearThenFar, Scenes.STRIDE)));
        assertEquals(List.of("ff112233"), colors(text, "diffuse"));
        assertTrue(text.contains("fails the depth test here") && !text.contains("from the derived one"), text);
    }

    @Test
    void eachPrimitiveThatBlendsIntoThePixelIsListed() {
        int[] twoAndAHiddenOne = IntStream.of(0, 1, 2)
                .flatMap(i -> IntStream.of(Scenes.triangle(i == 1 ? 0.9f : 0.1f, 0xff400000)))
                .toArray();
        String text = explain(Scenes.lightMap(folder, device -> {
            set("ALPHABLENDENABLE=1 DESTBLEND=2").accept(device);
            device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 3, twoAndAHiddenOne, Scenes.STRIDE);
        }));
        assertTrue(
                text.matches("(?s).*primitive 0 blends.*80300000 to give ff504060.*primitive 2 is the last.*"), text);
        assertEquals(List.of("ff804060"), colors(text, "derived"));
        assertEquals(List.of("ff204060", "ff804060"), colors(text, "rendered"));
    }

    @Test
    void aBumpMapSaysWhatItDoesToTheNextStage() {
        String text = explain(Scenes.lightMap(folder, device -> {
            device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_BUMPENVMAPLUMINANCE);
            device.SetTextureStageState(0, D3DTSS_BUMPENVMAT00, FtoDW(2));
            device.SetTextureStageState(0, D3DTSS_BUMPENVLOFFSET, FtoDW(0.25f));
        }));
        assertTrue(text.contains("samples at u + 1.004, v + 0.000, and its texel is scaled by 0.250"), text);
        assertEquals(List.of("ff604020"), colors(text, "derived"));
        assertFalse(text.contains("from the derived one"), text);
    }

    @Test
    void aPixelShadersColourIsMeasured() {
        String text = explain(Scenes.lightMap(folder, device -> {
            int[] copyT1 = {0xffff0101, 0x42, 0xb00f0001, 0x1, 0x800f0000, 0xb0e40001, 0xffff};
            try (IDirect3DPixelShader9 shader = device.CreatePixelShader(copyT1)) {
                device.SetPixelShader(shader);
            }
        }));
        assertEquals(List.of("ffc08040"), colors(text, "pixel shader, as measured"));
    }

    @Test
    void drawsToOtherTargetsAreLeftOut() {
        String text = explain(Scenes.lightMap(folder, device -> {
            try (IDirect3DSurface9 back = device.GetRenderTarget(0);
                    IDirect3DSurface9 other = device.CreateRenderTarget(8, 8, D3DFMT_A8R8G8B8, 0, 0, false)) {
                device.SetRenderTarget(0, other);
                device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, Scenes.triangle(0.9f, 0), Scenes.STRIDE);
                device.SetRenderTarget(0, back);
            }
        }));
        assertEquals(List.of("ffffffff"), colors(text, "diffuse"));
    }

    @Test
    void aCallOrAFrameChoosesTheMoment() {
        Capture capture = Capture.withDevice();
        long red = capture.rectangle(0, 0, 8, 4, 0xffff0000);
        capture.rectangle(0, 0, 8, 4, 0xff00ff00);
        capture.present();
        capture.rectangle(0, 0, 8, 4, 0xff0000ff);
        capture.rectangle(4, 0, 8, 4, 0xffffffff);
        capture.present();
        String trace = capture.save(folder.resolve("two.trace"));
        assertEquals(
                List.of("ff0000ff"),
                colors(Run.of("explain", trace, "--pixel", "3,3").output(), "derived"));
        assertEquals(
                List.of("ffff0000", "ff00ff00"),
                colors(
                        Run.of("explain", trace, "--pixel", "3,3", "--frame", "0")
                                .output(),
                        "derived"));
        assertEquals(
                List.of("ffff0000"),
                colors(
                        Run.of("explain", trace, "--pixel", "3,3", "--call", "" + red)
                                .output(),
                        "derived"));
        Run.of("explain", trace, "--pixel", "8,0").assertRefused("outside the 8x4 picture");
        Run.of("explain", trace, "--pixel", "3").assertRefused("X,Y");
        Run.of("explain", trace, "--call", "99").assertRefused("no call 99");
        Run.of("explain", trace, "--call", "1").assertRefused("no draw up to call 1");
    }

    @Test
    void theWholeProgramIsPrintedOnRequest() {
        String trace = Scenes.lightMap(folder, device -> {}).toString();
        assertFalse(Run.of("explain", trace).output().contains("void main()"));
        for (Run run :
                List.of(Run.of("explain", trace, "--glsl"), Run.of("explain", trace, "--glsl", "--pixel", "0,0"))) {
            assertTrue(
                    run.output()
                            .matches(
                                    "(?s).*// Vertex shader.*// Fragment shader.*MODULATE2X\\(texel1, current\\).*void main.*"),
                    run.out());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "ISO-8859-1"})
    void pastedTextMayHaveAnyEncoding(String charset) throws IOException {
        String code = "// \u00e9clairage\r\nd->SetTextureStageState(0,\u00a0D3DTSS_COLOROP, D3DTOP_ADD);\r\n";
        Path file = Files.write(folder.resolve("material.cpp"), code.getBytes(Charset.forName(charset)));
        assertTrue(Run.of("explain", file.toString()).output().contains("colour = sat(texel0.rgb + diffuse.rgb)"));
    }

    @Test
    void aCaptureIsKnownWhateverItsName() throws IOException {
        Path renamed = Files.move(Scenes.lightMap8(folder), folder.resolve("wall.txt"));
        assertTrue(Run.of("explain", renamed.toString()).output().contains("colour MODULATE2X(TEXTURE, CURRENT)"));
    }

    @Test
    void aLiveDirect3D8DeviceIsDescribedAsItsCaptureIs() {
        StringBuilder live = new StringBuilder();
        Path trace = Scenes.lightMap8(folder, device -> live.append(TextureStages.describe(device)));
        String replayed = Run.of("explain", trace.toString()).output();
        assertEquals(replayed.substring(replayed.indexOf('\n') + 1), live.toString());
    }

    @Test
    void textWithNoCallsIsRefused() throws IOException {
        Run.of(
                        "explain",
                        Files.writeString(folder.resolve("notes.txt"), "hello").toString())
                .assertRefused("no call of SetTextureStageState");
    }

    private static Consumer<IDirect3DDevice9> set(String states) {
        return device -> {
            for (String state : states.split(" ", -1)) {
                String[] parts = state.split("=", 2);
                device.SetRenderState(
                        Objects.requireNonNull(Names.d3d9().value("D3DRS_" + parts[0])), Integer.decode(parts[1]));
            }
        };
    }

    private static String explain(Path trace) {
        return Run.of("explain", trace.toString(), "--pixel", "3,3").output();
    }

    /** The AARRGGBB of each row with that label. */
    private static List<String> colors(String text, String label) {
        return text.lines()
                .map(String::strip)
                .filter(line -> line.startsWith(label + "  "))
                .map(line -> line.substring(line.length() - 8))
                .toList();
    }
}
