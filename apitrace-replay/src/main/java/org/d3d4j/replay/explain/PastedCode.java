package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.d3d4j.replay.explain.Expression.Unknown;
import org.d3d4j.spi.StageSetup;
import org.d3d4j.spi.TextFiles;
import org.d3d4j.translator.cascade.CascadeDescription;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.state.Defaults;
import org.d3d4j.translator.state.DeviceState;

/** Runs the state-setting calls in a fragment of C, C++, Java or {@code apitrace dump}, and describes the outcome. */
public final class PastedCode {
    private static final int MAX_DESCRIPTIONS = 20;
    private static final Set<String> NULLS = Set.of("NULL", "NULLPTR", "NIL", "0", "0X0", "0L");

    private final List<String> lines;
    private final Tokens tokens;
    private final Branches branches;
    private final boolean d3d8;
    private final DeviceState state = new DeviceState();
    private final Map<String, Number> definitions = new HashMap<>(Map.of("TRUE", 1L, "FALSE", 0L, "NULL", 0L));
    private final List<String> unevaluated = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> descriptions = new ArrayList<>();
    private int unboundTextures;
    private int mentionedTextures;
    private int assumedTextures;
    private boolean hasPixelShader;
    private boolean changed;
    private int calls;
    private int moreDescriptions;
    private String lastDescription = "";

