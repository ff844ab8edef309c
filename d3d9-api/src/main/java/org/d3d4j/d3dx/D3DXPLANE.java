package org.d3d4j.d3dx;

import org.d3d4j.Struct;

/** The plane {@code ax + by + cz + d = 0}. */
public final class D3DXPLANE extends Struct {
    public float a;
    public float b;
    public float c;
    public float d;

    /** Starts with every field at zero. */
    public D3DXPLANE() {}

    /** Takes the fields in their native order. */
    public D3DXPLANE(float a, float b, float c, float d) {
        set(a, b, c, d);
    }

    /** Sets every field and returns this struct. */
    public D3DXPLANE set(float a, float b, float c, float d) {
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
        return this;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DXPLANE set(D3DXPLANE other) {
        return set(other.a, other.b, other.c, other.d);
    }

    /** The fields in a new array, for {@code SetClipPlane}. */
    public float[] toArray() {
        return new float[] {a, b, c, d};
    }
}
