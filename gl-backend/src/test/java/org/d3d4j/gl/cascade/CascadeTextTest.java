package org.d3d4j.gl.cascade;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.d3d4j.spi.StageSetup;
import org.d3d4j.translator.cascade.CascadeDescription;
import org.d3d4j.translator.cascade.CascadeFormula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Snapshots of the descriptions, which include the GLSL. {@code -Dsnapshots.update} rewrites them. */
class CascadeTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            light-map   | MODULATE TEXTURE DIFFUSE / SELECTARG1 TEXTURE; MODULATE2X TEXTURE CURRENT / SELECTARG1
            bump        | BUMPENVMAPLUMINANCE; ADD TEXTURE ~CURRENT.a / BLENDFACTORALPHA TEXTURE SPECULAR
            temp        | DOTPRODUCT3 TEXTURE CONSTANT >TEMP; PREMODULATE / SELECTARG1; LERP CURRENT TFACTOR TEMP / SELECTARG1
            undefined   | BLENDTEXTUREALPHA 9 / SELECTARG1 TEXTURE -; BLENDTEXTUREALPHAPM / BUMPENVMAP >TEMP -; ADD TEXTURE -; ADD
            """)
    void descriptionsMatchTheirSnapshots(String name, String stages) throws IOException {
        Cascade cascade = new Cascade(stages);
        cascade.setBump(0, 0.5f, 0, 0, -0.5f, 2, 0.25f);
        String text = describe(cascade).toString();
        Path snapshot = Path.of("src/test/resources/cascade", name + ".txt");
        if (Boolean.getBoolean("snapshots.update")) {
            Files.writeString(snapshot, text);
        }
        assertEquals(Files.readAllLines(snapshot), text.lines().toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ADD / DISABLE             | alpha op of DISABLE
            ADD / DOTPRODUCT3         | DOTPRODUCT3 as the alpha op alone
            BUMPENVMAP                | BUMPENVMAP has no effect
            DISABLE; ADD              | never runs, because stage 0 is off
            SELECTARG1 TEXTURE -      | no texture bound
            """)
    void unportableSetUpsAreNamed(String stages, String words) {
        List<String> warnings = describe(new Cascade(stages)).warnings();
        assertTrue(warnings.size() == 1 && warnings.get(0).contains(words), warnings::toString);
    }

    @Test
    void theDefaultStageWithNoTextureIsNoCauseForAWarning() {
        assertEquals(
                List.of(),
                describe(new Cascade("MODULATE TEXTURE CURRENT / SELECTARG1 TEXTURE -"))
                        .warnings());
    }

    @Test
    void aFormulaThatWouldExplodeIsNotFolded() {
        assertEquals(List.of(), CascadeFormula.folded(new Cascade("LERP;LERP;LERP;LERP;LERP;LERP;LERP;LERP").key()));
    }

    private static CascadeDescription describe(Cascade cascade) {
        int[] render = new int[256];
        render[D3DRS_TEXTUREFACTOR] = cascade.factor;
        return new CascadeDescription(new StageSetup(cascade.states, render, cascade.boundTextures(), false, false));
    }
}
