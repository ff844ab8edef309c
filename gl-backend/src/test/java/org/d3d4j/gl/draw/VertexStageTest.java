package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.junit.jupiter.api.Test;

/** Blending, tweening, clip planes, points and ProcessVertices. Clip-space x maps to pixel 32 + 32x. */
class VertexStageTest extends DrawFixture {
    @Test
    void theLastMatrixGetsTheRemainingWeight() {
        device.SetTransform(D3DTS_WORLDMATRIX(0), scaledAndMoved(1, 1, 0, 0));
        device.SetTransform(D3DTS_WORLDMATRIX(1), scaledAndMoved(1, 0, 1, 0));
        device.SetTransform(D3DTS_WORLDMATRIX(2), scaledAndMoved(1, 0, -1, 0));
        states(D3DRS_VERTEXBLEND, D3DVBF_2WEIGHTS);
        point(D3DFVF_XYZB2, pack(0f, 0f, 0.5f, 0.25f, 0.5f));
        scene.assertPixel(40, 24, WHITE, 0);
    }

    @Test
    void indicesPickAmong256Matrices() {
        device.SetTransform(D3DTS_WORLDMATRIX(255), scaledAndMoved(1, 1, 0, 0));
        device.SetTransform(D3DTS_WORLDMATRIX(7), scaledAndMoved(1, 0, 1, 0));
        states(D3DRS_VERTEXBLEND, D3DVBF_1WEIGHTS, D3DRS_INDEXEDVERTEXBLENDENABLE, TRUE);
        point(D3DFVF_XYZB2 | D3DFVF_LASTBETA_UBYTE4, pack(0f, 0f, 0.5f, 0.25f, 0x07ff));
        scene.assertPixel(40, 8, WHITE, 0);
        point(D3DFVF_XYZB3 | D3DFVF_LASTBETA_D3DCOLOR, pack(0f, 0f, 0.5f, 0.5f, 0f, 0x07ff));
        scene.assertPixel(48, 16, WHITE, 0);
    }

    @Test
    void tweeningMixesTwoPositions() {
        declare(
                element(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                element(0, 12, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 1));
        states(D3DRS_VERTEXBLEND, D3DVBF_TWEENING, D3DRS_TWEENFACTOR, FtoDW(0.25f));
        device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, pack(0f, 0f, 0.5f, 1f, -1f, 0.5f), 24);
        scene.assertPixel(40, 40, WHITE, 0);
    }

    @Test
    void clipPlanesAreInWorldSpaceAndSparePretransformedVertices() {
        device.SetTransform(D3DTS_VIEW, scaledAndMoved(2, 0.5f, 0, -0.5f));
        device.SetClipPlane(5, new float[] {1, 0, 0, 0.01f});
        states(D3DRS_CLIPPLANEENABLE, D3DCLIPPLANE5);
        scene.quad(RED);
        assertEquals(16 * 64, count(RED));
        scene.assertPixel(48, 0, RED, 0);
        rectangle(BLUE, 0, 0, 64, 64);
        assertEquals(4096, count(BLUE));
    }

    @Test
    void pointSizeComesFromTheStateOrTheVertexWithinItsLimits() {
        states(D3DRS_POINTSIZE, FtoDW(3), D3DRS_POINTSIZE_MAX, FtoDW(7), D3DRS_POINTSIZE_MIN, FtoDW(3));
        assertEquals(9, pointArea(D3DFVF_XYZ, pack(0f, 0f, 0.5f)));
        assertEquals(25, pointArea(D3DFVF_XYZ | D3DFVF_PSIZE, pack(0f, 0f, 0.5f, 5f)));
        assertEquals(49, pointArea(D3DFVF_XYZ | D3DFVF_PSIZE, pack(0f, 0f, 0.5f, 50f)));
        assertEquals(9, pointArea(D3DFVF_XYZ | D3DFVF_PSIZE, pack(0f, 0f, 0.5f, 1f)));
    }

    @Test
    void aPointOfNoSizeIsNotDrawn() {
        states(D3DRS_POINTSIZE, 0, D3DRS_POINTSIZE_MIN, 0);
        assertEquals(0, pointArea(D3DFVF_XYZ, pack(0f, 0f, 0.5f)));
    }

    @Test
    void theWOfAnUntransformedPositionIsIgnored() {
        point(D3DFVF_XYZW, pack(0.5f, 0f, 0.5f, 2f));
        scene.assertPixel(48, 32, WHITE, 0);
    }

    @Test
    void scaledPointsShrinkWithDistance() {
        states(
                D3DRS_POINTSCALEENABLE,
                TRUE,
                D3DRS_POINTSIZE,
                FtoDW(15f / 64),
                D3DRS_POINTSCALE_A,
                0,
                D3DRS_POINTSCALE_C,
                FtoDW(36));
        assertEquals(25, pointArea(D3DFVF_XYZ, pack(0f, 0f, 0.5f)));
    }

    @Test
    void aPointSpriteShowsTheWholeTextureUpright() {
        bindTexture(2, RED, GREEN, BLUE, WHITE);
        states(D3DRS_POINTSIZE, FtoDW(16), D3DRS_POINTSPRITEENABLE, TRUE);
        point(D3DFVF_XYZ, pack(0f, 0f, 0.5f));
        scene.assertPixel(28, 28, RED, 0);
        scene.assertPixel(36, 28, GREEN, 0);
        scene.assertPixel(28, 36, BLUE, 0);
    }

    @Test
    void processVerticesWritesScreenPositionsLitColoursAndCoordinates() {
        int fvf = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;
        device.SetFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX1);
        bindStream(0, 0, pack(9f, 9f, 9f, 0, 9f, 9f, 0.25f, 0.5f, 0.5f, 0x80402010, 0.125f, 3f), 24);
        device.SetViewport(new D3DVIEWPORT9(10, 4, 40, 20, 0.5f, 1));
        device.SetTransform(D3DTS_WORLD, scaledAndMoved(1, 0.25f, 0, 0));
        try (IDirect3DVertexBuffer9 out = device.CreateVertexBuffer(56, 0, fvf, D3DPOOL_SYSTEMMEM)) {
            assertEquals(D3D_OK, device.ProcessVertices(1, 1, 1, out, null, 0));
            assertEquals(pack(0, 0, 0, 0, 0, 0, 0, 40f, 9f, 0.75f, 1f, 0x80402010, 0.125f, 3f), out.Lock(0, 0, 0));
            out.Unlock();
            states(D3DRS_LIGHTING, TRUE, D3DRS_AMBIENT, 0x00ff0000, D3DRS_AMBIENTMATERIALSOURCE, D3DMCS_COLOR1);
            assertEquals(D3D_OK, device.ProcessVertices(1, 0, 1, out, null, D3DPV_DONOTCOPYDATA));
            assertEquals(
                    pack(40f, 9f, 0.75f, 1f, 0x80400000, 0f, 0f),
                    out.Lock(0, 0, 0).limit(28));
            out.Unlock();
        }
        states(D3DRS_LIGHTING, FALSE);
        scene.quad(RED);
        scene.assertPixel(30, 10, RED, 0);
    }

    private void point(int fvf, ByteBuffer vertex) {
        device.SetFVF(fvf);
        assertEquals(D3D_OK, device.DrawPrimitiveUP(D3DPT_POINTLIST, 1, vertex, vertex.remaining()));
    }

    private int pointArea(int fvf, ByteBuffer vertex) {
        scene.clear(BLACK);
        point(fvf, vertex);
        return count(WHITE);
    }
}
