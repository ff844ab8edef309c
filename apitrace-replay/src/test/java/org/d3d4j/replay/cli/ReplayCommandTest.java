package org.d3d4j.replay.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ref;
import static org.d3d4j.replay.testing.Capture.struct;
import static org.junit.jupiter.api.Assertions.*;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of {@code replay}, on OpenGL. */
class ReplayCommandTest {
    private static final Address OBJECT = new Address(0x5000);

    @TempDir
    Path folder;

    private Capture capture = Capture.withDevice();

    private Run replay(String... options) {
        String trace = capture.save(folder.resolve("my game.trace"));
        return Run.of(Stream.of(List.of("replay", "--headless"), List.of(options), List.of(trace))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    /** Three frames, with {@code Present} at calls 3, 5 and 7. */
    private void threeFrames() {
        for (int color : new int[] {0x80616263, 0xff646566, 0xff676869}) {
            capture.clear(color);
            capture.present();
        }
    }

    @Test
    void writesEveryFrameAsPng() throws IOException {
        threeFrames();
        String prefix = folder + "/frame ";
        List<String> lines = replay("-s", prefix).output().lines().toList();
        assertEquals(
                Stream.of(3, 5, 7)
                        .map(call -> "Wrote " + prefix + "000000000" + call + ".png")
                        .toList(),
                lines.subList(0, 3));
        assertTrue(lines.get(3).matches("Rendered 3 frames in [0-9.e-]+ secs, average of [0-9.]+ fps"), lines.get(3));
        BufferedImage image =
                ImageIO.read(folder.resolve("frame 0000000003.png").toFile());
        assertEquals(List.of(8, 4, 0xff616263), List.of(image.getWidth(), image.getHeight(), image.getRGB(7, 3)));
    }

    @Test
    void numbersThinsAndKeepsAlpha() throws IOException {
        threeFrames();
        replay("--snapshot-prefix=" + folder + "/", "--call-nos=no", "--snapshot-interval=2", "--snapshot-alpha")
                .output();
        assertEquals(
                0x80616263,
                ImageIO.read(folder.resolve("0000000000.png").toFile()).getRGB(0, 0));
        assertFalse(Files.exists(folder.resolve("0000000001.png")));
        assertEquals(
                0xff676869,
                ImageIO.read(folder.resolve("0000000002.png").toFile()).getRGB(0, 0));
    }

    @Test
    void writesEachFormatToStandardOutput() {
        threeFrames();
        assertEquals(
                "P6\n#2\n8 4\n255\n" + "abc".repeat(32) + "P6\n#5\n8 4\n255\n" + "def".repeat(32),
                replay("-s", "-", "-S", "2,5").output());
        assertEquals(
                "ghi".repeat(32), replay("-s-", "-S7", "--snapshot-format=RGB").output());
        assertEquals(
                "AB1590ACDFC7466E5BD19F2FD7D66709\n",
                replay("-s", "-", "--snapshot=3", "--snapshot-format=MD5").output());
    }

    @Test
    void probesTheTargetOrTheSurfaceThatIsLocked() throws IOException {
        capture.clear(0xff000080);
        long draw = capture.rectangle(2, 1, 4, 2, 0x4000ff00);
        capture.device("CreateOffscreenPlainSurface", 4, 4, D3DFMT_R5G6B5, D3DPOOL_DEFAULT, ref(OBJECT), null);
        capture.device("ColorFill", OBJECT, ref(struct(3, 2, 4, 3)), 0xffff00ff);
        long lock = capture.call(
                "IDirect3DSurface9::LockRect",
                0,
                OBJECT,
                ref(struct(8, new Address(0x9000))),
                ref(struct(3, 2, 4, 3)),
                D3DLOCK_READONLY);
        Path file = Files.writeString(
                folder.resolve("probes"), "\ufeff" + lock + " 3 2\r\n\r\n" + draw + "\t1\t1\r\n", UTF_16LE);
        assertEquals(
                "4 2 1 4000ff00\n4 1 1 ff000080\n7 3 2 ffff00ff\n",
                replay("--probe", draw + ":2,1", "--probes", file.toString()).output());
        replay("--probe", "4:8,0").assertRefused("outside the surface of 8x4");
        replay("--probe", "99:0,0").assertRefused("no call 99");
        replay("--probe", "0:0,0").assertRefused("no device");
    }

    @ParameterizedTest
    @CsvSource({
        "22, 0, ffff00ff",
        "23, 0, ffff00ff",
        "35, 0, 00ff00ff",
        "113, 0, 00ff00ff",
        "116, 0, 00ff00ff",
        "21, 4, 00ff00ff",
        "21, 13, 00ff00ff"
    })
    void readsAnyTargetFormatAndSampleCount(int format, int samples, String expected) {
        capture.device("CreateRenderTarget", 5, 3, format, samples, 0, false, ref(OBJECT), null);
        capture.device("SetRenderTarget", 0, OBJECT);
        assertEquals(
                "4 4 2 " + expected + "\n",
                replay("--probe", capture.clear(0x00ff00ff) + ":4,2").output());
    }

    @Test
    void aSwapChainsPresentShowsItsOwnBackBuffer() {
        Address buffer = new Address(0x6000);
        capture.device("CreateAdditionalSwapChain", Capture.parameters(1, 2, D3DFMT_X8R8G8B8, 0, true), ref(OBJECT));
        capture.call("IDirect3DSwapChain9::GetBackBuffer", 0, OBJECT, 0, 0, ref(buffer));
        capture.device("ColorFill", buffer, null, 0x616263);
        capture.call("IDirect3DSwapChain9::Present", 0, OBJECT, null, null, null, null, 0);
        assertEquals("P6\n#5\n1 2\n255\nabcabc", replay("-s", "-").output());
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, D3DFMT_X1R5G5B5, D3DFMT_A2R10G10B10})
    void aFullScreenCaptureReplaysAtItsOwnSize(int format) {
        Object parameters = struct(
                3, 1, format, 2, 0, 0, D3DSWAPEFFECT_FLIP, Capture.WINDOW, 0, 0, 0, 0, 85, D3DPRESENT_INTERVAL_TWO);
        capture = new Capture().start(ref(parameters));
        capture.clear(0xff00ff);
        capture.present();
        assertEquals(
                "P6\n#3\n3 1\n255\n" + "\377\0\377".repeat(3), replay("-s", "-").output());
    }

    @Test
    void snapshotsChangeNoCountAndACheckSetsTheStatus() {
        capture.device("GetRenderTarget", 0, ref(OBJECT));
        capture.call("IDirect3DSurface9::Release", 0, OBJECT);
        capture.deviceReturning(2, "AddRef");
        assertEquals(
                3,
                replay("--check", "-s", "-", "-S", "2-", "--snapshot-format=MD5")
                        .output()
                        .lines()
                        .count());
        capture.deviceReturning(9, "AddRef");
        assertEquals(new Run(1, "5 IDirect3DDevice9::AddRef: recorded 9, got 3\n", ""), replay("--check"));
    }

    @Test
    void loopsTheLastFrameBeforeTheProgramShutsDown() {
        threeFrames();
        capture.deviceReturning(0, "Release");
        assertEquals(
                "abc".repeat(32) + "def".repeat(32) + "ghi".repeat(96),
                replay("--loop=2", "-s", "-", "--snapshot-format=RGB").output());
        assertTrue(replay("-b", "--loop=5", "--singlethread", "-w").output().startsWith("Rendered 8 frames"));
    }

    @Test
    void ignoresAndPrintsCalls() {
        capture.clear(0xff000001);
        capture.clear(0xff000002);
        capture.present();
        assertEquals(
                "4 0 0 ff000001\n", replay("--ignore-calls=3", "--probe=4:0,0").output());
        assertTrue(replay("-v")
                .output()
                .contains("\n4 IDirect3DDevice9::Present(this = 0x7f0000002000, pSourceRect = NULL"));
    }

    @Test
    void dumpsTheStateAsJson() throws IOException {
        capture.device("CreateTexture", 4, 4, 1, 0, D3DFMT_DXT1, D3DPOOL_DEFAULT, ref(OBJECT), null);
        capture.device("SetTexture", 3, OBJECT);
        capture.device("SetRenderState", D3DRS_ALPHAREF, 77);
        long clear = capture.clear(0xff102030);
        capture.device("SetRenderState", D3DRS_ALPHAREF, 78);
        String json = replay("-D", Long.toString(clear)).output();
        assertTrue(json.contains("\"D3DRS_ALPHAREF\": 77,") && json.contains("\"PS_RESOURCE_3_LEVEL_0\""), json);
        Matcher image = Pattern.compile("RENDER_TARGET_0.*\"__data__\": \"([^\"]*)", Pattern.DOTALL)
                .matcher(json);
        assertTrue(image.find());
        assertEquals(
                0xff102030,
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(image.group(1))))
                        .getRGB(0, 0));
    }

    @Test
    void aCaptureCutShortWarnsAndSucceeds() throws IOException {
        threeFrames();
        capture.bytes();
        capture.clear(0);
        byte[] whole = capture.bytes();
        String trace = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 3))
                .toString();
        Run run = Run.of("replay", "--headless", "-s", "-", "-S", "5-/frame", "--snapshot-format=RGB", trace);
        assertEquals("def".repeat(32) + "ghi".repeat(32), run.output());
        assertTrue(run.err().startsWith("d3d4j: warning: ") && run.err().contains("cut short"), run.err());
        assertEquals("", Run.of("replay", "--headless", "-b", trace).err());
    }

    @Test
    void anInterruptLeavesOnlyWholePicturesAndAPipeGetsNoProgressBar() throws IOException, InterruptedException {
        capture = new Capture().start(Capture.parameters(640, 480, D3DFMT_X8R8G8B8, 0, true));
        threeFrames();
        Path shots = Files.createDirectory(folder.resolve("shots"));
        Path errors = folder.resolve("errors");
        List<String> command = Run.process(
                "-Xmx256m", "replay", "--loop", "--call-nos=no", "-s", shots + "/", capture.save(folder.resolve("a")));
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        try {
            assertEquals(40, process.inputReader(UTF_8).lines().limit(40).count());
        } finally {
            process.toHandle().destroy();
            process.waitFor();
        }
        try (Stream<Path> files = Files.list(shots)) {
            for (Path file : files.toList()) {
                assertTrue(file.toString().endsWith(".png"), file.toString());
                assertEquals(480, ImageIO.read(file.toFile()).getHeight());
            }
        }
        assertFalse(Files.readString(errors).contains("%"));
    }
}
