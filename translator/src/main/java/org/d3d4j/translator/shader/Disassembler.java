package org.d3d4j.translator.shader;

import java.util.ArrayList;
import java.util.List;

/** Writes a program as text that the {@link Assembler} reads. */
final class Disassembler {
    /** The names after {@code dcl_}, by {@code D3DDECLUSAGE}. */
    static final List<String> USAGES = List.of(
            "position",
            "blendweight",
            "blendindices",
            "normal",
            "psize",
            "texcoord",
            "tangent",
            "binormal",
            "tessfactor",
            "positiont",
            "color",
            "fog",
            "depth",
            "sample");

    /** The names of the result shifts, from the lowest. */
    static final List<String> SHIFTS = List.of("d8", "d4", "d2", "", "x2", "x4", "x8");

    /** The names of the result flags, by bit. */
    static final List<String> FLAGS = List.of("sat", "pp", "centroid");

    private Disassembler() {}

    static String disassemble(Program program) {
        StringBuilder text = new StringBuilder(program.name()).append('\n');
        int depth = 0;
        for (Instruction instruction : program.instructions()) {
            Opcode opcode = instruction.opcode();
            depth -= switch (opcode) {
                case ELSE, ENDIF, ENDLOOP, ENDREP -> depth > 0 ? 1 : 0;
                default -> 0;
            };
            text.append("    ".repeat(Math.min(depth, ControlFlow.MAX_BRANCH_DEPTH)));
            text.append(instruction(instruction, program.profile())).append('\n');
            depth += switch (opcode) {
                case IF, IFC, ELSE, LOOP, REP -> 1;
                default -> 0;
            };
        }
        return text.toString();
    }

    private static String instruction(Instruction instruction, Profile profile) {
        Opcode opcode = instruction.opcode();
        StringBuilder text = new StringBuilder(instruction.coissued() ? "+" : "");
        Source predicate = instruction.predicate();
        if (predicate != null) {
            text.append('(').append(source(predicate)).append(") ");
        }
        text.append(opcode.mnemonic).append(opcode.compares() ? instruction.comparison().mnemonic : "");
        List<String> operands = new ArrayList<>();
        Destination destination = instruction.result();
        if (destination != null) {
            text.append(opcode == Opcode.DCL ? declared(instruction, profile) : "");
            text.append(modifiers(destination));
            operands.add(register(destination.register()) + Destination.selector(destination.mask()));
        }
        for (Source source : instruction.sources()) {
            operands.add(source(source));
        }
        if (opcode != Opcode.DCL) {
            for (int bits : instruction.literals()) {
                operands.add(literal(opcode, bits));
            }
        }
        return operands.isEmpty() ? text.toString() : text + " " + String.join(", ", operands);
    }

    private static String declared(Instruction dcl, Profile profile) {
        RegisterFile file = dcl.destination().register().file();
        if (file == RegisterFile.SAMPLER) {
            String type = TextureType.spell(dcl.textureType());
            return type == null ? "" : "_" + type;
        }
        if (!Program.takesSemantics(file, profile) && dcl.usage() == 0 && dcl.usageIndex() == 0) {
            return "";
        }
        return "_" + USAGES.get(dcl.usage()) + (dcl.usageIndex() == 0 ? "" : dcl.usageIndex());
    }

    private static String modifiers(Destination destination) {
        StringBuilder text = new StringBuilder();
        if (destination.shift() != 0) {
            text.append('_').append(SHIFTS.get(destination.shift() + Destination.MAX_SHIFT));
        }
        for (int bit = 0; bit < FLAGS.size(); bit++) {
            if (destination.has(1 << bit)) {
                text.append('_').append(FLAGS.get(bit));
            }
        }
        return text.toString();
    }

    private static String literal(Opcode opcode, int bits) {
        float value = Float.intBitsToFloat(bits);
        return switch (opcode) {
            case DEFB -> Boolean.toString(bits != 0);
            case DEFI -> Integer.toString(bits);
            default -> Float.isFinite(value) ? Float.toString(value) : Tokens.hex(bits);
        };
    }

    private static String source(Source source) {
        return source.modifier().prefix + register(source.register()) + source.modifier().suffix + swizzle(source);
    }

    private static String register(Register register) {
        Source relative = register.relative();
        return relative == null ? register.toString() : register + "[" + source(relative) + "]";
    }

    /** A swizzle's last letter repeats, so repeats are left out. */
    private static String swizzle(Source source) {
        String letters = source.components(Destination.XYZW);
        int length = 4;
        while (length > 1 && letters.charAt(length - 1) == letters.charAt(length - 2)) {
            length--;
        }
        return source.swizzle() == Source.IDENTITY ? "" : "." + letters.substring(0, length);
    }
}
