package org.d3d4j.replay.trace;

import static org.d3d4j.replay.testing.RawTrace.fixed;
import static org.d3d4j.replay.trace.Wire.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.d3d4j.replay.dump.CallPrinter;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.record.Values;
import org.d3d4j.replay.record.Values.Signature;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.testing.RawTrace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceReaderTest {
    @TempDir
    Path folder;

    private static List<String> lines(TraceReader trace) {
        List<String> lines = new ArrayList<>();
        CallPrinter printer = new CallPrinter(true, true, true, true);
        for (Call call = trace.next(); call != null; call = trace.next()) {
            lines.add(printer.print(call).strip());
        }
        return lines;
    }

    private TraceReader open(byte[] contents) throws IOException {
        return TraceReader.open(Files.write(folder.resolve("a.trace"), contents));
    }

    /** Calls that each carry their number and some noise. */
    private static RawTrace numbered(int calls, int noiseBytes) {
        Random random = new Random(1);
        RawTrace trace = new RawTrace().add(5);
        for (int i = 0; i < calls; i++) {
            byte[] noise = new byte[noiseBytes];
            random.nextBytes(noise);
            trace.add(ENTER, 0, 9).add(i == 0 ? new Object[] {"f", 2, "n", "noise"} : new Object[0]);
            trace.add(ARGUMENT, 0, POSITIVE, i, ARGUMENT, 1, BLOB, noise.length, noise, END, LEAVE, i, END);
        }
        return trace;
    }

    private static int countWhole(TraceReader trace) {
        int count = 0;
        for (Call call = trace.next(); call != null && !call.isIncomplete(); call = trace.next()) {
            assertEquals(count++, call.intAt(0));
        }
        return count;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void readsEveryVersion(int version) {
        RawTrace raw = new RawTrace().add(version);
        if (version == 6) {
            raw.add(6, "process.name", "game.exe", "");
        }
        for (int call = 0; call < 2; call++) {
            raw.add(ENTER).add(version >= 4 ? new Object[] {7} : new Object[0]).add(3);
            raw.add(call == 0 ? new Object[] {"f", 1, "e"} : new Object[0]).add(ARGUMENT, 0, ENUM, 1);
            if (version < 3) {
                raw.add(call == 0 ? new Object[] {"MINUS", NEGATIVE, 2} : new Object[0]);
            } else {
                raw.add(call == 0 ? new Object[] {2, "ONE", POSITIVE, 1, "MINUS", NEGATIVE, 2} : new Object[0])
                        .add(NEGATIVE, 2);
            }
            raw.add(version < 4 ? new Object[] {THREAD, 7} : new Object[0]).add(END, LEAVE, call, RESULT, TRUE, END);
        }
        TraceReader trace = TraceReader.of("a", raw.snappy());
        assertEquals(List.of("0 @7 f(e = MINUS) = true", "1 @7 f(e = MINUS) = true"), lines(trace));
        assertEquals(version, trace.version());
        assertEquals(version == 6 ? "game.exe" : null, trace.properties().get("process.name"));
        assertFalse(trace.isCutShort());
    }

    @Test
    void readsEveryTypeAndBacktraces() {
        RawTrace raw = new RawTrace().add(5, ENTER, 0, 0, "f", 2, "all", "absent", ARGUMENT, 0, ARRAY, 11);
        raw.add(NULL, FALSE, POSITIVE, -1L, POINTER, 0xfedcba9876543210L, FLOAT, fixed(Float.floatToIntBits(0.1f), 4));
        raw.add(DOUBLE, fixed(Double.doubleToLongBits(-1e-7), 8), STRING, "a\"\u001b", WSTRING, 2, 0x41, 0x3b1);
        raw.add(
                BITMASK, 0, 2, "A", 1, "B", 2, 11, STRUCT, 0, "S", 1, "m", ARRAY, 1, POSITIVE, 4, REPR, STRING, "text",
                BLOB, "xy");
        raw.add(
                BACKTRACE,
                2,
                5,
                1,
                "game.exe",
                2,
                "main",
                3,
                "main.c",
                4,
                12,
                5,
                255,
                0,
                5,
                FLAGS,
                1,
                END,
                LEAVE,
                0,
                END);
        assertEquals(List.of("""
                        0 @0 f(all = {NULL, false, 18446744073709551615, 0xfedcba9876543210, 0.1, -1e-07, "a\\"\\033", \
                        L"A\\1661", A | B | 0x8, {m = &4}, "text"}, absent = ?) // fake
                        Backtrace:
                        game.exe: main+0xff: main.c:12
                        game.exe: main+0xff: main.c:12"""), lines(TraceReader.of("a", raw.snappy())));
    }

    @Test
    void readsEveryCompression() throws IOException {
        RawTrace raw = numbered(12_000, 11);
        for (byte[] file : List.of(
                raw.snappy(),
                raw.snappy(37),
                raw.gzip(1 << 30),
                raw.gzip(50_000),
                raw.zstd(1 << 30, false),
                raw.zstd(50_000, true),
                raw.brotli())) {
            try (TraceReader trace = open(file)) {
                assertEquals(12_000, countWhole(trace));
                assertFalse(trace.isCutShort());
            }
        }
    }

    @Test
    void aLargeZstdWindowIsAcceptedWhileTheDataDoesNotUseIt() {
        byte[] file = numbered(100, 3).zstd(1 << 30, false);
        // In place of the header of a single segment with two bytes of size: a checksum and a window of 128 MiB.
        assertEquals(0x64, file[4]);
        RawTrace wide =
                new RawTrace().add(Arrays.copyOf(file, 4), fixed(0x8804, 2), Arrays.copyOfRange(file, 7, file.length));
        assertEquals(100, countWhole(TraceReader.of("a", wide.plain())));
    }

    @Test
    void aSnappyFileCutAtAnyByteGivesTheCallsThatAreWhole() {
        byte[] file = numbered(16, 3).snappy(120);
        int before = 0;
        for (int length = 12; length <= file.length; length++) {
            int whole = countWhole(TraceReader.of("a", Arrays.copyOf(file, length)));
            assertTrue(whole == before || whole == before + 1, "at " + length);
            before = whole;
        }
        assertEquals(16, before);
    }

    @Test
    void everyCompressionSurvivesBeingCutShort() throws IOException {
        RawTrace raw = numbered(2000, 500);
        for (byte[] file : List.of(
                raw.snappy(), raw.gzip(1 << 30), raw.zstd(1 << 30, false), raw.zstd(90_000, true), raw.brotli())) {
            try (TraceReader trace = open(Arrays.copyOf(file, file.length * 3 / 4))) {
                int whole = countWhole(trace);
                assertTrue(whole > 1200 && whole <= 1500, whole + " calls");
                assertTrue(trace.isCutShort());
            }
        }
    }

    @Test
    void zerosAfterTheLastChunkAreALostEnd() {
        byte[] file = numbered(5, 1).snappy();
        TraceReader trace = TraceReader.of("a", Arrays.copyOf(file, file.length + 4096));
        assertEquals(5, countWhole(trace));
        assertTrue(trace.isCutShort());
    }

    @Test
    void callsComeAsTheyLeaveAndKeepTheirArgumentsWhileOpen() throws IOException {
        Capture capture = new Capture();
        Signature slow = new Signature("slow", "in", "out");
        long first = capture.writer().enter(1, slow, List.of(new byte[] {1, 2, 3}));
        long never = capture.writer().enter(2, slow, List.of(new byte[] {4}));
        for (int i = 0; i < 30_000; i++) {
            capture.function("quick", 0, i, new byte[40]);
        }
        capture.writer().leave(first, List.of(Values.ABSENT, 9), 5);
        try (TraceReader trace = open(capture.bytes())) {
            for (int i = 0; i < 30_000; i++) {
                assertEquals(i + 2, trace.next().number());
            }
            Call call = trace.next();
            assertEquals(List.of(first, 1, 9, 5L), List.of(call.number(), call.thread(), call.intAt(1), call.result()));
            assertEquals(ByteBuffer.wrap(new byte[] {1, 2, 3}), call.blobAt(0));
            call = trace.next();
            assertEquals(never, call.number());
            assertTrue(call.isIncomplete());
            assertNull(trace.next());
        }
    }

    @Test
    void callsBeforeDamageAreDelivered() throws IOException {
        try (TraceReader trace = open(numbered(3, 1).add(77).snappy())) {
            for (int i = 0; i < 3; i++) {
                assertEquals(i, trace.next().number());
            }
            String message = assertThrows(TraceException.class, trace::next).getMessage();
            assertTrue(message.contains("offset " + numbered(3, 1).add(77).plain().length + " "), message);
        }
    }

    @Test
    void steadyReplayAllocatesNothingForACall() {
        Capture capture = Capture.withDevice();
        Object matrix = Capture.struct(Collections.nCopies(16, 0.5f));
        for (int i = 0; i < 100_000; i++) {
            capture.device("SetTextureStageState", 0, 1, 2 + i % 5);
            capture.device("SetTransform", 256, matrix);
        }
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (TraceReader trace = capture.reader();
                Player player = Capture.player()) {
            player.stopAfter(100_000);
            player.play(trace);
            long before = threads.getCurrentThreadAllocatedBytes();
            player.play(trace);
            long allocated = threads.getCurrentThreadAllocatedBytes() - before;
            assertTrue(allocated < 100_000, allocated + " bytes for 100,000 calls");
        }
    }
}
