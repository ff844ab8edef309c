package org.d3d4j.translator.shader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a program into its routines and checks their structure. Calls only go forward, so there is no recursion, and
 * the depth and size after inlining, which every GLSL compiler does, are bounded.
 */
final class ControlFlow {
    static final int MAX_LOOP_DEPTH = 4;
    static final int MAX_CALL_DEPTH = 4;

    /** 24 levels of dynamic branches, and as many static ones. */
    static final int MAX_BRANCH_DEPTH = 48;

    static final int MAX_INLINED_INSTRUCTIONS = 65_535;

    /** The main routine, then the subroutines, each from its label and without its {@code ret}. */
    final List<List<Instruction>> routines = new ArrayList<>();

    /** How deep loops nest, through calls too. */
    final int loopDepth;

    private final Map<Integer, Extent> subroutines = new HashMap<>();

    /** What a routine amounts to, with all that it calls. */
    private static final class Extent {
        int instructions;
        int loops;
        int branches;
        int calls;
    }

    ControlFlow(Program program) {
        split(program);
        for (int i = routines.size() - 1; i > 0; i--) {
            Register label = routines.get(i).get(0).source(0).register();
            if (subroutines.put(label.index(), measure(routines.get(i))) != null) {
                throw new MalformedShaderException(label.offset(), label + " is defined twice");
            }
        }
        loopDepth = measure(routines.get(0)).loops;
    }

    private void split(Program program) {
        List<Instruction> routine = new ArrayList<>();
        boolean returned = false;
        for (Instruction instruction : program.instructions()) {
            if (returned != (instruction.opcode() == Opcode.LABEL)) {
                throw fault(instruction, returned ? "only a label may follow ret" : "a label must follow ret");
            }
            returned = instruction.opcode() == Opcode.RET;
            if (returned) {
                routines.add(routine);
                routine = new ArrayList<>();
            } else {
                routine.add(instruction);
            }
        }
        if (routines.isEmpty()) {
            routines.add(routine);
        } else if (!returned) {
            throw fault(routine.get(0), "the subroutine has no ret");
        }
    }

    private Extent measure(List<Instruction> routine) {
        Extent extent = new Extent();
        Deque<Instruction> open = new ArrayDeque<>();
        int loops = 0;
        for (Instruction instruction : routine) {
            Extent callee = new Extent();
            switch (instruction.opcode()) {
                case LOOP, REP -> {
                    open.push(instruction);
                    loops++;
                }
                case ENDLOOP, ENDREP -> {
                    close(open, instruction);
                    loops--;
                }
                case IF, IFC -> open.push(instruction);
                case ELSE -> {
                    close(open, instruction);
                    open.push(instruction);
                }
                case ENDIF -> close(open, instruction);
                case BREAK, BREAKC, BREAKP -> {
                    if (loops == 0) {
                        throw fault(instruction, instruction.opcode() + " is outside any loop");
                    }
                }
                case CALL, CALLNZ -> {
                    callee = callee(instruction.source(0).register());
                    extent.calls = Math.max(extent.calls, 1 + callee.calls);
                }
                default -> {}
            }
            extent.instructions += 1 + callee.instructions;
            extent.loops = Math.max(extent.loops, loops + callee.loops);
            extent.branches = Math.max(extent.branches, open.size() - loops + callee.branches);
            limit(instruction, extent.loops, MAX_LOOP_DEPTH, " levels of loops");
            limit(instruction, extent.branches, MAX_BRANCH_DEPTH, " levels of branches");
            limit(instruction, extent.calls, MAX_CALL_DEPTH, " levels of calls");
            limit(instruction, extent.instructions, MAX_INLINED_INSTRUCTIONS, " instructions, counting each call");
        }
        if (!open.isEmpty()) {
            throw fault(open.peek(), open.peek().opcode() + " is never closed");
        }
        return extent;
    }

    private Extent callee(Register label) {
        Extent callee = subroutines.get(label.index());
        if (callee == null) {
            throw new MalformedShaderException(label.offset(), label + " is not defined after this call");
        }
        return callee;
    }

    private static void close(Deque<Instruction> open, Instruction closer) {
        if (open.isEmpty()) {
            throw fault(closer, closer.opcode() + " has nothing to close");
        }
        Opcode opener = open.pop().opcode();
        boolean matches =
                switch (opener) {
                    case LOOP -> closer.opcode() == Opcode.ENDLOOP;
                    case REP -> closer.opcode() == Opcode.ENDREP;
                    case ELSE -> closer.opcode() == Opcode.ENDIF;
                    default -> closer.opcode() == Opcode.ENDIF || closer.opcode() == Opcode.ELSE;
                };
        if (!matches) {
            throw fault(closer, closer.opcode() + " cannot close " + opener);
        }
    }

    private static void limit(Instruction instruction, int value, int limit, String what) {
        if (value > limit) {
            throw fault(instruction, "more than " + limit + what);
        }
    }

    private static MalformedShaderException fault(Instruction instruction, String reason) {
        return new MalformedShaderException(instruction.offset(), reason);
    }
}
