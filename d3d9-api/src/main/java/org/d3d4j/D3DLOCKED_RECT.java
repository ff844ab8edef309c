package org.d3d4j;

import java.nio.ByteBuffer;

/** Locked surface memory. {@code pBits} is little-endian and starts at the locked rectangle. */
public final class D3DLOCKED_RECT extends Struct {
    public int Pitch;
    public ByteBuffer pBits = ByteBuffer.allocate(0);

    /** Starts with every field at zero. */
    public D3DLOCKED_RECT() {}

    /** Takes the fields in their native order. */
    public D3DLOCKED_RECT(int Pitch, ByteBuffer pBits) {
        this.Pitch = Pitch;
        this.pBits = pBits;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DLOCKED_RECT set(D3DLOCKED_RECT other) {
        Pitch = other.Pitch;
        pBits = other.pBits;
        return this;
    }
}
