package org.d3d4j.com;

import static org.d3d4j.d3d9.D3D9.*;

import com.sun.jna.Pointer;

/** Measures the arrays that C passes with an end mark and no size, reading nothing past the mark. */
final class Terminators {
    private static final int MAX_SHADER_TOKENS = 1 << 22;
    private static final int VERTEX_ELEMENT_SIZE = 8;
    private static final int END_STREAM = 0xff;

    private Terminators() {}

    /** Counts the elements, {@code D3DDECL_END()} included. */
    static int vertexElements(long address) {
        Pointer elements = new Pointer(address);
        for (int i = 0; i <= MAXD3DDECLLENGTH; i++) {
            if (elements.getShort((long) i * VERTEX_ELEMENT_SIZE) == END_STREAM) {
                return i + 1;
            }
        }
        throw new IllegalArgumentException("the declaration has no D3DDECL_END()");
    }

    /** Counts the tokens, the last included. Comments and constants can hold its bits, so they are stepped over. */
    static int shaderTokens(long address) {
        Pointer tokens = new Pointer(address);
        int version = tokens.getInt(0);
        if (version >>> 17 != 0x7fff) {
            // The device refuses it by its first token.
            return 1;
        }
        for (int at = 1; at < MAX_SHADER_TOKENS; at++) {
            int token = tokens.getInt(4L * at);
            if (token == D3DSIO_END) {
                return at + 1;
            }
            at += token < 0 ? 0 : rawOperands(token);
        }
        throw new IllegalArgumentException("the shader has no end token");
    }

    /** How many tokens to skip after an instruction token. Register tokens have their top bit set, and need no count. */
    private static int rawOperands(int token) {
        return switch (token & D3DSI_OPCODE_MASK) {
            case D3DSIO_COMMENT -> (token & D3DSI_COMMENTSIZE_MASK) >>> D3DSI_COMMENTSIZE_SHIFT;
            case D3DSIO_DEF, D3DSIO_DEFI -> 5;
            case D3DSIO_DEFB -> 2;
            default -> 0;
        };
    }
}
