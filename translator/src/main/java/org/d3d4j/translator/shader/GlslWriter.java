package org.d3d4j.translator.shader;

import static org.d3d4j.translator.shader.Destination.*;
import static org.d3d4j.translator.shader.GlslValues.call;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.glsl.UniformBlock;

/** Writes a valid program as GLSL: a statement for each instruction, and a function for each routine. */
final class GlslWriter {
    /** {@code texkill} only marks the pixel, because its neighbours still need it for their derivatives. */
    private static final String KILLED = "killed";

    /** Two levels of loops end within 65,025 rounds. Deeper ones could take hours, so they share a budget. */
    private static final int UNBUDGETED_LOOP_DEPTH = 2;

    private final Profile profile;
    private final ControlFlow flow;
    private final GlslOperands operands;
    private final GlslValues values;
    private final StringBuilder code = new StringBuilder();
    private int depth;

    GlslWriter(Program program, ControlFlow flow, boolean numberedInputs) {
        profile = program.profile();
        this.flow = flow;
        operands = new GlslOperands(program, numberedInputs);
        values = new GlslValues(operands, profile);
    }

    ShaderHalf write() {
        // Calls go forward, so the reverse order defines each function before its use.
        for (int i = flow.routines.size() - 1; i > 0; i--) {
            List<Instruction> routine = flow.routines.get(i);
            open("void " + routine.get(0).source(0).register() + "()");
            statements(routine);
            close();
        }
        GlslVaryings varyings = operands.varyings;
        open("void run()");
        int entry = code.length();
        statements(flow.routines.get(0));
        code.insert(entry, varyings.copies(RegisterFile.INPUT)).append(varyings.copies(RegisterFile.OUTPUT));
        impliedResults(varyings);
        close();

        StringBuilder glsl = new StringBuilder();
        operands.declare(glsl);
        if (code.indexOf("aL") >= 0) {
            glsl.append("int aL = 0;\n");
        }
        GlslHelpers.appendThoseCalled(code, glsl);
        return new ShaderHalf(
                profile.major,
                glsl.append(code).toString(),
                List.copyOf(varyings.inputs),
                varyings.centroidInputs(),
                List.copyOf(varyings.outputs),
                values.samplers(),
                blocks(),
                operands.constants.floatsRead());
    }

    private void impliedResults(GlslVaryings varyings) {
        if (profile.isIn(Profile.PS1)) {
            line(varyings.output(Semantic.DIFFUSE) + " = " + operands.temporary("r0") + ";");
        }
        if (profile.isIn(Profile.VS1 | Profile.VS2)
                && varyings.outputs.contains(Semantic.SPECULAR)
                && !varyings.outputs.contains(Semantic.FOG)) {
            line(varyings.output(Semantic.FOG) + ".x = " + Semantic.SPECULAR.output() + ".w;");
        }
        if (operands.hasTemporary(KILLED)) {
            line("if (" + KILLED + " != vec4(0.0)) discard;");
        }
    }

    private Set<UniformBlock> blocks() {
        Set<UniformBlock> blocks = EnumSet.noneOf(UniformBlock.class);
        if (operands.constants.readsBlock()) {
            blocks.add(profile.isPixel() ? UniformBlock.PIXEL_CONSTANTS : UniformBlock.VERTEX_CONSTANTS);
        }
        if (values.readsStages()) {
            blocks.add(UniformBlock.STAGES);
        }
        return blocks;
    }

    private void statements(List<Instruction> routine) {
        int next = 0;
        while (next < routine.size()) {
            Instruction instruction = routine.get(next++);
            if (!instruction.opcode().computes()) {
                steer(instruction);
            } else if (next < routine.size()
                    && routine.get(next).coissued()
                    && routine.get(next).opcode().computes()) {
                pair(instruction, routine.get(next++));
            } else {
                assign(instruction, result(instruction));
            }
        }
    }

    /** Both halves of a co-issued pair read their sources before either writes. */
    private void pair(Instruction first, Instruction second) {
        open("/* co-issued */");
        line(GlslOperands.type(writeMask(first)) + " first = " + result(first) + ";");
        assign(second, result(second));
        assign(first, "first");
        close();
    }

