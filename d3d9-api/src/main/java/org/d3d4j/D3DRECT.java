package org.d3d4j;

/** A rectangle for {@code Clear}; {@code x2} and {@code y2} are exclusive. */
public final class D3DRECT extends Struct {
    public int x1;
    public int y1;
    public int x2;
    public int y2;

    /** Starts with every field at zero. */
    public D3DRECT() {}

    /** Takes the fields in their native order. */
    public D3DRECT(int x1, int y1, int x2, int y2) {
        this.x1 = x1;
        this.y1 = y1;
        this.x2 = x2;
        this.y2 = y2;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DRECT set(D3DRECT other) {
        x1 = other.x1;
        y1 = other.y1;
        x2 = other.x2;
        y2 = other.y2;
        return this;
    }
}
