package org.d3d4j.replay.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.d3d4j.replay.testing.RawTrace.fixed;
import static org.d3d4j.replay.trace.Wire.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import java.util.stream.Stream;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.testing.RawTrace;
import org.d3d4j.replay.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Wrong input gets one line that names the cause, and exit status 2. */
class WrongInputTest {
    @TempDir
    Path folder;

    private static byte[] calling(String function) {
        Capture capture = new Capture();
        capture.function(function, 0);
        return capture.bytes();
    }

    private static RawTrace argument(Object... value) {
        return new RawTrace().add(5, ENTER, 0, 0, "f", 1, "a", ARGUMENT, 0).add(value);
    }

    private static byte[] flipped(byte[] file) {
        for (int i = file.length / 2; i < file.length / 2 + 8; i++) {
            file[i] ^= (byte) 0xff;
        }
        return file;
    }

    static Stream<Arguments> files() {
        byte[] noise = new byte[4000];
        new Random(7).nextBytes(noise);
        RawTrace text = argument(STRING, "the same words again and again, ".repeat(99), END, LEAVE, 0, END);
        RawTrace nested = argument();
        RawTrace open = new RawTrace().add(5, ENTER, 0, 0, "f", 0, END);
        for (int i = 0; i < 2000; i++) {
            nested.add(ARRAY, 1);
            open.add(ENTER, 0, 0, END);
        }
        RawTrace wide = argument(ARRAY, 4);
        Collections.nCopies(4, new byte[1 << 20]).forEach(nulls -> wide.add(ARRAY, nulls.length, nulls));
        return Stream.of(
                arguments("is empty", new byte[0]),
                arguments("an OpenGL capture", calling("glXCreateContext")),
                arguments("an OpenGL capture", calling("wglCreateContext")),
                arguments("Direct3D 11", calling("D3D11CreateDevice")),
                arguments("D3D11", calling("CreateDXGIFactory1")),
                arguments("DirectDraw", calling("DirectDrawCreateEx")),
                arguments("this is text", "0 Direct3DCreate9(SDKVersion = 32) = 0x36eae0\n".getBytes(UTF_8)),
                arguments("this is text", "\ufeff0 Direct3DCreate9(SDKVersion = 32)\r\n".getBytes(UTF_16LE)),
                arguments("a zip archive", "PK\3\4\24\0\0\0".getBytes(ISO_8859_1)),
                arguments("an xz archive", "\u00fd7zXZ\0\0\4".getBytes(ISO_8859_1)),
                arguments("a 7z archive", "7z\u00bc\u00af'\u001c\0\4".getBytes(ISO_8859_1)),
                arguments("no apitrace capture", noise),
                arguments("no apitrace capture", new byte[4000]),
                arguments("version 7", new RawTrace().add(7, 7, "").snappy()),
                arguments("ends before its first call", new byte[] {'a', 't'}),
                arguments(
                        "at offset 12 of the decompressed data: unknown value type 99",
                        argument(99).snappy()),
                arguments(
                        "file offset 2: the Snappy chunk",
                        new RawTrace()
                                .add(fixed(0x7461, 2), fixed(3, 4), 9, 1, 1)
                                .plain()),
                arguments("gzip stream", flipped(text.gzip(1 << 20))),
                arguments("zstd stream", flipped(text.zstd(1 << 20, false))),
                arguments(
                        "the limit is 33554432",
                        new RawTrace().add(fixed(0x7461, 2), fixed(-1, 4), 1).plain()),
                arguments(
                        "the limit is 33554432",
                        new RawTrace()
                                .add(fixed(0x7461, 2), fixed(5, 4), 1L << 31)
                                .plain()),
                arguments("the size of a blob", argument(BLOB, 1L << 40).snappy()),
                arguments("the length of a string", argument(STRING, 1 << 30).snappy()),
                arguments(
                        "the length of a wide string",
                        argument(WSTRING, 1 << 30).snappy()),
                arguments("the length of an array", argument(ARRAY, -1L).snappy()),
                arguments("a signature id", argument(STRUCT, 1 << 30).snappy()),
                arguments("the number of constants", argument(ENUM, 0, 1 << 30).snappy()),
                arguments("the nesting", nested.snappy()),
                arguments("the number of values", wide.snappy()),
                arguments("calls that have not returned", open.snappy()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aWrongFileIsNamed(String cause, byte[] contents) throws IOException {
        String file = Files.write(folder.resolve("my game.trace"), contents).toString();
        Run.of("replay", "--headless", file).assertRefused(file, cause);
        Run.of("dump", file).assertRefused(cause);
        Run.of("stats", file).assertRefused(cause);
    }

    @Test
    void wrongPathsAndOptionsAreNamed() throws IOException {
        String trace = Capture.withDevice().save(folder.resolve("a.trace"));
        String probes =
                Files.writeString(folder.resolve("probes"), "1 2 3\n4 five 6\n").toString();
        Run.of("replay", folder + "/missing").assertRefused("missing: no such file");
        Run.of("replay", folder.toString()).assertRefused("is a folder");
        Run.of("replay", "-S", "7-3", trace).assertRefused("bad CALLSET", "7-3");
        Run.of("replay", "-s", folder + "/no/shot", trace).assertRefused("cannot write snapshots", "does not exist");
        Run.of("replay", "-s", trace + "/shot", trace).assertRefused("is a file");
        Run.of("replay", "--probe", "1:2", trace).assertRefused("CALL:X,Y");
        Run.of("replay", "--probes", probes, trace).assertRefused("line 2");
        Run.of("replay", "--probes", Files.createFile(folder.resolve("empty")).toString(), trace)
                .assertRefused("no probe");
        Run.of("replay", "--snapshot-format=gif", trace).assertRefused("gif");
        Run.of("replay", "--headless", "--profile", "no-such-card", trace).assertRefused("no-such-card");
        Run.of("replay", "--fast", trace).assertRefused("--fast", "d3d4j replay --help");
        Run.of("replay").assertRefused("TRACE");
        Run.of("dump", "--grep=(", trace).assertRefused("bad --grep");
        Run.of("play").assertRefused("unknown command");
        Run.of().assertRefused("no command");
    }

    @Test
    void aFileNameCannotControlTheTerminal() {
        Run.of("dump", "a\u001b[2J\nb").assertRefused("a\\u001b[2J b");
    }

    @Test
    void aLengthIsNotTrustedAndAFullHeapIsOneLine() throws IOException, InterruptedException {
        Path claims = Files.write(
                folder.resolve("claims"), argument(BLOB, 1 << 30, 1, 2, 3).snappy());
        Path holds = Files.write(
                folder.resolve("holds"),
                argument(BLOB, 1 << 30, new byte[40 << 20]).snappy());
        Process process =
                new ProcessBuilder(Run.process("-Xmx32m", "dump", claims.toString(), holds.toString())).start();
        var lines = new String(process.getErrorStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertEquals(2, process.waitFor());
        assertEquals(2, lines.size(), lines.toString());
        assertTrue(lines.get(0).contains("cut short") && lines.get(1).contains("-Xmx"), lines.toString());
    }
}
