package org.d3d4j.translator.draw;

import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;

/**
 * A shader half with a number that stands for it in keys.
 *
 * @param reads the {@link #bit} of each input
 */
record NumberedHalf(int id, ShaderHalf half, int reads) {
    static NumberedHalf of(int id, ShaderHalf half) {
        int reads = 0;
        for (Semantic input : half.inputs()) {
            reads |= bit(input);
        }
        return new NumberedHalf(id, half, reads);
    }

    /** Texture coordinates take bits 0 to 7, diffuse and specular the next two, and all else bit 10. */
    static int bit(Semantic semantic) {
        if (semantic.equals(Semantic.texcoord(semantic.index())) && semantic.index() < 8) {
            return 1 << semantic.index();
        }
        return semantic.equals(Semantic.DIFFUSE) ? 1 << 8 : semantic.equals(Semantic.SPECULAR) ? 1 << 9 : 1 << 10;
    }
}
