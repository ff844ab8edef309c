package org.d3d4j.d3dx;

import org.d3d4j.D3DCOLORVALUE;

/** The colour functions, none of which clamps. Import them statically from {@link D3DX}. */
public abstract sealed class D3DXColors extends D3DXPlanes permits D3DXTextures {
    D3DXColors() {}

    /** One minus the colour; alpha is kept. */
    public static <C extends D3DCOLORVALUE> C D3DXColorNegative(C pOut, D3DCOLORVALUE pC) {
        pOut.set(1 - pC.r, 1 - pC.g, 1 - pC.b, pC.a);
        return pOut;
    }

    /** The sum. */
    public static <C extends D3DCOLORVALUE> C D3DXColorAdd(C pOut, D3DCOLORVALUE pC1, D3DCOLORVALUE pC2) {
        pOut.set(pC1.r + pC2.r, pC1.g + pC2.g, pC1.b + pC2.b, pC1.a + pC2.a);
        return pOut;
    }

    /** The first colour less the second. */
    public static <C extends D3DCOLORVALUE> C D3DXColorSubtract(C pOut, D3DCOLORVALUE pC1, D3DCOLORVALUE pC2) {
        pOut.set(pC1.r - pC2.r, pC1.g - pC2.g, pC1.b - pC2.b, pC1.a - pC2.a);
        return pOut;
    }

    /** Every channel times {@code s}. */
    public static <C extends D3DCOLORVALUE> C D3DXColorScale(C pOut, D3DCOLORVALUE pC, float s) {
        pOut.set(pC.r * s, pC.g * s, pC.b * s, pC.a * s);
        return pOut;
    }

    /** The product of each channel. */
    public static <C extends D3DCOLORVALUE> C D3DXColorModulate(C pOut, D3DCOLORVALUE pC1, D3DCOLORVALUE pC2) {
        pOut.set(pC1.r * pC2.r, pC1.g * pC2.g, pC1.b * pC2.b, pC1.a * pC2.a);
        return pOut;
    }

    /** The colour {@code s} of the way from the first to the second. */
    public static <C extends D3DCOLORVALUE> C D3DXColorLerp(C pOut, D3DCOLORVALUE pC1, D3DCOLORVALUE pC2, float s) {
        pOut.set(lerp(pC1.r, pC2.r, s), lerp(pC1.g, pC2.g, s), lerp(pC1.b, pC2.b, s), lerp(pC1.a, pC2.a, s));
        return pOut;
    }

    /** From grey at 0 to the colour at 1, and beyond; alpha is kept. */
    public static <C extends D3DCOLORVALUE> C D3DXColorAdjustSaturation(C pOut, D3DCOLORVALUE pC, float s) {
        float grey = 0.2125f * pC.r + 0.7154f * pC.g + 0.0721f * pC.b;
        pOut.set(lerp(grey, pC.r, s), lerp(grey, pC.g, s), lerp(grey, pC.b, s), pC.a);
        return pOut;
    }

    /** From mid grey at 0 to the colour at 1, and beyond; alpha is kept. */
    public static <C extends D3DCOLORVALUE> C D3DXColorAdjustContrast(C pOut, D3DCOLORVALUE pC, float c) {
        pOut.set(lerp(0.5f, pC.r, c), lerp(0.5f, pC.g, c), lerp(0.5f, pC.b, c), pC.a);
        return pOut;
    }
}
