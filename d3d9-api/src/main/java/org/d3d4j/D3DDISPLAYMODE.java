package org.d3d4j;

/** A display mode. */
public final class D3DDISPLAYMODE extends Struct {
    public int Width;
    public int Height;
    public int RefreshRate;
    public int Format;

    /** Starts with every field at zero. */
    public D3DDISPLAYMODE() {}

    /** Takes the fields in their native order. */
    public D3DDISPLAYMODE(int Width, int Height, int RefreshRate, int Format) {
        this.Width = Width;
        this.Height = Height;
        this.RefreshRate = RefreshRate;
        this.Format = Format;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DDISPLAYMODE set(D3DDISPLAYMODE other) {
        Width = other.Width;
        Height = other.Height;
        RefreshRate = other.RefreshRate;
        Format = other.Format;
        return this;
    }
}
