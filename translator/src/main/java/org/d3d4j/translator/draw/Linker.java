package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.ProgramSource;
import org.d3d4j.translator.glsl.GlslFiles;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.glsl.UniformBlock;
import org.d3d4j.translator.state.DeviceState;

/** Joins two halves into a program, and adds the parts of the pipeline that no half can replace. */
final class Linker {
    private static final String[] COMPARISONS = {"", "", "<", "==", "<=", ">", "!=", ">="};

    private final LinkKey key;
    private final NumberedHalf vertexHalf;
    private final NumberedHalf pixelHalf;
    private final ShaderHalf vertex;
    private final ShaderHalf pixel;
    private final boolean zeroToOneDepth;
    private final Varyings varyings;
    private final SamplerGlsl samplers;
    private int blocks;

    Linker(LinkKey key, NumberedHalf vertexHalf, NumberedHalf pixelHalf, boolean zeroToOneDepth) {
        this.key = key;
        this.vertexHalf = vertexHalf;
        this.pixelHalf = pixelHalf;
        this.zeroToOneDepth = zeroToOneDepth;
        vertex = vertexHalf.half();
        pixel = pixelHalf.half();
        varyings = new Varyings(key, vertex, pixel);
        samplers = new SamplerGlsl(key);
    }

    Program link(Backend backend) {
        // The pixel side comes first, as its samplers take the first texture units.
        String fragment = key.has(LinkKey.CAPTURE) ? "void main() {}\n" : fragment();
        String vertexText = vertex();
        List<String> captured = new ArrayList<>();
        for (int i = 0; key.has(LinkKey.CAPTURE) && i < pixel.inputs().size(); i++) {
            captured.add("captured" + pixel.inputs().get(i));
        }
        String geometry = key.wraps() ? varyings.wrappingShader() : null;
        ProgramSource source = new ProgramSource(vertexText, geometry, fragment, samplers.names(), captured);
        int writeMask = 0;
        for (Semantic output : pixel.outputs()) {
            writeMask |= output.usage() == D3DDECLUSAGE_COLOR ? 15 << (4 * output.index()) : 0;
        }
        return new Program(
                backend.createProgram(source),
                source,
                vertexHalf,
                pixelHalf,
                blocks,
                writeMask,
                Integer.bitCount(key.clipPlanes()),
                key.has(LinkKey.PRETRANSFORMED),
                key.has(LinkKey.ALPHA_TO_COVERAGE));
    }

    private String vertex() {
        GlslText text = new GlslText();
        declareBlocks(text, vertex, EnumSet.of(UniformBlock.VIEW));
        int location = 0;
        for (int i = 0; i < vertex.inputs().size(); i++) {
            String name = vertex.inputs().get(i).input();
            if (!key.hasAttribute(i)) {
                text.line("const vec4 ", name, " = vec4(0.0);");
            } else if (key.isThreeComponent(i)) {
                text.line("layout(location = ", location++, ") in vec3 ", name, "Packed;");
                text.line("#define ", name, " vec4(", name, "Packed, 1.0)");
            } else {
                text.line("layout(location = ", location++, ") in vec4 ", name, ";");
            }
        }
        varyings.declareOutputs(text);
        if (vertex.model() == 0) {
            text.line("vec4 eyePosition;");
        }
        samplers.declare(text, vertex, DeviceState.FIRST_VERTEX_SAMPLER);
        text.line("invariant gl_Position;")
                .line()
                .line(vertex.glsl())
                .line("void main() {")
                .statement("run();");
        varyings.writeOutputs(text);
        int distance = 0;
        for (int plane = 0; plane < DeviceState.CLIP_PLANES; plane++) {
            if ((key.clipPlanes() >> plane & 1) != 0) {
                String position = vertex.model() == 0 ? "eyePosition" : "outPosition0";
                text.statement("gl_ClipDistance[", distance++, "] = dot(clipPlanes[", plane, "], ", position, ");");
            }
        }

        text.statement("// Row 0 is the top, and pixel centres lie on whole numbers.");
        text.statement("gl_Position = outPosition0;");
        text.statement("gl_Position.xy = vec2(outPosition0.x, -outPosition0.y) + halfPixel * outPosition0.w;");
        if (!zeroToOneDepth) {
            text.statement("gl_Position.z = 2.0 * outPosition0.z - outPosition0.w;");
        }
        if (key.has(LinkKey.POINTS)) {
            String size = vertex.outputs().contains(Semantic.POINT_SIZE) ? "outPointSize0.x" : "pointSize";
            text.statement("float size = min(max(", size, ", pointSizeMin), pointSizeMax);");
            text.statement("gl_PointSize = max(size, 1.0);");
            text.statement("if (size <= 0.0) gl_Position = vec4(2.0, 2.0, 2.0, -1.0); // Outside every clip plane.");
        }
        return text.line("}").toString();
    }

