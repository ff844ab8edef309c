package org.d3d4j.replay.trace;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.d3d4j.spi.TextFiles;

/** A choice of calls in apitrace's CALLSET notation, such as {@code 10-20/2,100-/draw,@file}. */
public final class CallSet {
    public static final CallSet ALL = parse("*");
    public static final CallSet FRAMES = parse("frame");

    private static final long OPEN = Long.MAX_VALUE;
    private static final int MAX_FILE_DEPTH = 8;

    private enum Sort {
        ANY,
        FRAME,
        DRAW,
        TARGET
    }

    private record Range(long first, long last, long step, Sort sort) implements Comparable<Range> {
        boolean contains(long number, Function function) {
            return number <= last
                    && (number - first) % step == 0
                    && (sort == Sort.ANY
                            || (sort == Sort.FRAME && function.endsFrame())
                            || (sort == Sort.DRAW && function.renders())
                            || (sort == Sort.TARGET && function.swapsRenderTarget()));
        }

        @Override
        public int compareTo(Range other) {
            return Long.compare(first, other.first);
        }
    }

    private final Range[] ranges;

    /** The highest call of each range and of those before it, so that a search knows when to stop. */
    private final long[] reach;

    private CallSet(List<Range> list) {
        Collections.sort(list);
        ranges = list.toArray(new Range[0]);
        reach = new long[ranges.length];
        for (int i = 0; i < ranges.length; i++) {
            reach[i] = Math.max(ranges[i].last, i == 0 ? 0 : reach[i - 1]);
        }
    }

    /** Throws a {@link TraceException} that names the part that is wrong. */
    public static CallSet parse(String text) {
        List<Range> ranges = new ArrayList<>();
        parseLine(text, "bad CALLSET", 0, ranges);
        if (ranges.isEmpty()) {
            throw new TraceException("bad CALLSET " + TextFiles.quote(text) + ": it names no call");
        }
        return new CallSet(ranges);
    }

    public boolean contains(Call call) {
        long number = call.number();
        int low = 0;
        int high = ranges.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ranges[middle].first <= number) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int i = low - 1; i >= 0 && reach[i] >= number; i--) {
            if (ranges[i].contains(number, call.function())) {
                return true;
            }
        }
        return false;
    }

    /** No higher call is in the set; {@link Long#MAX_VALUE} if it is open-ended. */
    public long last() {
        return reach[reach.length - 1];
    }

    private static void parseLine(String line, String where, int depth, List<Range> ranges) {
        for (StringTokenizer items = new StringTokenizer(line, ","); items.hasMoreTokens(); ) {
            String item = items.nextToken().strip();
            if (item.startsWith("@")) {
                parseFile(item.substring(1), depth, ranges);
                continue;
            }
            for (StringTokenizer words = new StringTokenizer(joinSigns(item)); words.hasMoreTokens(); ) {
                ranges.add(parseRange(words.nextToken(), where));
            }
        }
    }

    /** Spaces separate items, except beside a sign. */
    private static String joinSigns(String item) {
        StringBuilder joined = new StringBuilder();
        for (StringTokenizer words = new StringTokenizer(item); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            boolean glued = joined.isEmpty() || isSign(word.charAt(0)) || isSign(joined.charAt(joined.length() - 1));
            joined.append(glued ? "" : " ").append(word);
        }
        return joined.toString();
    }

    private static boolean isSign(char letter) {
        return letter == '-' || letter == '/';
    }

    private static void parseFile(String name, int depth, List<Range> ranges) {
        if (depth == MAX_FILE_DEPTH) {
            throw new TraceException("bad CALLSET: " + name + " includes itself");
        }
        try {
            List<String> lines = TextFiles.lines(Path.of(name));
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                int comment = line.indexOf('#');
                String where = name + ", line " + (i + 1) + ": bad CALLSET";
                parseLine(comment < 0 ? line : line.substring(0, comment), where, depth + 1, ranges);
            }
        } catch (IOException | InvalidPathException e) {
            throw new TraceException("bad CALLSET: " + e.getMessage(), e);
        }
    }

    private static Range parseRange(String word, String where) {
        try {
            if (Character.isLetter(word.charAt(0))) {
                return new Range(0, OPEN, 1, sort(word));
            }
            int slash = word.indexOf('/');
            String span = slash < 0 ? word : word.substring(0, slash);
            String divisor = slash < 0 ? "1" : word.substring(slash + 1);
            int dash = span.indexOf('-');
            boolean all = span.equals("*");
            long first = all ? 0 : number(dash < 0 ? span : span.substring(0, dash));
            long last = all || dash == span.length() - 1 ? OPEN : dash < 0 ? first : number(span.substring(dash + 1));
            if (last < first) {
                throw new IllegalArgumentException("the range ends before it starts");
            }
            if (!divisor.isEmpty() && Character.isLetter(divisor.charAt(0))) {
                return new Range(first, last, 1, sort(divisor));
            }
            if (number(divisor) == 0) {
                throw new IllegalArgumentException("the step is 0");
            }
            return new Range(first, last, number(divisor), Sort.ANY);
        } catch (IllegalArgumentException e) {
            throw new TraceException(where + " " + TextFiles.quote(word) + ": " + e.getMessage(), e);
        }
    }

    private static long number(String digits) {
        boolean valid = !digits.isEmpty() && digits.length() <= 18;
        for (int i = 0; i < digits.length(); i++) {
            valid &= digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
        }
        if (!valid) {
            throw new IllegalArgumentException("expected a form such as 42, 10-20, 10-, 10-20/2 or */frame");
        }
        return Long.parseLong(digits);
    }

    private static Sort sort(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "frame" -> Sort.FRAME;
            case "draw", "render" -> Sort.DRAW;
            case "fbo", "rendertarget" -> Sort.TARGET;
            default -> throw new IllegalArgumentException("the words are frame, draw, render, fbo and rendertarget");
        };
    }
}
