package org.d3d4j.d3dx;

import org.d3d4j.Struct;

/** A quaternion; {@code w} is the real part. */
public final class D3DXQUATERNION extends Struct {
    public float x;
    public float y;
    public float z;
    public float w;

    /** Starts with every field at zero. */
    public D3DXQUATERNION() {}

    /** Takes the fields in their native order. */
    public D3DXQUATERNION(float x, float y, float z, float w) {
        set(x, y, z, w);
    }

    /** Sets every field and returns this struct. */
    public D3DXQUATERNION set(float x, float y, float z, float w) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.w = w;
        return this;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DXQUATERNION set(D3DXQUATERNION other) {
        return set(other.x, other.y, other.z, other.w);
    }
}
