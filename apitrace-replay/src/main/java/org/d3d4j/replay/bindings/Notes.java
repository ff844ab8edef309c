package org.d3d4j.replay.bindings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.replay.trace.Call;

/** Counts what could not be replayed as recorded, so that each problem is named once. */
public final class Notes {
    private static final int MAX_NOTES = 1000;

    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    private static final class Tally {
        long first;
        long count;
    }

    /** Takes the problem in words that do not change from call to call. */
    public void add(Call call, String problem) {
        String key = tallies.size() < MAX_NOTES ? call.function().name() + ": " + problem : "further problems";
        Tally tally = tallies.get(key);
        if (tally == null) {
            tally = new Tally();
            tally.first = call.number();
            tallies.put(key, tally);
        }
        tally.count++;
    }

    /** One line for each problem, in the order of their first calls. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Tally> entry : tallies.entrySet()) {
            Tally tally = entry.getValue();
            String calls = tally.count == 1 ? "call " : tally.count + " calls, the first is ";
            lines.add(entry.getKey() + " (" + calls + tally.first + ")");
        }
        return lines;
    }
}
