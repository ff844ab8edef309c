package org.d3d4j.d3dx;

import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.d3d8.D3DVIEWPORT8;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.jspecify.annotations.Nullable;

/** View and projection matrices; depth runs from 0 to 1. Import them statically from {@link D3DX}. */
public abstract sealed class D3DXCameras extends D3DXMatrices permits D3DXQuaternions {
    private static final int LEFT_HANDED = 1;
    private static final int RIGHT_HANDED = -1;

    D3DXCameras() {}

    /** A left-handed view. */
    public static <M extends D3DMATRIX> M D3DXMatrixLookAtLH(M pOut, D3DVECTOR pEye, D3DVECTOR pAt, D3DVECTOR pUp) {
        return lookAt(pOut, pEye, pAt, pUp, LEFT_HANDED);
    }

    /** A left-handed perspective from the vertical field of view, in radians. */
    public static <M extends D3DMATRIX> M D3DXMatrixPerspectiveFovLH(
            M pOut, float fovy, float Aspect, float zn, float zf) {
        return perspectiveFov(pOut, fovy, Aspect, zn, zf, LEFT_HANDED);
    }

    /** A left-handed perspective from the size of the near plane. */
    public static <M extends D3DMATRIX> M D3DXMatrixPerspectiveLH(M pOut, float w, float h, float zn, float zf) {
        return perspective(pOut, -w / 2, w / 2, -h / 2, h / 2, zn, zf, LEFT_HANDED);
    }

    /** A left-handed perspective from the edges of the near plane. */
    public static <M extends D3DMATRIX> M D3DXMatrixPerspectiveOffCenterLH(
            M pOut, float l, float r, float b, float t, float zn, float zf) {
        return perspective(pOut, l, r, b, t, zn, zf, LEFT_HANDED);
    }

    /** A left-handed parallel projection from the size of the view. */
    public static <M extends D3DMATRIX> M D3DXMatrixOrthoLH(M pOut, float w, float h, float zn, float zf) {
        return ortho(pOut, -w / 2, w / 2, -h / 2, h / 2, zn, zf, LEFT_HANDED);
    }

    /** A left-handed parallel projection from the edges of the view. */
    public static <M extends D3DMATRIX> M D3DXMatrixOrthoOffCenterLH(
            M pOut, float l, float r, float b, float t, float zn, float zf) {
        return ortho(pOut, l, r, b, t, zn, zf, LEFT_HANDED);
    }

    /** A right-handed view. */
    public static <M extends D3DMATRIX> M D3DXMatrixLookAtRH(M pOut, D3DVECTOR pEye, D3DVECTOR pAt, D3DVECTOR pUp) {
        return lookAt(pOut, pEye, pAt, pUp, RIGHT_HANDED);
    }

    /** A right-handed perspective from the vertical field of view, in radians. */
    public static <M extends D3DMATRIX> M D3DXMatrixPerspectiveFovRH(
            M pOut, float fovy, float Aspect, float zn, float zf) {
        return perspectiveFov(pOut, fovy, Aspect, zn, zf, RIGHT_HANDED);
    }

    /** A right-handed perspective from the size of the near plane. */
    public static <M extends D3DMATRIX> M D3DXMatrixPerspectiveRH(M pOut, float w, float h, float zn, float zf) {
        return perspective(pOut, -w / 2, w / 2, -h / 2, h / 2, zn, zf, RIGHT_HANDED);
    }

    /** A right-handed perspective from the edges of the near plane. */
    public static <M extends D3DMATRIX> M D3DXMatrixPerspectiveOffCenterRH(
            M pOut, float l, float r, float b, float t, float zn, float zf) {
        return perspective(pOut, l, r, b, t, zn, zf, RIGHT_HANDED);
    }

    /** A right-handed parallel projection from the size of the view. */
    public static <M extends D3DMATRIX> M D3DXMatrixOrthoRH(M pOut, float w, float h, float zn, float zf) {
        return ortho(pOut, -w / 2, w / 2, -h / 2, h / 2, zn, zf, RIGHT_HANDED);
    }

    /** A right-handed parallel projection from the edges of the view. */
    public static <M extends D3DMATRIX> M D3DXMatrixOrthoOffCenterRH(
            M pOut, float l, float r, float b, float t, float zn, float zf) {
        return ortho(pOut, l, r, b, t, zn, zf, RIGHT_HANDED);
    }

    /** From object space to the screen. A null matrix is the identity. */
    public static <V extends D3DVECTOR> V D3DXVec3Project(
            V pOut,
            D3DVECTOR pV,
            D3DVIEWPORT9 pViewport,
            @Nullable D3DMATRIX pProjection,
            @Nullable D3DMATRIX pView,
            @Nullable D3DMATRIX pWorld) {
        return project(pOut, pV, viewport(pViewport), pProjection, pView, pWorld);
    }

    /** From object space to the screen. A null matrix is the identity. */
    public static <V extends D3DVECTOR> V D3DXVec3Project(
            V pOut,
            D3DVECTOR pV,
            D3DVIEWPORT8 pViewport,
            @Nullable D3DMATRIX pProjection,
            @Nullable D3DMATRIX pView,
            @Nullable D3DMATRIX pWorld) {
        return project(pOut, pV, viewport(pViewport), pProjection, pView, pWorld);
    }

