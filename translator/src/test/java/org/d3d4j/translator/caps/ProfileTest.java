package org.d3d4j.translator.caps;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.translator.backend.BackendInfo;
import org.d3d4j.translator.backend.NullBackend;
import org.d3d4j.translator.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
    private static final String CARD = """
            # A card of my own
            Version = 1
            Base = sm1
            Description = Trésor 2
            VendorId = 0x1002
            MaxTextureBlendStages = 3   # one more than its textures
            PixelShaderVersion = 1.4
            PixelShader1xMaxValue = 8
            TextureOpCaps -= D3DTEXOPCAPS_LERP | DOTPRODUCT3
            TextureCaps += SQUAREONLY
            Formats -= DXT1, D3DFMT_P8
            Formats += ATI2
            """;

    @TempDir
    Path folder = Path.of("");

    @Test
    void aFileChangesItsBase() throws IOException {
        assertIsTheCard(load(CARD.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void encodingMarksLineEndsAndCaseMakeNoDifference(String charset) throws IOException {
        for (String mark : List.of("", "\ufeff")) {
            for (String end : List.of("\n", "\r\n", "\r", " \t\n\n")) {
                for (String text : List.of(CARD, CARD.toLowerCase(Locale.ROOT), CARD.toUpperCase(Locale.ROOT))) {
                    assertIsTheCard(load((mark + text.replace("\n", end)).getBytes(Charset.forName(charset))));
                }
            }
        }
        assertIsTheCard(load(CARD.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            MaxTextureWidht = 4           | unknown key "MaxTextureWidht"; did you mean MaxTextureWidth?
            Colour = blue                 | unknown key "Colour"
            MaxStreams 4                  | expected KEY = VALUE, not "MaxStreams 4"
            MaxStreams =                  | "MaxStreams" has no value
            MaxStreams = 17               | MaxStreams is a whole number from 1 to 16, not "17"
            MaxStreams = -1               | MaxStreams is a whole number from 1 to 16, not "-1"
            MaxTextureWidth = 2,048       | MaxTextureWidth is a whole number from 1 to 16384, not "2,048"
            MaxStreams += 1               | += is for flags and lists; MaxStreams takes =
            MaxPointSize = NaN            | MaxPointSize is a number from 0.0 to 256.0, not "NaN"
            VertexShaderVersion = 1.4     | VertexShaderVersion is one of 0.0, 1.0, 1.1, 2.0, 3.0, not "1.4"
            StencilCaps = KEEP MODULATE   | "MODULATE" is neither a number nor a D3DSTENCILCAPS_ flag
            StencilCaps = 0x100000001     | "0x100000001" is neither a number nor a D3DSTENCILCAPS_ flag
            DevCaps += NPATCHES           | a profile cannot add what d3d4j lacks: D3DDEVCAPS_NPATCHES
            FVFCaps = 9                   | FVFCaps allows at most 8 coordinate sets
            Formats = A8R8G8B9            | "A8R8G8B9" is no D3DFMT_ name
            Queries += VCACHE             | a profile cannot add what d3d4j lacks: "VCACHE"
            Base = sm1                    | Base must come before every other setting
            Version = 2                   | format version 2 needs a later d3d4j; this one reads version 1
            """)
    void aMistakeIsReportedWithItsLine(String line, String message) {
        IllegalArgumentException error = assertThrows(
                IllegalArgumentException.class,
                () -> load(("MaxActiveLights = 4\n\n" + line).getBytes(StandardCharsets.UTF_8)));
        assertEquals(folder.resolve("card.profile") + ", line 3: " + message, error.getMessage());
    }

    @Test
    void whatIsNoProfileIsNamed() {
        assertEquals(
                "The caps profile \"sm\\x1b\" is neither a file nor one of full, fixed-function, sm1, wince",
                assertThrows(IllegalArgumentException.class, () -> Profile.load("sm\033"))
                        .getMessage());
        assertEquals(
                "The caps profile cannot be read: " + folder + " is a folder, not a file",
                assertThrows(IllegalArgumentException.class, () -> Profile.load(folder.toString()))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> load(new byte[] {1, 2, 0, 0, 3}));
        assertThrows(IllegalArgumentException.class, () -> load(new byte[0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "Fixed-Function", "SM1", "wince"})
    void theTextOfTheCapsReadsBackAsTheSameCaps(String name) throws IOException {
        Hardware original = hardware(Profile.load(name));
        List<String> lines = ProfileText.lines(original);
        Hardware copy = hardware(load(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
        assertEquals(original.caps(), copy.caps());
        assertEquals(lines, ProfileText.lines(copy));
    }

    @Test
    void theDriverLowersWhatDependsOnIt() {
        Hardware hardware = Hardware.full(new BackendInfo("", "", "", 2048, 256, 8, 1, 63, false));
        D3DCAPS9 caps = hardware.caps();
        assertEquals(List.of(2048, 256, 1), List.of(caps.MaxTextureWidth, caps.MaxVolumeExtent, caps.MaxAnisotropy));
        assertEquals(63, caps.MaxPointSize);
        assertEquals(0, caps.TextureFilterCaps & D3DPTFILTERCAPS_MINFANISOTROPIC);

        assertEquals(3, hardware.qualityLevels(D3DFMT_D24S8, D3DMULTISAMPLE_NONMASKABLE));
        assertEquals(8, hardware.samples(D3DMULTISAMPLE_NONMASKABLE, 2));
        assertEquals(0, hardware.qualityLevels(D3DFMT_D24S8, D3DMULTISAMPLE_16_SAMPLES));
    }

    private Profile load(byte[] bytes) throws IOException {
        return Profile.load(Files.write(folder.resolve("card.profile"), bytes).toString());
    }

    private static Hardware hardware(Profile profile) {
        return new Hardware(profile, NullBackend.FACTORY.info());
    }

    private static void assertIsTheCard(Profile profile) {
        D3DCAPS9 expected = hardware(Profile.load("sm1")).caps();
        expected.MaxTextureBlendStages = 3;
        expected.PixelShaderVersion = D3DPS_VERSION(1, 4);
        expected.PixelShader1xMaxValue = 8;
        expected.TextureOpCaps &= ~(D3DTEXOPCAPS_LERP | D3DTEXOPCAPS_DOTPRODUCT3);
        expected.TextureCaps |= D3DPTEXTURECAPS_SQUAREONLY;
        Hardware hardware = hardware(profile);
        assertEquals(expected, hardware.caps());
        assertEquals("trésor 2", profile.description().toLowerCase(Locale.ROOT));
        assertEquals(0x1002, profile.vendorId());
        assertFalse(hardware.supports(0, D3DRTYPE_TEXTURE, D3DFMT_DXT1));
        assertFalse(hardware.supports(0, D3DRTYPE_TEXTURE, D3DFMT_R32F));
        assertTrue(hardware.supports(0, D3DRTYPE_TEXTURE, Formats.ATI2));
    }
}
