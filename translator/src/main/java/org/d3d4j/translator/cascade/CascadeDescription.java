package org.d3d4j.translator.cascade;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.STAGES;
import static org.d3d4j.translator.state.DeviceState.STAGE_STRIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.d3d4j.spi.StageSetup;
import org.d3d4j.translator.core.Dialect;

/** A cascade in words, for people: its formula, its GLSL, and what is undefined or unportable about it. */
public final class CascadeDescription {
    private final StageSetup setup;
    private final CascadeKey key;

    public CascadeDescription(StageSetup setup) {
        this.setup = setup;
        key = new CascadeKey(setup.d3d8() ? Dialect.D3D8 : Dialect.D3D9);
        key.update(setup.stageStates(), setup.boundTextures(), setup.renderStates()[D3DRS_SPECULARENABLE] != 0);
    }

    public CascadeKey key() {
        return key;
    }

    /** The lines for one stage, without its heading. */
    public List<String> formula(Stage stage) {
        int n = stage.index();
        TextureOp op = stage.color().op();
        List<String> lines = new ArrayList<>();
        if (op.isBump()) {
            lines.add("colour " + op + ", which writes no register; the alpha op is skipped");
            lines.add(offset("u", n, D3DTSS_BUMPENVMAT00, D3DTSS_BUMPENVMAT10));
            lines.add(offset("v", n, D3DTSS_BUMPENVMAT01, D3DTSS_BUMPENVMAT11));
            if (op == TextureOp.BUMPENVMAPLUMINANCE) {
                lines.add(format(
                        "  texel%d *= sat(%s * texel%d.b + %s)",
                        n + 1, number(n, D3DTSS_BUMPENVLSCALE), n, number(n, D3DTSS_BUMPENVLOFFSET)));
            }
            return lines;
        }
        lines.add("colour " + stage.color());
        lines.add("  " + CascadeFormula.of(stage, Channel.COLOR));
        lines.add("alpha  "
                + (op == TextureOp.DOTPRODUCT3 ? "comes from the colour op; the alpha op is ignored" : stage.alpha()));
        lines.add("  " + CascadeFormula.of(stage, Channel.ALPHA));
        if (stage.uses(Argument.TFACTOR)) {
            lines.add(format("tfactor = 0x%08x", setup.renderStates()[D3DRS_TEXTUREFACTOR]));
        }
        if (stage.uses(Argument.CONSTANT)) {
            lines.add(format("constant%d = 0x%08x", n, state(n, D3DTSS_CONSTANT)));
        }
        return lines;
    }

    private String offset(String axis, int stage, int byDu, int byDv) {
        return format(
                "  %s%d += %s * texel%d.r + %s * texel%d.g",
                axis, stage + 1, number(stage, byDu), stage, number(stage, byDv), stage);
    }

    /** Why the cascade ends where it does. */
    public String ending() {
        int end = key.stageCount();
        if (end == STAGES) {
            return "All eight stages are on";
        }
        return "Stage " + end + " and all later ones are off: "
                + (endsForLackOfTexture()
                        ? "its colour op reads TEXTURE, and no texture is bound"
                        : "its colour op is DISABLE");
    }

