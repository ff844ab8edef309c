package org.d3d4j.samples.bench;

import java.util.Arrays;
import java.util.List;

/** Times each workload through d3d4j and through hand-written OpenGL, headless. */
public final class SceneBenchmark {
    private static final int FRAMES = 200;
    private static final int ROUNDS = 7;

    private SceneBenchmark() {}

    static List<Workload> workloads() {
        return List.of(new Sprites(), new Churn(), new Meshes());
    }

    public static void main(String[] args) {
        System.out.printf(
                "%-8s %10s %10s   ms a frame; median of %d rounds of %d frames%n",
                "scene", "d3d4j", "by hand", ROUNDS, FRAMES);
        for (Workload workload : workloads()) {
            double translated;
            try (Direct3DStage stage = new Direct3DStage()) {
                Runnable draws = workload.onDirect3D(stage);
                translated = millisPerFrame(() -> stage.frame(draws), stage::pixels);
            }
            double byHand = OpenGlStage.run(stage -> {
                Runnable draws = workload.onOpenGl(stage);
                return millisPerFrame(() -> stage.frame(draws), stage::pixels);
            });
            System.out.printf("%-8s %10.2f %10.2f%n", workload.getClass().getSimpleName(), translated, byHand);
        }
    }

    private static double millisPerFrame(Runnable frame, Runnable finish) {
        double[] rounds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            for (int i = 0; i < FRAMES; i++) {
                frame.run();
            }
            finish.run();
            rounds[round] = (System.nanoTime() - start) / 1e6 / FRAMES;
        }
        Arrays.sort(rounds);
        return rounds[ROUNDS / 2];
    }
}
