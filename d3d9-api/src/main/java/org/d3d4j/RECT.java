package org.d3d4j;

/** A rectangle; {@code right} and {@code bottom} are exclusive. */
public final class RECT extends Struct {
    public int left;
    public int top;
    public int right;
    public int bottom;

    /** Starts with every field at zero. */
    public RECT() {}

    /** Takes the fields in their native order. */
    public RECT(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
    }

    /** Sets every field and returns this struct. */
    public RECT set(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
        return this;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public RECT set(RECT other) {
        left = other.left;
        top = other.top;
        right = other.right;
        bottom = other.bottom;
        return this;
    }
}
