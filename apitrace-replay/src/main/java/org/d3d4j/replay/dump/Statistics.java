package org.d3d4j.replay.dump;

import static org.d3d4j.d3d9.D3D9.D3DTOP_DISABLE;
import static org.d3d4j.d3d9.D3D9.D3DTSS_ALPHAOP;
import static org.d3d4j.d3d9.D3D9.D3DTSS_COLOROP;

import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Function;
import org.d3d4j.replay.trace.Leaves;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.Names;

/** Counts what a trace uses while it is replayed. Calls that failed at capture count only as calls. */
public final class Statistics implements CallListener {
    private static final int STAGES = 8;

    private final Player player;
    private final Set<String> apis = new TreeSet<>();
    private final long[] drawsByOperation = new long[Integer.SIZE];
    private final Map<String, Long> formats = new TreeMap<>();
    private final Map<String, Long> shaders = new TreeMap<>();
    private long calls;
    private long draws;

    public Statistics(Player player) {
        this.player = player;
    }

    @Override
    public void after(Call call) {
        calls++;
        Function function = call.function();
        if (function.name().startsWith("Direct3DCreate")) {
            apis.add("Direct3D " + function.name().substring("Direct3DCreate".length()));
        } else if (Checker.failedAtCapture(call) || call.isIncomplete()) {
            return;
        }
        if (function.isDraw()) {
            draws++;
            for (int used = operations(); used != 0; used &= used - 1) {
                drawsByOperation[Integer.numberOfTrailingZeros(used)]++;
            }
        } else if (function.method().startsWith("Create") || function.method().startsWith("Reset")) {
            countCreation(call);
        }
    }

    /** The figures by name, in the order for printing. */
    public Map<String, Object> report(TraceReader trace) {
        Map<String, Long> operations = new LinkedHashMap<>();
        for (int operation = 0; operation < drawsByOperation.length; operation++) {
            if (drawsByOperation[operation] > 0) {
                operations.put(Names.d3d9().name("D3DTOP_", operation), drawsByOperation[operation]);
            }
        }
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("program", trace.properties().getOrDefault("process.name", "unknown"));
        report.put("api", apis.isEmpty() ? "unknown" : String.join(", ", apis));
        report.put("trace_version", trace.version());
        report.put("cut_short", trace.isCutShort());
        report.put("calls", calls);
        report.put("frames", player.frames());
        report.put("draws", draws);
        report.put("texture_operations", operations);
        report.put("formats", formats);
        report.put("shader_versions", shaders);
        return report;
    }

    /** A bit for each operation of the stages that are on; none under a pixel shader. */
    private int operations() {
        IUnknown device = player.device();
        if (device instanceof IDirect3DDevice9 nine) {
            try (IDirect3DPixelShader9 shader = nine.GetPixelShader()) {
                return shader == null ? operations(nine::GetTextureStageState) : 0;
            }
        }
        return device instanceof IDirect3DDevice8 eight && eight.GetPixelShader() == 0
                ? operations(eight::GetTextureStageState)
                : 0;
    }

    private static int operations(IntBinaryOperator state) {
        int used = 0;
        for (int stage = 0; stage < STAGES && state.applyAsInt(stage, D3DTSS_COLOROP) != D3DTOP_DISABLE; stage++) {
            used |= bit(state.applyAsInt(stage, D3DTSS_COLOROP)) | bit(state.applyAsInt(stage, D3DTSS_ALPHAOP));
        }
        return used;
    }

    private static int bit(int operation) {
        return operation > D3DTOP_DISABLE && operation < Integer.SIZE ? 1 << operation : 0;
    }

    private void countCreation(Call call) {
        Function function = call.function();
        int format = function.parameters().indexOf("Format");
        if (format >= 0) {
            countFormat(call.intAt(format));
        }
        int presentation = function.parameters().indexOf("pPresentationParameters");
        if (presentation >= 0) {
            countSwapChain(call.leavesAt(presentation), function.owner().endsWith("8"));
        }
        int code = function.parameters().indexOf("pFunction");
        if (code >= 0 && !call.isNull(code)) {
            boolean blob = call.blobAt(code).remaining() >= 4;
            int token = blob ? call.blobAt(code).order(ByteOrder.LITTLE_ENDIAN).getInt() : call.intAt(code);
            int major = token >> 8 & 0xff;
            String minor = major == 2 && (token & 0xff) == 1 ? "x" : Integer.toString(token & 0xff);
            shaders.merge((function.method().contains("Pixel") ? "ps_" : "vs_") + major + "_" + minor, 1L, Long::sum);
        }
    }

    private void countSwapChain(Leaves parameters, boolean eight) {
        int[] fields = new int[11];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = parameters.nextInt();
        }
        countFormat(fields[2]);
        int depthSwitch = eight ? 8 : 9;
        if (fields[depthSwitch] != 0) {
            countFormat(fields[depthSwitch + 1]);
        }
    }

    private void countFormat(int format) {
        if (format != 0) {
            formats.merge(Names.format(format), 1L, Long::sum);
        }
    }
}
