package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.d3d4j.D3DRECT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RasterRulesTest extends DrawFixture {
    @Test
    void aPretransformedDepthIsNotScaledByTheViewportAgain() {
        device.SetViewport(new D3DVIEWPORT9(0, 0, 64, 64, 0.4f, 1));
        rectangle(RED, 0, 0, 32, 64);
        // This lands at 0.58, behind the rectangle's 0.5.
        scene.quad(0.3f, GREEN, 0);
        assertEquals(32 * 64, count(RED));
        scene.quad(0.1f, GREEN, 0);
        assertEquals(0, count(RED));
    }

    @Test
    void pixelCentresAreWholeNumbersAndTopLeftEdgesOwnThem() {
        rectangle(RED, 1, 1, 3, 3);
        assertEquals(".... .##. .##. ....", picture(4, 4));
    }

    @Test
    void anEdgeJustPastACentreMissesIt() {
        rectangle(RED, 1.02f, 1.02f, 3.02f, 3.02f);
        assertEquals(".... .... ..## ..##", picture(4, 4));
    }

    @Test
    void aSharedDiagonalIsDrawnOnce() {
        device.SetFVF(SCREEN);
        device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, screenVertices(RED, 0, 0, 4, 0, 4, 4), 20);
        assertEquals("#### .### ..## ...#", picture(4, 4));
        scene.clear(BLACK);
        device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, screenVertices(RED, 0, 0, 4, 4, 0, 4), 20);
        assertEquals(".... #... ##.. ###.", picture(4, 4));
    }

    @Test
    void clipSpaceHasYUpAndFillsTheViewportExactly() {
        device.SetViewport(new D3DVIEWPORT9(1, 0, 2, 4, 0, 1));
        device.SetTransform(D3DTS_WORLD, scaledAndMoved(1, 0, 1, 0));
        scene.quad(RED);
        assertEquals(".##. .##. .... ....", picture(4, 4));
    }

    @ParameterizedTest
    @CsvSource({"-0.01, 0", "0, 4096", "1, 4096", "1.01, 0"})
    void depthIsClippedToZeroAndOne(float z, int drawn) {
        scene.quad(z, RED, 0);
        assertEquals(drawn, count(RED));
    }

    @Test
    void withNoDepthTestAPretransformedZDoesNotClip() {
        states(D3DRS_ZENABLE, FALSE);
        strip(SCREEN, pack(0f, 0f, 7f, 1f, RED, 2f, 0f, 7f, 1f, RED, 0f, 2f, -3f, 1f, RED, 2f, 2f, -3f, 1f, RED));
        assertEquals(4, count(RED));
    }

    @Test
    void theViewportMapsDepthToItsRange() {
        device.SetViewport(new D3DVIEWPORT9(0, 0, 64, 64, 0.5f, 0.75f));
        scene.quad(0.5f, RED, 0);
        device.SetViewport(new D3DVIEWPORT9(0, 0, 64, 64, 0, 1));
        scene.quad(0.63f, BLUE, 0);
        scene.assertCenter(RED);
        scene.quad(0.62f, GREEN, 0);
        scene.assertCenter(GREEN);
    }

    @Test
    void theScissorCutsDrawsAndClears() {
        device.SetScissorRect(new RECT(1, 0, 3, 1));
        states(D3DRS_SCISSORTESTENABLE, TRUE);
        scene.quad(RED);
        device.SetScissorRect(new RECT(0, 2, 2, 64));
        device.Clear(1, new D3DRECT[] {new D3DRECT(1, -5, 9, 3)}, D3DCLEAR_TARGET, BLUE, 1, 0);
        assertEquals(".##. .... .#.. ....", picture(4, 4));
    }

    @ParameterizedTest
    @CsvSource({"1, 4, 4", "2, 0, 4", "3, 4, 0"})
    void cullingRemovesOneWinding(int mode, int clockwise, int counterClockwise) {
        states(D3DRS_CULLMODE, mode);
        rectangle(RED, 0, 0, 2, 2);
        rectangle(BLUE, 6, 0, 4, 2);
        assertEquals(clockwise, count(RED));
        assertEquals(counterClockwise, count(BLUE));
    }

    @Test
    void fillModesDrawCornersOrEdges() {
        device.SetFVF(SCREEN);
        states(D3DRS_FILLMODE, D3DFILL_POINT);
        device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, screenVertices(RED, 4, 4, 40, 4, 4, 40), 20);
        assertEquals(3, count(RED));
        states(D3DRS_FILLMODE, D3DFILL_WIREFRAME);
        device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, screenVertices(BLUE, 4, 4, 40, 4, 4, 40), 20);
        scene.assertPixel(20, 4, BLUE, 0);
        scene.assertPixel(10, 10, BLACK, 0);
    }

    @Test
    void interpolationIsPerspectiveCorrectInRhw() {
        strip(SCREEN, pack(0f, 0f, 0f, 1f, BLACK, 64f, 0f, 0f, 3f, RED, 0f, 64f, 0f, 1f, BLACK, 64f, 64f, 0f, 3f, RED));
        scene.assertCenter(0xffbf0000);
    }
}
