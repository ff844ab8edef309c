package org.d3d4j.translator.resource;

import java.util.Arrays;

/** The ranges of a buffer that have changed. Adding one takes constant time on average, in any order. */
final class ByteRanges {
    /** Uploading a gap this small costs less than one more upload. */
    private static final int GAP = 32;

    /** The start of each range is in the high half, so that they sort by it, and the end is in the low half. */
    private long[] ranges = new long[4];

    private int count;

    void add(int start, int end) {
        if (start >= end) {
            return;
        }
        if (count == ranges.length && merge() > ranges.length / 2) {
            ranges = Arrays.copyOf(ranges, ranges.length * 2);
        }
        append(start, end);
    }

    /** Sorts the ranges, joins those that meet, and returns how many are left. */
    int merge() {
        int before = count;
        if (before > 1) {
            Arrays.sort(ranges, 0, before);
            count = 0;
            for (int i = 0; i < before; i++) {
                append(start(i), end(i));
            }
        }
        return count;
    }

    boolean isEmpty() {
        return count == 0;
    }

    int start(int index) {
        return (int) (ranges[index] >> 32);
    }

    int end(int index) {
        return (int) ranges[index];
    }

    void clear() {
        count = 0;
    }

    private void append(int start, int end) {
        if (count > 0 && start <= end(count - 1) + GAP && end >= start(count - 1) - GAP) {
            count--;
            start = Math.min(start, start(count));
            end = Math.max(end, end(count));
        }
        ranges[count++] = (long) start << 32 | end;
    }
}
