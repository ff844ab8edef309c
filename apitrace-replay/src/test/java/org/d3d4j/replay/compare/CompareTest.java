package org.d3d4j.replay.compare;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.compare.Programs.calls;
import static org.d3d4j.replay.compare.Programs.record;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.d3d4j.D3DOptions;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;
import org.d3d4j.replay.cli.Main;
import org.d3d4j.replay.record.Recorder;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.NullBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class CompareTest {
    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {
        Run expect(int wanted, String... phrases) {
            assertEquals(wanted, status, out + err);
            for (String phrase : phrases) {
                assertTrue((out + err).contains(phrase), () -> phrase + " is not in\n" + out + err);
            }
            return this;
        }
    }

    @Test
    void namesTheDrawAndTheArgumentThatChanged() throws IOException {
        Path original = record(file("original.trace"), 3);
        Path port = record(file("port.trace"), 3, (device, frame, column) -> {
            if (frame == 1 && column == 2) {
                device.SetTextureStageState(0, D3DTSS_COLORARG2, D3DTA_DIFFUSE | D3DTA_COMPLEMENT);
            }
            return true;
        });
        compare(original, original).expect(0, "3 pictures compared");
        Run run = compare(port, original, "--diffs", file("diffs"), "--html", file("out/page.html"))
                .expect(1, "1 of 3 pictures differs", "128 of 1024 pixels differ");
        List<String> lines = run.out.lines().map(String::strip).toList();
        assertEquals(
                "first draw that differs: call "
                        + calls(port, "DrawPrimitiveUP").get(6) + " DrawPrimitiveUP (expected: call "
                        + calls(original, "DrawPrimitiveUP").get(6) + " DrawPrimitiveUP)",
                lines.get(2));
        assertEquals(
                List.of("stage 0 D3DTSS_COLORARG2: D3DTA_DIFFUSE|D3DTA_COMPLEMENT, expected D3DTA_DIFFUSE"),
                lines.subList(4, lines.size()));
        Picture marks = Images.read(file("diffs/first-draw-diff.png"));
        assertEquals(0, marks.get(20, 4) & 0xffff, "red where it differs");
        assertTrue((marks.get(4, 4) & 0xff) >= 192, "pale elsewhere");
        String page = Files.readString(file("out/page.html"));
        assertEquals(6, page.split("<img ", -1).length - 1);
        assertTrue(page.contains("D3DTSS_COLORARG2"));
    }

    @Test
    void findsAWrongTextureInAPortOfDirect3D8ThatSplitsADraw() {
        Path port = record(file("port.trace"), 1, (device, frame, column) -> {
            if (column == 0) {
                Programs.draw(device, 0, 4);
                Programs.draw(device, 4, 4);
            } else if (column == 3) {
                device.SetTextureStageState(5, D3DTSS_COLORARG1, D3DTA_TFACTOR);
                Programs.bind(device, 0xff102030);
            }
            return column != 0;
        });
        compare(port, Programs.recordOriginal(file("original.trace")))
                .expect(
                        1,
                        "first draw that differs: call "
                                + calls(port, "DrawPrimitiveUP").get(4) + " ",
                        "frame: 6, expected 5",
                        "texture 0: 1x1 A8R8G8B8 with checksum",
                        "stage 5 D3DTSS_COLORARG1: D3DTA_TFACTOR, expected D3DTA_TEXTURE (not in use)");
    }

    @Test
    void aDrawOrFrameThatIsLeftOutIsNamed() {
        Path original = record(file("original.trace"), 2);
        Path port = record(file("port.trace"), 1, (device, frame, column) -> column != 3);
        compare(port, original)
                .expect(
                        1,
                        "the expected call "
                                + calls(original, "DrawPrimitiveUP").get(3) + " DrawPrimitiveUP is missing",
                        "call " + calls(original, "Present").get(1) + " is expected");
    }

    @Test
    void snapshotsGoByCallOrElseByOrder() throws IOException {
        Path original = record(file("original.trace"), 3);
        Path port = record(
                file("port.trace"),
                3,
                (device, frame, column) -> SUCCEEDED(device.SetRenderState(D3DRS_DITHERENABLE, FALSE)));
        Path shots = Files.createDirectory(file("shots"));
        run("replay", "--headless", "-s", shots + "/game-", original).expect(0);
        compare(original, shots).expect(0, "3 pictures compared");
        compare(port, shots).expect(0, "3 pictures compared");
        compare(shots, port).expect(0, "3 pictures compared");
        Files.delete(shots.resolve(names(shots).get(0)));
        compare(original, shots).expect(0, "2 pictures compared; 1 more");
        compare(port, shots).expect(1, "there are 3 pictures, expected 2");
        Path draws = Files.createDirectory(file("draws"));
        run(
                        "replay",
                        "--headless",
                        "-s",
                        draws + "/",
                        "-S",
                        calls(original, "DrawPrimitiveUP").get(1),
                        original)
                .expect(0);
        compare(original, draws).expect(0, "1 picture compared");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-t 0; 1",
                "-t 5; 0",
                "-t 4; 1",
                "-t 5,0,2; 0",
                "-t 5,9,1; 1",
                "--share 29; 0",
                "--share 28.9%; 1",
                "-t 5 --alpha; 1",
                "-t 5,5,5,16; 0"
            })
    void toleranceIsPerChannelAndShareIsAPercentage(String options, int status) throws IOException {
        picture("expected/wall.png", 10, 0xff404040, 0, 0);
        picture("actual/wall.png", 10, 0xff404040, 29, 0xef45403e);
        List<Object> arguments = new ArrayList<>(List.of(file("actual"), file("expected")));
        arguments.addAll(List.of(options.split(" ")));
        compare(arguments.toArray()).expect(status);
    }

    @Test
    void namedPicturesMustAllBeThereAtTheirSize() throws IOException {
        picture("expected/a.png", 4, 0, 0, 0);
        picture("expected/gone.png", 4, 0, 0, 0);
        picture("actual/a.png", 5, 0, 0, 0);
        picture("actual/new.png", 4, 0, 0, 0);
        compare(file("actual"), file("expected"), "--share", "100", "--diffs", file("diffs"))
                .expect(1, "5x5, expected 4x4", "gone.png is expected", "new.png has no expected picture");
        compare(file("actual"), file("expected"), "--update").expect(0, "updated");
        assertEquals(List.of("a.png", "new.png"), names(file("expected")));
    }

    @Test
    void updateWritesOnlyWhatDiffersAndKeepsOtherFiles() throws IOException {
        Path goldens = file("goldens");
        Path first = record(file("first.trace"), 2);
        compare(first, goldens).expect(2, "--update creates it");
        compare(first, goldens, "--update").expect(0, "2 pictures written");
        compare(first, goldens, "--update").expect(0, "ok ");
        Files.writeString(goldens.resolve("notes.txt"), "mine");
        List<String> before = names(goldens);
        Path second = record(file("second.trace"), 2, (device, frame, column) -> frame == 0 || column > 0);
        compare(second, goldens, "--update").expect(0, "1 picture written");
        assertEquals(before, names(goldens));
        compare(second, goldens).expect(0);
        Path third = record(file("third.trace"), 3, (device, frame, column) -> column > 0);
        compare(third, goldens, "--update").expect(0);
        compare(third, goldens).expect(0, "3 pictures compared");
        assertEquals(4, names(goldens).size());
        compare(record(file("empty.trace"), 0), goldens, "--update").expect(2, "no pictures");
        assertEquals(4, names(goldens).size());
    }

    @Test
    void aSuiteGoesOnPastCapturesThatFailOrHang() throws Exception {
        Files.createDirectories(file("port/deep"));
        Path good = record(file("port/deep/good.trace"), 1);
        compare(good, file("goldens/deep/good"), "--update").expect(0);
        Files.copy(good, file("port/<&\"wrong.trace"));
        record(file("goldens/<&\"wrong.trace"), 1, (device, frame, column) -> column > 0);
        Files.writeString(file("port/broken.trace"), "not a capture");
        Files.createDirectory(file("goldens/broken"));
        Run run = compare(
                file("port"), file("goldens"), "--jobs", 2, "--junit", file("all.xml"), "--html", file("all.html"));
        run.expect(
                2,
                "DIFFERENT <&\"wrong:",
                "first draw",
                "ERROR broken:",
                "ok deep/good:",
                "1 same, 1 different, 1 could not be compared");
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file("all.xml").toFile())
                .getDocumentElement();
        assertEquals(
                List.of("3", "1", "1"),
                Stream.of("tests", "failures", "errors")
                        .map(suite::getAttribute)
                        .toList());
        assertEquals(
                "<&\"wrong", ((Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("name"));
        assertFalse(Files.readString(file("all.html")).contains("<&"));

        recordEndlessFrame(file("port/hangs.trace"));
        Files.copy(good, file("goldens/hangs.trace"));
        compare(file("port"), file("goldens"), "--shard", "4/4", "--timeout", 2)
                .expect(2, "ERROR hangs: no result within 2 s", "0 same, 0 different, 1 could not");
    }

    /** Trillions of blended pixels, recorded on a backend that does not draw them. */
    private static void recordEndlessFrame(Path trace) {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = 2048;
        parameters.BackBufferHeight = 2048;
        parameters.Windowed = true;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        float[] corners = {0, 0, 0, 1, 4096, 0, 0, 1, 0, 4096, 0, 1};
        short[] indices = new short[30_000];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (short) (i % 3);
        }
        try (IDirect3D9 d3d = new Recorder()
                        .record(Translator.provider(NullBackend.FACTORY), trace)
                        .create9(D3DOptions.fromSystemProperties());
                IDirect3DDevice9 device =
                        d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, D3DCREATE_HARDWARE_VERTEXPROCESSING, parameters)) {
            device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
            device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_ONE);
            device.SetFVF(D3DFVF_XYZRHW);
            for (int i = 0; i < 100; i++) {
                device.DrawIndexedPrimitiveUP(
                        D3DPT_TRIANGLELIST, 0, 3, indices.length / 3, indices, D3DFMT_INDEX16, corners, 16);
            }
            device.Present(null, null, null, null);
        }
    }

    @Test
    void shardsCoverASuiteOnceAndALostCaptureStaysInIt() throws IOException {
        Files.createDirectories(file("port"));
        Files.createDirectories(file("original"));
        for (String name : List.of("port/a", "port/b", "port/c", "port/d", "original/e")) {
            Files.createFile(file(name + ".trace"));
        }
        List<Case> all = Case.find(file("port"), file("original"));
        assertEquals(
                List.of("ad", "be", "c"),
                Stream.of("1/3", "2/3", "3/3")
                        .map(shard ->
                                Case.shard(all, shard).stream().map(Case::name).collect(Collectors.joining()))
                        .toList());
        compare(file("port"), file("original"), "--shard", "9/9").expect(0, "0 same");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-t 256; from 0 to 255",
                "-t 1,2; R,G,B",
                "--share 101; percentage",
                "--share NaN; percentage",
                "--shard 0/2; I/N",
                "--shard 3/2; I/N",
                "--jobs 0; at least 1",
                "--html a.trace; is a capture"
            })
    void badOptionsAreNamed(String options, String message) {
        List<Object> arguments = new ArrayList<>(List.of(folder, folder));
        arguments.addAll(List.of(options.split(" ")));
        compare(arguments.toArray()).expect(2, message);
    }

    @Test
    void nothingToCompareIsAnErrorAndACaptureIsNeverOverwritten() throws IOException {
        compare(folder, folder).expect(2, "no pictures");
        compare(file("missing"), folder).expect(2, "no such file");
        Path capture = record(file("a.trace"), 1);
        compare(capture, folder).expect(2, "no pictures to compare with");
        compare(capture, capture, "--update").expect(2, "not a folder");
        Files.writeString(file("7.png"), "not a picture");
        compare(capture, folder).expect(2, "7.png");
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private void picture(String name, int side, int color, int others, int otherColor) throws IOException {
        Picture picture = new Picture(side, side);
        Arrays.fill(picture.pixels(), color);
        Arrays.fill(picture.pixels(), 0, others, otherColor);
        Files.createDirectories(file(name).getParent());
        Png.write(picture, true, file(name));
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static Run compare(Object... arguments) {
        return run(Stream.concat(Stream.of("compare"), Arrays.stream(arguments)).toArray());
    }

    private static Run run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), out, err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
