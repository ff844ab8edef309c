package org.d3d4j.d3dx;

import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;

/** The vector functions. Import them statically from {@link D3DX}. */
public abstract sealed class D3DXVectors extends D3DXConstants permits D3DXMatrices {
    D3DXVectors() {}

    /** Degrees as radians. */
    public static float D3DXToRadian(float degree) {
        return degree * (D3DX_PI / 180);
    }

    /** Radians as degrees. */
    public static float D3DXToDegree(float radian) {
        return radian * (180 / D3DX_PI);
    }

    /** The length. */
    public static float D3DXVec2Length(D3DXVECTOR2 pV) {
        return (float) Math.sqrt((double) pV.x * pV.x + (double) pV.y * pV.y);
    }

    /** The square of the length. */
    public static float D3DXVec2LengthSq(D3DXVECTOR2 pV) {
        return D3DXVec2Dot(pV, pV);
    }

    /** The dot product. */
    public static float D3DXVec2Dot(D3DXVECTOR2 pV1, D3DXVECTOR2 pV2) {
        return pV1.x * pV2.x + pV1.y * pV2.y;
    }

    /** The sum. */
    public static D3DXVECTOR2 D3DXVec2Add(D3DXVECTOR2 pOut, D3DXVECTOR2 pV1, D3DXVECTOR2 pV2) {
        return pOut.set(pV1.x + pV2.x, pV1.y + pV2.y);
    }

    /** The first vector less the second. */
    public static D3DXVECTOR2 D3DXVec2Subtract(D3DXVECTOR2 pOut, D3DXVECTOR2 pV1, D3DXVECTOR2 pV2) {
        return pOut.set(pV1.x - pV2.x, pV1.y - pV2.y);
    }

    /** The smaller of each component. */
    public static D3DXVECTOR2 D3DXVec2Minimize(D3DXVECTOR2 pOut, D3DXVECTOR2 pV1, D3DXVECTOR2 pV2) {
        return pOut.set(Math.min(pV1.x, pV2.x), Math.min(pV1.y, pV2.y));
    }

    /** The larger of each component. */
    public static D3DXVECTOR2 D3DXVec2Maximize(D3DXVECTOR2 pOut, D3DXVECTOR2 pV1, D3DXVECTOR2 pV2) {
        return pOut.set(Math.max(pV1.x, pV2.x), Math.max(pV1.y, pV2.y));
    }

    /** The vector times {@code s}. */
    public static D3DXVECTOR2 D3DXVec2Scale(D3DXVECTOR2 pOut, D3DXVECTOR2 pV, float s) {
        return pOut.set(pV.x * s, pV.y * s);
    }

    /** The point {@code s} of the way from the first vector to the second. */
    public static D3DXVECTOR2 D3DXVec2Lerp(D3DXVECTOR2 pOut, D3DXVECTOR2 pV1, D3DXVECTOR2 pV2, float s) {
        return pOut.set(lerp(pV1.x, pV2.x, s), lerp(pV1.y, pV2.y, s));
    }

    /** The vector at length 1; a zero vector stays zero. */
    public static D3DXVECTOR2 D3DXVec2Normalize(D3DXVECTOR2 pOut, D3DXVECTOR2 pV) {
        float length = D3DXVec2Length(pV);
        return pOut.set(over(pV.x, length), over(pV.y, length));
    }

    /** The spline from {@code pV1} to {@code pV2} with those tangents, at {@code s}. */
    public static D3DXVECTOR2 D3DXVec2Hermite(
            D3DXVECTOR2 pOut, D3DXVECTOR2 pV1, D3DXVECTOR2 pT1, D3DXVECTOR2 pV2, D3DXVECTOR2 pT2, float s) {
        return pOut.set(hermite(pV1.x, pT1.x, pV2.x, pT2.x, s), hermite(pV1.y, pT1.y, pV2.y, pT2.y, s));
    }

