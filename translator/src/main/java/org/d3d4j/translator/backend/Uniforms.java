package org.d3d4j.translator.backend;

/** The contents of a uniform block in std140 layout, written from the start each time. */
public final class Uniforms {
    public final int[] words;
    /** How many words the program can read. */
    public int length;
    /** Set by a rewrite, and cleared by the backend when it has taken the contents. */
    public boolean changed;

    Uniforms(int capacity) {
        words = new int[capacity];
    }

    public Uniforms rewrite() {
        length = 0;
        changed = true;
        return this;
    }

    public void put(float x, float y, float z, float w) {
        putBits(
                Float.floatToRawIntBits(x),
                Float.floatToRawIntBits(y),
                Float.floatToRawIntBits(z),
                Float.floatToRawIntBits(w));
    }

    public void putBits(int x, int y, int z, int w) {
        int at = length;
        words[at] = x;
        words[at + 1] = y;
        words[at + 2] = z;
        words[at + 3] = w;
        length = at + 4;
    }

    public void put(float[] values, int from, int count) {
        int at = length;
        for (int i = 0; i < count; i++) {
            words[at + i] = Float.floatToRawIntBits(values[from + i]);
        }
        length = at + count;
    }

    public void putColor(int argb) {
        put((argb >> 16 & 0xff) / 255f, (argb >> 8 & 0xff) / 255f, (argb & 0xff) / 255f, (argb >>> 24) / 255f);
    }
}
