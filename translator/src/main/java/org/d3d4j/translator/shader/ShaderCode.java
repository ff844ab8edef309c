package org.d3d4j.translator.shader;

import java.util.Arrays;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.glsl.ShaderHalf;

/** A valid shader. */
public final class ShaderCode {
    private final int[] tokens;

    private ShaderCode(int[] tokens) {
        this.tokens = tokens;
    }

    /**
     * Reads a program, which may end before the array does.
     *
     * @throws MalformedShaderException if it is not a valid shader of this kind
     */
    public static ShaderCode parse(int[] tokens, boolean pixel, Dialect dialect) {
        if (tokens.length == 0 || tokens[0] >>> 16 != (pixel ? 0xffff : 0xfffe)) {
            throw new MalformedShaderException(0, "not the version of a " + (pixel ? "pixel" : "vertex") + " shader");
        }
        for (int at = 1; at < tokens.length; at++) {
            if (tokens[at] == 0xffff) {
                return new ShaderCode(Arrays.copyOf(tokens, at + 1));
            }
        }
        throw new MalformedShaderException(tokens.length, "the end token is missing");
    }

    /** A copy of the program, up to and including the end token. */
    public int[] tokens() {
        return tokens.clone();
    }

    /** The version token. */
    public int version() {
        return tokens[0];
    }

    /** The translation, the same object on every call. */
    public ShaderHalf half() {
        throw new UnsupportedOperationException("shader translation is not implemented");
    }
}
