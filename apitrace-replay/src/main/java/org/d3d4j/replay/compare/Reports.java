package org.d3d4j.replay.compare;

import static org.d3d4j.replay.report.Html.escape;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.d3d4j.replay.compare.Result.Figure;
import org.d3d4j.replay.compare.Result.Status;
import org.d3d4j.replay.report.Html;

/** Results as files: JUnit XML for a CI server, and a page for a person. */
public final class Reports {
    /** Of PNG data on one page. */
    private static final long PICTURE_BUDGET = 24 << 20;

    private static final List<String> COLUMNS = List.of("Expected", "Actual", "Difference");
    private static final String STYLE = """
            body{font:15px/1.4 system-ui,sans-serif;margin:2em;color:#222;background:#fff}
            td{padding:.15em 1em .15em 0;vertical-align:top}
            pre{background:#f4f4f4;padding:.8em;white-space:pre-wrap}
            .SAME,.UPDATED{color:#176b2c}.DIFFERENT,.ERROR{color:#b00020;font-weight:bold}
            .row{display:flex;gap:1em}figure{margin:0;flex:1;min-width:0;max-width:640px}
            img{display:block;width:100%;image-rendering:pixelated;outline:1px solid #bbb}
            """;

    private Reports() {}

    public static byte[] junit(List<Result> results) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append(String.format(
                Locale.ROOT,
                "<testsuite name=\"d3d4j compare\" tests=\"%d\" failures=\"%d\" errors=\"%d\" skipped=\"0\" time=\"%.3f\">\n",
                results.size(),
                Result.count(results, Status.DIFFERENT),
                Result.count(results, Status.ERROR),
                results.stream().mapToDouble(Result::seconds).sum()));
        for (Result result : results) {
            xml.append(String.format(
                    Locale.ROOT,
                    "  <testcase classname=\"d3d4j.compare\" name=\"%s\" time=\"%.3f\">\n",
                    escape(result.name()),
                    result.seconds()));
            if (isFailure(result)) {
                String tag = result.status() == Status.ERROR ? "error" : "failure";
                xml.append("    <" + tag + " message=\"" + escape(result.summary()) + "\">"
                        + escape(lines(result.details())) + "</" + tag + ">\n");
            }
            if (!result.warnings().isEmpty()) {
                xml.append("    <system-err>" + escape(lines(result.warnings())) + "</system-err>\n");
            }
            xml.append("  </testcase>\n");
        }
        return xml.append("</testsuite>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] html(List<Result> results) {
        Html page = new Html()
                .element("h1", "d3d4j compare")
                .element("p", Result.totals(results))
                .open("table");
        for (int i = 0; i < results.size(); i++) {
            Result result = results.get(i);
            page.open("tr")
                    .element(
                            "td",
                            result.status().word(),
                            "class",
                            result.status().name())
                    .open("td");
            if (hasSection(result)) {
                page.element("a", result.name(), "href", "#case" + i);
            } else {
                page.text(result.name());
            }
            page.close().element("td", result.summary()).close();
        }
        page.close();
        long budget = PICTURE_BUDGET;
        for (int i = 0; i < results.size(); i++) {
            if (hasSection(results.get(i))) {
                page.element("h2", results.get(i).name(), "id", "case" + i);
                budget = section(page, results.get(i), budget);
            }
        }
        return page.page("d3d4j compare: " + Result.totals(results), STYLE);
    }

    /** Returns what is left of the budget. */
    private static long section(Html page, Result result, long budget) {
        List<String> text = new ArrayList<>(List.of(result.summary()));
        text.addAll(result.details());
        result.warnings().forEach(warning -> text.add("warning: " + warning));
        page.element("pre", lines(text));
        long left = budget;
        for (Figure figure : result.figures()) {
            page.element("h3", figure.caption());
            long size = figure.pictures().stream().mapToLong(png -> png.length).sum();
            if (size > left) {
                page.element("p", "These pictures are left out to keep the page small; --diffs writes them all.");
                continue;
            }
            left -= size;
            page.open("div", "class", "row");
            for (int i = 0; i < COLUMNS.size(); i++) {
                page.open("figure")
                        .element("figcaption", COLUMNS.get(i))
                        .picture(figure.pictures().get(i), COLUMNS.get(i))
                        .close();
            }
            page.close();
        }
        return left;
    }

    private static boolean isFailure(Result result) {
        return result.status() == Status.DIFFERENT || result.status() == Status.ERROR;
    }

    private static boolean hasSection(Result result) {
        return isFailure(result) || !result.warnings().isEmpty();
    }

    private static String lines(List<String> lines) {
        return String.join("\n", lines);
    }
}
