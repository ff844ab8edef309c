package org.d3d4j.replay.compare;

import java.io.Serializable;
import java.util.List;
import org.d3d4j.gl.image.Png;

/**
 * What came of one {@link Case}.
 *
 * @param summary one line
 * @param details further lines
 * @param warnings what could not be replayed
 */
public record Result(
        String name,
        Status status,
        String summary,
        List<String> details,
        List<String> warnings,
        List<Figure> figures,
        double seconds)
        implements Serializable {
    /** The verdicts, with the words that show them. */
    public enum Status {
        SAME("ok"),
        UPDATED("updated"),
        DIFFERENT("DIFFERENT"),
        ERROR("ERROR");

        private final String word;

        Status(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    /** The expected picture, the actual one and their difference, as PNG files. */
    public record Figure(String caption, List<byte[]> pictures) implements Serializable {
        static Figure of(String caption, Difference difference, boolean alpha) {
            return new Figure(
                    caption,
                    List.of(
                            Png.encode(difference.expected(), alpha),
                            Png.encode(difference.actual(), alpha),
                            Png.encode(difference.picture(), false)));
        }
    }

    public static Result error(String name, String reason, double seconds) {
        return new Result(name, Status.ERROR, reason, List.of(), List.of(), List.of(), seconds);
    }

    Result finished(List<String> allWarnings, double duration) {
        return new Result(name, status, summary, details, allWarnings, figures, duration);
    }

    public static long count(List<Result> results, Status status) {
        return results.stream().filter(result -> result.status == status).count();
    }

    /** One line on a whole suite. */
    public static String totals(List<Result> results) {
        long updated = count(results, Status.UPDATED);
        return count(results, Status.SAME) + " same, " + (updated > 0 ? updated + " updated, " : "")
                + count(results, Status.DIFFERENT) + " different, " + count(results, Status.ERROR)
                + " could not be compared";
    }
}
