package org.d3d4j.samples.bench;

import static org.d3d4j.d3d9.D3D9.*;
import static org.lwjgl.opengl.GL33C.*;

/** Material churn: 512 quads a frame, each with another of 32 texture-stage set-ups. By hand, they are sorted. */
final class Churn implements Workload {
    private static final int COUNT = 512;
    private static final int MATERIALS = 32;
    private static final int[] OPERATIONS = {
        D3DTOP_MODULATE, D3DTOP_MODULATE2X, D3DTOP_ADD, D3DTOP_ADDSIGNED,
        D3DTOP_SUBTRACT, D3DTOP_ADDSMOOTH, D3DTOP_MODULATE4X, D3DTOP_ADDSIGNED2X
    };
    private static final String[] FORMULAS = {
        "A * B", "2.0 * A * B", "A + B", "A + B - 0.5", "A - B", "A + B - A * B", "4.0 * A * B", "2.0 * (A + B - 0.5)"
    };

    @Override
    public Runnable onDirect3D(Direct3DStage stage) {
        return () -> {
            for (int i = 0; i < COUNT; i++) {
                int material = i % MATERIALS;
                stage.device.SetTexture(0, stage.textures[material * 3 % TEXTURES]);
                stage.device.SetTextureStageState(0, D3DTSS_COLOROP, OPERATIONS[material % 8]);
                stage.device.SetTextureStageState(
                        0, D3DTSS_COLORARG1, D3DTA_TEXTURE | ((material & 8) == 0 ? 0 : D3DTA_COMPLEMENT));
                stage.device.SetTextureStageState(
                        0, D3DTSS_COLORARG2, D3DTA_DIFFUSE | ((material & 16) == 0 ? 0 : D3DTA_COMPLEMENT));
                stage.device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_DISABLE);
                stage.quad(i % 25 * 25, i / 25 * 22, Workload.scatter(i));
            }
        };
    }

    @Override
    public Runnable onOpenGl(OpenGlStage stage) {
        int[] programs = new int[MATERIALS];
        for (int material = 0; material < MATERIALS; material++) {
            String formula = FORMULAS[material % 8]
                    .replace("A", (material & 8) == 0 ? "texel" : "(1.0 - texel)")
                    .replace("B", (material & 16) == 0 ? "color" : "(1.0 - color)");
            programs[material] = stage.program(OpenGlStage.QUAD_SHADER, formula);
        }
        stage.useQuads();
        return () -> {
            for (int material = 0; material < MATERIALS; material++) {
                for (int i = material; i < COUNT; i += MATERIALS) {
                    stage.addQuad(i % 25 * 25, i / 25 * 22, Workload.scatter(i));
                }
            }
            stage.uploadQuads();
            for (int material = 0; material < MATERIALS; material++) {
                glUseProgram(programs[material]);
                glBindTexture(GL_TEXTURE_2D, stage.textures[material * 3 % TEXTURES]);
                stage.drawQuads(material * (COUNT / MATERIALS), COUNT / MATERIALS);
            }
        };
    }
}