    /** The spline through four points, at {@code s} between the middle two. */
    public static D3DXVECTOR2 D3DXVec2CatmullRom(
            D3DXVECTOR2 pOut, D3DXVECTOR2 pV0, D3DXVECTOR2 pV1, D3DXVECTOR2 pV2, D3DXVECTOR2 pV3, float s) {
        return pOut.set(catmullRom(pV0.x, pV1.x, pV2.x, pV3.x, s), catmullRom(pV0.y, pV1.y, pV2.y, pV3.y, s));
    }

    /** {@code V1 + f(V2 - V1) + g(V3 - V1)}. */
    public static D3DXVECTOR2 D3DXVec2BaryCentric(
            D3DXVECTOR2 pOut, D3DXVECTOR2 pV1, D3DXVECTOR2 pV2, D3DXVECTOR2 pV3, float f, float g) {
        return pOut.set(barycentric(pV1.x, pV2.x, pV3.x, f, g), barycentric(pV1.y, pV2.y, pV3.y, f, g));
    }

    /** The row vector {@code (x, y, 0, 1)} times the matrix. */
    public static D3DXVECTOR4 D3DXVec2Transform(D3DXVECTOR4 pOut, D3DXVECTOR2 pV, D3DMATRIX pM) {
        return transform(pOut, pV.x, pV.y, 0, 1, pM);
    }

    /** Transforms a point and divides by w. */
    public static D3DXVECTOR2 D3DXVec2TransformCoord(D3DXVECTOR2 pOut, D3DXVECTOR2 pV, D3DMATRIX pM) {
        D3DXVECTOR4 v = D3DXVec2Transform(Scratch.get().vector, pV, pM);
        return pOut.set(v.x / v.w, v.y / v.w);
    }

    /** Transforms a direction: the translation is left out. */
    public static D3DXVECTOR2 D3DXVec2TransformNormal(D3DXVECTOR2 pOut, D3DXVECTOR2 pV, D3DMATRIX pM) {
        D3DXVECTOR4 v = transform(Scratch.get().vector, pV.x, pV.y, 0, 0, pM);
        return pOut.set(v.x, v.y);
    }

    /** The z of the cross product: positive when the second vector is anticlockwise from the first. */
    public static float D3DXVec2CCW(D3DXVECTOR2 pV1, D3DXVECTOR2 pV2) {
        return pV1.x * pV2.y - pV1.y * pV2.x;
    }

    /** The length. */
    public static float D3DXVec3Length(D3DVECTOR pV) {
        return (float) Math.sqrt((double) pV.x * pV.x + (double) pV.y * pV.y + (double) pV.z * pV.z);
    }

    /** The square of the length. */
    public static float D3DXVec3LengthSq(D3DVECTOR pV) {
        return D3DXVec3Dot(pV, pV);
    }

    /** The dot product. */
    public static float D3DXVec3Dot(D3DVECTOR pV1, D3DVECTOR pV2) {
        return pV1.x * pV2.x + pV1.y * pV2.y + pV1.z * pV2.z;
    }

    /** The sum. */
    public static <V extends D3DVECTOR> V D3DXVec3Add(V pOut, D3DVECTOR pV1, D3DVECTOR pV2) {
        return assign(pOut, pV1.x + pV2.x, pV1.y + pV2.y, pV1.z + pV2.z);
    }

    /** The first vector less the second. */
    public static <V extends D3DVECTOR> V D3DXVec3Subtract(V pOut, D3DVECTOR pV1, D3DVECTOR pV2) {
        return assign(pOut, pV1.x - pV2.x, pV1.y - pV2.y, pV1.z - pV2.z);
    }

    /** The smaller of each component. */
    public static <V extends D3DVECTOR> V D3DXVec3Minimize(V pOut, D3DVECTOR pV1, D3DVECTOR pV2) {
        return assign(pOut, Math.min(pV1.x, pV2.x), Math.min(pV1.y, pV2.y), Math.min(pV1.z, pV2.z));
    }

