package org.d3d4j.d3dx;

import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;
import org.jspecify.annotations.Nullable;

/** The quaternion functions. Import them statically from {@link D3DX}. */
public abstract sealed class D3DXQuaternions extends D3DXCameras permits D3DXPlanes {
    D3DXQuaternions() {}

    /** The length. */
    public static float D3DXQuaternionLength(D3DXQUATERNION pQ) {
        return (float) Math.sqrt(D3DXQuaternionLengthSq(pQ));
    }

    /** The square of the length. */
    public static float D3DXQuaternionLengthSq(D3DXQUATERNION pQ) {
        return D3DXQuaternionDot(pQ, pQ);
    }

    /** The dot product. */
    public static float D3DXQuaternionDot(D3DXQUATERNION pQ1, D3DXQUATERNION pQ2) {
        return pQ1.x * pQ2.x + pQ1.y * pQ2.y + pQ1.z * pQ2.z + pQ1.w * pQ2.w;
    }

    /** Whether the quaternion is exactly the identity. */
    public static boolean D3DXQuaternionIsIdentity(D3DXQUATERNION pQ) {
        return pQ.x == 0 && pQ.y == 0 && pQ.z == 0 && pQ.w == 1;
    }

    /** Gives the axis, not normalised, and in {@code pAngle[0]} the angle of a unit quaternion. */
    public static void D3DXQuaternionToAxisAngle(
            D3DXQUATERNION pQ, @Nullable D3DVECTOR pAxis, float @Nullable [] pAngle) {
        if (pAxis != null) {
            pAxis.set(pQ.x, pQ.y, pQ.z);
        }
        if (pAngle != null) {
            pAngle[0] = (float) (2 * acos(pQ.w));
        }
    }

    /** No rotation. */
    public static D3DXQUATERNION D3DXQuaternionIdentity(D3DXQUATERNION pOut) {
        return pOut.set(0, 0, 0, 1);
    }

    /** The conjugate. */
    public static D3DXQUATERNION D3DXQuaternionConjugate(D3DXQUATERNION pOut, D3DXQUATERNION pQ) {
        return pOut.set(-pQ.x, -pQ.y, -pQ.z, pQ.w);
    }

    /** The quaternion at length 1. */
    public static D3DXQUATERNION D3DXQuaternionNormalize(D3DXQUATERNION pOut, D3DXQUATERNION pQ) {
        float length = D3DXQuaternionLength(pQ);
        return pOut.set(over(pQ.x, length), over(pQ.y, length), over(pQ.z, length), over(pQ.w, length));
    }

    /** The inverse. */
    public static D3DXQUATERNION D3DXQuaternionInverse(D3DXQUATERNION pOut, D3DXQUATERNION pQ) {
        float norm = D3DXQuaternionLengthSq(pQ);
        return pOut.set(over(-pQ.x, norm), over(-pQ.y, norm), over(-pQ.z, norm), over(pQ.w, norm));
    }

    /** The first rotation, then the second: the product {@code Q2 Q1}. */
    public static D3DXQUATERNION D3DXQuaternionMultiply(D3DXQUATERNION pOut, D3DXQUATERNION pQ1, D3DXQUATERNION pQ2) {
        return pOut.set(
                pQ2.w * pQ1.x + pQ2.x * pQ1.w + pQ2.y * pQ1.z - pQ2.z * pQ1.y,
                pQ2.w * pQ1.y + pQ2.y * pQ1.w + pQ2.z * pQ1.x - pQ2.x * pQ1.z,
                pQ2.w * pQ1.z + pQ2.z * pQ1.w + pQ2.x * pQ1.y - pQ2.y * pQ1.x,
                pQ2.w * pQ1.w - pQ2.x * pQ1.x - pQ2.y * pQ1.y - pQ2.z * pQ1.z);
    }

    /** Turns about an axis of any length. */
    public static D3DXQUATERNION D3DXQuaternionRotationAxis(D3DXQUATERNION pOut, D3DVECTOR pV, float Angle) {
        float scale = over((float) Math.sin(Angle / 2), D3DXVec3Length(pV));
        return pOut.set(pV.x * scale, pV.y * scale, pV.z * scale, (float) Math.cos(Angle / 2));
    }