    private int writeMask(Instruction instruction) {
        Destination destination = instruction.destination();
        Register register = destination.register();
        if (register.file() == RegisterFile.DEPTH_OUT
                || (register.file() == RegisterFile.RASTER_OUT && register.index() > 0)) {
            return X;
        }
        int computed =
                switch (instruction.opcode()) {
                    case M4X3, M3X3, CRS -> XYZ;
                    case M3X2, BEM, SINCOS, SINCOS_2 -> XY;
                    case TEXKILL -> profile.major == 1 ? XYZ : XYZW;
                    case TEXDEPTH, TEXM3X2DEPTH -> X;
                    default -> XYZW;
                };
        return (destination.mask() & computed) == 0 ? computed : destination.mask() & computed;
    }

    private String result(Instruction instruction) {
        Destination destination = instruction.destination();
        int mask = writeMask(instruction);
        if (instruction.opcode() == Opcode.TEXKILL) {
            return call("opTexkill", KILLED, tested(destination.register())) + selector(mask);
        }
        String value = values.of(instruction, mask);
        if (destination.shift() != 0) {
            value = "(" + value + ") * " + Math.scalb(1f, destination.shift());
        }
        if (destination.has(SATURATE)) {
            value = call("clamp", value, "0.0, 1.0");
        }
        if (destination.register().file() == RegisterFile.ADDRESS) {
            // Model 1 rounds an address down, and mova to the nearest.
            value = call("floor", profile.major == 1 ? value : value + " + 0.5");
        }
        return value;
    }

    private String tested(Register register) {
        return register.file() == RegisterFile.TEXTURE
                ? operands.varyings.input(Semantic.texcoord(register.index()))
                : operands.register(register, XYZW);
    }

    private void assign(Instruction instruction, String value) {
        int mask = writeMask(instruction);
        String variable =
                switch (instruction.opcode()) {
                    case TEXKILL -> operands.temporary(KILLED);
                    case TEXDEPTH, TEXM3X2DEPTH -> operands.varyings.output(GlslVaryings.DEPTH);
                    default -> operands.register(instruction.destination().register(), mask);
                };
        String target = variable + selector(mask);
        Source predicate = instruction.predicate();
        if (predicate == null) {
            line(target + " = " + value + ";");
        } else {
            String bools = Integer.bitCount(mask) == 1 ? "bool" : "b" + GlslOperands.type(mask);
            line(target + " = " + call("mix", target, value, call(bools, operands.read(predicate, mask))) + ";");
        }
    }

    private void steer(Instruction instruction) {
        switch (instruction.opcode()) {
            case IF, IFC -> open("if (" + condition(instruction) + ")");
            case ELSE -> {
                depth--;
                open("} else");
            }
            case ENDIF, ENDREP -> close();
            case REP -> openLoop(counter(instruction.source(0)), "");
            case LOOP -> {
                String counter = counter(instruction.source(1));
                open("/* loop */");
                line("int outer = aL;");
                line("aL = " + counter + ".y;");
                openLoop(counter, ", aL += " + counter + ".z");
            }
            case ENDLOOP -> {
                close();
                line("aL = outer;");
                close();
            }
            case BREAK -> line("break;");
            case BREAKC, BREAKP -> line("if (" + condition(instruction) + ") break;");
            case CALL -> line(instruction.source(0).register() + "();");
            case CALLNZ ->
                line("if (" + operands.condition(instruction.source(1)) + ") "
                        + instruction.source(0).register() + "();");
            default -> {}
        }
    }

    private String condition(Instruction instruction) {
        Source first = instruction.source(0);
        return instruction.opcode().compares()
                ? GlslValues.compare(
                        instruction.comparison(), operands.scalar(first), operands.scalar(instruction.source(1)), X)
                : operands.condition(first);
    }

    private String counter(Source source) {
        return operands.constants.integer(source.register().index());
    }

    private void openLoop(String counter, String step) {
        String budget = flow.loopDepth > UNBUDGETED_LOOP_DEPTH ? " && withinBudget()" : "";
        open("for (int left = min(" + counter + ".x, 255); left > 0" + budget + "; left--" + step + ")");
    }

    private void open(String heading) {
        line(heading + " {");
        depth++;
    }

    private void close() {
        depth--;
        line("}");
    }

    private void line(String text) {
        code.append("    ".repeat(depth)).append(text).append('\n');
    }
}
