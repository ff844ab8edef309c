package org.d3d4j.translator.cascade;

/**
 * A value inside a cascade that a debugging program shows in place of its colour. The program's alpha stays the real
 * one, so that the alpha test discards the same pixels; a second tap shows the value's own alpha as grey.
 */
public record Tap(Value value, int stage, boolean alpha) {
    public enum Value {
        WHITE,
        DIFFUSE,
        SPECULAR,
        /** As sampled: moved by the bump map before it, but not yet scaled by its luminance. */
        TEXEL,
        /** The register that the stage wrote. */
        RESULT
    }
}
