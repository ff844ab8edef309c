package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.draw.VertexKey.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.glsl.GlslFiles;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.glsl.UniformBlock;
import org.d3d4j.translator.state.DeviceState;

/** Writes the fixed-function vertex half of a key. The maths is in the GLSL files that it includes. */
final class FixedVertexGlsl {
    private static final String[] MATERIAL = {"diffuse", "ambient", "specular", "emissive"};
    private static final String[] LIGHT_FUNCTIONS = {"", "addPointLight", "addSpotLight", "addDirectionalLight"};

    private final VertexKey key;
    private final VertexFormat format;
    private final ShaderHalf pixel;
    private final GlslText body = new GlslText();
    private final List<String> files = new ArrayList<>();
    private final List<Semantic> inputs = new ArrayList<>();
    private final List<Semantic> outputs = new ArrayList<>();
    private final Set<UniformBlock> blocks = EnumSet.of(UniformBlock.VIEW);

    FixedVertexGlsl(VertexKey key, VertexFormat format, ShaderHalf pixel) {
        this.key = key;
        this.format = format;
        this.pixel = pixel;
    }

    ShaderHalf generate() {
        if (key.has(PRETRANSFORMED)) {
            include("ScreenSpace");
            write(Semantic.POSITION, "screenToClip(" + read(Semantic.POSITION_T) + ")");
        } else {
            transform();
        }
        if (key.has(LIGHTING)) {
            light();
        } else if (key.has(WRITES_DIFFUSE)) {
            write(Semantic.DIFFUSE, key.has(HAS_DIFFUSE) ? read(Semantic.DIFFUSE) : "vec4(1.0)");
        }
        if (key.has(WRITES_SPECULAR) && !key.has(LIT_SPECULAR)) {
            write(Semantic.SPECULAR, specular());
        }
        if (key.passesThrough()) {
            passThrough();
        }
        for (int stage = 0; stage < DeviceState.STAGES && !key.passesThrough(); stage++) {
            if (key.writesTexcoord(stage)) {
                texcoord(stage);
            }
        }
        if (key.has(WRITES_FOG)) {
            fog();
        }
        pointSize();
        GlslText text = new GlslText();
        for (String file : files) {
            text.line(GlslFiles.read("vertex/" + file));
        }
        text.line("void run() {").line(body, "}");
        return new ShaderHalf(0, text.toString(), List.copyOf(inputs), Set.of(), List.copyOf(outputs), 0, blocks, 0);
    }

    private void transform() {
        blocks.add(UniformBlock.OBJECT);
        boolean normal = key.has(HAS_NORMAL) && needsNormal();
        // Windows ignores the W of an untransformed position.
        body.statement("vec4 position = vec4(", tweened(Semantic.POSITION), ".xyz, 1.0);");
        body.statement("vec3 normal = ", normal ? tweened(Semantic.NORMAL) + ".xyz" : "vec3(0.0)", ";");
        if (key.blendMatrices() == 0) {
            body.statement("eyePosition = OBJECT.worldView * position;");
            body.statement("normal = OBJECT.normalMatrix * normal;");
        } else {
            blend();
        }
        if (key.has(NORMALIZE) && normal) {
            include("Normalize");
            body.statement("normal = safeNormalize(normal);");
        }
        write(Semantic.POSITION, "projection * eyePosition");
        body.statement("vec3 eye = eyePosition.xyz / eyePosition.w;");
    }

    private boolean needsNormal() {
        boolean needed = key.has(LIGHTING);
        for (int stage = 0; stage < DeviceState.STAGES; stage++) {
            int generator = key.generator(stage);
            needed |= generator != D3DTSS_TCI_PASSTHRU && generator != D3DTSS_TCI_CAMERASPACEPOSITION;
        }
        return needed;
    }

    private String tweened(Semantic first) {
        return key.has(TWEENING)
                ? "mix(" + read(first) + ", " + read(new Semantic(first.usage(), 1)) + ", tweenFactor)"
                : read(first);
    }

    private void blend() {
        blocks.add(UniformBlock.BLEND_MATRICES);
        include("Blending");
        String indices = "0, 1, 2, 3";
        if (key.has(INDEXED_BLEND)) {
            // As a colour, the first index is the lowest byte: blue.
            indices = read(Semantic.BLEND_INDICES) + (key.has(COLOR_INDICES) ? ".zyxw * 255.0 + 0.5" : "");
        }
        String weights = key.blendMatrices() > 1 ? read(Semantic.BLEND_WEIGHT) : "vec4(0.0)";
        body.statement(
                "eyePosition = blend(",
                key.blendMatrices(),
                ", ivec4(",
                indices,
                "), ",
                weights,
                ", position, normal);");
    }

