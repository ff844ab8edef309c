package org.d3d4j.d3dx;

import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.d3d9.D3D9;
import org.jspecify.annotations.Nullable;

/** The matrix functions. Import them statically from {@link D3DX}. */
public abstract sealed class D3DXMatrices extends D3DXVectors permits D3DXCameras {
    D3DXMatrices() {}

    /** The identity. */
    public static <M extends D3DMATRIX> M D3DXMatrixIdentity(M pOut) {
        return D3DXMatrixScaling(pOut, 1, 1, 1);
    }

    /** Whether the matrix is exactly the identity. */
    public static boolean D3DXMatrixIsIdentity(D3DMATRIX pM) {
        return isRow(pM._11, pM._12, pM._13, pM._14, 1)
                && isRow(pM._21, pM._22, pM._23, pM._24, 2)
                && isRow(pM._31, pM._32, pM._33, pM._34, 3)
                && isRow(pM._41, pM._42, pM._43, pM._44, 4);
    }

    private static boolean isRow(float x, float y, float z, float w, int row) {
        return x == (row == 1 ? 1 : 0) && y == (row == 2 ? 1 : 0) && z == (row == 3 ? 1 : 0) && w == (row == 4 ? 1 : 0);
    }

    /** Rows as columns. */
    public static <M extends D3DMATRIX> M D3DXMatrixTranspose(M pOut, D3DMATRIX pM) {
        D3DMATRIX m = Scratch.get().factor.set(pM);
        row1(pOut, m._11, m._21, m._31, m._41);
        row2(pOut, m._12, m._22, m._32, m._42);
        row3(pOut, m._13, m._23, m._33, m._43);
        row4(pOut, m._14, m._24, m._34, m._44);
        return pOut;
    }

    /** The first transform, then the second. */
    public static <M extends D3DMATRIX> M D3DXMatrixMultiply(M pOut, D3DMATRIX pM1, D3DMATRIX pM2) {
        Scratch scratch = Scratch.get();
        D3DMATRIX second = scratch.factor.set(pM2);
        D3DXVECTOR4 v = scratch.vector;
        transform(v, pM1._11, pM1._12, pM1._13, pM1._14, second);
        row1(pOut, v.x, v.y, v.z, v.w);
        transform(v, pM1._21, pM1._22, pM1._23, pM1._24, second);
        row2(pOut, v.x, v.y, v.z, v.w);
        transform(v, pM1._31, pM1._32, pM1._33, pM1._34, second);
        row3(pOut, v.x, v.y, v.z, v.w);
        transform(v, pM1._41, pM1._42, pM1._43, pM1._44, second);
        row4(pOut, v.x, v.y, v.z, v.w);
        return pOut;
    }

    /** The transposed product, as a vertex shader takes it. */
    public static <M extends D3DMATRIX> M D3DXMatrixMultiplyTranspose(M pOut, D3DMATRIX pM1, D3DMATRIX pM2) {
        return D3DXMatrixTranspose(pOut, D3DXMatrixMultiply(pOut, pM1, pM2));
    }

    /** The determinant. */
    public static float D3DXMatrixDeterminant(D3DMATRIX pM) {
        return (float) determinant(Scratch.get().elements(pM));
    }

    /** The inverse; or null, with {@code pOut} untouched, if there is none. {@code pDeterminant[0]} gets the determinant. */
    public static <M extends D3DMATRIX> @Nullable M D3DXMatrixInverse(
            M pOut, float @Nullable [] pDeterminant, D3DMATRIX pM) {
        Scratch scratch = Scratch.get();
        float[] elements = scratch.elements(pM);
        double determinant = determinant(elements);
        if (determinant == 0 || !Double.isFinite(determinant)) {
            return null;
        }
        if (pDeterminant != null) {
            pDeterminant[0] = (float) determinant;
        }
        for (int i = 0; i < 16; i++) {
            scratch.inverse[i] = (float) (cofactor(elements, i % 4, i / 4) / determinant);
        }
        pOut.set(scratch.inverse, 0);
        return pOut;
    }

    private static double determinant(float[] m) {
        double sum = 0;
        for (int column = 0; column < 4; column++) {
            sum += m[column] * cofactor(m, 0, column);
        }
        return sum;
    }

    /** The other rows and columns are taken cyclically, which keeps the sign of a 3x3 determinant. */
    private static double cofactor(float[] m, int row, int column) {
        int top = (row + 1) % 4 * 4;
        int middle = (row + 2) % 4 * 4;
        int bottom = (row + 3) % 4 * 4;
        double minor = 0;
        for (int i = 0; i < 3; i++) {
            int a = (column + 1 + i) % 4;
            int b = (column + 1 + (i + 1) % 3) % 4;
            int c = (column + 1 + (i + 2) % 3) % 4;
            minor += m[top + a] * ((double) m[middle + b] * m[bottom + c] - (double) m[middle + c] * m[bottom + b]);
        }
        return (row + column) % 2 == 0 ? minor : -minor;
    }

