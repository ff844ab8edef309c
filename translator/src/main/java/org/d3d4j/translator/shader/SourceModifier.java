package org.d3d4j.translator.shader;

import static org.d3d4j.translator.shader.Profile.*;

import java.util.List;

/** What is done to a source before use, and how assembly spells it around the register's name. */
enum SourceModifier {
    NONE("", "", ALL),
    NEGATE("-", "", ALL),
    BIAS("", "_bias", PS1),
    NEGATE_BIAS("-", "_bias", PS1),
    SIGNED("", "_bx2", PS1),
    NEGATE_SIGNED("-", "_bx2", PS1),
    COMPLEMENT("1-", "", PS1),
    DOUBLE("", "_x2", PS14),
    NEGATE_DOUBLE("-", "_x2", PS14),
    DIVIDE_Z("", "_dz", PS14),
    DIVIDE_W("", "_dw", PS14),
    ABSOLUTE("", "_abs", VS2_UP | PS2_UP),
    NEGATE_ABSOLUTE("-", "_abs", VS2_UP | PS2_UP),
    NOT("!", "", VS2_UP | PS2X_UP);

    static final List<SourceModifier> BY_CODE = List.of(values());

    final String prefix;
    final String suffix;
    final int profiles;

    SourceModifier(String prefix, String suffix, int profiles) {
        this.prefix = prefix;
        this.suffix = suffix;
        this.profiles = profiles;
    }

    boolean divides() {
        return this == DIVIDE_Z || this == DIVIDE_W;
    }
}
