package org.d3d4j.translator.shader;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The constant registers in GLSL: literals where the shader defines them, else members of a uniform block. */
final class GlslConstants {
    private static final String BIT_CAST = "uintBitsToFloat";

    private final Profile profile;
    private final String stage;
    private final Map<Integer, List<Integer>> floats = new TreeMap<>();
    private final Map<Integer, List<Integer>> integers = new TreeMap<>();
    private final Map<Integer, List<Integer>> booleans = new TreeMap<>();
    private boolean indexed;
    private boolean readsBlock;
    private int floatsRead;

    GlslConstants(Program program) {
        profile = program.profile();
        stage = profile.isPixel() ? "pixel" : "vertex";
        for (Instruction instruction : program.instructions()) {
            Map<Integer, List<Integer>> file =
                    switch (instruction.opcode()) {
                        case DEF -> floats;
                        case DEFI -> integers;
                        case DEFB -> booleans;
                        default -> null;
                    };
            if (file != null) {
                file.put(instruction.destination().register().index(), instruction.literals());
            }
        }
    }

    String vector(int index) {
        String value = "c" + index;
        if (!floats.containsKey(index)) {
            readsBlock = true;
            floatsRead = Math.max(floatsRead, index + 1);
            value = stage + "Floats[" + index + "]";
        }
        return profile.isIn(Profile.PS1) ? "clamp(" + value + ", -1.0, 1.0)" : value;
    }

    String vectorAt(String index) {
        indexed = true;
        readsBlock = true;
        floatsRead = RegisterFile.FLOAT.count(profile);
        return "constantAt(" + index + ")";
    }

    String integer(int index) {
        if (integers.containsKey(index)) {
            return "i" + index;
        }
        readsBlock = true;
        return stage + "Ints[" + index + "]";
    }

    String bool(int index) {
        List<Integer> defined = booleans.get(index);
        if (defined != null) {
            return Boolean.toString(defined.get(0) != 0);
        }
        readsBlock = true;
        return "((" + stage + "Bools & " + (1 << index) + ") != 0)";
    }

    boolean readsBlock() {
        return readsBlock;
    }

    int floatsRead() {
        return floatsRead;
    }

    void declare(StringBuilder glsl) {
        declare(glsl, floats, "vec4", " c");
        declare(glsl, integers, "ivec4", " i");
        if (indexed) {
            glsl.append("vec4 constantAt(int index) {\n");
            glsl.append("    vec4 value = " + stage + "Floats[clamp(index, 0, " + (floatsRead - 1) + ")];\n");
            for (int defined : floats.keySet()) {
                glsl.append("    value = index == " + defined + " ? c" + defined + " : value;\n");
            }
            glsl.append("    return uint(index) < " + floatsRead + "u ? value : vec4(0.0);\n}\n");
        }
    }

    private static void declare(StringBuilder glsl, Map<Integer, List<Integer>> file, String type, String prefix) {
        for (Map.Entry<Integer, List<Integer>> constant : file.entrySet()) {
            StringJoiner joiner = new StringJoiner(", ", type + "(", ")");
            for (int bits : constant.getValue()) {
                joiner.add(type.equals("vec4") ? floatLiteral(bits) : Integer.toString(bits));
            }
            String name = prefix + constant.getKey();
            String value = joiner.toString();
            // Not every compiler takes a bit cast for a constant expression.
            glsl.append(
                    value.contains(BIT_CAST)
                            ? "#define" + name + " " + value + "\n"
                            : "const " + type + name + " = " + value + ";\n");
        }
    }

    private static String floatLiteral(int bits) {
        float value = Float.intBitsToFloat(bits);
        return Float.isFinite(value) ? Float.toString(value) : BIT_CAST + "(" + Tokens.hex(bits) + "u)";
    }
}
