package org.d3d4j;

/** A box of texels; the right, bottom and back faces are exclusive. */
public final class D3DBOX extends Struct {
    public int Left;
    public int Top;
    public int Right;
    public int Bottom;
    public int Front;
    public int Back;

    /** Starts with every field at zero. */
    public D3DBOX() {}

    /** Takes the fields in their native order. */
    public D3DBOX(int Left, int Top, int Right, int Bottom, int Front, int Back) {
        this.Left = Left;
        this.Top = Top;
        this.Right = Right;
        this.Bottom = Bottom;
        this.Front = Front;
        this.Back = Back;
    }

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DBOX set(D3DBOX other) {
        Left = other.Left;
        Top = other.Top;
        Right = other.Right;
        Bottom = other.Bottom;
        Front = other.Front;
        Back = other.Back;
        return this;
    }
}
