package org.d3d4j.d3dx;

import static org.d3d4j.d3dx.D3DX.*;
import static org.junit.jupiter.api.Assertions.*;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.FloatRange;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.d3d8.D3DVIEWPORT8;
import org.d3d4j.d3d9.D3D9;
import org.d3d4j.d3d9.D3DVIEWPORT9;

@PropertyDefaults(tries = 200)
class MathsTest {
    private static final float CLOSE = 2e-3f;
    private static final D3DXVECTOR3 X = new D3DXVECTOR3(1, 0, 0);
    private static final D3DXVECTOR3 Y = new D3DXVECTOR3(0, 1, 0);
    private static final D3DXVECTOR3 Z = new D3DXVECTOR3(0, 0, 1);

    @Provide
    Arbitrary<D3DXVECTOR3> vectors() {
        Arbitrary<Float> value = Arbitraries.floats().between(-4, 4);
        return Combinators.combine(value, value, value).as(D3DXVECTOR3::new).filter(v -> D3DXVec3Length(v) > 0.1f);
    }

    @Provide
    Arbitrary<D3DXQUATERNION> rotations() {
        return Combinators.combine(vectors(), Arbitraries.floats().between(-6, 6))
                .as((axis, angle) -> D3DXQuaternionRotationAxis(new D3DXQUATERNION(), axis, angle));
    }

    @Provide
    Arbitrary<D3DXMATRIX> matrices() {
        return Arbitraries.floats()
                .between(-2, 2)
                .array(float[].class)
                .ofSize(16)
                .map(D3DXMATRIX::new)
                .filter(m -> Math.abs(D3DXMatrixDeterminant(m)) > 0.5f);
    }

    @Property(seed = "1")
    void aMatrixTimesItsInverseIsTheIdentity(@ForAll("matrices") D3DXMATRIX m) {
        float[] determinant = new float[1];
        D3DXMATRIX inverse = new D3DXMATRIX(m);
        assertSame(inverse, D3DXMatrixInverse(inverse, determinant, inverse));
        assertClose(D3DXMatrixIdentity(matrix()), m.times(inverse));
        assertEquals(1, determinant[0] * D3DXMatrixDeterminant(inverse), CLOSE);
    }

    @Property(seed = "2")
    void theDestinationMayBeAnInput(@ForAll("matrices") D3DXMATRIX a, @ForAll("matrices") D3DXMATRIX b) {
        D3DXMATRIX first = new D3DXMATRIX(a);
        D3DXMATRIX second = new D3DXMATRIX(b);
        D3DXMATRIX both = new D3DXMATRIX(a);
        assertEquals(a.times(b), D3DXMatrixMultiply(first, first, b));
        assertEquals(a.times(b), D3DXMatrixMultiply(second, a, second));
        assertEquals(a.times(a), D3DXMatrixMultiply(both, both, both));
        assertClose(
                D3DXMatrixTranspose(matrix(), b).times(D3DXMatrixTranspose(matrix(), a)),
                D3DXMatrixMultiplyTranspose(matrix(), a, b));
    }

    @Property(seed = "3")
    void quaternionsAndMatricesAgree(@ForAll("rotations") D3DXQUATERNION p, @ForAll("rotations") D3DXQUATERNION q) {
        assertClose(turn(p).times(turn(q)), turn(D3DXQuaternionMultiply(quaternion(), p, q)));
        assertEquals(1, Math.abs(D3DXQuaternionDot(p, D3DXQuaternionRotationMatrix(quaternion(), turn(p)))), CLOSE);
        assertClose(D3DXMatrixTranspose(matrix(), turn(p)), turn(D3DXQuaternionInverse(quaternion(), p)));
        assertClose(turn(p), turn(D3DXQuaternionExp(quaternion(), D3DXQuaternionLn(quaternion(), p))));
        assertClose(turn(q), turn(D3DXQuaternionSlerp(quaternion(), p, q, 1)));
        D3DXQUATERNION middle = D3DXQuaternionSlerp(quaternion(), p, q, 0.5f);
        assertEquals(D3DXQuaternionDot(middle, p), Math.abs(D3DXQuaternionDot(middle, q)), CLOSE);
        assertTrue(D3DXQuaternionDot(middle, p) > 0.7f, "the shorter arc");
    }

    @Property(seed = "4")
    void rollComesBeforePitchAndYaw(@ForAll("vectors") D3DXVECTOR3 angles) {
        assertClose(
                D3DXMatrixRotationZ(matrix(), angles.z)
                        .times(D3DXMatrixRotationX(matrix(), angles.x))
                        .times(D3DXMatrixRotationY(matrix(), angles.y)),
                D3DXMatrixRotationYawPitchRoll(matrix(), angles.y, angles.x, angles.z));
        assertClose(D3DXMatrixRotationY(matrix(), angles.y), D3DXMatrixRotationAxis(matrix(), Y.times(3), angles.y));
    }

