package org.d3d4j.translator.draw;

/** Collects lines of GLSL, each given in parts. */
final class GlslText {
    private final StringBuilder text = new StringBuilder();

    /** A line at file level. */
    GlslText line(Object... parts) {
        for (Object part : parts) {
            text.append(part);
        }
        text.append('\n');
        return this;
    }

    /** A line inside a function. */
    GlslText statement(Object... parts) {
        text.append("    ");
        return line(parts);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
