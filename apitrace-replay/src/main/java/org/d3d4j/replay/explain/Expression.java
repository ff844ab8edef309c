package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.d3d4j.spi.Names;
import org.d3d4j.spi.TextFiles;

/** Evaluates a constant expression of C++ or Java. A value is a {@link Long} or a {@link Float}. */
final class Expression {
    /** Why an expression has no value that can be known from the text. */
    static final class Unknown extends Exception {
        private static final long serialVersionUID = 1;

        Unknown(String reason) {
            super(reason, null, false, false);
        }
    }

    private static final int MAX_TOKENS = 200;
    private static final List<Set<String>> PRECEDENCE =
            List.of(Set.of("|"), Set.of("^"), Set.of("&"), Set.of("<<", ">>"), Set.of("+", "-"), Set.of("*", "/"));
    private static final Set<String> INTEGER_TYPES = Set.of(
            "DWORD",
            "UINT",
            "INT",
            "LONG",
            "ULONG",
            "UNSIGNED",
            "UINT32_T",
            "BOOL",
            "D3DCOLOR",
            "D3DTEXTUREOP",
            "D3DTEXTURESTAGESTATETYPE",
            "D3DRENDERSTATETYPE");

    private final Tokens tokens;
    private final Map<String, Number> definitions;
    private int position;

    private Expression(List<Token> tokens, Map<String, Number> definitions) {
        this.tokens = new Tokens(tokens);
        this.definitions = definitions;
    }

    /** @param definitions the constants that the text itself defines, by their names in capitals */
    static Number evaluate(List<Token> tokens, Map<String, Number> definitions) throws Unknown {
        if (tokens.size() > MAX_TOKENS) {
            throw new Unknown("an argument is too long to evaluate");
        }
        Expression expression = new Expression(tokens, definitions);
        Number value = expression.binary(0);
        if (expression.position < tokens.size()) {
            throw expression.unexpected();
        }
        return value;
    }

    static int integer(Number value) throws Unknown {
        if (value instanceof Float) {
            throw new Unknown(
                    value + " is a float where a DWORD is needed; a float state takes its bits, as FtoDW gives them");
        }
        return value.intValue();
    }

    private Number binary(int level) throws Unknown {
        if (level == PRECEDENCE.size()) {
            return unary();
        }
        Number value = binary(level + 1);
        while (PRECEDENCE.get(level).contains(peek().key())) {
            value = apply(take().key(), value, binary(level + 1));
        }
        return value;
    }

    private static Number apply(String operator, Number left, Number right) throws Unknown {
        if (left instanceof Float || right instanceof Float) {
            float a = left.floatValue();
            float b = right.floatValue();
            return switch (operator) {
                case "+" -> a + b;
                case "-" -> a - b;
                case "*" -> a * b;
                case "/" -> a / b;
                default -> throw new Unknown(operator + " does not apply to a float");
            };
        }
        long a = left.longValue();
        long b = right.longValue();
        if (b == 0 && operator.equals("/")) {
            throw new Unknown("it divides by zero");
        }
        return switch (operator) {
            case "|" -> a | b;
            case "^" -> a ^ b;
            case "&" -> a & b;
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            default -> a / b;
        };
    }

    private Number unary() throws Unknown {
        if (skip("-")) {
            return apply("*", -1L, unary());
        }
        if (skip("~")) {
            return apply("^", -1L, unary());
        }
        if (skip("+")) {
            return unary();
        }
        if (peek().is("*") || peek().is("REINTERPRET_CAST")) {
            return punnedFloat();
        }
        if (skip("(")) {
            if (skipIntegerType()) {
                expect(")");
                return unary().longValue();
            }
            Number value = binary(0);
            expect(")");
            return value;
        }
        if (peek().isNumber()) {
            return number(take());
        }
        if (!peek().isName()) {
            throw unexpected();
        }
        Token name = take();
        while ((peek().is(".") || peek().is("::")) && tokens.at(position + 1).isName()) {
            position++;
            name = take();
        }
        if (name.key().endsWith("_CAST") && skip("<") && skipIntegerType()) {
            expect(">");
        }
        return peek().is("(") ? call(name) : constant(name);
    }