    @Property(seed = "5")
    void decomposingUndoesComposing(
            @ForAll("rotations") D3DXQUATERNION q, @ForAll("vectors") D3DXVECTOR3 move, @ForAll boolean mirror) {
        D3DXVECTOR3 scale = new D3DXVECTOR3(mirror ? -2 : 2, 3, 0.5f);
        D3DXMATRIX m = D3DXMatrixTransformation(matrix(), null, null, scale, null, q, move);
        D3DXVECTOR3 foundScale = vector();
        D3DXVECTOR3 foundMove = vector();
        D3DXQUATERNION found = quaternion();
        assertEquals(D3D9.D3D_OK, D3DXMatrixDecompose(foundScale, found, foundMove, m));
        assertClose(scale, foundScale);
        assertClose(move, foundMove);
        assertClose(turn(q), turn(found));
    }

    @Property(seed = "6")
    void theFlatTransformationIsTheSpatialOne(@ForAll("vectors") D3DXVECTOR3 a, @ForAll("vectors") D3DXVECTOR3 b) {
        D3DXVECTOR2 p = new D3DXVECTOR2(a.x, a.y);
        D3DXVECTOR2 q = new D3DXVECTOR2(b.x, b.y);
        D3DXVECTOR3 p3 = new D3DXVECTOR3(a.x, a.y, 0);
        assertClose(
                D3DXMatrixTransformation(
                        matrix(),
                        p3,
                        D3DXQuaternionRotationAxis(quaternion(), Z, a.z),
                        new D3DXVECTOR3(b.x, b.y, 1),
                        new D3DXVECTOR3(b.x, b.y, 0),
                        D3DXQuaternionRotationAxis(quaternion(), Z, b.z),
                        p3),
                D3DXMatrixTransformation2D(matrix(), p, a.z, q, q, b.z, p));
    }

    @Property(seed = "7")
    void mirrorsAndShadowsFollowTheirPlane(
            @ForAll("vectors") D3DXVECTOR3 normal, @ForAll("vectors") D3DXVECTOR3 point) {
        D3DXPLANE plane = D3DXPlaneFromPointNormal(new D3DXPLANE(), X, normal);
        D3DXVECTOR3 image = apply(point, D3DXMatrixReflect(matrix(), plane));
        assertEquals(-D3DXPlaneDotCoord(plane, point), D3DXPlaneDotCoord(plane, image), CLOSE);
        D3DXVECTOR3 shadow =
                apply(point, D3DXMatrixShadow(matrix(), new D3DXVECTOR4(normal.x, normal.y, normal.z, 0), plane));
        assertClose(point.plus(image).times(0.5f), shadow);
        assertClose(shadow, D3DXPlaneIntersectLine(vector(), plane, point, point.plus(normal)));
    }

    @Property(seed = "8")
    void unprojectingUndoesProjecting(@ForAll("vectors") D3DXVECTOR3 point, @ForAll("rotations") D3DXQUATERNION q) {
        D3DXMATRIX view = D3DXMatrixLookAtLH(matrix(), new D3DXVECTOR3(1, 2, -12), vector(), Y);
        D3DXMATRIX projection = D3DXMatrixPerspectiveFovLH(matrix(), 1, 1.5f, 4, 30);
        D3DXVECTOR3 v = D3DXVec3Project(
                vector(), point, new D3DVIEWPORT9(10, 20, 300, 200, 0.25f, 0.75f), projection, view, turn(q));
        assertClose(
                point,
                D3DXVec3Unproject(v, v, new D3DVIEWPORT8(10, 20, 300, 200, 0.25f, 0.75f), projection, view, turn(q)));
    }

    @Property(seed = "9")
    void splinesThroughALineStayOnIt(@ForAll("vectors") D3DXVECTOR3 step, @ForAll @FloatRange(max = 1) float s) {
        assertClose(step.times(1 + s), D3DXVec3CatmullRom(vector(), vector(), step, step.times(2), step.times(3), s));
        assertClose(step.times(s * s * s), D3DXVec3Hermite(vector(), vector(), vector(), step, step.times(3), s));
    }

