package org.d3d4j.translator.shader;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One decoded instruction.
 *
 * @param offset where its first token is
 * @param coissued whether it runs together with the one before
 * @param literals the values of a definition, or the usage token of a declaration
 */
record Instruction(
        int offset,
        Opcode opcode,
        @Nullable Comparison test,
        boolean coissued,
        @Nullable Source predicate,
        @Nullable Destination result,
        List<Source> sources,
        List<Integer> literals) {

    /** The test, for an opcode that has one. */
    Comparison comparison() {
        return Objects.requireNonNull(test);
    }

    /** The result, for an opcode that has one. */
    Destination destination() {
        return Objects.requireNonNull(result);
    }

    Source source(int index) {
        return sources.get(index);
    }

    int usage() {
        return literals.get(0) & Tokens.USAGE_MASK;
    }

    int usageIndex() {
        return Tokens.nibble(literals.get(0), Tokens.USAGE_INDEX_SHIFT);
    }

    int textureType() {
        return Tokens.nibble(literals.get(0), Tokens.TEXTURE_TYPE_SHIFT);
    }
}
