package org.d3d4j.translator.shader;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.translator.glsl.GlslFiles;

/** The functions of {@code instructions.glsl}: each is a paragraph, and calls none of the others. */
final class GlslHelpers {
    private record Helper(String call, String text) {}

    private static final List<Helper> HELPERS = read();

    private GlslHelpers() {}

    static void appendThoseCalled(StringBuilder code, StringBuilder glsl) {
        String text = code.toString();
        for (Helper helper : HELPERS) {
            if (text.contains(helper.call)) {
                glsl.append(helper.text);
            }
        }
    }

    private static List<Helper> read() {
        List<Helper> helpers = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        String call = "";
        for (String line : GlslFiles.read("bytecode/instructions").split("\n", -1)) {
            if (line.isBlank() || line.startsWith("//")) {
                continue;
            }
            text.append(line).append('\n');
            if (call.isEmpty() && line.contains("(")) {
                call = line.substring(line.indexOf(' ') + 1, line.indexOf('(') + 1);
            } else if (line.startsWith("}")) {
                helpers.add(new Helper(call, text.toString()));
                text.setLength(0);
                call = "";
            }
        }
        return helpers;
    }
}
