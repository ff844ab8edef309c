package org.d3d4j.d3dx;

import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;
import org.jspecify.annotations.Nullable;

/** The plane functions. Import them statically from {@link D3DX}. */
public abstract sealed class D3DXPlanes extends D3DXQuaternions permits D3DXColors {
    D3DXPlanes() {}

    /** {@code ax + by + cz + dw}. */
    public static float D3DXPlaneDot(D3DXPLANE pP, D3DXVECTOR4 pV) {
        return pP.a * pV.x + pP.b * pV.y + pP.c * pV.z + pP.d * pV.w;
    }

    /** {@code ax + by + cz + d}: the signed distance of a point from a normalised plane. */
    public static float D3DXPlaneDotCoord(D3DXPLANE pP, D3DVECTOR pV) {
        return D3DXPlaneDotNormal(pP, pV) + pP.d;
    }

    /** {@code ax + by + cz}. */
    public static float D3DXPlaneDotNormal(D3DXPLANE pP, D3DVECTOR pV) {
        return pP.a * pV.x + pP.b * pV.y + pP.c * pV.z;
    }

    /** Where the line through two points meets the plane, or null if they are parallel. */
    public static <V extends D3DVECTOR> @Nullable V D3DXPlaneIntersectLine(
            V pOut, D3DXPLANE pP, D3DVECTOR pV1, D3DVECTOR pV2) {
        float approach = D3DXPlaneDotNormal(pP, D3DXVec3Subtract(Scratch.get().xAxis, pV1, pV2));
        return approach == 0 ? null : D3DXVec3Lerp(pOut, pV1, pV2, D3DXPlaneDotCoord(pP, pV1) / approach);
    }

    /** Every coefficient times {@code s}. */
    public static D3DXPLANE D3DXPlaneScale(D3DXPLANE pOut, D3DXPLANE pP, float s) {
        return pOut.set(pP.a * s, pP.b * s, pP.c * s, pP.d * s);
    }

    /** The same plane with a normal of length 1. */
    public static D3DXPLANE D3DXPlaneNormalize(D3DXPLANE pOut, D3DXPLANE pP) {
        return D3DXPlaneScale(pOut, pP, over(1, (float) Math.sqrt(pP.a * pP.a + pP.b * pP.b + pP.c * pP.c)));
    }

    /** The plane through a point with that normal. */
    public static D3DXPLANE D3DXPlaneFromPointNormal(D3DXPLANE pOut, D3DVECTOR pPoint, D3DVECTOR pNormal) {
        return pOut.set(pNormal.x, pNormal.y, pNormal.z, -D3DXVec3Dot(pPoint, pNormal));
    }

    /** The normalised plane through three points. */
    public static D3DXPLANE D3DXPlaneFromPoints(D3DXPLANE pOut, D3DVECTOR pV1, D3DVECTOR pV2, D3DVECTOR pV3) {
        Scratch scratch = Scratch.get();
        D3DVECTOR normal = D3DXVec3Cross(
                scratch.zAxis, D3DXVec3Subtract(scratch.xAxis, pV2, pV1), D3DXVec3Subtract(scratch.yAxis, pV3, pV1));
        return D3DXPlaneFromPointNormal(pOut, pV1, D3DXVec3Normalize(normal, normal));
    }

    /** Transforms a plane; {@code pM} is the inverse transpose of the transform for points. */
    public static D3DXPLANE D3DXPlaneTransform(D3DXPLANE pOut, D3DXPLANE pP, D3DMATRIX pM) {
        D3DXVECTOR4 v = transform(Scratch.get().vector, pP.a, pP.b, pP.c, pP.d, pM);
        return pOut.set(v.x, v.y, v.z, v.w);
    }

    /** Mirrors in a plane. */
    public static <M extends D3DMATRIX> M D3DXMatrixReflect(M pOut, D3DXPLANE pPlane) {
        D3DXPLANE p = D3DXPlaneNormalize(Scratch.get().plane, pPlane);
        return alongRays(pOut, 1, p, 2 * p.a, 2 * p.b, 2 * p.c, 0);
    }

    /** Flattens onto a plane, as seen from a light: a point if the light's w is 1, a direction if it is 0. */
    public static <M extends D3DMATRIX> M D3DXMatrixShadow(M pOut, D3DXVECTOR4 pLight, D3DXPLANE pPlane) {
        D3DXPLANE p = D3DXPlaneNormalize(Scratch.get().plane, pPlane);
        return alongRays(pOut, D3DXPlaneDot(p, pLight), p, pLight.x, pLight.y, pLight.z, pLight.w);
    }

    /** {@code k} times the identity, less the outer product of the plane and a vector. */
    private static <M extends D3DMATRIX> M alongRays(M pOut, float k, D3DXPLANE p, float x, float y, float z, float w) {
        row1(pOut, k - p.a * x, -p.a * y, -p.a * z, -p.a * w);
        row2(pOut, -p.b * x, k - p.b * y, -p.b * z, -p.b * w);
        row3(pOut, -p.c * x, -p.c * y, k - p.c * z, -p.c * w);
        row4(pOut, -p.d * x, -p.d * y, -p.d * z, k - p.d * w);
        return pOut;
    }
}
