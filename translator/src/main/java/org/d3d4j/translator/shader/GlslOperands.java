package org.d3d4j.translator.shader;

import java.util.Set;
import java.util.TreeSet;

/** Operands as GLSL expressions. It notes what is named, so that only that is declared. */
final class GlslOperands {
    private static final int VPOS = 0;

    final GlslConstants constants;
    final GlslVaryings varyings;

    private final Profile profile;
    private final Set<String> temporaries = new TreeSet<>();

    GlslOperands(Program program, boolean numberedInputs) {
        profile = program.profile();
        constants = new GlslConstants(program);
        varyings = new GlslVaryings(program, numberedInputs);
    }

    static String type(int mask) {
        return Integer.bitCount(mask) == 1 ? "float" : "vec" + Integer.bitCount(mask);
    }

    /** A vec4 that starts at zero. The address register holds whole numbers in one, and the predicate 0 or 1. */
    String temporary(String name) {
        temporaries.add(name);
        return name;
    }

    boolean hasTemporary(String name) {
        return temporaries.contains(name);
    }

    /** The register as a vec4, of which the components in the mask are used. */
    String register(Register register, int mask) {
        Source relative = register.relative();
        if (relative != null) {
            String address = relative.register().file() == RegisterFile.LOOP_COUNTER
                    ? "aL"
                    : "int(" + read(relative, Destination.X) + ")";
            String index = register.index() == 0 ? address : address + " + " + register.index();
            return register.file() == RegisterFile.FLOAT
                    ? constants.vectorAt(index)
                    : varyings.variableAt(register, index);
        }
        return switch (register.file()) {
            case TEMPORARY, ADDRESS, PREDICATE -> temporary(register.toString());
            case FLOAT -> constants.vector(register.index());
            case FRAGMENT -> register.index() == VPOS ? "pixelPosition()" : "pixelFace()";
            case TEXTURE ->
                profile.isIn(Profile.PS11_13) ? temporary(register.toString()) : varyings.variable(register, mask);
            default -> varyings.variable(register, mask);
        };
    }

    /** The components of a source in the places of the mask, as an expression that needs no further parentheses. */
    String read(Source source, int mask) {
        SourceModifier modifier = source.modifier();
        String components = source.components(modifier.divides() ? Destination.XYZW : mask);
        String value =
                register(source.register(), Destination.XYZW) + (components.equals("xyzw") ? "" : "." + components);
        return switch (modifier) {
            case NONE -> value;
            case NEGATE -> "(-" + value + ")";
            case BIAS -> "(" + value + " - 0.5)";
            case NEGATE_BIAS -> "(0.5 - " + value + ")";
            case SIGNED -> "(2.0 * " + value + " - 1.0)";
            case NEGATE_SIGNED -> "(1.0 - 2.0 * " + value + ")";
            case COMPLEMENT, NOT -> "(1.0 - " + value + ")";
            case DOUBLE -> "(2.0 * " + value + ")";
            case NEGATE_DOUBLE -> "(-2.0 * " + value + ")";
            case DIVIDE_Z -> "divideBy(" + value + ", 2)" + Destination.selector(mask);
            case DIVIDE_W -> "divideBy(" + value + ", 3)" + Destination.selector(mask);
            case ABSOLUTE -> "abs(" + value + ")";
            case NEGATE_ABSOLUTE -> "(-abs(" + value + "))";
        };
    }

    /** An operand of one component. Its swizzle should replicate one; where it does not, hardware takes the last. */
    String scalar(Source source) {
        return read(source, Destination.W);
    }

    /** A Boolean constant or a component of the predicate, as a bool. */
    String condition(Source source) {
        if (source.register().file() == RegisterFile.PREDICATE) {
            return "bool(" + read(source, Destination.X) + ")";
        }
        return (source.modifier() == SourceModifier.NOT ? "!" : "")
                + constants.bool(source.register().index());
    }

    void declare(StringBuilder glsl) {
        for (String name : temporaries) {
            glsl.append("vec4 ").append(name).append(" = vec4(0.0);\n");
        }
        varyings.declare(glsl);
        constants.declare(glsl);
    }
}