    /** {@code *(DWORD*)&scale} and its kin, which are the usual way to pass a float. */
    private Number punnedFloat() throws Unknown {
        while (position < tokens.size()
                && !(peek().is("&") && tokens.at(position + 1).isName())) {
            position++;
        }
        expect("&");
        Number value = constant(take());
        while (skip(")")) {
            // The brackets of the cast.
        }
        return value instanceof Float ? (Number) (long) FtoDW(value.floatValue()) : value;
    }

    private Number constant(Token name) throws Unknown {
        Number value = definitions.get(name.key());
        if (value != null) {
            return value;
        }
        Integer known = Names.d3d9().value(name.key());
        known = known != null ? known : Names.d3d8().value(name.key());
        if (known == null) {
            throw new Unknown(TextFiles.quote(name.text()) + " is not a constant of Direct3D or of this text");
        }
        return known.longValue();
    }

    private Number call(Token name) throws Unknown {
        List<Number> values = new ArrayList<>();
        for (List<Token> argument : tokens.arguments(position)) {
            values.add(evaluate(argument, definitions));
        }
        position = tokens.closer(position) + 1;
        int[] n = values.stream().mapToInt(Number::intValue).toArray();
        String function = name.is("STATIC_CAST") || INTEGER_TYPES.contains(name.key()) ? "DWORD" : name.key();
        return (long)
                switch (function + "/" + n.length) {
                    case "DWORD/1" -> (int) values.get(0).longValue();
                    case "FTODW/1", "F2DW/1", "FLOATTOINTBITS/1", "FLOATTORAWINTBITS/1", "BIT_CAST/1" ->
                        FtoDW(values.get(0).floatValue());
                    case "D3DCOLOR_ARGB/4" -> D3DCOLOR_ARGB(n[0], n[1], n[2], n[3]);
                    case "D3DCOLOR_RGBA/4" -> D3DCOLOR_RGBA(n[0], n[1], n[2], n[3]);
                    case "D3DCOLOR_XRGB/3" -> D3DCOLOR_XRGB(n[0], n[1], n[2]);
                    case "D3DCOLOR_COLORVALUE/4" ->
                        D3DCOLOR_COLORVALUE(
                                values.get(0).floatValue(),
                                values.get(1).floatValue(),
                                values.get(2).floatValue(),
                                values.get(3).floatValue());
                    default -> throw new Unknown("it calls " + TextFiles.quote(name.text()));
                };
    }

    private static Number number(Token token) throws Unknown {
        String digits = token.key().replace("_", "").replace("'", "");
        try {
            if (!digits.startsWith("0X") && digits.matches(".*[.EF].*")) {
                return Float.valueOf(digits);
            }
            return Long.decode(digits.replaceFirst("[UL]+$", ""));
        } catch (NumberFormatException e) {
            throw new Unknown(TextFiles.quote(token.text()) + " is not a number");
        }
    }

    private boolean skipIntegerType() {
        int start = position;
        while (INTEGER_TYPES.contains(peek().key()) && !tokens.at(position + 1).is("(")) {
            position++;
        }
        return position > start;
    }

    private Token peek() {
        return tokens.at(position);
    }

    private Token take() {
        return tokens.at(position++);
    }

    private boolean skip(String symbol) {
        boolean found = peek().is(symbol);
        position += found ? 1 : 0;
        return found;
    }

    private void expect(String symbol) throws Unknown {
        if (!skip(symbol)) {
            throw unexpected();
        }
    }

    private Unknown unexpected() {
        return new Unknown(
                position < tokens.size()
                        ? TextFiles.quote(peek().text()) + " cannot be evaluated here"
                        : "an argument is not a whole constant expression");
    }
}
