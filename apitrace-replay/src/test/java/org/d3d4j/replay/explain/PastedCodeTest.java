package org.d3d4j.replay.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedCodeTest {
    private static final String ADD = "d->SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_ADD);";
    private static final String SUBTRACT = "d->SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SUBTRACT);";

    private static String describe(String text) {
        return new PastedCode(text).description();
    }

    private static void assertSays(String text, String... expected) {
        String description = describe(text);
        for (String words : expected) {
            assertTrue(description.contains(words), () -> words + " is not in:\n" + description);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "device.SetTextureStageState(0, D3D9.D3DTSS_COLOROP, D3D9.D3DTOP_ADD);",
                "hr = IDirect3DDevice9_SetTextureStageState(device, 0, D3DTSS_COLOROP, D3DTOP_ADD);",
                "dev->lpVtbl->SetTextureStageState(dev, 0, 1, 7);",
                "if (FAILED(m_pDevice->SetTextureStageState( 0u,\r\n\tD3DTSS_COLOROP, /* was 4 */\r  (DWORD) 0x07L ))) return;",
                "30 IDirect3DDevice9::SetTextureStageState(this = 0x371720, Stage = 0, Type = D3DTSS_COLOROP, Value = D3DTOP_ADD) = D3D_OK",
                "30 \u001b[1mIDirect3DDevice8::SetTextureStageState\u001b[0m(this = 0x1, Stage = \u001b[34m0\u001b[0m, Type = 1, Value = 7) = D3D_OK",
                "dev->settexturestagestate(0, d3dtss_colorop, d3dtop_add)",
                "#define OP (3 | 1 << 2)\nconst DWORD stage = 0;\nd->SetTextureStageState(stage, 1, static_cast<DWORD>(OP));",
                ADD + " // " + SUBTRACT + "\n/* " + SUBTRACT + "\n*/ log(\"" + SUBTRACT + "\");",
                "#if 0\n" + SUBTRACT + "\n#else\n" + ADD + "\n#endif",
                "Why doesn't this \"work?\n```cpp\n" + ADD + "\n```",
                ADD
                        + "\nd->SetSamplerState(0, D3DSAMP_MINFILTER, filter());\nd->SetTextureStageState(0, D3DTSS_MAGFILTER, D3DTEXF_LINEAR);"
            })
    void everySpellingMeansTheSame(String text) {
        assertEquals(describe(ADD), describe(text));
    }

    @Test
    void theDescriptionHasTheFormulaTheGlslAndTheWarnings() {
        assertSays(
                """
                d->SetTexture(0, wall);
                d->SetTexture(1, NULL);
                d->SetTextureStageState(0, D3DTSS_COLORARG2, D3DTA_TFACTOR | D3DTA_COMPLEMENT);
                d->SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_MODULATE2X);
                d->SetRenderState(D3DRS_TEXTUREFACTOR, D3DCOLOR_ARGB(255, 1, 2, 3));
                d->SetRenderState(D3DRS_ALPHATESTENABLE, TRUE);
                d->SetRenderState(D3DRS_ALPHAFUNC, D3DCMP_GREATER);
                d->SetRenderState(D3DRS_ALPHAREF, 0x180);
                """,
                "colour = texel0.rgb * (1 - tfactor.rgb)",
                "tfactor = 0xff010203",
                "MODULATE(texel0, COMPLEMENT(textureFactor))",
                "alpha GREATER 128/255",
                "Texture stage 1: its colour op reads TEXTURE with no texture bound");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "FtoDW(-0.5f)",
                "F2DW(-1.0 / 2)",
                "Float.floatToIntBits(-.5f)",
                "*((DWORD*)&m)",
                "*(DWORD *)(&m)",
                "*reinterpret_cast<DWORD*>(&m)",
                "3204448256",
                "0xbf00_0000"
            })
    void floatsArePassedByTheirBits(String value) {
        assertSays(
                "float m = -0.5f; d->SetTextureStageState(0, 1, D3DTOP_BUMPENVMAP); d->SetTextureStageState(0, D3DTSS_BUMPENVMAT00, "
                        + value + ");",
                "u1 += -0.5 * texel0.r");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            d->SetTextureStageState(0, D3DTSS_COLOROP, op);                   @ "op" is not a constant
            d->SetTextureStageState(0, D3DTSS_COLOROP, pick(4));              @ it calls "pick"
            d->SetTextureStageState(0, D3DTSS_COLOROP, 1 ? 4 : 5);            @ "?" cannot be evaluated
            d->SetTextureStageState(8, D3DTSS_COLOROP, 4);                    @ there is no stage 8
            d->SetTextureStageState(0, D3DTSS_COLOROP);                       @ it has 2 arguments, not 3
            d->SetTextureStageState(0, D3DTSS_COLOROP, 4                      @ never closed
            d->SetTextureStageState(0, D3DTSS_BUMPENVMAT00, 0.5f);            @ 0.5 is a float
            d->SetTextureStageState(0, 1, 4 / 0);                             @ divides by zero
            d->SetTexture(0, lit ? map : NULL);                               @ whether the pointer is null
            for (int i = 0; i < 8; i++) d->SetTextureStageState(i, 1, 1);     @ "i" is not a constant
            int s = 0; s++; d->SetTextureStageState(s, 1, 1);                 @ "s" is not a constant
            int op = 4; if (x) op = 5; d->SetTextureStageState(0, 1, op);     @ "op" is not a constant
            SetTextureStageState(0, 1, 4) = D3DERR_INVALIDCALL                @ the call failed
            if (a) { f(); } else if (b) d->SetTextureStageState(0, 1, 4);     @ else branch
            """)
    void aLineThatCannotBeEvaluatedIsNamedAndChangesNothing(String line, String reason) {
        assertSays(
                ADD + "\n" + line + "\nd->SetRenderState(D3DRS_SPECULARENABLE, 1);",
                "Line 2, \"" + line.substring(0, 20),
                reason,
                "colour ADD(",
                "specular colour is added");
    }

    @Test
    void assumptionsAreStated() {
        assertSays("if (fast) {\n" + ADD + "\n}", "Line 2 is under a condition", "Stage 0 is taken to have a texture");
        assertSays(
                "#if 0\n" + SUBTRACT + "\n#elif FAST\n" + ADD + "\n#else\n" + SUBTRACT + "\n#endif",
                "Line 4 is under a condition",
                "Line 6, ",
                "colour ADD(");
        assertFalse(describe("d->SetTexture(0, textures[0]);" + ADD).contains("Assumed"));
    }

    @Test
    void eachDrawWithANewSetUpIsDescribed() {
        String draw = "\nd->DrawPrimitive(D3DPT_TRIANGLELIST, 0, 1);\n";
        List<String> headings = describe(ADD + draw + ADD + draw + SUBTRACT)
                .lines()
                .filter(line -> line.startsWith("=="))
                .toList();
        assertEquals(List.of("== At the draw on line 2 ==", "== At the end of the text =="), headings);
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        assertFalse(describe("d->SetTexture(\u001b]0;title\u0007, t);").contains("\u001b"));
    }

    @Property(tries = 300, seed = "9")
    void anyJumbleIsDescribedOrHasNoCalls(@ForAll("jumbles") List<String> words) {
        PastedCode code = new PastedCode(String.join(" ", words));
        assertEquals(code.hasCalls(), code.description().contains("GLSL:"));
    }

    @Provide
    Arbitrary<List<String>> jumbles() {
        return Arbitraries.of(
                        "SetTextureStageState(",
                        "SetTexture(0,",
                        "SetRenderState(",
                        "DrawPrimitive(",
                        "(",
                        ")",
                        ")",
                        "{",
                        "}",
                        ",",
                        ",",
                        ";",
                        "0",
                        "1",
                        "1e",
                        "x",
                        "=",
                        "*",
                        "&",
                        "if (",
                        "else",
                        "\n#if",
                        "\n#else",
                        "\n#define",
                        "\n",
                        "/*",
                        "\"",
                        "(DWORD)")
                .list()
                .ofMaxSize(30);
    }
}
