package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DMATRIX;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Red surfaces in blue fog, so red shows the fog factor. */
class FogTest extends DrawFixture {
    @BeforeEach
    void turnFogOn() {
        states(D3DRS_FOGENABLE, TRUE, D3DRS_FOGCOLOR, 0x000000ff, D3DRS_ZENABLE, FALSE);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.6065", "2, 0.7788", "3, 0.75"})
    void vertexAndTableFogFollowTheirFormulas(int mode, double factor) {
        states(D3DRS_FOGDENSITY, FtoDW(2), D3DRS_FOGVERTEXMODE, mode);
        scene.quad(0.25f, RED, 0);
        assertFactor(factor);
        states(D3DRS_FOGVERTEXMODE, mode % 3 + 1, D3DRS_FOGTABLEMODE, mode);
        scene.quad(0.25f, RED, 0);
        assertFactor(factor);
    }

    @Test
    void rangeFogMeasuresTheDistance() {
        states(D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR, D3DRS_RANGEFOGENABLE, TRUE, D3DRS_FOGEND, FtoDW(2));
        scene.quad(0.5f, RED, 0);
        assertFactor(0.25);
    }

    @Test
    void tableFogMeasuresWUnderAPerspectiveProjection() {
        states(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR, D3DRS_FOGEND, FtoDW(10));
        device.SetTransform(D3DTS_PROJECTION, new D3DMATRIX(4, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0.1f, 1, 0, 0, 0, 0));
        scene.quad(4, RED, 0);
        assertFactor(0.6);
    }

    @Test
    void anEmptyRangeIsAStepForTableFogAndCoversAllForVertexFog() {
        states(D3DRS_FOGSTART, FtoDW(0.5f), D3DRS_FOGEND, FtoDW(0.5f), D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR);
        scene.quad(0.25f, RED, 0);
        assertFactor(0);
        states(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
        scene.quad(0.25f, RED, 0);
        assertFactor(1);
        scene.quad(0.75f, RED, 0);
        assertFactor(0);
    }

    @Test
    void withNoModeOrPretransformedVerticesTheFactorIsTheSpecularAlpha() {
        scene.quad(0.5f, RED, 0x40000000);
        assertFactor(0.25);
        states(D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR);
        device.SetFVF(SCREEN | D3DFVF_SPECULAR);
        device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, pack(32f, 32f, 0.5f, 1f, RED, 0xc0000000), 24);
        assertFactor(0.753);
    }

    private void assertFactor(double factor) {
        scene.assertCenter(D3DCOLOR_XRGB((int) Math.round(255 * factor), 0, (int) Math.round(255 * (1 - factor))));
    }
}
