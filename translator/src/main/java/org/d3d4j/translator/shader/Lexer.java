package org.d3d4j.translator.shader;

import java.util.ArrayList;
import java.util.List;

/** Cuts assembly text into lines of lexemes, without its comments. A backslash continues a line. */
final class Lexer {
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final String source;
    private int at;
    private int line = 1;
    private int lineStart;

    Lexer(String source) {
        // Text that was ported from C may still have its terminator.
        this.source = source.indexOf(0) < 0 ? source : source.substring(0, source.indexOf(0));
    }

    boolean hasLine() {
        return at < source.length();
    }

    Lexeme end() {
        return lexeme("", at);
    }

    List<Lexeme> nextLine() {
        List<Lexeme> lexemes = new ArrayList<>();
        while (hasLine()) {
            char c = peek(0);
            if (c == '\n') {
                skip(1);
                break;
            } else if (c == ';' || source.startsWith("//", at)) {
                int end = source.indexOf('\n', at);
                at = end < 0 ? source.length() : end;
            } else if (source.startsWith("/*", at)) {
                int end = source.indexOf("*/", at + 2);
                if (end < 0) {
                    throw end().error("the comment is never closed");
                }
                skip(end + 2 - at);
            } else if (source.startsWith("\\\n", at) || source.startsWith("\\\r\n", at)) {
                skip(source.indexOf('\n', at) + 1 - at);
            } else if (Character.isWhitespace(c) || c == BYTE_ORDER_MARK) {
                at++;
            } else {
                lexemes.add(next());
            }
        }
        return lexemes;
    }

    private Lexeme next() {
        int start = at++;
        char first = source.charAt(start);
        if (first < ' ' || first > '~') {
            throw lexeme("", start).error("character " + Tokens.hex(first) + " is allowed only in a comment");
        }
        boolean number = isDigit(first) || (first == '.' && isDigit(peek(0)));
        if (number || isWordPart(first)) {
            while (isWordPart(peek(0)) || (number && continuesNumber())) {
                at++;
            }
        }
        return lexeme(source.substring(start, at), start);
    }

    private boolean continuesNumber() {
        return peek(0) == '.' || ((peek(0) == '-' || peek(0) == '+') && (peek(-1) == 'e' || peek(-1) == 'E'));
    }

    private Lexeme lexeme(String text, int start) {
        return new Lexeme(text, line, start - lineStart + 1);
    }

    private void skip(int count) {
        for (int i = 0; i < count; i++) {
            if (source.charAt(at++) == '\n') {
                line++;
                lineStart = at;
            }
        }
    }

    private char peek(int ahead) {
        return at + ahead < source.length() ? source.charAt(at + ahead) : 0;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return c == '_' || (c <= '~' && Character.isLetterOrDigit(c));
    }
}
