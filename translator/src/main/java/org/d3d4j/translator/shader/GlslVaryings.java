package org.d3d4j.translator.shader;

import static org.d3d4j.d3d9.D3D9.D3DDECLUSAGE_COLOR;
import static org.d3d4j.d3d9.D3D9.D3DDECLUSAGE_DEPTH;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.d3d4j.translator.glsl.Semantic;

/**
 * A shader's inputs and outputs in GLSL. A register with a fixed meaning is the linker's variable itself. A declared
 * one is a variable of its own, copied on entry or exit, since model 3 packs several semantics into one register.
 */
final class GlslVaryings {
    static final Semantic DEPTH = new Semantic(D3DDECLUSAGE_DEPTH, 0);

    final Set<Semantic> inputs = new LinkedHashSet<>();
    final Set<Semantic> outputs = new LinkedHashSet<>();

    private final Profile profile;
    private final boolean numberedInputs;
    private final List<Instruction> declarations = new ArrayList<>();
    private final DeclaredFile declaredInputs;
    private final DeclaredFile declaredOutputs;

    /** The {@code v} or {@code o} registers: separate variables, or an array if the shader indexes them. */
    private static final class DeclaredFile {
        final RegisterFile file;
        final int[] usedMasks;
        boolean indexed;

        DeclaredFile(RegisterFile file, Program program) {
            this.file = file;
            usedMasks = new int[file.count(program.profile())];
            for (Instruction instruction : program.instructions()) {
                Destination result = instruction.result();
                indexed |= result != null && isIndexed(result.register());
                for (Source source : instruction.sources()) {
                    indexed |= isIndexed(source.register());
                }
            }
        }

        private boolean isIndexed(Register register) {
            return register.file() == file && register.relative() != null;
        }

        int usedMask(int index) {
            return indexed ? Destination.XYZW : usedMasks[index];
        }

        String variable(int index) {
            return indexed ? file.prefix + "[" + index + "]" : file.spell(index);
        }

        /** An index out of range reaches a spare element at the end. */
        String variableAt(String index) {
            return file.prefix + "[min(uint(" + index + "), " + usedMasks.length + "u)]";
        }

        void declare(StringBuilder glsl) {
            if (indexed) {
                String zeros = "vec4(0.0), ".repeat(usedMasks.length) + "vec4(0.0)";
                glsl.append("vec4 " + file.prefix + "[] = vec4[](" + zeros + ");\n");
                return;
            }
            for (int index = 0; index < usedMasks.length; index++) {
                if (usedMasks[index] != 0) {
                    glsl.append("vec4 " + variable(index) + " = vec4(0.0);\n");
                }
            }
        }
    }

    GlslVaryings(Program program, boolean numberedInputs) {
        profile = program.profile();
        this.numberedInputs = numberedInputs;
        declaredInputs = new DeclaredFile(RegisterFile.INPUT, program);
        declaredOutputs = new DeclaredFile(RegisterFile.OUTPUT, program);
        for (Instruction instruction : program.instructions()) {
            if (instruction.opcode() == Opcode.DCL && !numberedInputs) {
                declarations.add(instruction);
            }
        }
    }

    /** The variable for an input or output register, of which the components in the mask are used. */
    String variable(Register register, int mask) {
        if (isDeclared(register)) {
            DeclaredFile file = fileOf(register);
            file.usedMasks[register.index()] |= mask;
            return file.variable(register.index());
        }
        return register.file().isOutput() ? output(fixedMeaning(register)) : input(fixedMeaning(register));
    }

    String variableAt(Register register, String index) {
        return fileOf(register).variableAt(index);
    }

    String input(Semantic semantic) {
        inputs.add(semantic);
        return semantic.input();
    }

    String output(Semantic semantic) {
        outputs.add(semantic);
        return semantic.output();
    }

    void declare(StringBuilder glsl) {
        declaredInputs.declare(glsl);
        declaredOutputs.declare(glsl);
    }

    /** The statements that fill the {@code v} registers, or those that hand on the {@code o} registers. */
    String copies(RegisterFile file) {
        StringBuilder glsl = new StringBuilder();
        for (Instruction dcl : declarations) {
            Register register = dcl.destination().register();
            if (register.file() != file || !isDeclared(register)) {
                continue;
            }
            int mask = dcl.destination().mask() & fileOf(register).usedMask(register.index());
            if (mask == 0) {
                continue;
            }
            Semantic semantic = meaning(dcl);
            String variable = fileOf(register).variable(register.index());
            String part = Destination.selector(mask);
            if (file == RegisterFile.INPUT) {
                // A vertex input arrives whole, whatever its declaration's mask.
                part = profile.isPixel() ? part : "";
                glsl.append("    " + variable + part + " = " + input(semantic) + part + ";\n");
            } else if (semantic.equals(Semantic.POINT_SIZE)) {
                String first = Destination.selector(Integer.lowestOneBit(mask));
                glsl.append("    " + output(semantic) + ".x = " + variable + first + ";\n");
            } else {
                glsl.append("    " + output(semantic) + part + " = " + variable + part + ";\n");
            }
        }
        return glsl.toString();
    }

    Set<Semantic> centroidInputs() {
        Set<Semantic> centroid = new HashSet<>();
        for (Instruction dcl : declarations) {
            RegisterFile file = dcl.destination().register().file();
            if (dcl.destination().has(Destination.CENTROID)
                    && profile.isPixel()
                    && (file == RegisterFile.INPUT || file == RegisterFile.TEXTURE)) {
                centroid.add(meaning(dcl));
            }
        }
        centroid.retainAll(inputs);
        return centroid;
    }

    private boolean isDeclared(Register register) {
        return Program.takesSemantics(register.file(), profile) && !numberedInputs;
    }

    private DeclaredFile fileOf(Register register) {
        return register.file() == RegisterFile.INPUT ? declaredInputs : declaredOutputs;
    }

    private Semantic meaning(Instruction dcl) {
        Register register = dcl.destination().register();
        return isDeclared(register) ? new Semantic(dcl.usage(), dcl.usageIndex()) : fixedMeaning(register);
    }

    private Semantic fixedMeaning(Register register) {
        int index = register.index();
        return switch (register.file()) {
            case INPUT -> profile.isPixel() ? new Semantic(D3DDECLUSAGE_COLOR, index) : Semantic.ofD3D8Register(index);
            case TEXTURE, TEXCOORD_OUT -> Semantic.texcoord(index);
            case COLOR_OUT, TARGET_OUT -> new Semantic(D3DDECLUSAGE_COLOR, index);
            case RASTER_OUT -> index == 0 ? Semantic.POSITION : index == 1 ? Semantic.FOG : Semantic.POINT_SIZE;
            case DEPTH_OUT -> DEPTH;
            default -> throw new IllegalArgumentException(register + " is neither an input nor an output");
        };
    }
}