    @Example
    void conventionsAreDirect3Ds() {
        assertClose(Z, D3DXVec3Cross(vector(), X, Y));
        assertClose(Y, apply(X, D3DXMatrixRotationZ(matrix(), D3DXToRadian(90))));
        assertClose(
                new D3DXVECTOR3(4, 0, 0),
                apply(X, D3DXMatrixTranslation(matrix(), 1, 0, 0).times(D3DXMatrixScaling(matrix(), 2, 2, 2))));
        assertClose(new D3DXVECTOR3(1, 0, 5), apply(X, D3DXMatrixLookAtLH(matrix(), Z.times(-5), vector(), Y)));
        assertClose(new D3DXVECTOR3(1, 0, -5), apply(X, D3DXMatrixLookAtRH(matrix(), Z.times(5), vector(), Y)));
        assertClose(
                new D3DXMATRIX(0.5f, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1.25f, 1, 0, 0, -1.25f, 0),
                D3DXMatrixPerspectiveFovLH(matrix(), D3DX_PI / 2, 2, 1, 5));
        assertClose(
                new D3DXMATRIX(0.5f, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.25f, -1, 0, 0, -1.25f, 0),
                D3DXMatrixPerspectiveRH(matrix(), 4, 2, 1, 5));
        assertClose(
                new D3DXVECTOR3(10, 20, 0),
                D3DXVec3Project(vector(), Y.minus(X), new D3DVIEWPORT9(10, 20, 8, 8, 0, 1), null, null, null));
        assertArrayEquals(
                new float[] {0, 0, 1, -1},
                D3DXPlaneFromPoints(new D3DXPLANE(), Z, Z.plus(X), Z.plus(Y)).toArray());
    }

    @Example
    void offCentreProjectionsMapTheirEdgesToTheClipBox() {
        D3DXVECTOR3 nearCorner = new D3DXVECTOR3(-1, 1, 0);
        assertClose(
                nearCorner,
                apply(new D3DXVECTOR3(1, 7, 2), D3DXMatrixPerspectiveOffCenterLH(matrix(), 1, 4, 3, 7, 2, 9)));
        assertClose(
                nearCorner,
                apply(new D3DXVECTOR3(1, 7, -2), D3DXMatrixPerspectiveOffCenterRH(matrix(), 1, 4, 3, 7, 2, 9)));
        D3DXVECTOR3 farCorner = new D3DXVECTOR3(1, -1, 1);
        assertClose(farCorner, apply(new D3DXVECTOR3(4, 3, 9), D3DXMatrixOrthoOffCenterLH(matrix(), 1, 4, 3, 7, 2, 9)));
        assertClose(
                farCorner, apply(new D3DXVECTOR3(4, 3, -9), D3DXMatrixOrthoOffCenterRH(matrix(), 1, 4, 3, 7, 2, 9)));
    }

    @Example
    void degenerateInputsHaveDefinedResults() {
        D3DXMATRIX untouched = D3DXMatrixIdentity(matrix());
        assertNull(D3DXMatrixInverse(untouched, null, D3DXMatrixScaling(matrix(), 1, 0, 1)));
        assertTrue(D3DXMatrixIsIdentity(untouched));
        assertEquals(vector(), D3DXVec3Normalize(vector(), vector()));
        assertNull(D3DXPlaneIntersectLine(vector(), new D3DXPLANE(0, 0, 1, 1), X, Y));
        assertEquals(D3D9.D3DERR_INVALIDCALL, D3DXMatrixDecompose(vector(), quaternion(), vector(), matrix()));
    }

    @Example
    void coloursPackAndCombine() {
        D3DXCOLOR color = new D3DXCOLOR(0x80ff4000);
        assertEquals(0x80ff4000, color.toARGB());
        assertEquals(0x8000bfff, D3DXColorNegative(new D3DXCOLOR(), color).toARGB());
        assertEquals(0xffff8000, D3DXColorScale(new D3DXCOLOR(), color, 2).toARGB());
        assertEquals(
                0x40ff1000, D3DXColorModulate(new D3DXCOLOR(), color, color).toARGB());
        assertEquals(
                0x80646464, D3DXColorAdjustSaturation(new D3DXCOLOR(), color, 0).toARGB());
        assertEquals(0x80808080, D3DXColorAdjustContrast(color, color, 0).toARGB());
    }

    private static D3DXMATRIX matrix() {
        return new D3DXMATRIX();
    }

    private static D3DXVECTOR3 vector() {
        return new D3DXVECTOR3();
    }

    private static D3DXQUATERNION quaternion() {
        return new D3DXQUATERNION();
    }

    private static D3DXMATRIX turn(D3DXQUATERNION q) {
        return D3DXMatrixRotationQuaternion(matrix(), q);
    }

    private static D3DXVECTOR3 apply(D3DVECTOR point, D3DMATRIX m) {
        return D3DXVec3TransformCoord(vector(), point, m);
    }

    private static void assertClose(D3DMATRIX expected, D3DMATRIX actual) {
        assertArrayEquals(expected.get(new float[16], 0), actual.get(new float[16], 0), CLOSE);
    }

    private static void assertClose(D3DVECTOR expected, D3DVECTOR actual) {
        assertArrayEquals(
                new float[] {expected.x, expected.y, expected.z}, new float[] {actual.x, actual.y, actual.z}, CLOSE);
    }
}
