package org.d3d4j.replay.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Finds the structure in a run of tokens, which may be any fragment of a program. */
final class Tokens {
    private static final Token END = new Token(";", ";", Integer.MAX_VALUE);

    private final List<Token> all;
    private final int[] closers;

    Tokens(List<Token> all) {
        this.all = all;
        closers = new int[all.size()];
        Arrays.fill(closers, all.size());
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < all.size(); i++) {
            Token token = all.get(i);
            // A parenthesis left open, as by a line that was cut short, must not swallow the lines after it.
            while (!open.isEmpty() && token.is("}") && !all.get(open.peek()).is("{")) {
                open.pop();
            }
            if (token.nesting() > 0) {
                open.push(i);
            } else if (token.nesting() < 0
                    && !open.isEmpty()
                    && token.is("}") == all.get(open.peek()).is("{")) {
                closers[open.pop()] = i;
            }
        }
    }

    int size() {
        return all.size();
    }

    /** Outside the text, a semicolon. */
    Token at(int index) {
        return index >= 0 && index < all.size() ? all.get(index) : END;
    }

    List<Token> range(int from, int to) {
        return all.subList(Math.min(from, to), to);
    }

    /** The bracket that closes the one at this index, or {@link #size} if none does. */
    int closer(int open) {
        return open < closers.length ? closers[open] : size();
    }

    /** The index after the last token on the same line. */
    int endOfLine(int index) {
        int end = index;
        while (end < size() && at(end).line() == at(index).line()) {
            end++;
        }
        return end;
    }

    /** The first of these symbols outside brackets, or {@link #size}. */
    int next(int from, String... symbols) {
        int index = from;
        while (index < size() && !Arrays.asList(symbols).contains(at(index).key())) {
            index = at(index).nesting() > 0 ? closer(index) + 1 : index + 1;
        }
        return Math.min(index, size());
    }

    /** The index after the block or statement that starts here. */
    int endOfStatement(int from) {
        int index = from;
        while (true) {
            int end = next(index, ";", "{");
            end = (at(end).is("{") ? closer(end) : end) + 1;
            if (!at(from).is("IF") || !at(end).is("ELSE")) {
                return end;
            }
            index = end;
        }
    }

    /** What lies between the commas of the brackets that open here. */
    List<List<Token>> arguments(int open) {
        List<List<Token>> arguments = new ArrayList<>();
        int close = closer(open);
        for (int start = open + 1; start < close; ) {
            int end = Math.min(next(start, ",", ")"), close);
            arguments.add(range(start, end));
            start = end + 1;
        }
        return arguments;
    }
}
