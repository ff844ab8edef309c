package org.d3d4j;

/** A palette colour, each field from 0 to 255; {@code peFlags} is its alpha. */
public final class PALETTEENTRY extends Struct {
    public int peRed;
    public int peGreen;
    public int peBlue;
    public int peFlags;

    /** Starts with every field at zero. */
    public PALETTEENTRY() {}

    /** Takes the fields in their native order. */
    public PALETTEENTRY(int peRed, int peGreen, int peBlue, int peFlags) {
        this.peRed = peRed;
        this.peGreen = peGreen;
        this.peBlue = peBlue;
        this.peFlags = peFlags;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public PALETTEENTRY set(PALETTEENTRY other) {
        peRed = other.peRed;
        peGreen = other.peGreen;
        peBlue = other.peBlue;
        peFlags = other.peFlags;
        return this;
    }
}