    /** Scales along the axes. */
    public static <M extends D3DMATRIX> M D3DXMatrixScaling(M pOut, float sx, float sy, float sz) {
        row1(pOut, sx, 0, 0, 0);
        row2(pOut, 0, sy, 0, 0);
        row3(pOut, 0, 0, sz, 0);
        row4(pOut, 0, 0, 0, 1);
        return pOut;
    }

    /** Moves. */
    public static <M extends D3DMATRIX> M D3DXMatrixTranslation(M pOut, float x, float y, float z) {
        row4(D3DXMatrixIdentity(pOut), x, y, z, 1);
        return pOut;
    }

    /** Turns y towards z, in radians. */
    public static <M extends D3DMATRIX> M D3DXMatrixRotationX(M pOut, float Angle) {
        float sin = (float) Math.sin(Angle);
        float cos = (float) Math.cos(Angle);
        D3DXMatrixIdentity(pOut);
        row2(pOut, 0, cos, sin, 0);
        row3(pOut, 0, -sin, cos, 0);
        return pOut;
    }

    /** Turns z towards x, in radians. */
    public static <M extends D3DMATRIX> M D3DXMatrixRotationY(M pOut, float Angle) {
        float sin = (float) Math.sin(Angle);
        float cos = (float) Math.cos(Angle);
        D3DXMatrixIdentity(pOut);
        row1(pOut, cos, 0, -sin, 0);
        row3(pOut, sin, 0, cos, 0);
        return pOut;
    }

    /** Turns x towards y, in radians. */
    public static <M extends D3DMATRIX> M D3DXMatrixRotationZ(M pOut, float Angle) {
        float sin = (float) Math.sin(Angle);
        float cos = (float) Math.cos(Angle);
        D3DXMatrixIdentity(pOut);
        row1(pOut, cos, sin, 0, 0);
        row2(pOut, -sin, cos, 0, 0);
        return pOut;
    }

    /** Turns about an axis of any length. */
    public static <M extends D3DMATRIX> M D3DXMatrixRotationAxis(M pOut, D3DVECTOR pV, float Angle) {
        return D3DXMatrixRotationQuaternion(
                pOut, D3DXQuaternions.D3DXQuaternionRotationAxis(Scratch.get().rotation, pV, Angle));
    }

    /** Rolls about z, then pitches about x, then yaws about y. */
    public static <M extends D3DMATRIX> M D3DXMatrixRotationYawPitchRoll(M pOut, float Yaw, float Pitch, float Roll) {
        return D3DXMatrixRotationQuaternion(
                pOut, D3DXQuaternions.D3DXQuaternionRotationYawPitchRoll(Scratch.get().rotation, Yaw, Pitch, Roll));
    }

    /** The rotation of a unit quaternion. */
    public static <M extends D3DMATRIX> M D3DXMatrixRotationQuaternion(M pOut, D3DXQUATERNION pQ) {
        float x = pQ.x;
        float y = pQ.y;
        float z = pQ.z;
        float w = pQ.w;
        row1(pOut, 1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0);
        row2(pOut, 2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0);
        row3(pOut, 2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0);
        row4(pOut, 0, 0, 0, 1);
        return pOut;
    }

    /** Scales about a centre along turned axes, rotates about another centre, then moves. A null step is left out. */
    public static <M extends D3DMATRIX> M D3DXMatrixTransformation(
            M pOut,
            @Nullable D3DVECTOR pScalingCenter,
            @Nullable D3DXQUATERNION pScalingRotation,
            @Nullable D3DVECTOR pScaling,
            @Nullable D3DVECTOR pRotationCenter,
            @Nullable D3DXQUATERNION pRotation,
            @Nullable D3DVECTOR pTranslation) {
        D3DXMatrixIdentity(pOut);
        if (pScaling != null) {
            move(pOut, pScalingCenter, -1);
            turn(pOut, pScalingRotation, -1);
            D3DXMatrixMultiply(
                    pOut, pOut, D3DXMatrixScaling(Scratch.get().product, pScaling.x, pScaling.y, pScaling.z));
            turn(pOut, pScalingRotation, 1);
            move(pOut, pScalingCenter, 1);
        }
        move(pOut, pRotationCenter, -1);
        turn(pOut, pRotation, 1);
        move(pOut, pRotationCenter, 1);
        move(pOut, pTranslation, 1);
        return pOut;
    }

