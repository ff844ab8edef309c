package org.d3d4j.samples.bench;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.concurrent.TimeUnit;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Single calls on a real device. A draw's time includes the driver's, since the queue between them is bounded. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class CallBenchmark {
    private final Direct3DStage stage = new Direct3DStage();
    private final IDirect3DDevice9 device = stage.device;
    private final D3DMATRIX matrix = new D3DMATRIX();
    private int stageNumber = 0;
    private int type = D3DTSS_COLOROP;
    private int value = D3DTOP_MODULATE;
    private int calls;

    /** One frame of a workload. */
    public abstract static class Frame {
        final Direct3DStage stage = new Direct3DStage();
        final Runnable draws;

        Frame(Workload workload) {
            draws = workload.onDirect3D(stage);
        }

        @TearDown
        public void close() {
            stage.close();
        }
    }

    @State(Scope.Thread)
    public static class SpriteFrame extends Frame {
        public SpriteFrame() {
            super(new Sprites());
        }
    }

    @State(Scope.Thread)
    public static class ChurnFrame extends Frame {
        public ChurnFrame() {
            super(new Churn());
        }
    }

    @State(Scope.Thread)
    public static class MeshFrame extends Frame {
        public MeshFrame() {
            super(new Meshes());
        }
    }

    @TearDown
    public void close() {
        stage.close();
    }

    @Benchmark
    public int redundantStageState() {
        return device.SetTextureStageState(stageNumber, type, value);
    }

    @Benchmark
    public int changedStageState() {
        return device.SetTextureStageState(stageNumber, type, value + (++calls & 1));
    }

    @Benchmark
    public int changedRenderState() {
        return device.SetRenderState(D3DRS_ALPHABLENDENABLE, ++calls & 1);
    }

    @Benchmark
    public int changedTexture() {
        return device.SetTexture(stageNumber, stage.textures[++calls & 1]);
    }

    @Benchmark
    public int changedTransform() {
        matrix._41 = (float) ++calls;
        return device.SetTransform(D3DTS_WORLD, matrix);
    }

    @Benchmark
    @OperationsPerInvocation(3000)
    public void drawSprite(SpriteFrame frame) {
        frame.stage.frame(frame.draws);
    }

    @Benchmark
    @OperationsPerInvocation(512)
    public void drawWithAnotherProgram(ChurnFrame frame) {
        frame.stage.frame(frame.draws);
    }

    @Benchmark
    @OperationsPerInvocation(1000)
    public void drawMesh(MeshFrame frame) {
        frame.stage.frame(frame.draws);
    }
}
