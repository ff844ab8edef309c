package org.d3d4j.samples.bench;

import static org.d3d4j.d3d9.D3D9.*;
import static org.lwjgl.opengl.GL33C.*;

/** A 2D game: 3,000 small blended quads a frame, each a draw, with another texture after every 50. */
final class Sprites implements Workload {
    private static final int COUNT = 3000;
    private static final int RUN = 50;

    @Override
    public Runnable onDirect3D(Direct3DStage stage) {
        stage.device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
        stage.device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
        return () -> {
            for (int i = 0; i < COUNT; i++) {
                stage.device.SetTexture(0, stage.textures[i / RUN % TEXTURES]);
                stage.device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
                stage.quad(place(3 * i, WIDTH), place(3 * i + 1, HEIGHT), Workload.scatter(3 * i + 2));
            }
        };
    }

    @Override
    public Runnable onOpenGl(OpenGlStage stage) {
        stage.program(OpenGlStage.QUAD_SHADER, "texel * color");
        stage.useQuads();
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        return () -> {
            for (int i = 0; i < COUNT; i++) {
                stage.addQuad(place(3 * i, WIDTH), place(3 * i + 1, HEIGHT), Workload.scatter(3 * i + 2));
            }
            stage.uploadQuads();
            for (int i = 0; i < COUNT; i += RUN) {
                glBindTexture(GL_TEXTURE_2D, stage.textures[i / RUN % TEXTURES]);
                stage.drawQuads(i, RUN);
            }
        };
    }

    private static int place(int n, int size) {
        return Math.floorMod(Workload.scatter(n), size - 8);
    }
}
