package org.d3d4j.gl.cascade;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.cascade.CascadeGlsl;
import org.d3d4j.translator.cascade.CascadeKey;
import org.d3d4j.translator.cascade.CascadeValidator;
import org.d3d4j.translator.cascade.CascadeWarnings;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which states share a key, and what is said about a key: its inputs, its warnings and its validity. */
class CascadeKeyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECTARG1 TEXTURE DIFFUSE TEMP          | SELECTARG1 TEXTURE 99 TFACTOR
            SELECTARG1; DISABLE / ADD; ADD           | SELECTARG1
            ADD; MODULATE TEXTURE -; ADD             | ADD
            ADD DIFFUSE TFACTOR -                    | ADD DIFFUSE TFACTOR
            ADD / MODULATE TEXTURE TFACTOR -         | ADD / SELECTARG1 CURRENT
            ADD / SELECTARG1 TEXTURE.a               | ADD / SELECTARG1 TEXTURE
            DOTPRODUCT3 / ADD TEXTURE                | DOTPRODUCT3 / 99
            BUMPENVMAP TEXTURE / ADD >TEMP; ADD      | BUMPENVMAP -; ADD
            """)
    void equalMeaningsShareAKey(String first, String second) {
        assertEquals(new Cascade(first).key(), new Cascade(second).key());
        assertEquals(
                new Cascade(first).key().hashCode(), new Cascade(second).key().hashCode());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BLENDTEXTUREALPHA          | BLENDTEXTUREALPHA -
            PREMODULATE; ADD           | PREMODULATE; ADD -
            BUMPENVMAP; ADD TEXTURE    | BUMPENVMAP -; ADD TEXTURE
            LERP CURRENT CURRENT TEMP  | LERP CURRENT CURRENT ~TEMP
            ADD >TEMP                  | ADD
            ADD / BUMPENVMAP           | ADD / DISABLE
            ADD 7 CURRENT              | ADD CURRENT 7
            """)
    void otherMeaningsOrWarningsDoNot(String first, String second) {
        assertNotEquals(new Cascade(first).key(), new Cascade(second).key());
    }

    @Test
    void aCopyOutlivesTheNextUpdate() {
        CascadeKey scratch = new Cascade("ADD; ADD; ADD TEXTURE").key();
        CascadeKey kept = scratch.copy();
        scratch.update(new Cascade("MODULATE").states, 0xff, false);
        assertEquals(new Cascade("ADD; ADD; ADD TEXTURE").key(), kept);
        assertEquals(new Cascade("MODULATE").key(), scratch);
    }

    @Test
    void direct3D8HasNoConstant() {
        int[] states = new Cascade("SELECTARG1 CONSTANT").states;
        CascadeKey key = new CascadeKey(Dialect.D3D8);
        key.update(states, 0, false);
        assertEquals(new Cascade("SELECTARG1 7").key(), key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DISABLE                                             | [Color0]               | 0 | []
            SELECTARG1 TEXTURE / SELECTARG1 TEXTURE             | [Texcoord0]            | 1 | []
            SELECTARG1 TFACTOR / SELECTARG1 SPECULAR            | [Color1]               | 0 | [STAGES]
            BUMPENVMAP; SELECTARG1 TEXTURE / SELECTARG1 TEXTURE | [Texcoord0, Texcoord1] | 3 | [STAGES]
            BUMPENVMAP; SELECTARG1                              | [Color0]               | 0 | []
            SELECTARG1; BLENDTEXTUREALPHA                       | [Color0, Texcoord1]    | 2 | []
            """)
    void theProgramAsksOnlyForWhatItUses(String stages, String inputs, int samplers, String blocks) {
        ShaderHalf half = CascadeGlsl.generate(new Cascade(stages).key());
        assertEquals(
                List.of(inputs, samplers, blocks),
                List.of(half.inputs().toString(), half.samplers(), half.blocks().toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ADD; 27                       | COLOROPERATION | stage 1: D3DTSS_COLOROP is 0x1b
            ADD / 0                       | ALPHAOPERATION | D3DTSS_ALPHAOP is 0x0
            LERP CURRENT CURRENT 7        | COLORARG       | D3DTSS_COLORARG0 is 0x7
            ADD / ADD CURRENT 0x42        | ALPHAARG       | D3DTSS_ALPHAARG2 is 0x42
            ADD / MODULATEALPHA_ADDCOLOR  | ALPHAOPERATION | its formula is applied to alpha
            ADD / MODULATEINVCOLOR_ADDALPHA | ALPHAOPERATION | its formula is applied to alpha
            ADD / BUMPENVMAPLUMINANCE     | ALPHAOPERATION | it has no effect
            ADD >TFACTOR                  | COLORARG       | D3DTSS_RESULTARG is D3DTA_TFACTOR
            ADD; ADD >TEMP                | COLORARG       | stage 1: the last active stage must not write D3DTA_TEMP
            """)
    void whatTheReferenceForbidsWarnsAndFailsValidation(String stages, String error, String words) {
        Cascade cascade = new Cascade(stages);
        List<String> warnings = CascadeWarnings.of(cascade.states, cascade.boundTextures());
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).contains(words), warnings.get(0));
        CascadeValidator.Problem problem = Objects.requireNonNull(validate(stages, caps -> {}));
        assertEquals("D3DERR_UNSUPPORTED" + error, Names.hresult(problem.hresult()));
        assertEquals(warnings.get(0), problem.reason());
    }

    @ParameterizedTest
    @CsvSource({
        "DISABLE / 99",
        "MODULATE TEXTURE -",
        "ADD / DISABLE",
        "SELECTARG1 DIFFUSE 99",
        "ADD >TEMP; ADD TEMP CONSTANT",
        "DOTPRODUCT3 / 99"
    })
    void whatIsHarmlessDoesNeither(String stages) {
        Cascade cascade = new Cascade(stages);
        assertEquals(List.of(), CascadeWarnings.of(cascade.states, cascade.boundTextures()));
        assertNull(validate(stages, caps -> {}));
    }

    @Test
    void whatTheCapsLackFailsValidation() {
        assertLacks(
                D3DERR_UNSUPPORTEDCOLOROPERATION,
                "D3DTEXOPCAPS_BUMPENVMAP",
                "BUMPENVMAP",
                caps -> caps.TextureOpCaps &= ~D3DTEXOPCAPS_BUMPENVMAP);
        assertLacks(
                D3DERR_UNSUPPORTEDALPHAOPERATION,
                "D3DTEXOPCAPS_LERP",
                "ADD / LERP",
                caps -> caps.TextureOpCaps &= ~D3DTEXOPCAPS_LERP);
        assertLacks(D3DERR_UNSUPPORTEDCOLORARG, "TSSARGTEMP", "ADD >TEMP; ADD", caps -> caps.PrimitiveMiscCaps = 0);
        assertLacks(
                D3DERR_UNSUPPORTEDALPHAARG,
                "PERSTAGECONSTANT",
                "ADD / ADD CONSTANT",
                caps -> caps.PrimitiveMiscCaps = 0);
        assertLacks(
                D3DERR_TOOMANYOPERATIONS,
                "MaxTextureBlendStages",
                "ADD; ADD; ADD",
                caps -> caps.MaxTextureBlendStages = 2);
        assertLacks(
                D3DERR_TOOMANYOPERATIONS,
                "MaxSimultaneousTextures",
                "ADD TEXTURE; ADD TEXTURE",
                caps -> caps.MaxSimultaneousTextures = 1);
        assertNull(validate("ADD TEXTURE; ADD", caps -> caps.MaxSimultaneousTextures = 1));
    }

    private static void assertLacks(int hresult, String cap, String stages, Consumer<D3DCAPS9> reduce) {
        CascadeValidator.Problem problem = Objects.requireNonNull(validate(stages, reduce));
        assertEquals(hresult, problem.hresult());
        assertTrue(problem.reason().contains(cap), problem.reason());
    }

    private static CascadeValidator.@Nullable Problem validate(String stages, Consumer<D3DCAPS9> reduce) {
        D3DCAPS9 caps = new D3DCAPS9();
        caps.TextureOpCaps = ~0;
        caps.PrimitiveMiscCaps = ~0;
        caps.MaxTextureBlendStages = 8;
        caps.MaxSimultaneousTextures = 8;
        reduce.accept(caps);
        Cascade cascade = new Cascade(stages);
        return CascadeValidator.check(cascade.key(), cascade.states, caps);
    }
}