    /** Rolls about z, then pitches about x, then yaws about y. */
    public static D3DXQUATERNION D3DXQuaternionRotationYawPitchRoll(
            D3DXQUATERNION pOut, float Yaw, float Pitch, float Roll) {
        float sinYaw = (float) Math.sin(Yaw / 2);
        float cosYaw = (float) Math.cos(Yaw / 2);
        float sinPitch = (float) Math.sin(Pitch / 2);
        float cosPitch = (float) Math.cos(Pitch / 2);
        float sinRoll = (float) Math.sin(Roll / 2);
        float cosRoll = (float) Math.cos(Roll / 2);
        return pOut.set(
                cosYaw * sinPitch * cosRoll + sinYaw * cosPitch * sinRoll,
                sinYaw * cosPitch * cosRoll - cosYaw * sinPitch * sinRoll,
                cosYaw * cosPitch * sinRoll - sinYaw * sinPitch * cosRoll,
                cosYaw * cosPitch * cosRoll + sinYaw * sinPitch * sinRoll);
    }

    /** The rotation of a matrix. */
    public static D3DXQUATERNION D3DXQuaternionRotationMatrix(D3DXQUATERNION pOut, D3DMATRIX pM) {
        // Each branch finds the quaternion times four times one of its components, choosing one that is far from zero.
        float trace = pM._11 + pM._22 + pM._33;
        float pivot;
        if (trace > 0) {
            pivot = 1 + trace;
            pOut.set(pM._23 - pM._32, pM._31 - pM._13, pM._12 - pM._21, pivot);
        } else if (pM._11 >= pM._22 && pM._11 >= pM._33) {
            pivot = 1 + 2 * pM._11 - trace;
            pOut.set(pivot, pM._12 + pM._21, pM._13 + pM._31, pM._23 - pM._32);
        } else if (pM._22 >= pM._33) {
            pivot = 1 + 2 * pM._22 - trace;
            pOut.set(pM._12 + pM._21, pivot, pM._23 + pM._32, pM._31 - pM._13);
        } else {
            pivot = 1 + 2 * pM._33 - trace;
            pOut.set(pM._13 + pM._31, pM._23 + pM._32, pivot, pM._12 - pM._21);
        }
        float scale = (float) (0.5 / Math.sqrt(pivot));
        return pOut.set(pOut.x * scale, pOut.y * scale, pOut.z * scale, pOut.w * scale);
    }

    /** The logarithm of a unit quaternion. */
    public static D3DXQUATERNION D3DXQuaternionLn(D3DXQUATERNION pOut, D3DXQUATERNION pQ) {
        float scale = Math.abs(pQ.w) >= 1 ? 1 : (float) (acos(pQ.w) / Math.sqrt(1 - (double) pQ.w * pQ.w));
        return pOut.set(pQ.x * scale, pQ.y * scale, pQ.z * scale, 0);
    }

    /** The exponential of a pure quaternion; {@code w} is ignored. */
    public static D3DXQUATERNION D3DXQuaternionExp(D3DXQUATERNION pOut, D3DXQUATERNION pQ) {
        double angle = Math.sqrt(pQ.x * pQ.x + pQ.y * pQ.y + pQ.z * pQ.z);
        float scale = angle == 0 ? 1 : (float) (Math.sin(angle) / angle);
        return pOut.set(pQ.x * scale, pQ.y * scale, pQ.z * scale, (float) Math.cos(angle));
    }

    /** The rotation {@code t} of the way along the shorter arc from the first to the second. */
    public static D3DXQUATERNION D3DXQuaternionSlerp(
            D3DXQUATERNION pOut, D3DXQUATERNION pQ1, D3DXQUATERNION pQ2, float t) {
        float dot = D3DXQuaternionDot(pQ1, pQ2);
        double angle = acos(Math.abs(dot));
        boolean close = angle < 1e-3;
        float a = close ? 1 - t : (float) (Math.sin((1 - t) * angle) / Math.sin(angle));
        float b = (dot < 0 ? -1 : 1) * (close ? t : (float) (Math.sin(t * angle) / Math.sin(angle)));
        return pOut.set(a * pQ1.x + b * pQ2.x, a * pQ1.y + b * pQ2.y, a * pQ1.z + b * pQ2.z, a * pQ1.w + b * pQ2.w);
    }

    private static double acos(float cosine) {
        return Math.acos(Math.max(-1, Math.min(1, cosine)));
    }
}