    private void light() {
        blocks.add(UniformBlock.LIGHTS);
        include("Normalize");
        include("Lighting");
        body.statement("Surface surface = Surface(eye, normal, ", toViewer(), ", OBJECT.power);");
        body.statement("Light sum = Light(globalAmbient.rgb, vec3(0.0), vec4(0.0));");
        for (int n = 0; n < DeviceState.ACTIVE_LIGHTS && key.lightType(n) != 0; n++) {
            body.statement(LIGHT_FUNCTIONS[key.lightType(n)], "(sum, lights[", n, "], surface);");
        }
        if (key.has(WRITES_DIFFUSE)) {
            write(Semantic.DIFFUSE, "litDiffuse(sum, " + material(0) + ", " + material(1) + ", " + material(3) + ")");
        }
        if (key.has(LIT_SPECULAR)) {
            write(Semantic.SPECULAR, "sum.specular * " + material(2));
        }
    }

    private String toViewer() {
        return key.has(LOCAL_VIEWER) ? "-safeNormalize(eye)" : "vec3(0.0, 0.0, -1.0)";
    }

    private String material(int n) {
        return switch (key.materialSource(n)) {
            case D3DMCS_COLOR1 -> read(Semantic.DIFFUSE);
            case D3DMCS_COLOR2 -> read(Semantic.SPECULAR);
            default -> "OBJECT." + MATERIAL[n];
        };
    }

    private String specular() {
        return key.has(HAS_SPECULAR) ? read(Semantic.SPECULAR) : "vec4(0.0)";
    }

    private void passThrough() {
        for (Semantic wanted : pixel.inputs()) {
            if (!outputs.contains(wanted) && format.find(wanted) != null) {
                write(wanted, read(wanted));
            }
        }
    }

    private void texcoord(int stage) {
        int size = key.sourceSize(stage);
        String source = size == 0 ? "0.0" : size == 4 ? source(stage) : source(stage) + "." + "xyz".substring(0, size);
        int count = key.transformedSize(stage);
        String value;
        if (count == 0) {
            value = padded(source, Math.max(size, 1), "0.0");
        } else {
            blocks.add(UniformBlock.TEXTURE_MATRICES);
            // The 1 follows the last component, so a 2D set is translated by the third row of the matrix.
            String input = size == 0 ? "vec4(0.0, 0.0, 0.0, 1.0)" : padded(source, size, "1.0");
            value = padded(
                    "(textureMatrices[" + stage + "] * " + input + ")." + "xyzw".substring(0, count), count, "0.0");
        }
        Semantic output = Semantic.texcoord(stage);
        write(output, value);
        int divisor = key.divisor(stage);
        if (divisor != 0 && divisor != 4) {
            body.statement(output.output(), ".w = ", output.output(), ".", "xyz".charAt(divisor - 1), ";");
        }
    }

    private static String padded(String value, int size, String next) {
        return size == 4 ? value : "vec4(" + value + ", " + next + ", 0.0".repeat(3 - size) + ")";
    }

    private String source(int stage) {
        int generator = key.generator(stage);
        if (generator == D3DTSS_TCI_PASSTHRU) {
            return read(Semantic.texcoord(key.sourceSet(stage)));
        }
        if (generator == D3DTSS_TCI_CAMERASPACENORMAL || generator == D3DTSS_TCI_CAMERASPACEPOSITION) {
            return generator == D3DTSS_TCI_CAMERASPACENORMAL ? "normal" : "eyePosition";
        }
        include("Normalize");
        include("Reflection");
        return (generator == D3DTSS_TCI_SPHEREMAP ? "sphereMap(" : "reflection(") + toViewer() + ", normal)";
    }

    private void fog() {
        String factor;
        if (key.fogMode() == D3DFOG_NONE) {
            factor = specular() + ".a";
        } else {
            include("Fog");
            String distance = key.has(RANGE_FOG) ? "length(eye)" : "abs(eyePosition.z)";
            factor = FogMode.function(key.fogMode()) + "(vertexFog, " + distance + ")";
        }
        write(Semantic.FOG, "vec4(" + factor + ")");
    }

    private void pointSize() {
        if (key.has(VERTEX_POINT_SIZE) || key.has(POINT_SCALE)) {
            String size = key.has(VERTEX_POINT_SIZE) ? read(Semantic.POINT_SIZE) + ".x" : "pointSize";
            if (key.has(POINT_SCALE)) {
                include("PointScale");
                size = "scalePoint(" + size + ", length(eye))";
            }
            write(Semantic.POINT_SIZE, "vec4(" + size + ")");
        }
    }

    private String read(Semantic semantic) {
        if (!inputs.contains(semantic)) {
            inputs.add(semantic);
        }
        return semantic.input();
    }

    private void write(Semantic semantic, String value) {
        if (!outputs.contains(semantic)) {
            outputs.add(semantic);
        }
        body.statement(semantic.output(), " = ", value, ";");
    }

    private void include(String file) {
        if (!files.contains(file)) {
            files.add(file);
        }
    }
}
