package org.d3d4j.translator.shader;

import static org.d3d4j.d3d9.D3D9.D3DDECLUSAGE_POSITION;
import static org.d3d4j.translator.shader.RegisterFile.*;

import java.util.List;

/**
 * Checks that each operand makes sense for its instruction and profile. The limits of old hardware (instruction slots,
 * read ports, swizzles, dependent reads) are not enforced: a shader that breaks them still has one meaning.
 */
final class Validator {
    private final Program program;
    private final Profile profile;
    private final boolean numberedInputs;

    // For each register, the components that have a semantic.
    private final int[] declaredInputs;
    private final int[] declaredOutputs;

    private int floatRegisters;

    private Validator(Program program, boolean numberedInputs) {
        this.program = program;
        this.profile = program.profile();
        this.numberedInputs = numberedInputs;
        declaredInputs = new int[INPUT.count(profile)];
        declaredOutputs = new int[OUTPUT.count(profile)];
    }

    /**
     * Returns how many float constants, from c0 up, the program names. With {@code numberedInputs}, vertex inputs need
     * no declaration.
     */
    static int validate(Program program, boolean numberedInputs) {
        Validator validator = new Validator(program, numberedInputs);
        List<Instruction> instructions = program.instructions();
        for (Instruction instruction : instructions) {
            if (instruction.opcode() == Opcode.DCL) {
                validator.declaration(instruction);
            }
        }
        for (int i = 0; i < instructions.size(); i++) {
            validator.instruction(instructions.get(i));
            validator.matrixPads(i);
        }
        return validator.floatRegisters;
    }

    private void declaration(Instruction dcl) {
        Register register = dcl.destination().register();
        exists(register);
        if (register.file() == SAMPLER && TextureType.spell(dcl.textureType()) == null) {
            throw new MalformedShaderException(dcl.offset() + 1, register + " must be declared 2d, cube or volume");
        }
        if (!Program.takesSemantics(register.file(), profile)) {
            return;
        }
        if (profile.isPixel() && dcl.usage() == D3DDECLUSAGE_POSITION && dcl.usageIndex() == 0) {
            throw new MalformedShaderException(dcl.offset() + 1, "a pixel shader cannot read position0; use vPos");
        }
        // A vertex input cannot be shared, whatever its mask.
        boolean whole = register.file() == INPUT && !profile.isPixel();
        int mask = whole ? Destination.XYZW : dcl.destination().mask();
        int[] declared = declared(register.file());
        expect(numberedInputs || (declared[register.index()] & mask) == 0, register, "be declared twice");
        declared[register.index()] |= mask;
    }

    private int[] declared(RegisterFile file) {
        return file == INPUT ? declaredInputs : declaredOutputs;
    }

    private void instruction(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (instruction.coissued() && !profile.isIn(Profile.PS1)) {
            throw new MalformedShaderException(instruction.offset(), program.name() + " cannot co-issue");
        }
        Source predicate = instruction.predicate();
        if (predicate != null) {
            expect(predicate.register().file() == PREDICATE, predicate.register(), "be a predicate");
            source(predicate, 'b', opcode);
        }
        int next = 0;
        for (int i = 0; i < opcode.operands.length(); i++) {
            char operand = opcode.operands.charAt(i);
            if (Opcode.isDestination(operand)) {
                destination(instruction.destination(), operand, opcode);
            } else if (!Opcode.isPlain(operand)) {
                source(instruction.source(next++), operand, opcode);
            }
        }
    }

    private void destination(Destination destination, char operand, Opcode opcode) {
        Register register = destination.register();
        RegisterFile file = register.file();
        usable(register);
        boolean fits =
                switch (opcode) {
                    case DCL ->
                        file == INPUT || file == OUTPUT || file == TEXTURE || file == SAMPLER || file == FRAGMENT;
                    case DEF -> file == FLOAT;
                    case DEFI -> file == INTEGER;
                    case DEFB -> file == BOOLEAN;
                    case MOVA -> file == ADDRESS;
                    case SETP -> file == PREDICATE;
                    case TEXKILL -> file == TEXTURE || file == TEMPORARY || file == INPUT;
                    default ->
                        operand == 't'
                                ? file == TEXTURE
                                : file == TEMPORARY
                                        || file.isOutput()
                                        || (file == ADDRESS && profile == Profile.VS_1_1)
                                        || (file == TEXTURE && profile.isIn(Profile.PS11_13));
                };
        if (!fits) {
            throw new MalformedShaderException(register.offset(), register + " cannot be the destination of " + opcode);
        }
        expect(operand != 'D' || register.relative() == null, register, "be indexed in a declaration");
        if (destination.shift() != 0 && !profile.isIn(Profile.PS1)) {
            throw new MalformedShaderException(register.offset(), program.name() + " cannot scale a result");
        }
    }

