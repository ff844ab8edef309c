package org.d3d4j.replay.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.d3d4j.replay.explain.StateDescription.Change;
import org.d3d4j.replay.report.Findings.Draw;
import org.d3d4j.replay.report.Findings.Figure;
import org.d3d4j.translator.backend.Region;

/** Lays out a report. Each draw is a section that the style sheet shows while a link targets it. */
final class ReportPage {
    private static final int MAX_TEXT = 300;
    private static final int MAX_ROWS = 80;

    private final Findings findings;
    private final Html html = new Html();

    ReportPage(Findings findings) {
        this.findings = findings;
    }

    byte[] toBytes() {
        header();
        navigation();
        html.open("main");
        for (int i = 0; i < findings.draws.size(); i++) {
            draw(i);
        }
        overview();
        html.close();
        return html.page(findings.name + " - d3d4j report", styleSheet());
    }

    private void header() {
        html.open("header").element("h1", findings.name);
        String program = findings.program == null ? "" : shortened(findings.program) + ", ";
        String shown = findings.thumbnails.size() < findings.frameCount
                ? ", " + findings.thumbnails.size() + " of them shown"
                : "";
        html.element(
                "p",
                program
                        + count(findings.frameCount, "frame")
                        + shown
                        + (findings.frameCount > 1 ? ". For the draws of another, run report with --frame N." : ""));
        html.open("div", "class", "frames");
        for (Findings.Thumbnail thumbnail : findings.thumbnails) {
            Figure figure = thumbnail.figure();
            html.open("figure", "class", thumbnail.frame().equals(findings.frame) ? "chosen" : "other");
            html.picture(figure.png(), figure.caption());
            html.element(
                            "figcaption",
                            thumbnail.frame().index() + ": "
                                    + count(thumbnail.frame().draws(), "draw"))
                    .close();
        }
        html.close().close();
    }

    private void navigation() {
        html.open("nav").element("a", "Frame " + findings.frame.index(), "href", "#overview");
        String marker = "";
        for (Draw draw : findings.draws) {
            if (!draw.marker.equals(marker)) {
                marker = draw.marker;
                html.element("h4", marker);
            }
            boolean unseen = draw.drawn == null && !draw.steps.isEmpty();
            html.open("a", "href", "#" + id(draw), "class", unseen ? "unseen" : "seen");
            html.element("b", Long.toString(draw.call)).text(" " + draw.method);
            if (!draw.warnings.isEmpty()) {
                html.element("em", "!", "title", count(draw.warnings.size(), "warning"));
            }
            html.close();
        }
        html.close();
    }

    private void overview() {
        html.open("section", "id", "overview").element("h2", "Frame " + findings.frame.index());
        int all = findings.frame.draws();
        html.element(
                "p",
                findings.draws.size() < all
                        ? findings.draws.size() + " of its " + all
                                + " draws and clears are listed. For those round another call, run report with --call N."
                        : "It has " + count(all, "draw")
                                + ", clears included. Choose one from the list; grey ones change no pixel.");
        if (findings.picture != null) {
            html.open("div", "class", "target");
            figure(findings.picture);
            html.close();
        }
        warnings("Warnings about the capture", findings.problems);
        html.close();
    }

    private void draw(int index) {
        Draw draw = findings.draws.get(index);
        html.open("section", "id", id(draw), "class", "draw").open("p", "class", "steps");
        if (index > 0) {
            html.element("a", "Previous", "href", "#" + id(findings.draws.get(index - 1)), "rel", "prev");
        }
        if (index + 1 < findings.draws.size()) {
            html.element("a", "Next", "href", "#" + id(findings.draws.get(index + 1)), "rel", "next");
        }
        html.close().element("h2", "Call " + draw.call + " " + draw.summary);
        if (!draw.marker.isEmpty()) {
            html.element("p", draw.marker, "class", "marker");
        }
        html.open("div", "class", "columns").open("div");
        target(draw);
        if (!draw.textures.isEmpty()) {
            html.element("h3", "Textures").open("div", "class", "figures textures");
            draw.textures.forEach(this::figure);
            html.close();
        }
        html.close().open("div");
        for (Findings.Step step : draw.steps) {
            html.element("h3", step.title()).open("div", "class", "figures stage");
            step.figures().forEach(this::figure);
            html.element("pre", String.join("\n", step.formula())).close();
        }
        html.element("pre", String.join("\n", draw.notes));
        warnings("Warnings", draw.warnings);
        html.close().close();
        changes(draw, findings.draws.subList(0, index).stream().allMatch(earlier -> earlier.steps.isEmpty()));
        html.close();
    }

    private void target(Draw draw) {
        if (draw.picture == null || draw.target == null) {
            return;
        }
        html.open("figure").open("div", "class", "target").picture(draw.picture.png(), draw.picture.caption());
        Region drawn = draw.drawn;
        if (drawn != null) {
            double across = 100.0 / draw.target.width();
            double down = 100.0 / draw.target.height();
            html.element(
                    "span",
                    "",
                    "class",
                    "outline",
                    "style",
                    String.format(
                            Locale.ROOT,
                            "left:%.2f%%;top:%.2f%%;width:%.2f%%;height:%.2f%%",
                            drawn.x() * across,
                            drawn.y() * down,
                            drawn.width() * across,
                            drawn.height() * down));
        }
        String outline = drawn == null
                ? ""
                : "; the draw lies within " + drawn.width() + "x" + drawn.height() + " at " + drawn.x() + ","
                        + drawn.y();
        html.close().element("figcaption", draw.picture.caption() + outline).close();
    }

    private void changes(Draw draw, boolean first) {
        if (draw.steps.isEmpty()) {
            return;
        }
        html.element("h3", first ? "State that differs from a new device's" : "State changed since the previous draw");
        if (draw.changes.isEmpty()) {
            html.element("p", "None.");
            return;
        }
        html.open("table")
                .open("tr")
                .element("th", "State")
                .element("th", "Before")
                .element("th", "Now")
                .close();
        for (Change change : draw.changes.subList(0, Math.min(MAX_ROWS, draw.changes.size()))) {
            html.open("tr").element("td", change.state());
            html.element("td", shortened(change.before()))
                    .element("td", shortened(change.after()))
                    .close();
        }
        html.close();
        more(draw.changes);
    }

    private void warnings(String heading, List<String> warnings) {
        if (!warnings.isEmpty()) {
            html.element("h3", heading).open("ul", "class", "warnings");
            warnings.stream().limit(MAX_ROWS).forEach(warning -> html.element("li", shortened(warning)));
            html.close();
            more(warnings);
        }
    }

    private void more(List<?> rows) {
        if (rows.size() > MAX_ROWS) {
            html.element("p", "And " + (rows.size() - MAX_ROWS) + " more.");
        }
    }

    private void figure(Figure figure) {
        html.open("figure")
                .picture(figure.png(), figure.caption())
                .element("figcaption", figure.caption())
                .close();
    }

    private static String id(Draw draw) {
        return "call-" + draw.call;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Text from a capture may be of any length. */
    static String shortened(String text) {
        return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
