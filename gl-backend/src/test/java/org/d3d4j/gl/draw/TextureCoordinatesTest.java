package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.stream.IntStream;
import org.d3d4j.D3DMATRIX;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The texture shows the coordinates that reach it: red is u, and green is v, in steps of 1/256. */
class TextureCoordinatesTest extends DrawFixture {
    @BeforeEach
    void bindRamp() {
        bindTexture(
                256,
                IntStream.range(0, 256 * 256)
                        .map(i -> BLACK | (i & 255) << 16 | (i & 0xff00))
                        .toArray());
    }

    @Test
    void theIndexPicksASetAndAMissingSetIsZero() {
        device.SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, 1);
        strip(D3DFVF_XYZ | D3DFVF_TEX2, cover(0.5f, 0.1f, 0.1f, 0.25f, 0.5f));
        assertCoordinates(0.25, 0.5);
        strip(D3DFVF_XYZ | D3DFVF_TEX1, cover(0.5f, 0.1f, 0.1f));
        assertCoordinates(0, 0);
    }

    @Test
    void theThirdRowTranslatesATwoDimensionalSet() {
        device.SetTransform(D3DTS_TEXTURE0, new D3DMATRIX(2, 0, 0, 0, 0, 1, 0, 0, 0.1f, 0.2f, 1, 0, 0.4f, 0.4f, 0, 1));
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
        strip(D3DFVF_XYZ | D3DFVF_TEX1, cover(0.5f, 0.25f, 0.5f));
        assertCoordinates(0.6, 0.7);
    }

    @ParameterizedTest
    @CsvSource({"0, 4, 0.125, 0.25", "0, 3, 0.25, 0.5", "4, 4, 0.125, 0.25", "3, 4, 0.25, 0.5", "2, 4, 0.5, 0.999"})
    void projectionDividesByTheLastComponent(int count, int size, double u, double v) {
        device.SetSamplerState(0, D3DSAMP_ADDRESSV, D3DTADDRESS_CLAMP);
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, count | D3DTTFF_PROJECTED);
        strip(
                D3DFVF_XYZ | D3DFVF_TEX1 | (size == 3 ? D3DFVF_TEXCOORDSIZE3(0) : D3DFVF_TEXCOORDSIZE4(0)),
                cover(0.5f, 0.5f, 1f, 2f, 4f));
        assertCoordinates(u, v);
    }

    /** The point is at (0.3, 0, 0.4) in camera space; its normal is (0.6, 0.8, 0). */
    @ParameterizedTest
    @CsvSource({"1, 0.6, 0.8", "2, 0.3, 0", "3, 0.168, 0.424", "4, 0.5443, 0.3482"})
    void coordinatesAreGeneratedInCameraSpace(int generator, double u, double v) {
        device.SetTransform(D3DTS_VIEW, scaledAndMoved(1, 0.3f, 0, 0));
        device.SetTransform(D3DTS_PROJECTION, scaledAndMoved(1, -0.3f, 0, 0));
        device.SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, generator << 16);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL);
        device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, pack(0f, 0f, 0.4f, 0.6f, 0.8f, 0f), 24);
        assertCoordinates(u, v);
    }

    @Test
    void withNoLocalViewerTheRayThatIsReflectedRunsAlongZ() {
        states(D3DRS_LOCALVIEWER, FALSE);
        device.SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACEREFLECTIONVECTOR);
        strip(D3DFVF_XYZ | D3DFVF_NORMAL, cover(0.5f, 0.36f, 0.48f, -0.8f));
        assertCoordinates(0.576, 0.768);
    }

    @Test
    void wrappingBelongsToTheSetAndNotToTheStage() {
        device.SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACEPOSITION | 2);
        states(D3DRS_WRAP0, D3DWRAP_V, D3DRS_WRAP2, D3DWRAP_U);
        device.SetTransform(D3DTS_TEXTURE0, new D3DMATRIX(0.4f, 0, 0, 0, 0, 0.4f, 0, 0, 0, 0, 0, 0, 0.6f, 0.6f, 0, 1));
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
        strip(D3DFVF_XYZ, cover(0.5f));
        assertCoordinates(0.1, 0.6);
    }

    @Test
    void wrappingTakesTheShortWayRound() {
        for (int wrap : new int[] {0, D3DWRAP_U}) {
            states(D3DRS_WRAP0, wrap);
            strip(
                    D3DFVF_XYZ | D3DFVF_TEX1,
                    pack(
                            -1f, 1f, 0f, 0.9f, 0.1f, 1f, 1f, 0f, 0.3f, 0.9f, -1f, -1f, 0f, 0.9f, 0.1f, 1f, -1f, 0f,
                            0.3f, 0.9f));
            assertCoordinates(wrap == 0 ? 0.6 : 0.1, 0.5);
        }
    }

    @Test
    void mirrorOnceReflectsAboutZeroAndThenClamps() {
        device.SetSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_MIRRORONCE);
        strip(D3DFVF_XYZ | D3DFVF_TEX1, cover(0.5f, -0.3f, -0.3f));
        assertCoordinates(0.3, 0.7);
        strip(D3DFVF_XYZ | D3DFVF_TEX1, cover(0.5f, -1.3f, 0.5f));
        assertCoordinates(0.999, 0.5);
    }

    private void assertCoordinates(double u, double v) {
        scene.assertCenter(D3DCOLOR_XRGB((int) (u * 256), (int) (v * 256), 0));
    }
}
