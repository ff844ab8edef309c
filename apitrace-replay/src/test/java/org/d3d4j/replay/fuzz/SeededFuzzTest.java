package org.d3d4j.replay.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.d3d4j.D3DOptions;
import org.d3d4j.replay.cli.Replays;
import org.d3d4j.replay.dump.CallPrinter;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.testing.RawTrace;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The quick form of the Jazzer targets. {@code -Dfuzz.scale=N} runs N times as many inputs. */
class SeededFuzzTest {
    private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
    private static final Logger WARNINGS = Logger.getLogger("org.d3d4j");

    @BeforeAll
    static void silence() {
        WARNINGS.setLevel(Level.OFF);
    }

    @AfterAll
    static void restore() {
        WARNINGS.setLevel(null);
    }

    private static byte[] noise(int seed, int length) {
        byte[] bytes = new byte[length + seed % 2];
        new Random(seed * 7919L).nextBytes(bytes);
        return bytes;
    }

    /** Valid inputs of {@link ReaderFuzzer}, in every form. */
    private static List<byte[]> files() {
        List<byte[]> inputs = new ArrayList<>();
        for (int seed = 0; seed < 8; seed++) {
            byte[] file = RandomCalls.capture(noise(seed, 200)).bytes();
            byte[] plain = new byte[SnappyDecompressor.getUncompressedLength(file, 6)];
            new SnappyDecompressor().decompress(file, 6, file.length - 6, plain, 0, plain.length);
            RawTrace raw = new RawTrace().add((Object) plain);
            inputs.add(new RawTrace().add(1 + seed % 2 * 2, plain).plain());
            byte[] packed = List.of(raw.snappy(500), raw.gzip(900), raw.zstd(900, true), raw.brotli())
                    .get(seed % 4);
            inputs.add(new RawTrace().add(0, packed).plain());
        }
        return inputs;
    }

    /** Leaves inputs for {@code scripts/fuzz} to start from. */
    private static void saveSeeds(Class<?> target, List<byte[]> inputs) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "fuzz", target.getSimpleName()));
        for (int i = 0; i < inputs.size(); i++) {
            Files.write(folder.resolve("seed" + i), inputs.get(i));
        }
    }

    @Test
    void damagedFilesAreRefusedOrReplayed() throws IOException {
        List<byte[]> files = files();
        saveSeeds(ReaderFuzzer.class, files);
        saveSeeds(
                PlayerFuzzer.class,
                IntStream.range(0, 16).mapToObj(seed -> noise(seed, 1000)).toList());
        for (int seed = 0; seed < 1000 * SCALE; seed++) {
            Random random = new Random(seed * 7919L);
            byte[] valid = files.get(seed % files.size());
            byte[] input = Arrays.copyOf(valid, seed % 5 == 0 ? 2 + random.nextInt(valid.length) : valid.length);
            for (int damage = random.nextInt(4); damage >= 0; damage--) {
                input[1 + random.nextInt(input.length - 1)] = (byte) random.nextInt(random.nextBoolean() ? 16 : 256);
            }
            assertDoesNotThrow(() -> ReaderFuzzer.fuzzerTestOneInput(input), "seed " + seed);
            if (input[0] != 0 && seed % 3 == 0) {
                // Chunks this small leave every call to the general decoder, which the fast path must agree with.
                RawTrace raw = new RawTrace().add((Object) Arrays.copyOfRange(input, 1, input.length));
                assertEquals(dump(raw.snappy(40)), dump(raw.snappy()), "seed " + seed);
            }
        }
    }

    private static String dump(byte[] file) {
        StringBuilder text = new StringBuilder();
        CallPrinter printer = new CallPrinter(true, true, true, true);
        try (TraceReader trace = TraceReader.of("fuzz", file)) {
            for (Call call = trace.next(); call != null; call = trace.next()) {
                text.append(printer.print(call));
            }
        } catch (TraceException refused) {
            text.append(refused.getMessage().replaceAll("offset \\d+", "offset"));
        }
        return text.toString();
    }

    @Test
    void recklessCallsAreRefusedOrReplayed() {
        for (int seed = 0; seed < 150 * SCALE; seed++) {
            byte[] input = noise(seed, 3000);
            assertDoesNotThrow(() -> PlayerFuzzer.fuzzerTestOneInput(input), "seed " + seed);
        }
    }

    @Test
    void recklessCallsAreSafeOnOpenGl() {
        for (int seed = 0; seed < 6 * SCALE; seed++) {
            byte[] input = noise(seed, 6000);
            assertDoesNotThrow(
                    () -> PlayerFuzzer.play(input, new Player(Replays.openGl(), D3DOptions.fromSystemProperties())),
                    "seed " + seed);
        }
    }
}
