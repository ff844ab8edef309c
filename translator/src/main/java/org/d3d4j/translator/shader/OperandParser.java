package org.d3d4j.translator.shader;

import java.util.ArrayList;
import java.util.List;

/** Reads one operand of assembly text as its tokens: the operand's own, then that of its index register, if any. */
final class OperandParser {
    private final LexemeStream text;
    private final int version;
    private final Profile profile;

    OperandParser(LexemeStream text, int version, Profile profile) {
        this.text = text;
        this.version = version;
        this.profile = profile;
    }

    /** Takes the result's flags and shift, which are spelled on the instruction, in their places in the token. */
    List<Integer> destination(int modifiers) {
        Lexeme name = text.word("a register");
        List<Integer> tokens = register(name, name.lowerCase(), true);
        int mask = Destination.XYZW;
        if (text.accept(".")) {
            Lexeme letters = text.peek();
            mask = 0;
            for (int component : components()) {
                if (1 << component <= mask) {
                    throw letters.error("a write mask names each component once, in the order xyzw");
                }
                mask |= 1 << component;
            }
        }
        tokens.set(0, tokens.get(0) | mask << Tokens.COMPONENTS_SHIFT | modifiers);
        return tokens;
    }

    List<Integer> source() {
        String prefix = "";
        if (text.accept("1")) {
            text.expect("-");
            prefix = "1-";
        } else if (text.peek().is("-") || text.peek().is("!")) {
            prefix = text.next().text();
        }
        Lexeme name = text.word("a register");
        String spelling = name.lowerCase();
        int split = spelling.contains("_") ? spelling.indexOf('_') : spelling.length();
        List<Integer> tokens = register(name, spelling.substring(0, split), true);
        // After an index or a macro, the suffix is a word of its own.
        String suffix = text.peek().text().startsWith("_") && split == spelling.length()
                ? text.next().lowerCase()
                : spelling.substring(split);
        tokens.set(0, tokens.get(0) | modifier(prefix, suffix, name) << Tokens.MODIFIER_SHIFT | swizzle());
        return tokens;
    }

    /** A value of {@code def}, {@code defi} or {@code defb}. A hexadecimal number gives the bits themselves. */
    int literal(Opcode opcode) {
        String sign = text.peek().is("-") || text.peek().is("+") ? text.next().text() : "";
        Lexeme number = text.next();
        String digits = number.lowerCase();
        if (opcode == Opcode.DEFB) {
            if (!sign.isEmpty() || !(digits.equals("true") || digits.equals("false"))) {
                throw number.unexpected("true or false");
            }
            return digits.equals("true") ? 1 : 0;
        }
        try {
            if (digits.startsWith("0x")) {
                return Integer.parseUnsignedInt(sign + digits.substring(2), 16);
            }
            return opcode == Opcode.DEFI
                    ? Integer.parseInt(sign + digits)
                    : Float.floatToRawIntBits(Float.parseFloat(sign + digits));
        } catch (NumberFormatException e) {
            throw number.unexpected(opcode == Opcode.DEFI ? "a whole number" : "a number");
        }
    }

    /** The number that some digits spell, or -1 if they do not, or it is far too large for an index. */
    static int index(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if (!Character.isDigit(digits.charAt(i))) {
                return -1;
            }
        }
        return digits.isEmpty() || digits.length() > 6 ? -1 : Integer.parseInt(digits);
    }

    private List<Integer> register(Lexeme name, String spelling, boolean indexable) {
        boolean indexed = indexable && text.peek().is("[");
        for (RegisterFile file : RegisterFile.TABLE) {
            int index = indexIn(file, spelling, indexed);
            if (index < 0) {
                continue;
            }
            // Files that share a type code can be told apart only here.
            if (RegisterFile.of(file.type, profile) != file) {
                throw name.error(Profile.spell(version) + " has no " + file.spell(index));
            }
            List<Integer> tokens = new ArrayList<>(List.of(0));
            int flags = 0;
            if (indexed) {
                List<Integer> address = new ArrayList<>();
                index += subscript(address);
                flags = address.isEmpty() ? 0 : Tokens.RELATIVE;
                tokens.addAll(profile.major == 1 ? List.of() : address);
            }
            if (index < 0 || index > Tokens.MAX_INDEX) {
                throw name.error("a register's index runs from 0 to " + Tokens.MAX_INDEX + ", not " + index);
            }
            tokens.set(0, Tokens.register(file.type, index) | flags);
            return tokens;
        }
        throw name.unexpected("a register");
    }

    private static int indexIn(RegisterFile file, String spelling, boolean indexed) {
        if (file.isNumbered()) {
            String prefix = file.prefix;
            if (!spelling.regionMatches(true, 0, prefix, 0, prefix.length())) {
                return -1;
            }
            return indexed && spelling.length() == prefix.length() ? 0 : index(spelling.substring(prefix.length()));
        }
        for (int index = 0; index < file.names().size(); index++) {
            if (file.names().get(index).equalsIgnoreCase(spelling)) {
                return index;
            }
        }
        return -1;
    }

    /** Reads a sum in brackets. Returns that of its numbers, and adds its register's token to {@code address}. */
    private int subscript(List<Integer> address) {
        text.expect("[");
        int sum = 0;
        for (int sign = 1; sign != 0; sign = text.accept("+") ? 1 : text.accept("-") ? -1 : 0) {
            Lexeme term = text.next();
            if (term.isWord() && sign > 0 && address.isEmpty()) {
                int token = register(term, term.lowerCase(), false).get(0) | swizzle();
                if (profile.major == 1 && token != Tokens.register(RegisterFile.ADDRESS.type, 0)) {
                    throw term.error(Profile.spell(version) + " can index only by a0.x");
                }
                address.add(token);
            } else if (index(term.text()) >= 0 && Math.abs(sum) <= Tokens.MAX_INDEX) {
                sum += sign * index(term.text());
            } else {
                throw term.unexpected("an index");
            }
        }
        text.expect("]");
        return sum;
    }

    private static int modifier(String prefix, String suffix, Lexeme name) {
        String spelled = suffix.equals("_db") ? "_dz" : suffix.equals("_da") ? "_dw" : suffix;
        for (int code = 0; code < SourceModifier.BY_CODE.size(); code++) {
            SourceModifier modifier = SourceModifier.BY_CODE.get(code);
            if (modifier.prefix.equals(prefix) && modifier.suffix.equals(spelled)) {
                return code;
            }
        }
        throw name.error("'" + prefix + "r" + suffix + "' is not a source modifier");
    }

    /** The swizzle in its place in the token. The last letter repeats. */
    private int swizzle() {
        int swizzle = Source.IDENTITY;
        if (text.accept(".")) {
            int[] components = components();
            swizzle = 0;
            for (int place = 0; place < 4; place++) {
                swizzle |= components[Math.min(place, components.length - 1)] << (2 * place);
            }
        }
        return swizzle << Tokens.COMPONENTS_SHIFT;
    }

    private int[] components() {
        Lexeme word = text.next();
        String letters = word.lowerCase();
        int[] components = new int[letters.length()];
        boolean valid = !letters.isEmpty() && letters.length() <= 4;
        for (int i = 0; valid && i < components.length; i++) {
            components[i] = "xyzwrgba".indexOf(letters.charAt(i)) % 4;
            valid = components[i] >= 0;
        }
        if (!valid) {
            throw word.unexpected("up to four of xyzw or rgba");
        }
        return components;
    }
}
