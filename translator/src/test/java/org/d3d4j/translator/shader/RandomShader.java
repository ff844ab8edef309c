package org.d3d4j.translator.shader;

import static org.d3d4j.translator.shader.RegisterFile.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Writes valid assembly text from the opcode table, with random registers, masks, swizzles and modifiers. */
final class RandomShader {
    private static final List<Opcode> AFTER_ONE_PAD = List.of(Opcode.TEXM3X2TEX, Opcode.TEXM3X2DEPTH);
    private static final List<Opcode> AFTER_TWO_PADS =
            List.of(Opcode.TEXM3X3, Opcode.TEXM3X3TEX, Opcode.TEXM3X3SPEC, Opcode.TEXM3X3VSPEC);

    private final Profile profile;
    private final Random random;
    private final StringBuilder text = new StringBuilder();

    private RandomShader(Profile profile, long seed) {
        this.profile = profile;
        random = new Random(seed);
    }

    static String write(Profile profile, long seed) {
        return new RandomShader(profile, seed).program();
    }

    private String program() {
        line(profile.name().toLowerCase(Locale.ROOT));
        declarations();
        boolean calls = Opcode.CALL.isIn(profile);
        block(12, 3, false, calls);
        if (calls) {
            line("ret\nlabel l7");
            block(3, 1, false, false);
            line("ret");
        }
        return text.toString();
    }

    private void declarations() {
        for (RegisterFile file : List.of(INPUT, OUTPUT, TEXTURE)) {
            for (int i = 0; Opcode.DCL.isIn(profile) && i < Math.min(file.count(profile), 16); i++) {
                String usage = Program.takesSemantics(file, profile) ? "_" + pick(Disassembler.USAGES) : "";
                String index = usage.isEmpty() ? "" : Integer.toString(random.nextInt(2) + (profile.isPixel() ? 1 : 0));
                line("dcl" + usage + index + (profile.isPixel() && oneIn(4) ? "_centroid " : " ") + file.spell(i)
                        + mask());
            }
        }
        for (int i = 0; i < SAMPLER.count(profile); i += 3) {
            line("dcl_" + pick(List.of("2d", "cube", "volume")) + " s" + i);
        }
        line("def c1, " + bits() + ", " + bits() + ", " + random.nextFloat() + ", " + pick(List.of("0", "0x7fc00000")));
        if (Opcode.DEFI.isIn(profile)) {
            line("defi i1, " + random.nextInt(4) + ", " + random.nextInt() + ", -1, -2147483648");
            line("defb b1, " + random.nextBoolean());
        }
    }

    private void block(int length, int depth, boolean inLoop, boolean calls) {
        List<Opcode> opcodes =
                Arrays.stream(Opcode.values()).filter(op -> op.isIn(profile)).toList();
        for (int i = 0; i < length; i++) {
            Opcode opcode = pick(opcodes);
            switch (opcode) {
                case IF, IFC, LOOP, REP -> {
                    if (depth > 0) {
                        nest(opcode, depth, inLoop, calls);
                    }
                }
                case BREAK, BREAKC, BREAKP -> line(inLoop ? instruction(opcode) : "");
                case CALL, CALLNZ -> line(calls ? instruction(opcode) : "");
                case NOP, PHASE -> line(instruction(opcode));
                default -> line(opcode.computes() ? pads(opcode) + instruction(opcode) : "");
            }
        }
    }

    private void nest(Opcode opcode, int depth, boolean inLoop, boolean calls) {
        boolean loop = opcode == Opcode.LOOP || opcode == Opcode.REP;
        line(instruction(opcode));
        block(6, depth - 1, inLoop || loop, calls);
        if (!loop && oneIn(2)) {
            line("else");
            block(2, depth - 1, inLoop, calls);
        }
        line(loop ? "end" + opcode.mnemonic : "endif");
    }

    private static String pads(Opcode opcode) {
        return AFTER_ONE_PAD.contains(opcode)
                ? "texm3x2pad t2, t0\n"
                : AFTER_TWO_PADS.contains(opcode) ? "texm3x3pad t1, t0_bx2\ntexm3x3pad t2, t0\n" : "";
    }

