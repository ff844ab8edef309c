package org.d3d4j.d3dx;

import org.d3d4j.D3DVECTOR;

/** A {@link D3DVECTOR} with C++'s operators as methods. */
public final class D3DXVECTOR3 extends D3DVECTOR {
    /** Starts with every field at zero. */
    public D3DXVECTOR3() {}

    /** Takes the fields in their native order. */
    public D3DXVECTOR3(float x, float y, float z) {
        super(x, y, z);
    }

    /** Copies another vector. */
    public D3DXVECTOR3(D3DVECTOR other) {
        super(other.x, other.y, other.z);
    }

    /** C++'s {@code this + other}, as a new vector. */
    public D3DXVECTOR3 plus(D3DVECTOR other) {
        return new D3DXVECTOR3(x + other.x, y + other.y, z + other.z);
    }

    /** C++'s {@code this - other}, as a new vector. */
    public D3DXVECTOR3 minus(D3DVECTOR other) {
        return new D3DXVECTOR3(x - other.x, y - other.y, z - other.z);
    }

    /** C++'s {@code this * factor}, as a new vector. */
    public D3DXVECTOR3 times(float factor) {
        return new D3DXVECTOR3(x * factor, y * factor, z * factor);
    }
}
