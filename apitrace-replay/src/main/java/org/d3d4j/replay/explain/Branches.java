package org.d3d4j.replay.explain;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Which tokens of pasted code run. A condition cannot be evaluated, so the first branch of each is followed and the
 * others are not, and the reader is told about both.
 */
final class Branches {
    private final BitSet conditional = new BitSet();
    private final BitSet notTaken = new BitSet();
    private final BitSet disabled = new BitSet();

    Branches(Tokens tokens) {
        Deque<Directive> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.at(i);
            if (token.is("#")) {
                directive(tokens, i, open);
                i = tokens.endOfLine(i) - 1;
            } else if (token.is("ELSE") && isAfterStatement(tokens, i) && !notTaken.get(i)) {
                notTaken.set(i, tokens.endOfStatement(i + 1));
            } else if (isControl(token) && tokens.at(i + 1).is("(") && tokens.closer(i + 1) < tokens.size()) {
                int body = tokens.closer(i + 1) + 1;
                conditional.set(body, Math.max(body, tokens.endOfStatement(body)));
            }
        }
        for (Directive directive : open) {
            directive.end(tokens.size());
        }
    }

    /**
     * One part of an {@code #if}: the marks that it gives its tokens, and those that the next part will.
     *
     * @param never whether it is an {@code #if 0}, after which an {@code #elif} is the first real branch
     */
    private record Directive(int start, BitSet marks, BitSet nextMarks, boolean never) {
        void end(int end) {
            marks.set(start, end);
        }
    }

    private void directive(Tokens tokens, int hash, Deque<Directive> open) {
        String name = tokens.at(hash + 1).key();
        if (name.equals("IF") || name.equals("IFDEF") || name.equals("IFNDEF")) {
            String condition =
                    tokens.endOfLine(hash) == hash + 3 ? tokens.at(hash + 2).key() : "";
            open.push(
                    switch (condition) {
                        case "0" -> new Directive(hash, disabled, new BitSet(), true);
                        case "1" -> new Directive(hash, new BitSet(), disabled, false);
                        default -> new Directive(hash, conditional, notTaken, false);
                    });
        } else if (!open.isEmpty() && (name.equals("ELSE") || name.equals("ELIF") || name.equals("ENDIF"))) {
            Directive last = open.pop();
            last.end(hash);
            if (name.equals("ELIF") && last.never()) {
                open.push(new Directive(hash, conditional, notTaken, false));
            } else if (!name.equals("ENDIF")) {
                open.push(new Directive(hash, last.nextMarks(), last.nextMarks(), false));
            }
        }
    }

    private static boolean isControl(Token token) {
        return token.is("IF") || token.is("FOR") || token.is("WHILE") || token.is("SWITCH");
    }

    private static boolean isAfterStatement(Tokens tokens, int index) {
        return tokens.at(index - 1).is(";") || tokens.at(index - 1).is("}");
    }

    boolean isConditional(int token) {
        return conditional.get(token);
    }

    boolean isNotTaken(int token) {
        return notTaken.get(token);
    }

    /** Whether the token is certain not to be compiled, as under {@code #if 0}. */
    boolean isDisabled(int token) {
        return disabled.get(token);
    }
}
