package org.d3d4j.translator.shader;

import org.jspecify.annotations.Nullable;

/**
 * The register that an operand names.
 *
 * @param offset where its token is
 * @param relative what is added to the index
 */
record Register(
        int offset, RegisterFile file, int index, @Nullable Source relative) {
    Register plus(int rows) {
        return new Register(offset, file, index + rows, relative);
    }

    @Override
    public String toString() {
        return file.spell(index);
    }
}
