package org.d3d4j.replay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;
import java.util.TreeMap;
import org.d3d4j.D3DException;
import org.d3d4j.replay.bindings.SurfaceImage;
import org.d3d4j.replay.player.CallListener;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.spi.TextFiles;

/** Prints the pixels that {@code replay --probe} and {@code --probes} ask for. */
final class Probes implements CallListener {
    private record Position(int x, int y) {}

    /** The positions to read, by call. */
    static final class Table {
        private final TreeMap<Long, List<Position>> byCall = new TreeMap<>();

        long lastCall() {
            return byCall.isEmpty() ? -1 : byCall.lastKey();
        }

        private void add(String text, String where, String form) {
            StringTokenizer words = new StringTokenizer(text, " \t:,;\"");
            long[] numbers = {-1, -1, -1};
            try {
                for (int i = 0; i < numbers.length && words.hasMoreTokens(); i++) {
                    numbers[i] = i == 0 ? Long.parseLong(words.nextToken()) : Integer.parseInt(words.nextToken());
                }
            } catch (NumberFormatException e) {
                numbers[0] = -1;
            }
            if (words.hasMoreTokens() || numbers[0] < 0 || numbers[1] < 0 || numbers[2] < 0) {
                throw new IllegalArgumentException(where + "bad probe " + TextFiles.quote(text) + ": expected " + form
                        + ", three whole numbers from 0");
            }
            byCall.putIfAbsent(numbers[0], new ArrayList<>());
            byCall.getOrDefault(numbers[0], List.of()).add(new Position((int) numbers[1], (int) numbers[2]));
        }
    }

    private final TreeMap<Long, List<Position>> pending;
    private final Player player;
    private final Terminal terminal;

    /** No lower call has probes left, which spares most calls the look-up. */
    private long next;

    private boolean complete = true;

    Probes(Table table, Player player, Terminal terminal) {
        pending = new TreeMap<>(table.byCall);
        this.player = player;
        this.terminal = terminal;
    }

    static Table read(List<String> probes, List<Path> files) throws IOException {
        Table table = new Table();
        for (String probe : probes) {
            table.add(probe, "", "CALL:X,Y");
        }
        for (Path file : files) {
            List<String> lines = TextFiles.lines(file);
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                String text = line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#'));
                if (!text.replace(',', ' ').replace(';', ' ').isBlank()) {
                    table.add(text, file + ", line " + (i + 1) + ": ", "CALL X Y");
                }
            }
        }
        if (table.byCall.isEmpty() && !files.isEmpty()) {
            throw new IllegalArgumentException(files.get(0) + ": the file has no probe; each line is CALL X Y");
        }
        return table;
    }

    @Override
    public void before(Call call) {
        if (call.number() >= next && readsBefore(call)) {
            answer(call);
        }
    }

    @Override
    public void after(Call call) {
        if (call.number() >= next && !readsBefore(call)) {
            answer(call);
        }
    }

    /** Names the probes that were never reached, and returns whether the run counts as a success. */
    boolean finish(boolean cutShort) {
        if (!pending.isEmpty()) {
            String others = pending.size() == 1 ? "" : ", nor " + (pending.size() - 1) + " more";
            String message = "the replay has no call " + pending.firstKey() + " to probe" + others;
            if (cutShort) {
                terminal.warn(message);
            } else {
                fail(message);
            }
        }
        return complete;
    }

    private static boolean readsBefore(Call call) {
        return call.function().isPresent() || isLock(call);
    }

    private static boolean isLock(Call call) {
        return call.function().method().equals("LockRect");
    }

    private void answer(Call call) {
        List<Position> positions = pending.remove(call.number());
        next = pending.isEmpty() ? Long.MAX_VALUE : pending.firstKey();
        if (positions == null) {
            return;
        }
        try (SurfaceImage image = isLock(call) ? player.surfaceToLock(call) : player.image(call)) {
            for (Position at : positions) {
                if (at.x < image.width() && at.y < image.height()) {
                    String color = HexFormat.of().toHexDigits(image.argb(at.x, at.y));
                    terminal.out().print(call.number() + " " + at.x + " " + at.y + " " + color + "\n");
                } else {
                    fail("the probe " + call.number() + ":" + at.x + "," + at.y + " is outside the surface of "
                            + image.width() + "x" + image.height());
                }
            }
        } catch (D3DException e) {
            fail("cannot probe call " + call.number() + ": " + e.reason());
        }
        terminal.clearStatus();
        terminal.out().flush();
    }

    private void fail(String message) {
        complete = false;
        terminal.error(message);
    }
}
