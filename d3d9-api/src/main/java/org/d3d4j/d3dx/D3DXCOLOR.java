package org.d3d4j.d3dx;

import org.d3d4j.D3DCOLORVALUE;

/** A {@link D3DCOLORVALUE} that converts to and from {@code 0xAARRGGBB}. */
public final class D3DXCOLOR extends D3DCOLORVALUE {
    /** Starts with every field at zero. */
    public D3DXCOLOR() {}

    /** Takes the fields in their native order. */
    public D3DXCOLOR(float r, float g, float b, float a) {
        super(r, g, b, a);
    }

    /** Copies another colour. */
    public D3DXCOLOR(D3DCOLORVALUE other) {
        super(other.r, other.g, other.b, other.a);
    }

    /** Unpacks a {@code D3DCOLOR}. */
    public D3DXCOLOR(int argb) {
        super((argb >> 16 & 0xff) / 255f, (argb >> 8 & 0xff) / 255f, (argb & 0xff) / 255f, (argb >>> 24) / 255f);
    }

    /** C++'s cast to {@code DWORD}: the nearest {@code D3DCOLOR}. */
    public int toARGB() {
        return pack(r, g, b, a);
    }

    static int pack(float r, float g, float b, float a) {
        return toByte(a) << 24 | toByte(r) << 16 | toByte(g) << 8 | toByte(b);
    }

    private static int toByte(float value) {
        return Math.max(0, Math.min(255, Math.round(value * 255)));
    }
}
