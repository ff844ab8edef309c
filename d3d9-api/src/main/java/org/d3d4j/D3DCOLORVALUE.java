package org.d3d4j;

/** A colour as four floats. */
public class D3DCOLORVALUE extends Struct {
    public float r;
    public float g;
    public float b;
    public float a;

    /** Starts with every field at zero. */
    public D3DCOLORVALUE() {}

    /** Takes the fields in their native order. */
    public D3DCOLORVALUE(float r, float g, float b, float a) {
        this.r = r;
        this.g = g;
        this.b = b;
        this.a = a;
    }

    /** Sets every field and returns this struct. */
    public final D3DCOLORVALUE set(float r, float g, float b, float a) {
        this.r = r;
        this.g = g;
        this.b = b;
        this.a = a;
        return this;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public final D3DCOLORVALUE set(D3DCOLORVALUE other) {
        r = other.r;
        g = other.g;
        b = other.b;
        a = other.a;
        return this;
    }
}
