package org.d3d4j.translator.shader;

import java.util.List;

/** The test of {@code if_comp}, {@code break_comp} and {@code setp_comp}. */
enum Comparison {
    GREATER("gt", ">", "greaterThan"),
    EQUAL("eq", "==", "equal"),
    GREATER_OR_EQUAL("ge", ">=", "greaterThanEqual"),
    LESS("lt", "<", "lessThan"),
    NOT_EQUAL("ne", "!=", "notEqual"),
    LESS_OR_EQUAL("le", "<=", "lessThanEqual");

    /** In the order of their codes, which start at 1. */
    static final List<Comparison> TABLE = List.of(values());

    final String mnemonic;
    final String glslOperator;
    final String glslFunction;

    Comparison(String mnemonic, String glslOperator, String glslFunction) {
        this.mnemonic = mnemonic;
        this.glslOperator = glslOperator;
        this.glslFunction = glslFunction;
    }
}
