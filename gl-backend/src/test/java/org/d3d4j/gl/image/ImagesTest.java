package org.d3d4j.gl.image;

import static org.junit.jupiter.api.Assertions.*;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.stb.STBImage;
import org.lwjgl.stb.STBImageWrite;

/** The JDK's own codecs are the outside reference. */
class ImagesTest {
    private static Picture gradient(boolean alpha) {
        Picture picture = new Picture(13, 7);
        for (int y = 0; y < 7; y++) {
            for (int x = 0; x < 13; x++) {
                picture.set(x, y, (alpha ? 9 * x + y + 1 : 255) << 24 | (200 - 4 * x) << 16 | (6 * y) << 8 | 90);
            }
        }
        return picture;
    }

    private static void assertSimilar(Picture expected, Picture actual, int tolerance) {
        assertEquals(expected.toString(), actual.toString());
        for (int i = 0; i < expected.pixels().length; i++) {
            Scene.assertColor(expected.pixels()[i], actual.pixels()[i], tolerance, "pixel " + i);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "jpeg"})
    void readsWhatAnotherEncoderWrote(String kind) throws IOException {
        BufferedImage image = new BufferedImage(13, 7, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 13, 7, gradient(false).pixels(), 0, 13);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, kind, file));
        assertSimilar(gradient(false), Images.decode(file.toByteArray()), kind.equals("jpeg") ? 10 : 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anotherDecoderReadsItsPng(boolean alpha) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.encode(gradient(true), alpha)));
        assertArrayEquals(gradient(alpha).pixels(), image.getRGB(0, 0, 13, 7, null, 0, 13));
    }

    @Test
    void readsARunLengthTgaFromTheBottomUp() throws IOException {
        byte[] file = {0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 2, 0, 24, 0, -127, 1, 2, 3, 1, 4, 5, 6, 7, 8, 9};
        assertArrayEquals(
                new int[] {0xff060504, 0xff090807, 0xff030201, 0xff030201},
                Images.decode(file).pixels());
    }

    @ParameterizedTest
    @EnumSource
    void theHostsFlipSwitchesChangeNothing(ImageType type) throws IOException {
        byte[] plain = ImageWriter.encode(gradient(true), type, true);
        STBImage.stbi_set_flip_vertically_on_load(true);
        STBImageWrite.stbi_flip_vertically_on_write(true);
        try {
            assertArrayEquals(plain, ImageWriter.encode(gradient(true), type, true));
            boolean keepsAlpha = type == ImageType.PNG || type == ImageType.TGA;
            assertSimilar(gradient(keepsAlpha), Images.decode(plain), type == ImageType.JPEG ? 6 : 0);
        } finally {
            STBImage.stbi_set_flip_vertically_on_load(false);
            STBImageWrite.stbi_flip_vertically_on_write(false);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileCutAnywhereIsAnError(ImageType type) {
        byte[] file = ImageWriter.encode(gradient(false), type, false);
        // The last byte of this BMP is padding.
        for (int length = 0; length < file.length - (type == ImageType.BMP ? 1 : 0); length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThrows(IOException.class, () -> Images.decode(cut), "cut at " + length);
        }
    }

    @ParameterizedTest
    @EnumSource
    void damageGivesAnErrorOrAPictureAndNothingWorse(ImageType type) {
        Random random = new Random(7);
        byte[] file = ImageWriter.encode(gradient(true), type, true);
        int errors = 0;
        for (int i = 0; i < 300; i++) {
            byte[] damaged = file.clone();
            damaged[random.nextInt(i % 2 == 0 ? 40 : file.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertTrue(Images.decode(damaged).width() > 0);
            } catch (IOException e) {
                errors++;
            }
        }
        assertTrue(type == ImageType.PNG ? errors == 300 : errors > 0, errors + " errors");
    }

    @Test
    void hugeDimensionsAreRefusedBeforeDecoding() {
        byte[] file = ImageWriter.encode(gradient(false), ImageType.TGA, false);
        Arrays.fill(file, 12, 16, (byte) 0x7f);
        String message =
                assertThrows(IOException.class, () -> Images.decode(file)).getMessage();
        assertTrue(message.startsWith("the TGA image is 32639x32639"), message);
    }

    @Test
    void filesAreReplacedWholeAndErrorsNameThem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "this is not a picture at all");
        assertEquals(
                file + ": not a PNG, JPEG, BMP or TGA image",
                assertThrows(IOException.class, () -> Images.read(file)).getMessage());
        Png.write(gradient(true), true, file);
        assertEquals(gradient(true), Images.read(file));
        assertThrows(IOException.class, () -> Png.write(gradient(true), true, folder.resolve("missing/b.png")));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(file), left.toList());
        }
    }
}
