package org.d3d4j.gl.cascade;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Pins the evaluator and real GL to colours worked out from the formulas, in exact fractions, for TEXTURE 60b05028,
 * DIFFUSE 9c4870d0, TFACTOR 30e02088 and SPECULAR d8183860.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CascadeTableTest {
    /** 4x4 texels, each ffXXYY00 for its column and row. */
    private static final int[] GRID = IntStream.range(0, 16)
            .map(i -> 0xff000000 | (i % 4) << 22 | (i / 4) << 14)
            .toArray();

    private final Scene scene = new Scene();

    @AfterAll
    void close() {
        scene.close();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            DISABLE,                   d8183860
            SELECTARG1,                60b05028
            SELECTARG2,                9c4870d0
            MODULATE,                  3b322321
            MODULATE2X,                75634641
            MODULATE4X,                ebc78d83
            ADD,                       fcf8c0f8
            ADDSIGNED,                 7d794179
            ADDSIGNED2X,               f9f181f1
            SUBTRACT,                  00680000
            ADDSMOOTH,                 c1c69dd7
            BLENDDIFFUSEALPHA,         77885c69
            BLENDTEXTUREALPHA,         856f6491
            BLENDFACTORALPHA,          915c6ab0
            BLENDTEXTUREALPHAPM,       c1dd96aa
            BLENDCURRENTALPHA,         69a05542
            PREMODULATE,               60b05028
            MODULATEALPHA_ADDCOLOR,    9bcb7a76
            MODULATECOLOR_ADDALPHA,    9b928381
            MODULATEINVALPHA_ADDCOLOR, c1dd96aa
            MODULATEINVCOLOR_ADDALPHA, c176adff
            BUMPENVMAP,                d8183860
            BUMPENVMAPLUMINANCE,       d8183860
            DOTPRODUCT3,               00000000
            MULTIPLYADD,               6bff43a9
            LERP,                      91a36c76
            """)
    void everyOperationOnColourAndAlpha(String op, String expected) {
        String half = op + " TEXTURE DIFFUSE TFACTOR";
        check(expected, new Cascade("SELECTARG1 SPECULAR / SELECTARG1 SPECULAR; " + half + " / " + half));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            no stage gives diffuse                    | 9c4870d0 | DISABLE
            CURRENT starts as diffuse                 | 9c4870d0 | SELECTARG1 CURRENT / SELECTARG1 CURRENT
            TEMP starts at zero                       | 00000000 | SELECTARG1 TEMP / SELECTARG1 TEMP
            CONSTANT starts at zero                   | ffffffff | SELECTARG1 ~CONSTANT / SELECTARG1 ~CONSTANT
            DISABLE ends the cascade                  | 9c4870d0 | DISABLE / SELECTARG1 TFACTOR; SELECTARG1 TFACTOR
            each stage clamps at one                  | cf00c077 | ADD / ADD; SUBTRACT CURRENT TFACTOR / SUBTRACT CURRENT TFACTOR
            each stage clamps at zero                 | 30ff2088 | SUBTRACT TEXTURE / SUBTRACT TEXTURE; ADD TFACTOR / ADD TFACTOR
            colour reads alpha from before the stage  | 309c9c9c | SELECTARG1 CURRENT.a / SELECTARG1 TFACTOR
            alpha reads colour from before the stage  | 8de02088 | SELECTARG1 TFACTOR / DOTPRODUCT3 TEXTURE ~CURRENT
            DOTPRODUCT3 overrides the alpha op        | 85858585 | DOTPRODUCT3 TEXTURE TFACTOR / SELECTARG1 DIFFUSE
            DOTPRODUCT3 overrides a disabled alpha op | 8d8d8d8d | DOTPRODUCT3 TEXTURE ~DIFFUSE
            ALPHAREPLICATE counts in an alpha dot     | ffe02088 | SELECTARG1 TFACTOR / DOTPRODUCT3 SPECULAR.a SPECULAR.a
            COMPLEMENT                                | 9f4fafd7 | SELECTARG1 ~TEXTURE / SELECTARG1 ~TEXTURE
            ALPHAREPLICATE                            | 60606060 | SELECTARG1 TEXTURE.a / SELECTARG1 TEXTURE.a
            both modifiers                            | 9f9f9f9f | SELECTARG1 ~TEXTURE.a / SELECTARG1 ~TEXTURE.a
            TEMP leaves CURRENT alone                 | 9ce02088 | SELECTARG1 TFACTOR / SELECTARG1 TFACTOR >TEMP; SELECTARG1 TEMP / SELECTARG1 CURRENT
            the last stage cannot write TEMP          | 30e02088 | SELECTARG1 TFACTOR / SELECTARG1 TFACTOR >TEMP
            nor can the last before a missing texture | 9ce02088 | SELECTARG1 TFACTOR >TEMP; SELECTARG1 TEXTURE -
            a missing texture ends the cascade        | 9ce02088 | SELECTARG1 TFACTOR; ADD TEXTURE / SELECTARG1 TFACTOR -; SELECTARG1 SPECULAR
            unless the op does not read it            | 9ce02088 | SELECTARG2 TEXTURE TFACTOR TEXTURE -
            alpha passes a missing texture by         | 9c183860 | SELECTARG1 TFACTOR / MODULATE TEXTURE TFACTOR -; SELECTARG1 SPECULAR
            and passes CURRENT into TEMP              | 9c4870d0 | SELECTARG1 TFACTOR / SELECTARG1 TEXTURE >TEMP -; SELECTARG1 / SELECTARG1 TEMP
            BLENDTEXTUREALPHA samples by itself       | 9c8152b5 | BLENDTEXTUREALPHA TFACTOR DIFFUSE
            so does BLENDTEXTUREALPHAPM               | 914870d0 | SELECTARG1 / BLENDTEXTUREALPHAPM TFACTOR DIFFUSE
            with no texture its alpha is one          | 9ce02088 | BLENDTEXTUREALPHA TFACTOR DIFFUSE -
            a disabled alpha op keeps alpha           | 30183860 | SELECTARG1 / SELECTARG1 TFACTOR; SELECTARG1 SPECULAR / DISABLE
            and later alpha ops run                   | 30b05028 | SELECTARG1 TEXTURE / DISABLE; SELECTARG1 / SELECTARG1 TFACTOR
            and TEMP keeps its own alpha              | 00b05028 | SELECTARG1 TEXTURE / DISABLE >TEMP; SELECTARG1 TEMP / SELECTARG1 TEMP
            a bump op as alpha op does nothing        | 9ce02088 | SELECTARG1 TFACTOR / BUMPENVMAP TEXTURE
            a bump stage skips its alpha op           | 9c4870d0 | BUMPENVMAP / SELECTARG1 TFACTOR; SELECTARG1 / SELECTARG1
            an unknown colour op keeps colour         | 304870d0 | 27 TEXTURE / SELECTARG1 TFACTOR
            and later stages run                      | 9ce02088 | 0; SELECTARG1 TFACTOR
            an unknown alpha op keeps alpha           | 9ce02088 | SELECTARG1 TFACTOR / 0xdeadbeef TEXTURE
            an unknown argument keeps the destination | 9c4870d0 | ADD TFACTOR 7 / SELECTARG1 0x80000003
            unless the op does not read it            | 30e02088 | SELECTARG1 TFACTOR 7 / SELECTARG2 15 TFACTOR
            an unknown result is CURRENT              | 9ce02088 | SELECTARG1 TFACTOR >DIFFUSE; SELECTARG1
            PREMODULATE on both halves                | 129b0a15 | PREMODULATE TFACTOR / PREMODULATE TFACTOR; SELECTARG1 / SELECTARG1
            PREMODULATE on colour alone               | 309b0a15 | PREMODULATE TFACTOR / SELECTARG1 TFACTOR; SELECTARG1 / SELECTARG1
            PREMODULATE on alpha alone                | 12e02088 | SELECTARG1 TFACTOR / PREMODULATE TFACTOR; SELECTARG1 / SELECTARG1
            PREMODULATE comes before the modifiers    | ed64f5ea | PREMODULATE TFACTOR / PREMODULATE TFACTOR; SELECTARG1 ~CURRENT / SELECTARG1 ~CURRENT
            PREMODULATE with no next texture          | 30e02088 | PREMODULATE TFACTOR / PREMODULATE TFACTOR; SELECTARG1 / SELECTARG1 -
            PREMODULATE spares the blend factor       | 82585dad | PREMODULATE TFACTOR / PREMODULATE TFACTOR; BLENDCURRENTALPHA CURRENT DIFFUSE / BLENDCURRENTALPHA CURRENT DIFFUSE
            PREMODULATE spares a kept alpha           | 309b0a15 | PREMODULATE TFACTOR / PREMODULATE TFACTOR; SELECTARG1 / DISABLE
            PREMODULATE reaches one stage only        | 30e02088 | PREMODULATE TFACTOR / PREMODULATE TFACTOR; SELECTARG1 >TEMP; SELECTARG1 / SELECTARG1
            all eight stages run                      | 9cb78f2f | SELECTARG1; SELECTARG1; SELECTARG1; SELECTARG1; SELECTARG1; SELECTARG1; SELECTARG1; SELECTARG1 ~CURRENT
            """)
    void everyRule(String rule, String expected, String stages) {
        check(expected, new Cascade(stages));
    }

    @Test
    void specularIsAddedToColourOnly() {
        Cascade cascade = new Cascade("SELECTARG1 / SELECTARG1");
        cascade.specularEnable = true;
        check("9c60a8ff", cascade);
    }

    @Test
    void eachStageHasItsOwnConstant() {
        Cascade cascade = new Cascade("SELECTARG1 CONSTANT / SELECTARG1 CONSTANT; ADD CONSTANT / ADD CONSTANT");
        cascade.set(0, D3DTSS_CONSTANT, 0x10203040);
        cascade.set(1, D3DTSS_CONSTANT, 0x04030201);
        check("14233241", cascade);
    }

    /** The bump map holds du = 1 and dv = 0.2; undisturbed, the next stage reads column 1 of row 1. */
    @ParameterizedTest
    @CsvSource({
        "0,0,0,0,ff404000",
        "0.25,0,0,0,ff804000",
        "0,0.5,0,0,ff40c000",
        "0,0,-1.25,0,ff004000",
        "0,0,0,1.25,ff408000"
    })
    void aBumpMapMovesTheNextStageByItsOwnMatrix(float m00, float m01, float m10, float m11, String expected) {
        Cascade cascade = new Cascade("BUMPENVMAP; SELECTARG1 TEXTURE / SELECTARG1 TEXTURE");
        cascade.textures[0] = new int[] {0x00ff3300};
        cascade.textures[1] = GRID;
        cascade.setBump(0, m00, m01, m10, m11);
        cascade.setBump(1, 0.5f, 0.5f, 0.5f, 0.5f);
        check(expected, cascade);
    }

    @ParameterizedTest
    @CsvSource({"2,0.25,36632d17", "10,1,60b05028", "1,-1,00000000"})
    void luminanceScalesTheNextTexelWithinZeroAndOne(float scale, float offset, String expected) {
        Cascade cascade = new Cascade("BUMPENVMAPLUMINANCE; SELECTARG1 TEXTURE / SELECTARG1 TEXTURE");
        cascade.setBump(0, 0, 0, 0, 0, scale, offset);
        check(expected, cascade);
    }

    private void check(String expected, Cascade cascade) {
        int argb = Integer.parseUnsignedInt(expected, 16);
        assertEquals(expected, "%08x".formatted(cascade.evaluate()), "evaluator");
        Scene.assertColor(argb, cascade.render(scene), 1, "GL");
    }
}
