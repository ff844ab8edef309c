package org.d3d4j.translator.format;

import static org.d3d4j.d3d8.D3D8Constants.D3DFMT_W11V11U10;
import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.Palette;
import org.d3d4j.translator.format.Format.Packing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
    static List<Format> formats() {
        return Formats.all();
    }

    static List<Format> converted() {
        return formats().stream().filter(format -> !format.matchesLayout()).toList();
    }

    static List<Arguments> texels() {
        return List.of(
                texel(D3DFMT_A8R8G8B8, 0x33ff0066L, 1, 0, 0.4f, 0.2f),
                texel(D3DFMT_X8B8G8R8, 0x33ff0066L, 0.4f, 0, 1, 1),
                texel(D3DFMT_R8G8B8, 0xff3366L, 1, 0.2f, 0.4f, 1),
                texel(D3DFMT_R5G6B5, 0xf820L, 1, 1 / 63f, 0, 1),
                texel(D3DFMT_A1R5G5B5, 0x03e1L, 0, 1, 1 / 31f, 0),
                texel(D3DFMT_A4R4G4B4, 0x3f06L, 1, 0, 0.4f, 0.2f),
                texel(D3DFMT_A8R3G3B2, 0x33e5L, 1, 1 / 7f, 1 / 3f, 0.2f),
                texel(D3DFMT_A2R10G10B10, 0x7ff00001L, 1, 0, 1 / 1023f, 1 / 3f),
                texel(D3DFMT_A2B10G10R10, 0x7ff00001L, 1 / 1023f, 0, 1, 1 / 3f),
                texel(D3DFMT_G16R16, 0xffff3333L, 0.2f, 1, 1, 1),
                texel(D3DFMT_A16B16G16R16, 0x3333ffff00006666L, 0.4f, 0, 1, 0.2f),
                texel(D3DFMT_A8, 0x33L, 0, 0, 0, 0.2f),
                texel(D3DFMT_L8, 0x33L, 0.2f, 0.2f, 0.2f, 1),
                texel(D3DFMT_A4L4, 0x63L, 0.2f, 0.2f, 0.2f, 0.4f),
                texel(D3DFMT_L16, 0x3333L, 0.2f, 0.2f, 0.2f, 1),
                texel(D3DFMT_V8U8, 0x807fL, 1, -1, 1, 1),
                texel(D3DFMT_CxV8U8, 0x0000L, 0, 0, 1, 1),
                texel(D3DFMT_CxV8U8, 0x007fL, 1, 0, 0, 1),
                texel(D3DFMT_L6V5U5, 0x05efL, 1, 1, 1 / 63f, 1),
                texel(D3DFMT_L6V5U5, 0x0290L, -1, -0.75f, 0, 1),
                texel(D3DFMT_X8L8V8U8, 0x0033ff81L, -1, -1 / 127f, 0.2f, 1),
                texel(D3DFMT_Q8W8V8U8, 0x817f00ffL, -1 / 127f, 0, 1, -1),
                texel(D3DFMT_V16U16, 0x80007fffL, 1, -1, 1, 1),
                texel(D3DFMT_W11V11U10, 0x800ffe00L, -1, 1, -1, 1),
                texel(D3DFMT_A2W10V10U10, 0x6007fc00L, 0, 1, -1, 1 / 3f),
                texel(D3DFMT_R16F, 0xc100L, -2.5f, 1, 1, 1),
                texel(D3DFMT_G32R32F, 0x4000000040400000L, 3, 2, 1, 1));
    }

    private static Arguments texel(int format, long bits, float... rgba) {
        return arguments(Formats.get(format), bits, rgba);
    }

    @ParameterizedTest
    @MethodSource("texels")
    void readsATexelAsASamplerDoes(Format format, long bits, float[] rgba) {
        ByteBuffer memory =
                ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(0, bits);
        Pixels pixels = new Pixels(format, memory, 8, 1, 1);
        assertArrayEquals(rgba, pixels.readFloats(pixels.whole(), null), 1e-6f);
    }

    @ParameterizedTest
    @MethodSource("converted")
    void theFastDecoderAgreesWithTheFloats(Format format) {
        Pixels pixels = noise(format, 12, 8);
        Region region = Region.of(1, 2, 10, 5);
        Palette palette = new Palette(new Random(2).ints(256).toArray());
        int[] decoded = new int[10 * 5 * format.layout().bytes() / 4];
        pixels.toLayout(region, palette, decoded);
        ByteBuffer bytes = ByteBuffer.allocate(decoded.length * 4).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(decoded);
        Pixels stored =
                new Pixels(pixels.layoutFormat(), bytes, 10 * format.layout().bytes(), 10, 5);

        float[] expected = pixels.readFloats(pixels.whole(), palette);
        float[] actual = stored.readFloats(stored.whole(), null);
        for (int i = 0; i < actual.length; i += format.isDepth() ? 4 : 1) {
            int source = ((2 + i / 40) * 12 + 1) * 4 + i % 40;
            assertEquals(expected[source], actual[i], 0.5f / 255, "value " + i);
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void writingWhatWasReadChangesNoColour(Format format) {
        Pixels original = Pixels.allocate(format, 5, 3);
        original.fill(original.whole(), 0xff848284);
        float[] rgba = original.readFloats(original.whole(), null);
        Pixels copy = Pixels.allocate(format, 5, 3);
        copy.writeFloats(copy.whole(), rgba, null);
        assertArrayEquals(rgba, copy.readFloats(copy.whole(), null), format.packing() == Packing.TEXELS ? 0 : 0.01f);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aCopyMovesItsRegionAndNothingElse(Format format) {
        Pixels source = noise(format, 12, 12);
        Pixels target = Pixels.allocate(format, 16, 8);
        Region outside = Region.of(0, 0, 8, 8);
        float[] blank = target.readFloats(outside, null);
        source.copyTo(Region.of(4, 8, 8, 4), target, 8, 4);
        assertArrayEquals(
                source.readFloats(Region.of(4, 8, 8, 4), null), target.readFloats(Region.of(8, 4, 8, 4), null));
        assertArrayEquals(blank, target.readFloats(outside, null));
    }

    @Test
    void pitchesAreThoseOfWindows() {
        assertEquals(12, Formats.get(D3DFMT_R5G6B5).pitch(5));
        assertEquals(16, Formats.get(D3DFMT_R8G8B8).pitch(5));
        assertEquals(8, Formats.get(D3DFMT_DXT1).pitch(1));
        assertEquals(32, Formats.get(D3DFMT_DXT5).pitch(8));
        assertEquals(8, Formats.get(D3DFMT_YUY2).pitch(3));
        assertEquals(96, Formats.get(Formats.YV12).sliceBytes(8, 8, 8));
    }

    @Test
    void atiFormatsLockAsOneByteATexel() {
        Format ati1 = Formats.get(Formats.ATI1);
        assertEquals(16, ati1.pitch(16));
        assertEquals(16 * 8, ati1.sliceBytes(16, 16, 8));
        assertEquals(4 * 16 + 8, ati1.lockOffset(16, 8, 4));
        assertEquals(16, Formats.get(Formats.ATI2).sliceBytes(4, 1, 1), "the smallest level still holds a block");
    }

    @Test
    void unknownCodesHaveNoRow() {
        for (int code : new int[] {D3DFMT_UNKNOWN, D3DFMT_INDEX16, -1, 0x44434241}) {
            assertNull(Formats.of(code));
        }
    }

    @Test
    void aPalettedImageTakesTheNearestEntry() {
        int[] colors = new int[256];
        colors[7] = 0xffff0000;
        Pixels pixels = Pixels.allocate(Formats.get(D3DFMT_P8), 1, 1);
        pixels.writeFloats(pixels.whole(), new float[] {0.9f, 0.1f, 0, 1}, new Palette(colors));
        assertEquals(7, pixels.from(0, 0).get(0));
    }

    @Test
    void everyHalfSurvivesAFloat() {
        for (int bits = 0; bits < 0x10000; bits++) {
            float value = Half.toFloat((short) bits);
            if (!Float.isNaN(value)) {
                assertEquals((short) bits, Half.fromFloat(value));
            }
        }
        assertEquals(0x3c00, Half.fromFloat(1 + 0x1p-11f), "a tie goes to the even neighbour");
        assertEquals(0x7c00, Half.fromFloat(70000));
        assertTrue(Float.isNaN(Half.toFloat(Half.fromFloat(Float.NaN))));
    }

    private static Pixels noise(Format format, int width, int height) {
        int pitch = format.pitch(width);
        byte[] bytes = new byte[(int) format.sliceBytes(pitch, width, height)];
        new Random(1).nextBytes(bytes);
        return new Pixels(format, ByteBuffer.wrap(bytes), pitch, width, height);
    }
}
