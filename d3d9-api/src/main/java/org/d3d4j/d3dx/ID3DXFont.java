package org.d3d4j.d3dx;

import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.jspecify.annotations.Nullable;

/** Draws text in the built-in monospaced font. A character outside ASCII is drawn as a box. */
public interface ID3DXFont extends IUnknown {
    /** The device, with a new reference. */
    IDirect3DDevice9 GetDevice();

    /**
     * Draws text in a rectangle, or with {@code DT_CALCRECT} sets the rectangle to the one that it would fill.
     *
     * @param pSprite a sprite object between its {@code Begin} and {@code End}, or null to draw at once
     * @param Count how many characters, or -1 for all
     * @param pRect null for the top left corner, with no clipping
     * @param Format {@code DT_} flags
     * @return the distance from the top of the rectangle to the bottom of the text, or 0 on failure
     */
    int DrawText(@Nullable ID3DXSprite pSprite, String pString, int Count, @Nullable RECT pRect, int Format, int Color);

    /** Call before {@code Reset}. Returns an HRESULT. */
    int OnLostDevice();

    /** Call after {@code Reset}. Returns an HRESULT. */
    int OnResetDevice();
}
