package org.d3d4j.d3dx;

import org.d3d4j.Struct;

/** A vector of four floats. */
public final class D3DXVECTOR4 extends Struct {
    public float x;
    public float y;
    public float z;
    public float w;

    /** Starts with every field at zero. */
    public D3DXVECTOR4() {}

    /** Takes the fields in their native order. */
    public D3DXVECTOR4(float x, float y, float z, float w) {
        set(x, y, z, w);
    }

    /** Sets every field and returns this struct. */
    public D3DXVECTOR4 set(float x, float y, float z, float w) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.w = w;
        return this;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DXVECTOR4 set(D3DXVECTOR4 other) {
        return set(other.x, other.y, other.z, other.w);
    }

    /** C++'s {@code this + other}, as a new vector. */
    public D3DXVECTOR4 plus(D3DXVECTOR4 other) {
        return new D3DXVECTOR4(x + other.x, y + other.y, z + other.z, w + other.w);
    }

    /** C++'s {@code this - other}, as a new vector. */
    public D3DXVECTOR4 minus(D3DXVECTOR4 other) {
        return new D3DXVECTOR4(x - other.x, y - other.y, z - other.z, w - other.w);
    }

    /** C++'s {@code this * factor}, as a new vector. */
    public D3DXVECTOR4 times(float factor) {
        return new D3DXVECTOR4(x * factor, y * factor, z * factor, w * factor);
    }

    /** The fields in a new array, for {@code SetVertexShaderConstantF}. */
    public float[] toArray() {
        return new float[] {x, y, z, w};
    }
}
