package org.d3d4j.samples.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkloadsTest {
    @ParameterizedTest
    @MethodSource("org.d3d4j.samples.bench.SceneBenchmark#workloads")
    void bothFormsDrawTheSamePicture(Workload workload) {
        int[] translated;
        try (Direct3DStage stage = new Direct3DStage()) {
            stage.frame(workload.onDirect3D(stage));
            translated = stage.pixels();
        }
        int[] byHand = OpenGlStage.run(stage -> {
            stage.frame(workload.onOpenGl(stage));
            return stage.pixels();
        });
        long drawn = IntStream.of(byHand)
                .filter(pixel -> pixel != Workload.BACKGROUND)
                .count();
        long different = IntStream.range(0, byHand.length)
                .filter(i -> differ(translated[i], byHand[i]))
                .count();
        assertTrue(drawn > 30_000 && different < drawn / 1000, different + " of " + drawn + " drawn pixels differ");
    }

    private static boolean differ(int one, int other) {
        return IntStream.of(0, 8, 16, 24)
                .anyMatch(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)) > 2);
    }
}
