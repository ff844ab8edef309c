package org.d3d4j.replay.report;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.replay.trace.Call;

/** Follows the {@code D3DPERF_} calls with which a program names the parts of its frame. */
final class Markers {
    private static final int MAX_DEPTH = 8;

    private final List<String> events = new ArrayList<>();
    private int depth;
    private String marker = "";

    void see(Call call) {
        switch (call.function().name()) {
            case "D3DPERF_BeginEvent" -> {
                if (depth++ < MAX_DEPTH) {
                    events.add(text(call));
                }
            }
            case "D3DPERF_EndEvent" -> {
                depth = Math.max(0, depth - 1);
                events.subList(Math.min(depth, events.size()), events.size()).clear();
            }
            case "D3DPERF_SetMarker" -> marker = text(call);
            default -> {}
        }
    }

    /** The open events, then the marker if one was set since the last time that this was called. */
    String take() {
        List<String> path = new ArrayList<>(events);
        if (!marker.isEmpty()) {
            path.add(marker);
            marker = "";
        }
        return String.join(" / ", path);
    }

    private static String text(Call call) {
        return ReportPage.shortened(call.valueAt(1).text());
    }
}