    /** The larger of each component. */
    public static <V extends D3DVECTOR> V D3DXVec3Maximize(V pOut, D3DVECTOR pV1, D3DVECTOR pV2) {
        return assign(pOut, Math.max(pV1.x, pV2.x), Math.max(pV1.y, pV2.y), Math.max(pV1.z, pV2.z));
    }

    /** The vector times {@code s}. */
    public static <V extends D3DVECTOR> V D3DXVec3Scale(V pOut, D3DVECTOR pV, float s) {
        return assign(pOut, pV.x * s, pV.y * s, pV.z * s);
    }

    /** The point {@code s} of the way from the first vector to the second. */
    public static <V extends D3DVECTOR> V D3DXVec3Lerp(V pOut, D3DVECTOR pV1, D3DVECTOR pV2, float s) {
        return assign(pOut, lerp(pV1.x, pV2.x, s), lerp(pV1.y, pV2.y, s), lerp(pV1.z, pV2.z, s));
    }

    /** The vector at length 1; a zero vector stays zero. */
    public static <V extends D3DVECTOR> V D3DXVec3Normalize(V pOut, D3DVECTOR pV) {
        float length = D3DXVec3Length(pV);
        return assign(pOut, over(pV.x, length), over(pV.y, length), over(pV.z, length));
    }

    /** The spline from {@code pV1} to {@code pV2} with those tangents, at {@code s}. */
    public static <V extends D3DVECTOR> V D3DXVec3Hermite(
            V pOut, D3DVECTOR pV1, D3DVECTOR pT1, D3DVECTOR pV2, D3DVECTOR pT2, float s) {
        return assign(
                pOut,
                hermite(pV1.x, pT1.x, pV2.x, pT2.x, s),
                hermite(pV1.y, pT1.y, pV2.y, pT2.y, s),
                hermite(pV1.z, pT1.z, pV2.z, pT2.z, s));
    }

    /** The spline through four points, at {@code s} between the middle two. */
    public static <V extends D3DVECTOR> V D3DXVec3CatmullRom(
            V pOut, D3DVECTOR pV0, D3DVECTOR pV1, D3DVECTOR pV2, D3DVECTOR pV3, float s) {
        return assign(
                pOut,
                catmullRom(pV0.x, pV1.x, pV2.x, pV3.x, s),
                catmullRom(pV0.y, pV1.y, pV2.y, pV3.y, s),
                catmullRom(pV0.z, pV1.z, pV2.z, pV3.z, s));
    }

    /** {@code V1 + f(V2 - V1) + g(V3 - V1)}. */
    public static <V extends D3DVECTOR> V D3DXVec3BaryCentric(
            V pOut, D3DVECTOR pV1, D3DVECTOR pV2, D3DVECTOR pV3, float f, float g) {
        return assign(
                pOut,
                barycentric(pV1.x, pV2.x, pV3.x, f, g),
                barycentric(pV1.y, pV2.y, pV3.y, f, g),
                barycentric(pV1.z, pV2.z, pV3.z, f, g));
    }

    /** The row vector {@code (x, y, z, 1)} times the matrix. */
    public static D3DXVECTOR4 D3DXVec3Transform(D3DXVECTOR4 pOut, D3DVECTOR pV, D3DMATRIX pM) {
        return transform(pOut, pV.x, pV.y, pV.z, 1, pM);
    }

    /** Transforms a point and divides by w. */
    public static <V extends D3DVECTOR> V D3DXVec3TransformCoord(V pOut, D3DVECTOR pV, D3DMATRIX pM) {
        D3DXVECTOR4 v = D3DXVec3Transform(Scratch.get().vector, pV, pM);
        return assign(pOut, v.x / v.w, v.y / v.w, v.z / v.w);
    }