    private String fragment() {
        boolean writesColor = pixel.outputs().contains(Semantic.DIFFUSE);
        boolean fog = writesColor && key.has(LinkKey.FOG);
        boolean alphaTest = writesColor && key.alphaFunction() != D3DCMP_ALWAYS;
        GlslText text = new GlslText();
        declareBlocks(
                text, pixel, fog || alphaTest ? EnumSet.of(UniformBlock.OUTPUT) : EnumSet.noneOf(UniformBlock.class));
        varyings.declareInputs(text);
        for (Semantic output : pixel.outputs()) {
            text.line("vec4 ", output.output(), " = vec4(0.0);");
            if (output.usage() == D3DDECLUSAGE_COLOR) {
                text.line("layout(location = ", output.index(), ") out vec4 target", output.index(), ";");
            }
        }
        samplers.declare(text, pixel, 0);
        if (fog && key.tableFog() != D3DFOG_NONE) {
            text.line(GlslFiles.read("vertex/Fog"));
        }
        if (key.has(LinkKey.SRGB_WRITE)) {
            text.line(GlslFiles.read("SrgbWrite"));
        }
        text.line().line(pixel.glsl()).line("void main() {");
        varyings.readInputs(text);
        text.statement("run();");
        if (alphaTest) {
            alphaTest(text);
        }
        if (fog) {
            fog(text);
        }
        for (Semantic output : pixel.outputs()) {
            if (output.usage() == D3DDECLUSAGE_DEPTH) {
                text.statement("gl_FragDepth = clamp(", output.output(), ".x, 0.0, 1.0);");
            } else if (key.has(LinkKey.SRGB_WRITE)) {
                text.statement("target", output.index(), " = linearToSrgb(", output.output(), ");");
            } else {
                text.statement("target", output.index(), " = ", output.output(), ";");
            }
        }
        return text.line("}").toString();
    }

    private void alphaTest(GlslText text) {
        if (key.alphaFunction() == D3DCMP_NEVER) {
            text.statement("discard;");
        } else {
            String comparison = COMPARISONS[key.alphaFunction()];
            text.statement(
                    "if (!(floor(clamp(outColor0.a, 0.0, 1.0) * 255.0 + 0.5) ",
                    comparison,
                    " alphaReference)) discard;");
        }
    }

    private void fog(GlslText text) {
        String factor = "clamp(inFog0.x, 0.0, 1.0)";
        if (key.tableFog() != D3DFOG_NONE) {
            String distance = key.has(LinkKey.W_FOG) ? "1.0 / gl_FragCoord.w" : "gl_FragCoord.z";
            factor = FogMode.function(key.tableFog()) + "(tableFog, " + distance + ")";
        }
        text.statement("outColor0.rgb = mix(fogColor.rgb, outColor0.rgb, ", factor, ");");
    }

    private void declareBlocks(GlslText text, ShaderHalf half, Set<UniformBlock> used) {
        used.addAll(half.blocks());
        for (UniformBlock block : used) {
            blocks |= 1 << block.slot();
            text.line(block.declaration());
        }
    }
}
