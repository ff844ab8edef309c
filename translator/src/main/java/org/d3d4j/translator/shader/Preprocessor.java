package org.d3d4j.translator.shader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Macros without parameters, and conditions on whether they are defined. */
final class Preprocessor {
    private static final int MAX_MACRO_DEPTH = 64;
    private static final int MAX_LEXEMES = 1 << 21;

    /** An open {@code #ifdef}, and whether the lines in its present branch count. */
    private record Condition(Lexeme start, boolean active) {}

    private final Map<String, List<Lexeme>> macros = new HashMap<>();
    private final Deque<Condition> conditions = new ArrayDeque<>();
    private final Deque<String> expanding = new ArrayDeque<>();
    private final List<Lexeme> output = new ArrayList<>();
    private int expanded;

    private Preprocessor() {}

    /** The lexemes that the assembler sees, closed by the end. */
    static List<Lexeme> run(String source, Map<String, String> defines) {
        Preprocessor preprocessor = new Preprocessor();
        for (Map.Entry<String, String> define : defines.entrySet()) {
            preprocessor.macros.put(define.getKey(), new Lexer(define.getValue().replace('\n', ' ')).nextLine());
        }
        Lexer lexer = new Lexer(source);
        while (lexer.hasLine()) {
            preprocessor.line(lexer.nextLine());
        }
        if (!preprocessor.conditions.isEmpty()) {
            throw preprocessor.conditions.peek().start.error("this condition has no #endif");
        }
        preprocessor.output.add(lexer.end());
        return preprocessor.output;
    }

    private void line(List<Lexeme> line) {
        if (line.size() > 1 && line.get(0).is("#")) {
            directive(line.get(1), line.subList(2, line.size()));
        } else if (isActive()) {
            for (Lexeme lexeme : line) {
                expand(lexeme.text(), lexeme);
            }
        }
    }

    private void directive(Lexeme name, List<Lexeme> rest) {
        switch (name.text()) {
            case "ifdef", "ifndef" -> {
                boolean holds = macros.containsKey(macroName(name, rest)) == name.is("ifdef");
                conditions.push(new Condition(name, isActive() && holds));
            }
            case "else", "endif" -> {
                if (conditions.isEmpty()) {
                    throw name.error("#" + name.text() + " has no #ifdef");
                }
                Condition closed = conditions.pop();
                if (name.is("else")) {
                    conditions.push(new Condition(closed.start, isActive() && !closed.active));
                }
            }
            case "define" -> {
                if (isActive()) {
                    define(macroName(name, rest), rest);
                }
            }
            case "undef" -> {
                if (isActive()) {
                    macros.remove(macroName(name, rest));
                }
            }
            case "line", "pragma" -> {}
            default -> {
                if (isActive() || name.is("if") || name.is("elif")) {
                    throw name.error("#" + name.text() + " is not supported");
                }
            }
        }
    }

    private void define(String macro, List<Lexeme> rest) {
        if (rest.size() > 1
                && rest.get(1).is("(")
                && rest.get(1).column() == rest.get(0).column() + macro.length()) {
            throw rest.get(1).error("macros with parameters are not supported");
        }
        macros.put(macro, rest.subList(1, rest.size()));
    }

    private static String macroName(Lexeme directive, List<Lexeme> rest) {
        if (rest.isEmpty() || !rest.get(0).isWord()) {
            throw directive.error("#" + directive.text() + " needs a name");
        }
        return rest.get(0).text();
    }

    private boolean isActive() {
        return conditions.isEmpty() || conditions.peek().active;
    }

    /** What a macro yields takes the place of its use, so that errors point there. */
    private void expand(String text, Lexeme use) {
        if (++expanded > MAX_LEXEMES || expanding.size() > MAX_MACRO_DEPTH) {
            throw use.error("the text is too long, or its macros nest too deeply");
        }
        List<Lexeme> body = macros.get(text);
        if (body == null || expanding.contains(text)) {
            output.add(new Lexeme(text, use.line(), use.column()));
            return;
        }
        expanding.push(text);
        for (Lexeme lexeme : body) {
            expand(lexeme.text(), use);
        }
        expanding.pop();
    }
}