    /** Transforms a direction: the translation is left out. */
    public static <V extends D3DVECTOR> V D3DXVec3TransformNormal(V pOut, D3DVECTOR pV, D3DMATRIX pM) {
        D3DXVECTOR4 v = transform(Scratch.get().vector, pV.x, pV.y, pV.z, 0, pM);
        return assign(pOut, v.x, v.y, v.z);
    }

    /** The cross product. */
    public static <V extends D3DVECTOR> V D3DXVec3Cross(V pOut, D3DVECTOR pV1, D3DVECTOR pV2) {
        return assign(
                pOut, pV1.y * pV2.z - pV1.z * pV2.y, pV1.z * pV2.x - pV1.x * pV2.z, pV1.x * pV2.y - pV1.y * pV2.x);
    }

    /** The length. */
    public static float D3DXVec4Length(D3DXVECTOR4 pV) {
        return (float)
                Math.sqrt((double) pV.x * pV.x + (double) pV.y * pV.y + (double) pV.z * pV.z + (double) pV.w * pV.w);
    }

    /** The square of the length. */
    public static float D3DXVec4LengthSq(D3DXVECTOR4 pV) {
        return D3DXVec4Dot(pV, pV);
    }

    /** The dot product. */
    public static float D3DXVec4Dot(D3DXVECTOR4 pV1, D3DXVECTOR4 pV2) {
        return pV1.x * pV2.x + pV1.y * pV2.y + pV1.z * pV2.z + pV1.w * pV2.w;
    }

    /** The sum. */
    public static D3DXVECTOR4 D3DXVec4Add(D3DXVECTOR4 pOut, D3DXVECTOR4 pV1, D3DXVECTOR4 pV2) {
        return pOut.set(pV1.x + pV2.x, pV1.y + pV2.y, pV1.z + pV2.z, pV1.w + pV2.w);
    }

    /** The first vector less the second. */
    public static D3DXVECTOR4 D3DXVec4Subtract(D3DXVECTOR4 pOut, D3DXVECTOR4 pV1, D3DXVECTOR4 pV2) {
        return pOut.set(pV1.x - pV2.x, pV1.y - pV2.y, pV1.z - pV2.z, pV1.w - pV2.w);
    }

    /** The smaller of each component. */
    public static D3DXVECTOR4 D3DXVec4Minimize(D3DXVECTOR4 pOut, D3DXVECTOR4 pV1, D3DXVECTOR4 pV2) {
        return pOut.set(Math.min(pV1.x, pV2.x), Math.min(pV1.y, pV2.y), Math.min(pV1.z, pV2.z), Math.min(pV1.w, pV2.w));
    }

    /** The larger of each component. */
    public static D3DXVECTOR4 D3DXVec4Maximize(D3DXVECTOR4 pOut, D3DXVECTOR4 pV1, D3DXVECTOR4 pV2) {
        return pOut.set(Math.max(pV1.x, pV2.x), Math.max(pV1.y, pV2.y), Math.max(pV1.z, pV2.z), Math.max(pV1.w, pV2.w));
    }

    /** The vector times {@code s}. */
    public static D3DXVECTOR4 D3DXVec4Scale(D3DXVECTOR4 pOut, D3DXVECTOR4 pV, float s) {
        return pOut.set(pV.x * s, pV.y * s, pV.z * s, pV.w * s);
    }

    /** The point {@code s} of the way from the first vector to the second. */
    public static D3DXVECTOR4 D3DXVec4Lerp(D3DXVECTOR4 pOut, D3DXVECTOR4 pV1, D3DXVECTOR4 pV2, float s) {
        return pOut.set(lerp(pV1.x, pV2.x, s), lerp(pV1.y, pV2.y, s), lerp(pV1.z, pV2.z, s), lerp(pV1.w, pV2.w, s));
    }