    /** Scales evenly, rotates about a centre, then moves. A null step is left out. */
    public static <M extends D3DMATRIX> M D3DXMatrixAffineTransformation(
            M pOut,
            float Scaling,
            @Nullable D3DVECTOR pRotationCenter,
            @Nullable D3DXQUATERNION pRotation,
            @Nullable D3DVECTOR pTranslation) {
        D3DVECTOR scaling = Scratch.get().xAxis.set(Scaling, Scaling, Scaling);
        return D3DXMatrixTransformation(pOut, null, null, scaling, pRotationCenter, pRotation, pTranslation);
    }

    /** {@link #D3DXMatrixTransformation} in the xy plane, as sprites use it. */
    public static <M extends D3DMATRIX> M D3DXMatrixTransformation2D(
            M pOut,
            @Nullable D3DXVECTOR2 pScalingCenter,
            float ScalingRotation,
            @Nullable D3DXVECTOR2 pScaling,
            @Nullable D3DXVECTOR2 pRotationCenter,
            float Rotation,
            @Nullable D3DXVECTOR2 pTranslation) {
        D3DXMatrixIdentity(pOut);
        D3DXMATRIX step = Scratch.get().product;
        if (pScaling != null) {
            move(pOut, pScalingCenter, -1);
            D3DXMatrixMultiply(pOut, pOut, D3DXMatrixRotationZ(step, -ScalingRotation));
            D3DXMatrixMultiply(pOut, pOut, D3DXMatrixScaling(step, pScaling.x, pScaling.y, 1));
            D3DXMatrixMultiply(pOut, pOut, D3DXMatrixRotationZ(step, ScalingRotation));
            move(pOut, pScalingCenter, 1);
        }
        move(pOut, pRotationCenter, -1);
        D3DXMatrixMultiply(pOut, pOut, D3DXMatrixRotationZ(step, Rotation));
        move(pOut, pRotationCenter, 1);
        move(pOut, pTranslation, 1);
        return pOut;
    }

    /** Splits a matrix into scale, rotation and translation. Returns {@code D3DERR_INVALIDCALL} if a scale is zero. */
    public static int D3DXMatrixDecompose(
            D3DVECTOR pOutScale, D3DXQUATERNION pOutRotation, D3DVECTOR pOutTranslation, D3DMATRIX pM) {
        Scratch scratch = Scratch.get();
        float x = D3DXVec3Length(scratch.xAxis.set(pM._11, pM._12, pM._13));
        float y = D3DXVec3Length(scratch.yAxis.set(pM._21, pM._22, pM._23));
        float z = D3DXVec3Length(scratch.zAxis.set(pM._31, pM._32, pM._33));
        if (D3DXVec3Dot(D3DXVec3Cross(scratch.xAxis, scratch.xAxis, scratch.yAxis), scratch.zAxis) < 0) {
            x = -x; // A mirror is not a rotation, so it goes into the scale.
        }
        pOutScale.set(x, y, z);
        pOutTranslation.set(pM._41, pM._42, pM._43);
        if (x == 0 || y == 0 || z == 0) {
            return D3D9.D3DERR_INVALIDCALL;
        }
        D3DXMATRIX unscaled = D3DXMatrixScaling(scratch.product, 1 / x, 1 / y, 1 / z);
        D3DXQuaternions.D3DXQuaternionRotationMatrix(pOutRotation, D3DXMatrixMultiply(unscaled, unscaled, pM));
        return D3D9.D3D_OK;
    }

    private static void move(D3DMATRIX m, @Nullable D3DVECTOR by, int sign) {
        if (by != null) {
            m._41 += sign * by.x;
            m._42 += sign * by.y;
            m._43 += sign * by.z;
        }
    }

    private static void move(D3DMATRIX m, @Nullable D3DXVECTOR2 by, int sign) {
        if (by != null) {
            m._41 += sign * by.x;
            m._42 += sign * by.y;
        }
    }

    private static void turn(D3DMATRIX m, @Nullable D3DXQUATERNION by, int sign) {
        if (by != null) {
            Scratch scratch = Scratch.get();
            scratch.rotation.set(by.x, by.y, by.z, sign * by.w);
            D3DXMatrixMultiply(m, m, D3DXMatrixRotationQuaternion(scratch.product, scratch.rotation));
        }
    }

    static void row1(D3DMATRIX m, float x, float y, float z, float w) {
        m._11 = x;
        m._12 = y;
        m._13 = z;
        m._14 = w;
    }

    static void row2(D3DMATRIX m, float x, float y, float z, float w) {
        m._21 = x;
        m._22 = y;
        m._23 = z;
        m._24 = w;
    }

    static void row3(D3DMATRIX m, float x, float y, float z, float w) {
        m._31 = x;
        m._32 = y;
        m._33 = z;
        m._34 = w;
    }

    static void row4(D3DMATRIX m, float x, float y, float z, float w) {
        m._41 = x;
        m._42 = y;
        m._43 = z;
        m._44 = w;
    }
}