    public PastedCode(String text) {
        lines = Token.lines(text);
        List<Token> all = Token.split(lines);
        tokens = new Tokens(all);
        branches = new Branches(tokens);
        d3d8 = all.stream().anyMatch(token -> token.key().contains("DIRECT3DDEVICE8"));
        Defaults.apply(state, d3d8 ? Dialect.D3D8 : Dialect.D3D9, true, 1);
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.at(i).isName() && !branches.isDisabled(i)) {
                read(i);
            }
        }
        describe(descriptions.isEmpty() ? "" : "At the end of the text");
    }

    /** Whether the text has any call that sets a stage state, a texture or a render state. */
    public boolean hasCalls() {
        return calls > 0;
    }

    private void read(int index) {
        Token name = tokens.at(index);
        if (tokens.at(index - 1).is("DEFINE") && tokens.at(index - 2).is("#")) {
            define(name, tokens.range(index + 1, tokens.endOfLine(index)));
        } else if (tokens.at(index + 1).is("(")) {
            String method = name.key().substring(name.key().lastIndexOf('_') + 1);
            switch (method) {
                case "SETTEXTURESTAGESTATE" -> call(index, method, 3);
                case "SETRENDERSTATE", "SETTEXTURE" -> call(index, method, 2);
                case "SETPIXELSHADER" -> call(index, method, 1);
                case "DRAWPRIMITIVE",
                        "DRAWINDEXEDPRIMITIVE",
                        "DRAWPRIMITIVEUP",
                        "DRAWINDEXEDPRIMITIVEUP",
                        "DRAWSUBSET" -> {
                    if (!branches.isNotTaken(index)) {
                        describe("At the draw on line " + name.line());
                    }
                }
                default -> {}
            }
        } else {
            variable(index);
        }
    }

    /** A variable is known from a declaration with a constant value until the text changes it. */
    private void variable(int index) {
        Token name = tokens.at(index);
        Token before = tokens.at(index - 1);
        Token after = tokens.at(index + 1);
        Token next = tokens.at(index + 2);
        if (after.is("=") && !next.is("=")) {
            int end = tokens.next(index + 2, ";", ",", ")", "}");
            boolean declared = before.isName()
                    && !before.is("ELSE")
                    && !tokens.at(index - 2).is("(");
            if (declared || (definitions.containsKey(name.key()) && !branches.isConditional(index))) {
                boolean wasFloat = before.is("FLOAT") || (!declared && definitions.get(name.key()) instanceof Float);
                define(name, branches.isNotTaken(index) ? List.of() : tokens.range(index + 2, end));
                if (wasFloat) {
                    definitions.computeIfPresent(name.key(), (key, value) -> value.floatValue());
                }
            } else {
                definitions.remove(name.key());
            }
        } else if (isStep(after, next)
                || isStep(tokens.at(index - 2), before)
                || (next.is("=") && "+-*/|&^<<>>".contains(after.key()))) {
            definitions.remove(name.key());
        }
    }

    private static boolean isStep(Token first, Token second) {
        return (first.is("+") || first.is("-")) && second.is(first.key());
    }

    private void define(Token name, List<Token> value) {
        try {
            definitions.put(name.key(), Expression.evaluate(value, definitions));
        } catch (Unknown notConstant) {
            definitions.remove(name.key());
        }
    }

    private void call(int index, String method, int arity) {
        calls++;
        int line = tokens.at(index).line();
        int close = tokens.closer(index + 1);
        try {
            if (close == tokens.size()) {
                throw new Unknown("its bracket is never closed");
            }
            if (branches.isNotTaken(index)) {
                throw new Unknown("it is in an else branch, and the first branch was followed");
            }
            String result = tokens.at(close + 1).is("=") ? tokens.at(close + 2).key() : "";
            if (result.startsWith("D3DERR_") || result.startsWith("E_")) {
                throw new Unknown("the call failed with " + result);
            }
            apply(method, arguments(index + 1, arity));
            changed = true;
            if (branches.isConditional(index)) {
                assumptions.add("Line " + line + " is under a condition or in a loop, and is taken to run.");
            }
        } catch (Unknown unknown) {
            unevaluated.add("Line " + line + ", "
                    + TextFiles.quote(lines.get(line - 1).strip()) + ": " + unknown.getMessage() + ".");
        }
    }

    /** Without the device, which C and dumps pass first, and without the names that dumps give them. */
    private List<List<Token>> arguments(int open, int arity) throws Unknown {
        List<List<Token>> given = tokens.arguments(open);
        boolean hasDevice = given.size() == arity + 1 && !tokens.at(open + 1).isNumber();
        if (given.size() != arity && !hasDevice) {
            throw new Unknown("it has " + given.size() + " arguments, not " + arity);
        }
        return given.subList(given.size() - arity, given.size()).stream()
                .map(argument -> argument.size() > 2 && argument.get(1).is("=")
                        ? argument.subList(2, argument.size())
                        : argument)
                .toList();
    }

    private void apply(String method, List<List<Token>> arguments) throws Unknown {
        switch (method) {
            case "SETTEXTURESTAGESTATE" -> {
                int stage = index(arguments.get(0), 0, StageSetup.STAGES, "stage");
                int type = index(arguments.get(1), 1, StageSetup.STRIDE, "D3DTSS_ state");
                state.stages[stage * StageSetup.STRIDE + type] = value(arguments.get(2));
            }
            case "SETRENDERSTATE" -> {
                int type = index(arguments.get(0), 0, state.render.length, "D3DRS_ state");
                state.render[type] = value(arguments.get(1));
            }
            case "SETTEXTURE" -> {
                int sampler = value(arguments.get(0));
                int bit = sampler >= 0 && sampler < StageSetup.STAGES ? 1 << sampler : 0;
                unboundTextures = isNull(arguments.get(1)) ? unboundTextures | bit : unboundTextures & ~bit;
                mentionedTextures |= bit;
            }
            default -> hasPixelShader = !isNull(arguments.get(0));
        }
    }

    private static boolean isNull(List<Token> pointer) throws Unknown {
        if (pointer.isEmpty() || pointer.stream().anyMatch(token -> token.is("?"))) {
            throw new Unknown("the text does not say whether the pointer is null");
        }
        List<Token> bare = pointer.stream().filter(token -> !token.is(")")).toList();
        boolean isCall = pointer.get(0).isName() && !pointer.get(0).key().endsWith("_CAST") && pointer.size() > 1;
        return !isCall
                && !bare.isEmpty()
                && NULLS.contains(bare.get(bare.size() - 1).key());
    }

    private int value(List<Token> expression) throws Unknown {
        return Expression.integer(Expression.evaluate(expression, definitions));
    }

    private int index(List<Token> expression, int first, int limit, String what) throws Unknown {
        int value = value(expression);
        if (value < first || value >= limit) {
            throw new Unknown("there is no " + what + " " + Integer.toUnsignedString(value));
        }
        return value;
    }

    private void describe(String heading) {
        if (!changed && !(descriptions.isEmpty() && hasCalls())) {
            return;
        }
        changed = false;
        StageSetup setup = new StageSetup(state.stages, state.render, ~unboundTextures & 0xff, hasPixelShader, d3d8);
        CascadeDescription description = new CascadeDescription(setup);
        String text = description.toString();
        if (text.equals(lastDescription)) {
            return;
        }
        lastDescription = text;
        assumedTextures |= description.key().samplers() & ~mentionedTextures;
        if (descriptions.size() < MAX_DESCRIPTIONS) {
            descriptions.add(heading.isEmpty() ? text : "== " + heading + " ==\n" + text);
        } else {
            moreDescriptions++;
        }
    }

    /** What could not be evaluated, what was assumed, and the set-up at each draw that changes it and at the end. */
    public String description() {
        List<String> assumed = new ArrayList<>(assumptions);
        for (int stage = 0; stage < StageSetup.STAGES; stage++) {
            if ((assumedTextures >> stage & 1) != 0) {
                assumed.add("Stage " + stage + " is taken to have a texture; the text does not set one.");
            }
        }
        List<String> parts = new ArrayList<>();
        if (!unevaluated.isEmpty()) {
            parts.add("Not evaluated, and so left out:\n  " + String.join("\n  ", unevaluated) + "\n");
        }
        if (!assumed.isEmpty()) {
            parts.add("Assumed:\n  " + String.join("\n  ", assumed) + "\n");
        }
        parts.addAll(descriptions);
        if (moreDescriptions > 0) {
            parts.add(moreDescriptions
                    + " more set-ups are not shown; paste less, or use explain --pixel on the capture.\n");
        }
        return String.join("\n", parts);
    }
}
