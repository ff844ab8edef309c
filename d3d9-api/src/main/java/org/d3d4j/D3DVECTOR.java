package org.d3d4j;

/** A vector of three floats. */
public class D3DVECTOR extends Struct {
    public float x;
    public float y;
    public float z;

    /** Starts with every field at zero. */
    public D3DVECTOR() {}

    /** Takes the fields in their native order. */
    public D3DVECTOR(float x, float y, float z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Sets every field and returns this struct. */
    public final D3DVECTOR set(float x, float y, float z) {
        this.x = x;
        this.y = y;
        this.z = z;
        return this;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public final D3DVECTOR set(D3DVECTOR other) {
        x = other.x;
        y = other.y;
        z = other.z;
        return this;
    }
}
