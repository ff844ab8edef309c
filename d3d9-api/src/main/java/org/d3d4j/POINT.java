package org.d3d4j;

/** A pixel position. */
public final class POINT extends Struct {
    public int x;
    public int y;

    /** Starts with every field at zero. */
    public POINT() {}

    /** Takes the fields in their native order. */
    public POINT(int x, int y) {
        this.x = x;
        this.y = y;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public POINT set(POINT other) {
        x = other.x;
        y = other.y;
        return this;
    }
}
