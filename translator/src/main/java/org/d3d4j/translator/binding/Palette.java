package org.d3d4j.translator.binding;

/** 256 colours that never change, so that a texture can tell by identity whether it was converted with them. */
public final class Palette {
    private final int[] colors;

    /** Takes ARGB colours. */
    public Palette(int[] colors) {
        this.colors = colors.clone();
    }

    public int argb(int index) {
        return colors[index];
    }
}