    /** The vector at length 1; a zero vector stays zero. */
    public static D3DXVECTOR4 D3DXVec4Normalize(D3DXVECTOR4 pOut, D3DXVECTOR4 pV) {
        float length = D3DXVec4Length(pV);
        return pOut.set(over(pV.x, length), over(pV.y, length), over(pV.z, length), over(pV.w, length));
    }

    /** The spline from {@code pV1} to {@code pV2} with those tangents, at {@code s}. */
    public static D3DXVECTOR4 D3DXVec4Hermite(
            D3DXVECTOR4 pOut, D3DXVECTOR4 pV1, D3DXVECTOR4 pT1, D3DXVECTOR4 pV2, D3DXVECTOR4 pT2, float s) {
        return pOut.set(
                hermite(pV1.x, pT1.x, pV2.x, pT2.x, s),
                hermite(pV1.y, pT1.y, pV2.y, pT2.y, s),
                hermite(pV1.z, pT1.z, pV2.z, pT2.z, s),
                hermite(pV1.w, pT1.w, pV2.w, pT2.w, s));
    }

    /** The spline through four points, at {@code s} between the middle two. */
    public static D3DXVECTOR4 D3DXVec4CatmullRom(
            D3DXVECTOR4 pOut, D3DXVECTOR4 pV0, D3DXVECTOR4 pV1, D3DXVECTOR4 pV2, D3DXVECTOR4 pV3, float s) {
        return pOut.set(
                catmullRom(pV0.x, pV1.x, pV2.x, pV3.x, s),
                catmullRom(pV0.y, pV1.y, pV2.y, pV3.y, s),
                catmullRom(pV0.z, pV1.z, pV2.z, pV3.z, s),
                catmullRom(pV0.w, pV1.w, pV2.w, pV3.w, s));
    }

    /** {@code V1 + f(V2 - V1) + g(V3 - V1)}. */
    public static D3DXVECTOR4 D3DXVec4BaryCentric(
            D3DXVECTOR4 pOut, D3DXVECTOR4 pV1, D3DXVECTOR4 pV2, D3DXVECTOR4 pV3, float f, float g) {
        return pOut.set(
                barycentric(pV1.x, pV2.x, pV3.x, f, g),
                barycentric(pV1.y, pV2.y, pV3.y, f, g),
                barycentric(pV1.z, pV2.z, pV3.z, f, g),
                barycentric(pV1.w, pV2.w, pV3.w, f, g));
    }

    /** The row vector {@code (x, y, z, w)} times the matrix. */
    public static D3DXVECTOR4 D3DXVec4Transform(D3DXVECTOR4 pOut, D3DXVECTOR4 pV, D3DMATRIX pM) {
        return transform(pOut, pV.x, pV.y, pV.z, pV.w, pM);
    }

    static <V extends D3DVECTOR> V assign(V out, float x, float y, float z) {
        out.set(x, y, z);
        return out;
    }

    static D3DXVECTOR4 transform(D3DXVECTOR4 out, float x, float y, float z, float w, D3DMATRIX m) {
        return out.set(
                x * m._11 + y * m._21 + z * m._31 + w * m._41,
                x * m._12 + y * m._22 + z * m._32 + w * m._42,
                x * m._13 + y * m._23 + z * m._33 + w * m._43,
                x * m._14 + y * m._24 + z * m._34 + w * m._44);
    }

    static float over(float value, float length) {
        return length == 0 ? 0 : value / length;
    }

    static float lerp(float from, float to, float s) {
        return from + s * (to - from);
    }

    private static float hermite(float from, float fromTangent, float to, float toTangent, float s) {
        float rest = 1 - s;
        return lerp(from, to, s * s * (3 - 2 * s)) + s * rest * (rest * fromTangent - s * toTangent);
    }

    private static float catmullRom(float before, float from, float to, float after, float s) {
        return hermite(from, (to - before) / 2, to, (after - from) / 2, s);
    }

    private static float barycentric(float a, float b, float c, float f, float g) {
        return a + f * (b - a) + g * (c - a);
    }
}