    /** What a draw would log, and then what works here but may not elsewhere. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(CascadeWarnings.of(key, setup.stageStates()));
        for (Stage stage : key.stages()) {
            for (String concern : concerns(stage)) {
                warnings.add(CascadeWarnings.about(stage.index(), concern));
            }
        }
        int end = key.stageCount();
        if (endsForLackOfTexture() && (end > 0 || state(0, D3DTSS_COLOROP) != D3DTOP_MODULATE)) {
            warnings.add(
                    CascadeWarnings.about(
                            end,
                            "its colour op reads TEXTURE with no texture bound, which turns it off; set a texture or D3DTOP_DISABLE"));
        }
        for (int stage = end + 1; stage < STAGES; stage++) {
            if (state(stage, D3DTSS_COLOROP) != D3DTOP_DISABLE) {
                warnings.add(CascadeWarnings.about(
                        stage, "it has a colour op but never runs, because stage " + end + " is off"));
            }
        }
        return warnings;
    }

    private List<String> concerns(Stage stage) {
        int n = stage.index();
        TextureOp color = stage.color().op();
        List<String> concerns = new ArrayList<>();
        boolean hasTexture = (setup.boundTextures() >> n & 1) != 0;
        if (!color.isBump() && color != TextureOp.DOTPRODUCT3) {
            if (state(n, D3DTSS_ALPHAOP) == D3DTOP_DISABLE) {
                concerns.add(
                        "the reference leaves an alpha op of DISABLE under a colour op undefined; here alpha is kept, as SELECTARG1(CURRENT) does everywhere");
            } else if (!hasTexture && alphaNamesTexture(n)) {
                concerns.add("its alpha op reads TEXTURE with no texture bound; here it passes CURRENT on");
            } else if (stage.alpha().op() == TextureOp.DOTPRODUCT3) {
                concerns.add(
                        "the reference does not say what DOTPRODUCT3 as the alpha op alone reads; here it uses the RGB of the alpha arguments");
            }
        }
        if (!hasTexture && (color.isBump() || stage.uses(Argument.TEXTURE))) {
            concerns.add("its operation samples a texture, and none is bound; here the texel is opaque black");
        }
        if (color.isBump() && (key.samplers() >> n & 2) == 0) {
            concerns.add(color + " has no effect, because the next stage samples no texture");
        }
        if (color == TextureOp.PREMODULATE || stage.alpha().op() == TextureOp.PREMODULATE) {
            concerns.add("PREMODULATE needs D3DTEXOPCAPS_PREMODULATE, which not every device has");
        }
        if (stage.writesTemp()) {
            concerns.add("D3DTA_TEMP needs D3DPMISCCAPS_TSSARGTEMP, which not every device has");
        }
        if (stage.uses(Argument.CONSTANT)) {
            concerns.add("D3DTA_CONSTANT needs D3DPMISCCAPS_PERSTAGECONSTANT, which Direct3D 8 and some devices lack");
        }
        return concerns;
    }

    private boolean alphaNamesTexture(int stage) {
        TextureOp op = TextureOp.of(state(stage, D3DTSS_ALPHAOP));
        return op != null
                && new Combine(
                                op,
                                state(stage, D3DTSS_ALPHAARG0),
                                state(stage, D3DTSS_ALPHAARG1),
                                state(stage, D3DTSS_ALPHAARG2))
                        .hasArgument(Argument.TEXTURE);
    }

    private boolean endsForLackOfTexture() {
        return key.stageCount() < STAGES && state(key.stageCount(), D3DTSS_COLOROP) != D3DTOP_DISABLE;
    }

    private int state(int stage, int type) {
        return setup.stageStates()[stage * STAGE_STRIDE + type];
    }

    private String number(int stage, int type) {
        return Float.toString(Float.intBitsToFloat(state(stage, type)));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the module's only use of that library.
    private static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    /** The whole description, in lines that end with a line feed. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(
                setup.hasPixelShader() ? "A pixel shader is set, so draws ignore these stages.\n" : "");
        for (Stage stage : key.stages()) {
            section(text, "Stage " + stage.index(), formula(stage));
        }
        text.append(ending()).append(".\n");
        if (key.addsSpecular()) {
            text.append("The specular colour is added to the result.\n");
        }
        section(text, "\nResult, where sat() clamps to 0..1", CascadeFormula.folded(key));
        section(text, "\nAfter the stages", new OutputRules(setup.renderStates()).lines());
        section(text, "\nGLSL", CascadeGlsl.generate(key).glsl().lines().toList());
        List<String> warnings = warnings();
        section(text, "\nWarnings", warnings.isEmpty() ? List.of("None.") : warnings);
        return text.toString();
    }

    private static void section(StringBuilder text, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            text.append(heading).append(":\n");
            for (String line : lines) {
                text.append(line.isEmpty() ? "" : "  ").append(line).append('\n');
            }
        }
    }
}
