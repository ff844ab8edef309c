package org.d3d4j.translator.cascade;

/** What can be undefined about a stage's colour or alpha half. The key holds a bit for each. */
enum Fault {
    UNKNOWN_OP(1),
    UNKNOWN_ARG0(2),
    UNKNOWN_ARG1(4),
    UNKNOWN_ARG2(8),
    /** An operation that the reference allows only for colour is the alpha op. */
    COLOR_OP_ON_ALPHA(16),
    UNKNOWN_RESULT(32),
    LAST_WRITES_TEMP(64);

    final int bit;

    Fault(int bit) {
        this.bit = bit;
    }
}
