package org.d3d4j.translator.shader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.d3d4j.translator.core.Dialect;

/** Turns assembly text into tokens. As in D3DX, line breaks mean nothing: an instruction ends with its operands. */
final class Assembler {
    private final LexemeStream text;
    private final int version;
    private final Profile profile;
    private final OperandParser operands;
    private final List<Integer> tokens = new ArrayList<>();

    /** Where each token came from, so that the validator's findings get a line and column. */
    private final List<Lexeme> origins = new ArrayList<>();

    private Assembler(LexemeStream text) {
        this.text = text;
        Lexeme first = text.next();
        // The old spelling, vs.1.1, arrives as a word and a number.
        String rest = text.peek().text().startsWith(".") ? text.next().lowerCase() : "";
        version = Profile.version((first.lowerCase() + rest).replace('.', '_'));
        Profile known = Profile.of(version);
        if (known == null) {
            throw new Lexeme(first.text() + rest, first.line(), first.column())
                    .unexpected("a shader version from vs_1_0 to ps_3_0");
        }
        profile = known;
        operands = new OperandParser(text, version, profile);
        emit(List.of(version), first);
    }

    static int[] assemble(String source, Map<String, String> defines, boolean validate) {
        Assembler assembler = new Assembler(new LexemeStream(Preprocessor.run(source, defines)));
        int[] tokens = assembler.program();
        if (validate) {
            try {
                ShaderCode.parse(tokens, assembler.profile.isPixel(), Dialect.D3D9);
            } catch (MalformedShaderException e) {
                throw assembler
                        .origins
                        .get(Math.min(e.offset(), tokens.length - 1))
                        .error(e.reason());
            }
        }
        return tokens;
    }

    private int[] program() {
        while (!text.peek().is("")) {
            instruction();
        }
        emit(List.of(Tokens.END), text.peek());
        int[] program = new int[tokens.size()];
        for (int i = 0; i < program.length; i++) {
            program[i] = tokens.get(i);
        }
        return program;
    }

    private void instruction() {
        int token = text.accept("+") ? Tokens.COISSUE : 0;
        Lexeme predicateOrigin = text.peek();
        List<Integer> predicate = List.of();
        if (text.accept("(")) {
            token |= Tokens.PREDICATED;
            predicate = operands.source();
            text.expect(")");
        }
        Lexeme name = text.word("an instruction");
        Deque<String> parts = new ArrayDeque<>(List.of(name.lowerCase().split("_", -1)));
        String mnemonic = parts.pop();
        int comparison = comparison(parts);
        if (parts.remove("pred") && mnemonic.equals("break")) {
            mnemonic = Opcode.BREAKP.mnemonic;
        }
        Opcode opcode = opcode(comparison == 0 ? mnemonic : mnemonic + "_", name);
        int usage = opcode == Opcode.DCL ? usage(parts, name) : 0;
        int modifiers = resultModifiers(parts, opcode, name);

        int start = tokens.size();
        emit(List.of(0), name);
        String kinds = opcode.operands.replace("u", "");
        if (opcode == Opcode.DCL) {
            emit(List.of(usage), name);
        }
        for (int i = 0; i < kinds.length(); i++) {
            if (i > 0 && !text.accept(",")) {
                throw name.error(operandCount(opcode, kinds.length()));
            }
            Lexeme origin = text.peek();
            if (Opcode.isDestination(kinds.charAt(i))) {
                emit(operands.destination(modifiers), origin);
                emit(predicate, predicateOrigin);
            } else {
                emit(Opcode.isPlain(kinds.charAt(i)) ? List.of(operands.literal(opcode)) : operands.source(), origin);
            }
        }
        if (text.peek().is(",")) {
            throw text.peek().error(operandCount(opcode, kinds.length()));
        }
        int length = profile.major == 1 ? 0 : tokens.size() - start - 1;
        tokens.set(start, token | opcode.code | comparison << Tokens.CONTROL_SHIFT | length << Tokens.LENGTH_SHIFT);
    }

    private Opcode opcode(String mnemonic, Lexeme name) {
        Opcode opcode = Opcode.named(mnemonic, profile);
        if (opcode == null) {
            throw name.unexpected("an instruction");
        }
        if (!opcode.isIn(profile)) {
            throw name.error(Profile.spell(version) + " has no " + opcode + " instruction");
        }
        return opcode;
    }

    private String operandCount(Opcode opcode, int count) {
        return opcode + " takes " + count + (count == 1 ? " operand in " : " operands in ") + Profile.spell(version);
    }

    /** Takes a comparison from the parts of a name, and returns its code or 0. */
    private static int comparison(Deque<String> parts) {
        for (int i = 0; i < Comparison.TABLE.size(); i++) {
            if (parts.remove(Comparison.TABLE.get(i).mnemonic)) {
                return i + 1;
            }
        }
        return 0;
    }

    /** Takes a usage or texture type from the parts of a name, and returns the token that follows {@code dcl}. */
    private static int usage(Deque<String> parts, Lexeme name) {
        String part = parts.isEmpty() ? "" : parts.peek();
        if (TextureType.code(part) != 0) {
            return Tokens.PARAMETER | TextureType.code(parts.pop()) << Tokens.TEXTURE_TYPE_SHIFT;
        }
        int digits = part.length();
        while (digits > 0 && Character.isDigit(part.charAt(digits - 1))) {
            digits--;
        }
        int usage = Disassembler.USAGES.indexOf(part.substring(0, digits));
        if (usage < 0) {
            return Tokens.PARAMETER;
        }
        int index = digits == part.length() ? 0 : OperandParser.index(part.substring(digits));
        if (index < 0 || index > 15) {
            throw name.error("a usage's index runs from 0 to 15");
        }
        parts.pop();
        return Tokens.PARAMETER | index << Tokens.USAGE_INDEX_SHIFT | usage;
    }

    /** The remaining parts of a name, as the flags and shift of the destination token. */
    private static int resultModifiers(Deque<String> parts, Opcode opcode, Lexeme name) {
        boolean hasResult = opcode.computes() || opcode.operands.contains("D");
        int flags = 0;
        int shift = 0;
        for (String part : parts) {
            if (hasResult && Disassembler.FLAGS.contains(part)) {
                flags |= 1 << Disassembler.FLAGS.indexOf(part);
            } else if (hasResult && shift == 0 && !part.isEmpty() && Disassembler.SHIFTS.contains(part)) {
                shift = Disassembler.SHIFTS.indexOf(part) - Destination.MAX_SHIFT;
            } else {
                throw name.error(opcode + " cannot take _" + part);
            }
        }
        return flags << Tokens.FLAGS_SHIFT | (shift & 0xf) << Tokens.MODIFIER_SHIFT;
    }

    private void emit(List<Integer> more, Lexeme origin) {
        for (int token : more) {
            tokens.add(token);
            origins.add(origin);
        }
    }
}