    /** From the screen to object space. A null matrix is the identity. */
    public static <V extends D3DVECTOR> V D3DXVec3Unproject(
            V pOut,
            D3DVECTOR pV,
            D3DVIEWPORT9 pViewport,
            @Nullable D3DMATRIX pProjection,
            @Nullable D3DMATRIX pView,
            @Nullable D3DMATRIX pWorld) {
        return unproject(pOut, pV, viewport(pViewport), pProjection, pView, pWorld);
    }

    /** From the screen to object space. A null matrix is the identity. */
    public static <V extends D3DVECTOR> V D3DXVec3Unproject(
            V pOut,
            D3DVECTOR pV,
            D3DVIEWPORT8 pViewport,
            @Nullable D3DMATRIX pProjection,
            @Nullable D3DMATRIX pView,
            @Nullable D3DMATRIX pWorld) {
        return unproject(pOut, pV, viewport(pViewport), pProjection, pView, pWorld);
    }

    private static D3DMATRIX viewport(D3DVIEWPORT9 v) {
        return viewport(v.X, v.Y, v.Width, v.Height, v.MinZ, v.MaxZ);
    }

    private static D3DMATRIX viewport(D3DVIEWPORT8 v) {
        return viewport(v.X, v.Y, v.Width, v.Height, v.MinZ, v.MaxZ);
    }

    private static D3DMATRIX viewport(int x, int y, int width, int height, float minZ, float maxZ) {
        D3DMATRIX m = D3DXMatrixScaling(Scratch.get().product, width / 2f, -height / 2f, maxZ - minZ);
        row4(m, x + width / 2f, y + height / 2f, minZ, 1);
        return m;
    }

    private static <V extends D3DVECTOR> V project(
            V out,
            D3DVECTOR point,
            D3DMATRIX toScreen,
            @Nullable D3DMATRIX projection,
            @Nullable D3DMATRIX view,
            @Nullable D3DMATRIX world) {
        return D3DXVec3TransformCoord(out, point, after(world, after(view, after(projection, toScreen))));
    }

    private static <V extends D3DVECTOR> V unproject(
            V out,
            D3DVECTOR point,
            D3DMATRIX viewport,
            @Nullable D3DMATRIX projection,
            @Nullable D3DMATRIX view,
            @Nullable D3DMATRIX world) {
        // The viewport is undone apart, as its depth range may be empty and its scale would cost precision.
        assign(
                out,
                (point.x - viewport._41) / viewport._11,
                (point.y - viewport._42) / viewport._22,
                over(point.z - viewport._43, viewport._33));
        D3DMATRIX toClip = after(world, after(view, after(projection, D3DXMatrixIdentity(Scratch.get().product))));
        D3DXMatrixInverse(toClip, null, toClip);
        return D3DXVec3TransformCoord(out, out, toClip);
    }

    private static D3DMATRIX after(@Nullable D3DMATRIX first, D3DMATRIX rest) {
        return first == null ? rest : D3DXMatrixMultiply(rest, first, rest);
    }

    private static <M extends D3DMATRIX> M lookAt(M pOut, D3DVECTOR eye, D3DVECTOR at, D3DVECTOR up, int hand) {
        Scratch scratch = Scratch.get();
        D3DVECTOR z = D3DXVec3Subtract(scratch.zAxis, at, eye);
        D3DXVec3Normalize(z, D3DXVec3Scale(z, z, hand));
        D3DVECTOR x = D3DXVec3Normalize(scratch.xAxis, D3DXVec3Cross(scratch.xAxis, up, z));
        D3DVECTOR y = D3DXVec3Cross(scratch.yAxis, z, x);
        row1(pOut, x.x, y.x, z.x, 0);
        row2(pOut, x.y, y.y, z.y, 0);
        row3(pOut, x.z, y.z, z.z, 0);
        row4(pOut, -D3DXVec3Dot(x, eye), -D3DXVec3Dot(y, eye), -D3DXVec3Dot(z, eye), 1);
        return pOut;
    }

    private static <M extends D3DMATRIX> M perspectiveFov(
            M pOut, float fovy, float aspect, float zn, float zf, int hand) {
        float scale = (float) (1 / Math.tan(fovy / 2));
        perspective(pOut, -1, 1, -1, 1, zn, zf, hand);
        pOut._11 = scale / aspect;
        pOut._22 = scale;
        return pOut;
    }

    private static <M extends D3DMATRIX> M perspective(
            M pOut, float l, float r, float b, float t, float zn, float zf, int hand) {
        row1(pOut, 2 * zn / (r - l), 0, 0, 0);
        row2(pOut, 0, 2 * zn / (t - b), 0, 0);
        row3(pOut, -hand * (l + r) / (r - l), -hand * (t + b) / (t - b), hand * zf / (zf - zn), hand);
        row4(pOut, 0, 0, zn * zf / (zn - zf), 0);
        return pOut;
    }

    private static <M extends D3DMATRIX> M ortho(
            M pOut, float l, float r, float b, float t, float zn, float zf, int hand) {
        D3DXMatrixScaling(pOut, 2 / (r - l), 2 / (t - b), hand / (zf - zn));
        row4(pOut, (l + r) / (l - r), (t + b) / (b - t), zn / (zn - zf), 1);
        return pOut;
    }
}
