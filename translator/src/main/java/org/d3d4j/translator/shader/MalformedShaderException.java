package org.d3d4j.translator.shader;

/** Bytecode that is not a valid shader. The message holds the offset and the reason. */
public final class MalformedShaderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String reason;

    MalformedShaderException(int offset, String reason) {
        super("token " + offset + ": " + reason);
        this.offset = offset;
        this.reason = reason;
    }

    /** The index of the offending token; the version token is 0. */
    public int offset() {
        return offset;
    }

    public String reason() {
        return reason;
    }
}
