package org.d3d4j;

/** A 4x4 matrix for row vectors: the translation is in {@code _41}, {@code _42} and {@code _43}. */
public class D3DMATRIX extends Struct {
    public float _11;
    public float _12;
    public float _13;
    public float _14;
    public float _21;
    public float _22;
    public float _23;
    public float _24;
    public float _31;
    public float _32;
    public float _33;
    public float _34;
    public float _41;
    public float _42;
    public float _43;
    public float _44;

    /** Starts with every element at zero. */
    public D3DMATRIX() {}

    /** Takes the 16 elements row by row. */
    public D3DMATRIX(float... elements) {
        if (elements.length != 16) {
            throw new IllegalArgumentException("A matrix has 16 elements, not " + elements.length);
        }
        load(elements, 0);
    }

    /** Copies every element, as assignment does in C, and returns this matrix. */
    public final D3DMATRIX set(D3DMATRIX other) {
        _11 = other._11;
        _12 = other._12;
        _13 = other._13;
        _14 = other._14;
        _21 = other._21;
        _22 = other._22;
        _23 = other._23;
        _24 = other._24;
        _31 = other._31;
        _32 = other._32;
        _33 = other._33;
        _34 = other._34;
        _41 = other._41;
        _42 = other._42;
        _43 = other._43;
        _44 = other._44;
        return this;
    }

    /** Reads 16 elements, row by row, and returns this matrix. */
    public final D3DMATRIX set(float[] source, int offset) {
        load(source, offset);
        return this;
    }

    /** Writes the 16 elements, row by row, and returns the array. */
    public final float[] get(float[] destination, int offset) {
        destination[offset] = _11;
        destination[offset + 1] = _12;
        destination[offset + 2] = _13;
        destination[offset + 3] = _14;
        destination[offset + 4] = _21;
        destination[offset + 5] = _22;
        destination[offset + 6] = _23;
        destination[offset + 7] = _24;
        destination[offset + 8] = _31;
        destination[offset + 9] = _32;
        destination[offset + 10] = _33;
        destination[offset + 11] = _34;
        destination[offset + 12] = _41;
        destination[offset + 13] = _42;
        destination[offset + 14] = _43;
        destination[offset + 15] = _44;
        return destination;
    }

    private void load(float[] source, int offset) {
        _11 = source[offset];
        _12 = source[offset + 1];
        _13 = source[offset + 2];
        _14 = source[offset + 3];
        _21 = source[offset + 4];
        _22 = source[offset + 5];
        _23 = source[offset + 6];
        _24 = source[offset + 7];
        _31 = source[offset + 8];
        _32 = source[offset + 9];
        _33 = source[offset + 10];
        _34 = source[offset + 11];
        _41 = source[offset + 12];
        _42 = source[offset + 13];
        _43 = source[offset + 14];
        _44 = source[offset + 15];
    }
}
