package org.d3d4j;

/** A gamma ramp of 256 entries a channel, each from 0 to 65535. */
public final class D3DGAMMARAMP extends Struct {
    public final int[] red = new int[256];
    public final int[] green = new int[256];
    public final int[] blue = new int[256];

    /** Starts with every field at zero. */
    public D3DGAMMARAMP() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DGAMMARAMP set(D3DGAMMARAMP other) {
        System.arraycopy(other.red, 0, red, 0, red.length);
        System.arraycopy(other.green, 0, green, 0, green.length);
        System.arraycopy(other.blue, 0, blue, 0, blue.length);
        return this;
    }
}
