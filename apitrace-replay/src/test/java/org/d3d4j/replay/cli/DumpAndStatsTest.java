package org.d3d4j.replay.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ref;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DumpAndStatsTest {
    @TempDir
    Path folder;

    private final Capture capture = Capture.withDevice();

    /** Needs the {@code apitrace} package. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--verbose",
                "--calls=frame",
                "--calls=2-/draw",
                "--grep=Set|Caps",
                "--arg-names=no",
                "--multiline=no",
                "--thread-ids"
            })
    void dumpPrintsWhatApitraceDoes(String option) throws IOException, InterruptedException {
        Random random = new Random(3);
        List<Object> numbers =
                new ArrayList<>(List.of(-0f, 1e7f, 9999999f, 1e-4f, 1e-5f, Float.NaN, Float.NEGATIVE_INFINITY, 1e16));
        for (int i = 0; i < 300; i++) {
            numbers.addAll(List.of(
                    Float.intBitsToFloat(random.nextInt(0x7f00_0000)), random.nextFloat(), random.nextGaussian()));
        }
        capture.function("D3DPERF_SetMarker", 0, numbers, "two\r\nlines\t\"quoted\" \\", List.of());
        capture.device("GetDeviceCaps", ref(Capture.struct(1, -2)));
        capture.device("QueryInterface", Capture.guid(0, 0xc000000000000046L), ref(Capture.DEVICE));
        capture.device("QueryInterface", Capture.guid(0x123456789abcdefL, -2), null);
        capture.rectangle(0, 0, 1, 1, 0);
        capture.present();
        String trace = capture.save(folder.resolve("a.trace"));

        Process apitrace = new ProcessBuilder("apitrace", "dump", option, trace).start();
        String expected = new String(apitrace.getInputStream().readAllBytes(), ISO_8859_1);
        assertEquals(0, apitrace.waitFor());
        assertEquals(expected, Run.of("dump", option, trace).output());
    }

    @Test
    void statsCountsWhatIsUsedAndNamesWhatIsNotSupported() {
        capture.device("CreateTexture", 4, 4, 1, 0, D3DFMT_DXT1, D3DPOOL_MANAGED, ref(new Address(0x5000)), null);
        capture.device(
                "CreatePixelShader", List.of(0xffff0101, 1, 0x800f0000, 0x90e40000, 0xffff), ref(new Address(0x6000)));
        capture.device("SetTextureStageState", 0, D3DTSS_COLOROP, D3DTOP_ADD);
        capture.device("SetTextureStageState", 0, D3DTSS_COLORARG1, D3DTA_TFACTOR);
        capture.device("SetTextureStageState", 2, D3DTSS_COLOROP, D3DTOP_LERP);
        capture.rectangle(0, 0, 1, 1, 0);
        capture.device("SetPixelShader", new Address(0x6000));
        capture.rectangle(0, 0, 1, 1, 0);
        capture.function("Odd\"\u001b", 0);
        capture.present();
        String trace = capture.save(folder.resolve("a.trace"));
        assertEquals("""
                {
                  "program": "test.exe",
                  "api": "Direct3D 9",
                  "trace_version": 6,
                  "cut_short": false,
                  "calls": 14,
                  "frames": 1,
                  "draws": 2,
                  "texture_operations": {
                    "D3DTOP_SELECTARG1": 1,
                    "D3DTOP_ADD": 1
                  },
                  "formats": {
                    "D3DFMT_A8R8G8B8": 1,
                    "D3DFMT_DXT1": 1
                  },
                  "shader_versions": {
                    "ps_1_1": 1
                  },
                  "unsupported": [
                    "Odd\\"\\u001b: not supported (call 12)"
                  ],
                  "warnings": []
                }
                """, Run.of("stats", "--json", trace).output());
        String text = Run.of("stats", trace).output();
        assertTrue(text.contains("\nframes: 1\n") && text.contains("  Odd\"\\u001b: not supported"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Broken pipe", "No space left on device"})
    void aClosedPipeIsQuietAndAFullDiskIsNamed(String cause) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                write(new byte[1], 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Main.run(new String[] {"dump", capture.save(folder.resolve("a.trace"))}, failing, err);
        assertEquals(
                cause.contains("pipe") ? "" : "d3d4j: cannot write to standard output: " + cause + "\n",
                err.toString(UTF_8));
    }

    @Test
    void helpListsCommandsOptionsAndExamples() {
        assertTrue(Run.of("--help").output().contains("  replay "));
        String help = Run.of("replay", "--help").output();
        assertTrue(help.contains("--snapshot-prefix") && help.contains("Examples:"), help);
        assertTrue(Run.of("--version").output().startsWith("d3d4j "));
    }

    @Test
    void aWarningErasesTheProgressBarFirst() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayOutputStream(), err, false);
        terminal.showStatus(ProgressBar.bar(0.25));
        terminal.warn("late");
        assertEquals(
                "\r\u001b[K[" + "#".repeat(10) + "-".repeat(30) + "] 25%\r\u001b[Kd3d4j: warning: late\n",
                err.toString(UTF_8));
    }
}
