package org.d3d4j.translator.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class FormatsManualTest {
    private static final List<String> WORDS =
            List.of("2D", "cube", "volume", "plain", "target", "depth", "mips", "sRGB read", "sRGB write");
    private static final int[] USES = {
        Use.TEXTURE,
        Use.CUBE,
        Use.VOLUME,
        Use.OFFSCREEN_PLAIN,
        Use.RENDER_TARGET,
        Use.DEPTH_STENCIL,
        Use.AUTOGEN_MIPS,
        Use.SRGB_READ,
        Use.SRGB_WRITE
    };

    @Test
    void theManualGivesEachFormatItsUses() throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("../docs/formats.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split(" \\| ", -1))
                .toList();
        for (Format format : Formats.all()) {
            StringJoiner uses = new StringJoiner(", ").setEmptyValue("scratch only");
            for (int i = 0; i < USES.length; i++) {
                if (format.supports(USES[i])) {
                    uses.add(WORDS.get(i));
                }
            }
            String name = "`" + format.toString().replace("D3DFMT_", "") + "`";
            String listed = rows.stream()
                    .filter(row -> row[0].contains(name))
                    .map(row -> row[1])
                    .findFirst()
                    .orElse("");
            assertEquals(uses.toString(), listed, name);
        }
    }
}
