package org.d3d4j.d3dx;

import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.jspecify.annotations.Nullable;

/** Draws textured rectangles in batches; by default in screen space, one texel to a pixel. An {@code int} result is an HRESULT. */
public interface ID3DXSprite extends IUnknown {
    /** The device, with a new reference. */
    IDirect3DDevice9 GetDevice();

    /** The transform that sprites go through. */
    D3DXMATRIX GetTransform();

    /** Sets the transform for the sprites that follow. */
    int SetTransform(D3DMATRIX pTransform);

    /** Gives the left-handed world and view that billboards and depth sorting use. Null is the identity. */
    int SetWorldViewLH(@Nullable D3DMATRIX pWorld, @Nullable D3DMATRIX pView);

    /** As {@link #SetWorldViewLH}, for a right-handed view. */
    int SetWorldViewRH(@Nullable D3DMATRIX pWorld, @Nullable D3DMATRIX pView);

    /** Saves the device's state and sets the sprites' own, as the {@code D3DXSPRITE_} flags say. */
    int Begin(int Flags);

    /** Queues a part of a texture, or all of it, with its texel {@code pCenter} at {@code pPosition}, times {@code Color}. */
    int Draw(
            IDirect3DTexture9 pTexture,
            @Nullable RECT pSrcRect,
            @Nullable D3DVECTOR pCenter,
            @Nullable D3DVECTOR pPosition,
            int Color);

    /** Draws what is queued. */
    int Flush();

    /** Draws what is queued and puts the device's state back. */
    int End();

    /** Call before {@code Reset}: it releases the saved state. */
    int OnLostDevice();

    /** Call after {@code Reset}. */
    int OnResetDevice();
}
