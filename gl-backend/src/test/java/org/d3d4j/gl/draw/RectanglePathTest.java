package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import java.util.Random;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With no depth buffer, llvmpipe rasterises rectangles another way. The pixels must follow the same rules. */
class RectanglePathTest extends DrawFixture {
    private static final int ROUNDS = 150;

    @ParameterizedTest
    @ValueSource(ints = {D3DTEXF_POINT, D3DTEXF_LINEAR})
    void aDepthBufferThatIsOffChangesNothing(int filter) {
        states(D3DRS_ZENABLE, FALSE, D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
        bindTexture(8, new Random(1).ints(64).toArray());
        device.SetSamplerState(0, D3DSAMP_MAGFILTER, filter);
        device.SetSamplerState(0, D3DSAMP_MINFILTER, filter);
        int[][][] expected = new int[ROUNDS][][];
        for (int seed = 0; seed < ROUNDS; seed++) {
            expected[seed] = rectangle(new Random(seed * 7919L));
        }
        device.SetDepthStencilSurface(null);
        for (int seed = 0; seed < ROUNDS; seed++) {
            int[][] actual = rectangle(new Random(seed * 7919L));
            for (int i = 0; i < Scene.SIZE * Scene.SIZE; i++) {
                int x = i % Scene.SIZE;
                int y = i / Scene.SIZE;
                Scene.assertColor(expected[seed][y][x], actual[y][x], 1, "rectangle " + seed + " at " + x + "," + y);
            }
        }
    }

    private int[][] rectangle(Random random) {
        device.SetViewport(new D3DVIEWPORT9(0, 0, 64, 64, 0, 1));
        states(D3DRS_SCISSORTESTENABLE, FALSE);
        device.Clear(0, null, D3DCLEAR_TARGET, 0xff406080, 1, 0);
        device.SetViewport(new D3DVIEWPORT9(0, 0, 32 << random.nextInt(2), 64, 0, 1));
        device.SetScissorRect(new RECT(random.nextInt(20), random.nextInt(20), 50, 60));
        states(D3DRS_SCISSORTESTENABLE, random.nextInt(2), D3DRS_ALPHABLENDENABLE, random.nextInt(2));
        device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_DISABLE + random.nextInt(4));
        device.SetSamplerState(0, D3DSAMP_ADDRESSU, random.nextBoolean() ? D3DTADDRESS_WRAP : D3DTADDRESS_CLAMP);
        device.SetSamplerState(0, D3DSAMP_ADDRESSV, D3DTADDRESS_CLAMP);
        float left = random.nextInt(120) / 4f;
        float top = random.nextInt(120) / 4f;
        float size = 8 << random.nextInt(3);
        int color = random.nextInt();
        ByteBuffer vertices = ByteBuffer.allocate(4 * 28);
        for (int corner = 0; corner < 4; corner++) {
            float u = corner & 1;
            float v = corner >> 1;
            // The offset keeps samples off the edges of texels, where rounding may pick either.
            vertices.put(pack(left + u * size, top + v * size, 0.5f, 1f, color, u + 0.003f, v + 0.003f));
        }
        strip(SCREEN | D3DFVF_TEX1, vertices.flip());
        return scene.pixels();
    }
}
