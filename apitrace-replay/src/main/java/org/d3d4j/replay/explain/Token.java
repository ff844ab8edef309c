package org.d3d4j.replay.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, number or symbol of pasted code.
 *
 * @param key the text in capitals, by which names are matched
 * @param line counted from 1
 */
record Token(String text, String key, int line) {
    /** Captures tokens; comments and literals match without a capture, and so are dropped. */
    private static final Pattern LEXEME = Pattern.compile("//[^\n]*+|/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?"
            + "|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\n]|\\\\.)'"
            + "|(0[xX][\\w']*+|\\.?\\d(?:[eE][-+]|[\\w.'])*+|[\\p{L}_$][\\p{L}\\w$]*+|::|->|<<|>>|[^\\s\\p{Z}])");

    private static final Pattern TERMINAL_COLOR = Pattern.compile("\\e\\[[\\d;]*m");

    static List<Token> split(List<String> lines) {
        String text = String.join("\n", lines);
        List<Token> tokens = new ArrayList<>();
        int line = 1;
        int counted = 0;
        for (Matcher match = LEXEME.matcher(text); match.find(); ) {
            String token = match.group(1);
            if (token != null) {
                for (; counted < match.start(); counted++) {
                    line += text.charAt(counted) == '\n' ? 1 : 0;
                }
                tokens.add(new Token(token, token.toUpperCase(Locale.ROOT), line));
            }
        }
        return tokens;
    }

    /** The lines of a text, without the colours that {@code apitrace dump} writes to a terminal. */
    static List<String> lines(String text) {
        return TERMINAL_COLOR.matcher(text).replaceAll("").lines().toList();
    }

    boolean is(String expected) {
        return key.equals(expected);
    }

    boolean isName() {
        return Character.isJavaIdentifierStart(text.charAt(0));
    }

    boolean isNumber() {
        return Character.isDigit(text.charAt(0)) || (text.length() > 1 && text.charAt(0) == '.');
    }

    /** How the token changes the depth of brackets of any kind. */
    int nesting() {
        return is("(") || is("{") || is("[") ? 1 : is(")") || is("}") || is("]") ? -1 : 0;
    }
}
