package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.translator.glsl.GlslFiles;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;

/** Carries the vertex half's outputs to the pixel half's inputs, with Direct3D's defaults, clamps and interpolation. */
final class Varyings {
    private final LinkKey key;
    private final ShaderHalf vertex;
    private final ShaderHalf pixel;
    private final List<Semantic> wanted;
    private final List<Semantic> carried = new ArrayList<>();

    Varyings(LinkKey key, ShaderHalf vertex, ShaderHalf pixel) {
        this.key = key;
        this.vertex = vertex;
        this.pixel = pixel;
        wanted = new ArrayList<>(pixel.inputs());
        if (key.has(LinkKey.FOG) && key.tableFog() == D3DFOG_NONE && !wanted.contains(Semantic.FOG)) {
            wanted.add(Semantic.FOG);
        }
        for (Semantic input : wanted) {
            if (vertex.outputs().contains(input) && !isSpriteCoordinate(input) && !key.has(LinkKey.CAPTURE)) {
                carried.add(input);
            }
        }
    }

    void declareOutputs(GlslText text) {
        for (Semantic output : vertex.outputs()) {
            text.line("vec4 ", output.output(), " = ", unwritten(output), ";");
        }
        if (!vertex.outputs().contains(Semantic.POSITION)) {
            text.line("const vec4 outPosition0 = vec4(0.0);");
        }
        declare(text, "out", key.wraps() ? "unwrapped" : "varying", "");
        for (int i = 0; key.has(LinkKey.CAPTURE) && i < pixel.inputs().size(); i++) {
            text.line("out vec4 captured", pixel.inputs().get(i), ";");
        }
    }

    void writeOutputs(GlslText text) {
        for (Semantic semantic : carried) {
            text.statement(key.wraps() ? "unwrapped" : "varying", semantic, " = ", leaving(semantic), ";");
        }
        for (int i = 0; key.has(LinkKey.CAPTURE) && i < pixel.inputs().size(); i++) {
            Semantic semantic = pixel.inputs().get(i);
            String value = vertex.outputs().contains(semantic) ? leaving(semantic) : unwritten(semantic);
            text.statement("captured", semantic, " = ", value, ";");
        }
    }

    void declareInputs(GlslText text) {
        declare(text, "in", "varying", "");
        for (Semantic input : wanted) {
            text.line("vec4 ", input.input(), ";");
        }
    }

    void readInputs(GlslText text) {
        for (Semantic input : wanted) {
            String value = carried.contains(input) ? "varying" + input : unwritten(input);
            text.statement(
                    input.input(), " = ", isSpriteCoordinate(input) ? "vec4(gl_PointCoord, 0.0, 1.0)" : value, ";");
        }
    }

    /** {@code D3DRS_WRAPn} needs the whole primitive: it moves each vertex to within a half of the first one. */
    String wrappingShader() {
        boolean lines = key.has(LinkKey.LINES);
        GlslText text = new GlslText();
        text.line("layout(", lines ? "lines" : "triangles", ") in;");
        text.line("layout(", lines ? "line_strip" : "triangle_strip", ", max_vertices = 3) out;");
        declare(text, "in", "unwrapped", "[]");
        declare(text, "out", "varying", "");
        text.line("invariant gl_Position;").line(GlslFiles.read("Wrap")).line("void main() {");
        for (int corner = 0; corner < (lines ? 2 : 3); corner++) {
            text.statement("gl_Position = gl_in[", corner, "].gl_Position;");
            for (int plane = 0; plane < Integer.bitCount(key.clipPlanes()); plane++) {
                text.statement("gl_ClipDistance[", plane, "] = gl_in[", corner, "].gl_ClipDistance[", plane, "];");
            }
            for (Semantic semantic : carried) {
                String value = "unwrapped" + semantic + "[" + corner + "]";
                int wrap = semantic.usage() == D3DDECLUSAGE_TEXCOORD ? key.wrap(semantic.index()) : 0;
                if (wrap != 0) {
                    value = "wrap(" + value + ", unwrapped" + semantic + "[0], " + wrap + ")";
                }
                text.statement("varying", semantic, " = ", value, ";");
            }
            text.statement("EmitVertex();");
        }
        return text.line("}").toString();
    }

    private void declare(GlslText text, String direction, String prefix, String suffix) {
        for (Semantic semantic : carried) {
            boolean color = semantic.usage() == D3DDECLUSAGE_COLOR;
            String qualifier = color && key.has(LinkKey.FLAT)
                    ? "flat "
                    : pixel.centroidInputs().contains(semantic) ? "centroid " : "";
            text.line(qualifier, direction, " vec4 ", prefix, semantic, suffix, ";");
        }
    }

    private boolean isSpriteCoordinate(Semantic input) {
        return key.has(LinkKey.POINT_SPRITES) && input.usage() == D3DDECLUSAGE_TEXCOORD;
    }

    /** Before shader model 3, colours and fog are clamped as they leave the vertex. */
    private String leaving(Semantic semantic) {
        boolean clamped = vertex.model() < 3
                && !(key.has(LinkKey.PRETRANSFORMED) && pixel.model() == 3)
                && (semantic.usage() == D3DDECLUSAGE_COLOR || semantic.usage() == D3DDECLUSAGE_FOG);
        return clamped ? "clamp(" + semantic.output() + ", 0.0, 1.0)" : semantic.output();
    }

    private String unwritten(Semantic semantic) {
        if (semantic.equals(Semantic.DIFFUSE) && vertex.model() < 3) {
            return "vec4(1.0)";
        }
        return semantic.equals(Semantic.POSITION) ? "vec4(0.0, 0.0, 0.0, 1.0)" : "vec4(0.0)";
    }
}
