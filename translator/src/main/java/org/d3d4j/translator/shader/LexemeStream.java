package org.d3d4j.translator.shader;

import java.util.List;

/** A position among lexemes. It never moves past the last, which is the end. */
final class LexemeStream {
    private final List<Lexeme> lexemes;
    private int at;

    LexemeStream(List<Lexeme> lexemes) {
        this.lexemes = lexemes;
    }

    Lexeme peek() {
        return lexemes.get(at);
    }

    Lexeme next() {
        Lexeme next = peek();
        at = Math.min(at + 1, lexemes.size() - 1);
        return next;
    }

    boolean accept(String text) {
        boolean found = peek().is(text);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw peek().unexpected("'" + text + "'");
        }
    }

    Lexeme word(String wanted) {
        if (!peek().isWord()) {
            throw peek().unexpected(wanted);
        }
        return next();
    }
}
