package org.d3d4j.translator.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.d3d4j.translator.glsl.GlslFiles;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.state.DeviceState;

/** Defines the sampling functions that a half calls, for the kinds of texture that are bound. */
final class SamplerGlsl {
    /** By the kinds of {@link TextureUnits}. */
    private static final String[] TYPES = {"", "sampler2D", "samplerCube", "sampler3D", "sampler2DShadow", "sampler2D"};

    private static final String[] COORDINATES = {"", "xy", "xyz", "xyz", "xyz", "xy"};
    private static final String[] GRADIENTS = {"", "xy", "xyz", "xyz", "xy", "xy"};

    private final LinkKey key;
    private final List<String> names = new ArrayList<>();

    SamplerGlsl(LinkKey key) {
        this.key = key;
    }

    /** The samplers that were declared, in the order of their texture units. */
    List<String> names() {
        return names;
    }

    void declare(GlslText text, ShaderHalf half, int firstSlot) {
        boolean srgbIncluded = false;
        for (int used = half.samplers(); used != 0; used &= used - 1) {
            int n = Integer.numberOfTrailingZeros(used);
            int traits = key.samplerKind(firstSlot + n);
            int kind = traits & TextureUnits.TYPE_MASK;
            boolean srgb = (traits & TextureUnits.SRGB) != 0;
            String name = (firstSlot == 0 ? "stageTexture" : "vertexTexture") + n;
            if (kind != TextureUnits.NONE) {
                names.add(name);
                text.line("uniform ", TYPES[kind], " ", name, ";");
            }
            if (srgb && !srgbIncluded) {
                srgbIncluded = true;
                text.line(GlslFiles.read("SrgbRead"));
            }
            String at = "(" + name + ", " + mirrored(traits >> TextureUnits.MIRROR_SHIFT) + "." + COORDINATES[kind];
            String gradients = ", dx." + GRADIENTS[kind] + ", dy." + GRADIENTS[kind];
            String[][] forms = {
                {"sample", "", "texture" + at},
                {"sampleBias", ", float bias", "texture" + at + ", bias"},
                {"sampleLod", ", float lod", "textureLod" + at + ", lod"},
                {"sampleGrad", ", vec4 dx, vec4 dy", "textureGrad" + at + gradients}
            };
            for (String[] form : forms) {
                if (half.glsl().contains(form[0] + n + "(")) {
                    text.line(
                            "vec4 ",
                            form[0],
                            n,
                            "(vec4 at",
                            form[1],
                            ") { return ",
                            kind == TextureUnits.FETCH4 ? fourTexels(at) : texel(kind, srgb, form[2] + ")"),
                            "; }");
                }
            }
        }
        for (int stage = 0; stage < DeviceState.STAGES; stage++) {
            if (half.glsl().contains("project" + stage + "(")) {
                String value = key.isProjected(stage) ? "at.w == 0.0 ? at : at / at.w" : "at";
                text.line("vec4 project", stage, "(vec4 at) { return ", value, "; }");
            }
        }
    }

    private static String mirrored(int axes) {
        return axes == 0
                ? "at"
                : "mix(at, abs(at), bvec4(" + (axes & 1) + ", " + (axes & 2) + ", " + (axes & 4) + ", 0))";
    }

    /** The texels to the right, below, diagonally across and at the point itself, from the most detailed level. */
    private static String fourTexels(String at) {
        StringJoiner texels = new StringJoiner(", ", "vec4(", ")");
        for (String offset : new String[] {"1, 0", "0, 1", "1, 1", "0, 0"}) {
            texels.add("textureLodOffset" + at + ", 0.0, ivec2(" + offset + ")).r");
        }
        return texels.toString();
    }

    private static String texel(int kind, boolean srgb, String call) {
        if (kind == TextureUnits.NONE) {
            return "vec4(0.0, 0.0, 0.0, 1.0)";
        }
        return kind == TextureUnits.SHADOW ? "vec4(" + call + ")" : srgb ? "srgbToLinear(" + call + ")" : call;
    }
}
