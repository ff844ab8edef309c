package org.d3d4j.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SamplesTest {
    private static final D3DOptions STRICT = D3DOptions.fromSystemProperties().withStrict(true);

    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    private static Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(arguments, out, err);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    @ParameterizedTest
    @EnumSource
    void looksLikeTheGalleryAndReplaysToTheSamePicture(Catalog sample) throws IOException {
        Path trace = folder.resolve("sample.trace");
        Picture live = Images.decode(sample.still(Catalog.STILL_SECONDS, STRICT.withRecording(trace)));
        Picture gallery = Images.read(Path.of("../docs/images", sample.id() + ".png"));
        assertTrue(
                Pictures.shows(live, gallery, live.width() / gallery.width()),
                "if the change is meant, run scripts/gallery");

        Result replay =
                run("replay", "--headless", "--check", "--snapshot-alpha", "-s", folder + "/shot-", trace.toString());
        assertEquals(0, replay.status, replay.toString());
        Picture replayed;
        try (Stream<Path> files = Files.list(folder)) {
            replayed = Images.read(files.max(Comparator.naturalOrder()).orElseThrow());
        }
        if (sample == Catalog.EMBEDDING) {
            // The trace has only the Direct3D layer, and the host draws over the corners.
            int covered = 0;
            for (int i = 0; i < live.pixels().length; i++) {
                if (replayed.pixels()[i] >>> 24 == 0xff) {
                    assertEquals(live.pixels()[i], replayed.pixels()[i]);
                    covered++;
                }
            }
            assertTrue(covered > 50_000, covered + " pixels");
        } else {
            assertArrayEquals(live.pixels(), replayed.pixels());
        }
    }

    /** The gallery only pins what was once drawn; this holds the sheet to its own captions. */
    @Test
    void theSheetsTilesFollowTheirFormulas() throws IOException {
        Picture sheet = Images.decode(Catalog.TEXTURE_OPS.still(0, STRICT));
        assertEquals(26, Operation.values().length);
        // Points where both arguments are smooth, so that filtering does not matter.
        for (int[] point : new int[][] {{136, 52}, {48, 72}}) {
            float u = (point[0] + 0.5f) / TextureOps.TILE_WIDTH;
            float v = (point[1] + 0.5f) / TextureOps.TILE_HEIGHT;
            int cell = TextureOps.KEY_CELLS;
            for (Operation operation : Operation.values()) {
                int actual = sheet.get(TextureOps.left(cell) + point[0], TextureOps.top(cell) + point[1]);
                cell++;
                if (!operation.name().startsWith("BUMP")) {
                    int expected = 0;
                    for (int shift = 0; shift < 24; shift += 8) {
                        double value =
                                formula(operation, shift, TextureOps.rings(u, v), TextureOps.checks(u, v), 1 - v);
                        expected |= (int) Math.round(255 * Math.max(0, Math.min(1, value))) << shift;
                    }
                    assertTrue(
                            Pictures.difference(expected, actual) <= 6,
                            "%s: expected %06x, got %08x".formatted(operation, expected, actual));
                }
            }
        }
    }

    private static double formula(Operation operation, int shift, int texture, int current, double diffuseAlpha) {
        double a0 = channel(TextureOps.FACTOR, shift);
        double a1 = channel(texture, shift);
        double a2 = channel(current, shift);
        double alpha = channel(texture, 24);
        return switch (operation) {
            case SELECTARG1 -> a1;
            case DISABLE, SELECTARG2 -> a2;
            case MODULATE, PREMODULATE -> a1 * a2;
            case MODULATE2X -> 2 * a1 * a2;
            case MODULATE4X -> 4 * a1 * a2;
            case ADD -> a1 + a2;
            case ADDSIGNED -> a1 + a2 - 0.5;
            case ADDSIGNED2X -> 2 * (a1 + a2 - 0.5);
            case SUBTRACT -> a1 - a2;
            case ADDSMOOTH -> a1 + a2 - a1 * a2;
            case BLENDDIFFUSEALPHA -> a2 + diffuseAlpha * (a1 - a2);
            case BLENDTEXTUREALPHA -> a2 + alpha * (a1 - a2);
            case BLENDFACTORALPHA -> a2 + channel(TextureOps.FACTOR, 24) * (a1 - a2);
            case BLENDCURRENTALPHA -> a2 + channel(current, 24) * (a1 - a2);
            case BLENDTEXTUREALPHAPM, MODULATEINVALPHA_ADDCOLOR -> a1 + (1 - alpha) * a2;
            case MODULATEALPHA_ADDCOLOR -> a1 + alpha * a2;
            case MODULATECOLOR_ADDALPHA -> a1 * a2 + alpha;
            case MODULATEINVCOLOR_ADDALPHA -> (1 - a1) * a2 + alpha;
            case DOTPRODUCT3 ->
                Stream.of(0, 8, 16)
                        .mapToDouble(s -> 4 * (channel(texture, s) - 0.5) * (channel(current, s) - 0.5))
                        .sum();
            case MULTIPLYADD -> a0 + a1 * a2;
            case LERP -> a2 + a0 * (a1 - a2);
            case BUMPENVMAP, BUMPENVMAPLUMINANCE -> throw new IllegalArgumentException(operation + " has no formula");
        };
    }

    private static double channel(int color, int shift) {
        return (color >> shift & 0xff) / 255.0;
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EMBEDDING")
    void drawsTheSameAfterAResetAndLeaksNothing(Catalog entry) {
        IDirect3DDevice9 device = null;
        try (Sample sample = entry.create(HWND.offscreen(320, 300), STRICT)) {
            sample.draw(1);
            ByteBuffer before = sample.screenshot();
            sample.draw(1);
            assertEquals(before, sample.screenshot(), "the second frame");
            sample.resize();
            sample.draw(1);
            assertEquals(before, sample.screenshot(), "the frame after Reset");
            if (sample instanceof Sample9 nine) {
                device = nine.device;
                device.AddRef();
            }
        }
        if (device != null) {
            assertEquals(0, device.Release());
        }
    }

    @Test
    void theCommandListsWritesAndExplains() throws IOException {
        assertEquals(Catalog.values().length, run("sample").out.lines().count());
        Path file = folder.resolve("t.png");
        assertEquals(
                new Result(0, "Wrote " + file + "\n", ""),
                run("sample", "triangle", "--time", "0", "-o", file.toString()));
        assertTrue(Pictures.difference(0xff0000, Images.read(file).get(400, 95)) < 8, "the top corner is red");

        Result unknown = run("sample", "teapot");
        assertEquals(2, unknown.status);
        assertTrue(
                unknown.err.startsWith("d3d4j: there is no sample called teapot; choose from triangle, "), unknown.err);
        assertEquals(2, run("sample", "triangle", "-o", folder + "/missing/t.png").status);
    }
}