    private String instruction(Opcode opcode) {
        String name = opcode.mnemonic + (opcode.compares() ? pick(Comparison.TABLE).mnemonic : "");
        if (opcode.computes()) {
            boolean modelOne = profile.isIn(Profile.PS1);
            name += modelOne && oneIn(3) ? pick(List.of("_x2", "_x4", "_x8", "_d2", "_d4", "_d8")) : "";
            name += oneIn(3) ? "_" + pick(Disassembler.FLAGS) : "";
            String together = modelOne ? "+" : PREDICATE.count(profile) > 0 ? "(" + predicate() + ") " : "";
            name = (oneIn(4) ? together : "") + name;
        }
        StringJoiner operands = new StringJoiner(", ", name + " ", "");
        opcode.operands.chars().forEach(operand -> operands.add(operand((char) operand, opcode)));
        return operands.toString();
    }

    private String operand(char operand, Opcode opcode) {
        return switch (operand) {
            case 'd' -> destination(opcode) + mask();
            case 't' ->
                opcode == Opcode.TEXKILL
                        ? register(TEMPORARY, TEXTURE) + mask()
                        : pads(opcode).isEmpty() ? register(TEXTURE) : "t3";
            case 'm' -> "c" + random.nextInt(4) + index(FLOAT);
            case 'S' -> register(SAMPLER) + swizzle();
            case 'i' -> "i" + random.nextInt(2);
            case 'b' ->
                PREDICATE.count(profile) > 0 && oneIn(2) ? predicate() : pick(List.of("b0", "!b0", "b1", "!b1"));
            case 'l' -> "l7";
            case 'L' -> "aL";
            default -> source(opcode);
        };
    }

    private String destination(Opcode opcode) {
        if (opcode == Opcode.MOVA || (profile == Profile.VS_1_1 && oneIn(10))) {
            return "a0";
        }
        if (opcode == Opcode.SETP) {
            return "p0";
        }
        return profile.isIn(Profile.PS11_13)
                ? register(TEMPORARY, TEXTURE)
                : register(TEMPORARY, RASTER_OUT, COLOR_OUT, TEXCOORD_OUT, OUTPUT, TARGET_OUT, DEPTH_OUT);
    }

    private String source(Opcode opcode) {
        boolean mayDivide = opcode == Opcode.TEXCRD || opcode == Opcode.TEXLD_1_4;
        SourceModifier modifier = pick(SourceModifier.BY_CODE);
        if (!profile.isIn(modifier.profiles) || modifier == SourceModifier.NOT || (modifier.divides() && !mayDivide)) {
            modifier = SourceModifier.NONE;
        }
        return modifier.prefix + register(TEMPORARY, INPUT, FLOAT, TEXTURE, FRAGMENT) + modifier.suffix + swizzle();
    }

    private String register(RegisterFile... files) {
        RegisterFile file =
                pick(Arrays.stream(files).filter(f -> f.count(profile) > 0).toList());
        int count = file.count(profile);
        return file.spell(random.nextInt(Math.min(count, oneIn(2) ? 2 : 16))) + index(file);
    }

    private String index(RegisterFile file) {
        List<String> addresses = new ArrayList<>();
        if (file == FLOAT && !profile.isPixel()) {
            addresses.add(profile.major == 1 ? "[a0.x]" : "[a0." + letter() + "]");
        }
        if (LOOP_COUNTER.count(profile) > 0
                && (file == FLOAT || (profile.major == 3 && Program.takesSemantics(file, profile)))) {
            addresses.add("[aL]");
        }
        return addresses.isEmpty() || !oneIn(8) ? "" : pick(addresses);
    }

    private String predicate() {
        return (oneIn(2) ? "!p0" : "p0") + swizzle();
    }

    private String mask() {
        return Destination.selector(oneIn(2) ? Destination.XYZW : 1 + random.nextInt(15));
    }

    private String swizzle() {
        return oneIn(2) ? "" : oneIn(2) ? "." + letter() : "." + letter() + letter() + letter() + letter();
    }

    private char letter() {
        return "xyzw".charAt(random.nextInt(4));
    }

    private String bits() {
        return Tokens.hex(random.nextInt());
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
