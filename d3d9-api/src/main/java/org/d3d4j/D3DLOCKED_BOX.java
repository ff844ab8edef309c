package org.d3d4j;

import java.nio.ByteBuffer;

/** Locked volume memory. {@code pBits} is little-endian and starts at the locked box. */
public final class D3DLOCKED_BOX extends Struct {
    public int RowPitch;
    public int SlicePitch;
    public ByteBuffer pBits = ByteBuffer.allocate(0);

    /** Starts with every field at zero. */
    public D3DLOCKED_BOX() {}

    /** Takes the fields in their native order. */
    public D3DLOCKED_BOX(int RowPitch, int SlicePitch, ByteBuffer pBits) {
        this.RowPitch = RowPitch;
        this.SlicePitch = SlicePitch;
        this.pBits = pBits;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DLOCKED_BOX set(D3DLOCKED_BOX other) {
        RowPitch = other.RowPitch;
        SlicePitch = other.SlicePitch;
        pBits = other.pBits;
        return this;
    }
}