    private void source(Source source, char operand, Opcode opcode) {
        Register register = source.register();
        RegisterFile file = register.file();
        usable(register);
        switch (operand) {
            case 'S' -> expect(file == SAMPLER, register, "stand for a sampler");
            case 'i' -> expect(file == INTEGER, register, "stand for an integer constant");
            case 'b' -> expect(file == BOOLEAN || file == PREDICATE, register, "be a condition");
            case 'l' -> expect(file == LABEL, register, "stand for a label");
            case 'L' -> expect(file == LOOP_COUNTER, register, "stand for aL");
            default ->
                expect(
                        file == TEMPORARY || file == INPUT || file == FLOAT || file == TEXTURE || file == FRAGMENT,
                        register,
                        "be read as a value");
        }
        if (operand == 'm') {
            for (int row = 1; row < opcode.matrixRows(); row++) {
                usable(register.plus(row));
            }
        }
        SourceModifier modifier = source.modifier();
        boolean fits =
                switch (operand) {
                    case 's', 'm' ->
                        modifier.divides()
                                ? opcode == Opcode.TEXLD_1_4 || opcode == Opcode.TEXCRD
                                : modifier != SourceModifier.NOT;
                    default -> modifier == SourceModifier.NONE || (modifier == SourceModifier.NOT && operand == 'b');
                };
        if (!fits || !profile.isIn(modifier.profiles)) {
            throw new MalformedShaderException(
                    register.offset(),
                    opcode + " cannot take " + modifier.prefix + register + modifier.suffix + " in " + program.name());
        }
    }

    private void usable(Register register) {
        RegisterFile file = register.file();
        Source relative = register.relative();
        if (relative != null) {
            indexable(register, relative);
            return;
        }
        exists(register);
        if (file == FLOAT) {
            floatRegisters = Math.max(floatRegisters, register.index() + 1);
        }
        if (Program.takesSemantics(file, profile) && !numberedInputs) {
            expect(declared(file)[register.index()] != 0, register, "be used without a dcl");
        }
    }

    private void indexable(Register register, Source relative) {
        RegisterFile file = register.file();
        boolean fits = file == FLOAT
                ? profile.isIn(Profile.VS | Profile.PS3)
                : profile.major == 3 && Program.takesSemantics(file, profile);
        if (!fits) {
            throw new MalformedShaderException(register.offset(), program.name() + " cannot index " + register);
        }
        Register address = relative.register();
        exists(address);
        expect(address.file() == ADDRESS || address.file() == LOOP_COUNTER, address, "be an index");
        expect(relative.modifier() == SourceModifier.NONE, address, "take a modifier");
    }

    private void exists(Register register) {
        RegisterFile file = register.file();
        int count = file.count(profile);
        if (register.index() >= count) {
            throw new MalformedShaderException(
                    register.offset(),
                    program.name() + " has no " + register
                            + (count == 0 ? "" : "; the last is " + file.spell(count - 1)));
        }
    }

    /** The texture matrix instructions take their first rows from pads on the stages just before. */
    private void matrixPads(int position) {
        Instruction last = program.instructions().get(position);
        int pads =
                switch (last.opcode()) {
                    case TEXM3X2TEX, TEXM3X2DEPTH -> 1;
                    case TEXM3X3, TEXM3X3TEX, TEXM3X3SPEC, TEXM3X3VSPEC -> 2;
                    default -> 0;
                };
        Opcode pad = pads == 1 ? Opcode.TEXM3X2PAD : Opcode.TEXM3X3PAD;
        for (int back = 1; back <= pads; back++) {
            Instruction before = program.instructions().get(Math.max(position - back, 0));
            if (before.opcode() != pad
                    || before.destination().register().index() + back
                            != last.destination().register().index()) {
                throw new MalformedShaderException(
                        last.offset(), last.opcode() + " must follow " + pads + " " + pad + " on the stages before it");
            }
        }
    }

    private static void expect(boolean condition, Register register, String action) {
        if (!condition) {
            throw new MalformedShaderException(register.offset(), register + " cannot " + action);
        }
    }
}
