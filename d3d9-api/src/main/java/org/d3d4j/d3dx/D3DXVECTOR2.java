package org.d3d4j.d3dx;

import org.d3d4j.Struct;

/** A vector of two floats. */
public final class D3DXVECTOR2 extends Struct {
    public float x;
    public float y;

    /** Starts with every field at zero. */
    public D3DXVECTOR2() {}

    /** Takes the fields in their native order. */
    public D3DXVECTOR2(float x, float y) {
        set(x, y);
    }

    /** Sets every field and returns this struct. */
    public D3DXVECTOR2 set(float x, float y) {
        this.x = x;
        this.y = y;
        return this;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DXVECTOR2 set(D3DXVECTOR2 other) {
        return set(other.x, other.y);
    }

    /** C++'s {@code this + other}, as a new vector. */
    public D3DXVECTOR2 plus(D3DXVECTOR2 other) {
        return new D3DXVECTOR2(x + other.x, y + other.y);
    }

    /** C++'s {@code this - other}, as a new vector. */
    public D3DXVECTOR2 minus(D3DXVECTOR2 other) {
        return new D3DXVECTOR2(x - other.x, y - other.y);
    }

    /** C++'s {@code this * factor}, as a new vector. */
    public D3DXVECTOR2 times(float factor) {
        return new D3DXVECTOR2(x * factor, y * factor);
    }
}
