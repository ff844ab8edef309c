package org.d3d4j.translator.format;

import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.d3d4j.translator.backend.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats whose texels share bytes. */
class CodecTest {
    /** Red, then blue; each row has the indices 0 to 3. */
    private static final String RED_TO_BLUE = "00f81f00e4e4e4e4";

    private static final String BLUE_TO_RED = "1f0000f8e4e4e4e4";

    /** The indices 0 to 7, twice. */
    private static final String EACH_STEP = "88c6fa88c6fa";

    @Test
    void dxt1HasFourColoursOrThreeAndAHole() {
        assertStart(decode(D3DFMT_DXT1, RED_TO_BLUE), 0xffff0000, 0xff0000ff, 0xffaa0055, 0xff5500aa);
        assertStart(decode(D3DFMT_DXT1, BLUE_TO_RED), 0xff0000ff, 0xffff0000, 0xff7f007f, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_DXT2, D3DFMT_DXT3})
    void explicitAlphaGoesWithFourColoursInEitherOrder(int format) {
        assertStart(decode(format, "f0a5000000000000" + BLUE_TO_RED), 0x0000ff, 0xffff0000, 0x555500aa, 0xaaaa0055);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_DXT4, D3DFMT_DXT5})
    void interpolatedAlphaHasEightStepsOrSixAndTheExtremes(int format) {
        assertStart(alphas(decode(format, "4600" + EACH_STEP + RED_TO_BLUE)), 70, 0, 60, 50, 40, 30, 20, 10);
        assertStart(alphas(decode(format, "0a3c" + EACH_STEP + RED_TO_BLUE)), 10, 60, 20, 30, 40, 50, 0, 255);
    }

    @Test
    void ati1FillsEveryChannelAndAti2StoresGreenFirst() {
        assertStart(decode(Formats.ATI1, "4020" + EACH_STEP), 0x40404040, 0x20202020);
        assertStart(decode(Formats.ATI2, "4020" + EACH_STEP + "8010" + EACH_STEP), 0xff8040ff, 0xff1020ff);
    }

    @Test
    void eachYuvLayoutPutsItsSamplesWhereItsNameSays() {
        // Luma 0x51 with U 0x5a and V 0xf0 is red.
        int[] expected = {0xffff0000, 0xffff4a4a};
        assertStart(decode(D3DFMT_YUY2, "515a91f0", 2, 1), expected);
        assertStart(decode(D3DFMT_UYVY, "5a51f091", 2, 1), expected);
        assertStart(decode(Formats.NV12, "51910000" + "00000000" + "5af00000", 2, 2), expected);
        assertStart(decode(Formats.YV12, "51910000" + "00000000" + "f0005a00", 2, 2), expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_DXT1, D3DFMT_DXT3, D3DFMT_DXT5, D3DFMT_YUY2, D3DFMT_UYVY, Formats.YV12, Formats.NV12})
    void aGradientSurvivesEncoding(int code) {
        Format format = Formats.get(code);
        Pixels pixels = Pixels.allocate(format, 30, 6);
        float[] rgba = new float[30 * 6 * 4];
        for (int i = 0; i < rgba.length; i += 4) {
            float x = i / 4 % 30 / 29f;
            // Red rises as green falls, which a bounding box of colours gets wrong.
            System.arraycopy(new float[] {x, 1 - x, 0.5f, format.blockBytes() == 16 ? x : 1}, 0, rgba, i, 4);
        }
        pixels.writeFloats(pixels.whole(), rgba, null);
        assertArrayEquals(rgba, pixels.readFloats(pixels.whole(), null), 0.035f);
    }

    @Test
    void writingPartOfABlockKeepsTheRestAndItsHoles() {
        Pixels pixels = Pixels.allocate(Formats.get(D3DFMT_DXT1), 4, 4);
        pixels.fill(pixels.whole(), 0xff00ff00);
        pixels.fill(Region.of(1, 0, 1, 1), 0x00ffffff);
        pixels.fill(Region.of(2, 0, 1, 1), 0xffff0000);
        int[] colors = new int[16];
        pixels.toLayout(pixels.whole(), null, colors);
        assertStart(colors, 0xff00ff00, 0, 0xffff0000, 0xff00ff00);
    }

    private static int[] decode(int format, String block) {
        return decode(format, block, 4, 4);
    }

    private static int[] decode(int code, String hex, int width, int height) {
        Format format = Formats.get(code);
        ByteBuffer bytes = ByteBuffer.wrap(HexFormat.of().parseHex(hex));
        Pixels pixels = new Pixels(format, bytes, format.pitch(width), width, height);
        int[] colors = new int[width * height];
        pixels.toLayout(pixels.whole(), null, colors);
        return colors;
    }

    private static int[] alphas(int[] colors) {
        return Arrays.stream(colors).map(color -> color >>> 24).toArray();
    }

    private static void assertStart(int[] actual, int... expected) {
        assertEquals(hex(expected), hex(Arrays.copyOf(actual, expected.length)));
    }

    private static String hex(int[] values) {
        return Arrays.stream(values).mapToObj(Integer::toHexString).toList().toString();
    }
}
