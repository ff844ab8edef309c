package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One point at (0, 0, 0.5), so that each colour follows from the lighting equation alone. */
class LightingTest extends DrawFixture {
    private final D3DMATERIAL9 material = new D3DMATERIAL9();

    @BeforeEach
    void lightAWhiteMaterial() {
        states(D3DRS_LIGHTING, TRUE, D3DRS_COLORVERTEX, FALSE);
        material.Diffuse.set(1, 1, 1, 0.5f);
    }

    @Test
    void aDirectionalLightFollowsTheCosine() {
        enable(0, light(D3DLIGHT_DIRECTIONAL, 0, 0, 0, 0, 3, 4));
        assertLit(0x80cc6600);
    }

    @Test
    void ambientAndEmissiveNeedNoNormal() {
        D3DLIGHT9 light = light(D3DLIGHT_DIRECTIONAL, 0, 0, 0, 0, 0, -1);
        light.Ambient.set(0, 0.5f, 0, 0);
        enable(0, light);
        states(D3DRS_AMBIENT, 0x00800000);
        material.Ambient.set(0.5f, 0.5f, 0.5f, 0);
        material.Emissive.set(0, 0, 0.75f, 0);
        assertLit(0x804040bf);
    }

    @Test
    void aPointLightFadesAndEndsAtItsRange() {
        D3DLIGHT9 light = light(D3DLIGHT_POINT, 0, 0, -1.5f, 0, 0, 1);
        light.Attenuation1 = 0.5f;
        light.Attenuation2 = 0.5f;
        enable(0, light);
        assertLit(0x80402000);
        light.Range = 1.9f;
        enable(0, light);
        assertLit(0x80000000);
    }

    /** The point is 36.87 degrees off the axis, where the cosine is 0.8. */
    @ParameterizedTest
    @CsvSource({"80, 90, 1, 80ff8000", "0, 120, 1, 80994d00", "0, 120, 2, 805c2e00", "0, 70, 1, 80000000"})
    void aSpotLightFallsOffBetweenItsCones(float theta, float phi, float falloff, String expected) {
        D3DLIGHT9 light = light(D3DLIGHT_SPOT, 0, 0, -1, 0, 3, 4);
        light.Theta = (float) Math.toRadians(theta);
        light.Phi = (float) Math.toRadians(phi);
        light.Falloff = falloff;
        enable(0, light);
        assertLit(Integer.parseUnsignedInt(expected, 16));
    }

    @Test
    void eightLightsAddUpWhateverTheirIndices() {
        for (int i = 0; i < 8; i++) {
            D3DLIGHT9 light = light(1 + i % 3, 0, 0, -1, 0, 0, 1);
            light.Diffuse.set(0.1f, i == 7 ? 1 : 0, 0, 0);
            enable(1000 * i, light);
        }
        assertLit(0x80ccff00);
        device.LightEnable(7000, false);
        assertLit(0x80b30000);
    }

    /** Seen from (-0.5, 0, 0) the half vector is 22.5 degrees off the normal: cos^8 is 0.531. */
    @ParameterizedTest
    @CsvSource({"0, 0, 80000000", "1, 0, 800000ff", "1, 1, 80000087"})
    void specularNeedsItsSwitchAndFollowsTheViewer(int enabled, int localViewer, String expected) {
        D3DLIGHT9 light = light(D3DLIGHT_DIRECTIONAL, 0, 0, 0, 0, 0, 1);
        light.Diffuse.set(0, 0, 0, 0);
        light.Specular.set(0, 0, 1, 0);
        enable(0, light);
        material.Specular.set(1, 1, 1, 1);
        material.Power = 8;
        states(D3DRS_SPECULARENABLE, enabled, D3DRS_LOCALVIEWER, localViewer);
        device.SetTransform(D3DTS_VIEW, scaledAndMoved(1, 0.5f, 0, 0));
        device.SetTransform(D3DTS_PROJECTION, scaledAndMoved(1, -0.5f, 0, 0));
        assertLit(Integer.parseUnsignedInt(expected, 16));
    }

    @Test
    void normalsTakeTheInverseTransposeAndCanBeNormalised() {
        enable(0, light(D3DLIGHT_DIRECTIONAL, 0, 0, 0, 0, 0, 1));
        device.SetTransform(D3DTS_WORLD, scaledAndMoved(2, 0, 0, -0.5f));
        assertLit(0x80804000);
        states(D3DRS_NORMALIZENORMALS, TRUE);
        assertLit(0x80ff8000);
    }

    @Test
    void materialColoursComeFromTheVertexOnlyWithColorVertex() {
        enable(0, light(D3DLIGHT_DIRECTIONAL, 0, 0, 0, 0, 0, 1));
        states(
                D3DRS_EMISSIVEMATERIALSOURCE,
                D3DMCS_COLOR2,
                D3DRS_AMBIENTMATERIALSOURCE,
                D3DMCS_COLOR1,
                D3DRS_AMBIENT,
                0x0000ff00);
        assertLit(0x80ff8000);
        states(D3DRS_COLORVERTEX, TRUE);
        assertLit(0x20406010);
    }

    private static D3DLIGHT9 light(int type, float x, float y, float z, float dx, float dy, float dz) {
        D3DLIGHT9 light = new D3DLIGHT9();
        light.Type = type;
        light.Diffuse.set(1, 0.5f, 0, 0);
        light.Position.set(x, y, z);
        light.Direction.set(dx, dy, dz);
        light.Range = 100;
        light.Attenuation0 = 1;
        light.Phi = 1;
        return light;
    }

    private void enable(int index, D3DLIGHT9 light) {
        device.SetLight(index, light);
        device.LightEnable(index, true);
    }

    private void assertLit(int expected) {
        device.SetMaterial(material);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_DIFFUSE | D3DFVF_SPECULAR);
        device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, pack(0f, 0f, 0.5f, 0f, 0f, -1f, 0x20404000, 0x00000010), 32);
        scene.assertCenter(expected);
    }
}
