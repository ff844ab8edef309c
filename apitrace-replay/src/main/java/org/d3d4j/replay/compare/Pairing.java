package org.d3d4j.replay.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.replay.compare.Frames.Frame;

/**
 * Which picture is compared with which.
 *
 * @param missing expected pictures that have no actual one
 * @param surplus actual pictures that should have an expected one, and have none
 * @param unchecked how many actual pictures the expected ones leave out on purpose
 */
record Pairing(List<Pair> pairs, List<Frame> missing, List<Frame> surplus, int unchecked, boolean byOrder) {
    record Pair(Frame actual, Frame expected) {}

    /**
     * Snapshots of the same capture go by call, and may be a selection. Those of another, whose calls are numbered
     * differently, go by order. Pictures that have no numbers go by name.
     */
    static Pairing of(Frames actual, Frames expected) {
        List<Frame> wanted = expected.list();
        if (expected instanceof Capture || wanted.isEmpty()) {
            return byOrder(actual.list(), wanted);
        }
        if (!isNumbered(wanted) || !isNumbered(actual.list())) {
            return byKey(actual.list(), wanted, false);
        }
        if (actual instanceof Capture capture
                && !covers(actual.list(), wanted)
                && actual.list().size() != wanted.size()) {
            capture.tryCalls(wanted);
        }
        return covers(actual.list(), wanted) ? byKey(actual.list(), wanted, true) : byOrder(actual.list(), wanted);
    }

    private static boolean isNumbered(List<Frame> frames) {
        return frames.stream().allMatch(frame -> frame.number() >= 0);
    }

    private static boolean covers(List<Frame> actual, List<Frame> expected) {
        return byKey(actual, expected, true).missing.isEmpty();
    }

    private static Pairing byKey(List<Frame> actual, List<Frame> expected, boolean numbers) {
        Map<String, Frame> open = new LinkedHashMap<>();
        expected.forEach(frame -> open.put(numbers ? frame.key() : frame.file(), frame));
        List<Pair> pairs = new ArrayList<>();
        List<Frame> others = new ArrayList<>();
        for (Frame frame : actual) {
            Frame partner = open.remove(numbers ? frame.key() : frame.file());
            if (partner == null) {
                others.add(frame);
            } else {
                pairs.add(new Pair(frame, partner));
            }
        }
        return new Pairing(
                pairs, List.copyOf(open.values()), numbers ? List.of() : others, numbers ? others.size() : 0, false);
    }

    private static Pairing byOrder(List<Frame> actual, List<Frame> expected) {
        int count = Math.min(actual.size(), expected.size());
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            pairs.add(new Pair(actual.get(i), expected.get(i)));
        }
        return new Pairing(
                pairs, expected.subList(count, expected.size()), actual.subList(count, actual.size()), 0, true);
    }
}
