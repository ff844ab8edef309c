package org.d3d4j.d3dx;

import org.d3d4j.D3DMATRIX;

/** A {@link D3DMATRIX} with C++'s product operator as a method. */
public final class D3DXMATRIX extends D3DMATRIX {
    /** Starts with every element at zero. */
    public D3DXMATRIX() {}

    /** Takes the 16 elements row by row. */
    public D3DXMATRIX(float... elements) {
        super(elements);
    }

    /** Copies another matrix. */
    public D3DXMATRIX(D3DMATRIX other) {
        set(other);
    }

    /** C++'s {@code this * other}, as a new matrix: this transform, then the other. */
    public D3DXMATRIX times(D3DMATRIX other) {
        return D3DXMatrices.D3DXMatrixMultiply(new D3DXMATRIX(), this, other);
    }
}
