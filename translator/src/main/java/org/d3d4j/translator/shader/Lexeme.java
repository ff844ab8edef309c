package org.d3d4j.translator.shader;

import static org.d3d4j.d3d9.D3D9.D3DERR_INVALIDCALL;

import java.util.Locale;
import org.d3d4j.D3DException;

/** A word, number or sign of assembly text, and where it starts; the empty text is the end. */
record Lexeme(String text, int line, int column) {
    boolean is(String other) {
        return text.equals(other);
    }

    boolean isWord() {
        return !text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
    }

    /** Instructions and registers may be in any case; macros are not. */
    String lowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }

    D3DException error(String reason) {
        return new D3DException(D3DERR_INVALIDCALL, "line " + line + ", column " + column + ": " + reason);
    }

    D3DException unexpected(String wanted) {
        return error("expected " + wanted + ", but found " + this);
    }

    @Override
    public String toString() {
        return text.isEmpty() ? "the end of the text" : "'" + text + "'";
    }
}
