package org.d3d4j.replay.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;

/**
 * Builds a page that needs no other file and runs no script. Tags and attribute names come from the caller's code;
 * every text and attribute value is escaped. A picture is stored once, however often it is shown.
 */
public final class Html {
    private static final String POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private final StringBuilder body = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private final Map<String, Integer> pictures = new HashMap<>();
    private final StringBuilder pictureRules = new StringBuilder();

    /** Starts an element, given its attributes as names and values in turn. */
    public Html open(String tag, String... attributes) {
        start(tag, attributes);
        open.push(tag);
        return this;
    }

    public Html close() {
        body.append("</").append(open.pop()).append('>');
        return this;
    }

    public Html text(String text) {
        body.append(escape(text));
        return this;
    }

    /** A whole element that holds only text. */
    public Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    public Html picture(Picture picture, boolean alpha, String description) {
        return picture(Png.encode(picture, alpha), description);
    }

    public Html picture(byte[] png, String description) {
        String data = Base64.getEncoder().encodeToString(png);
        Integer number = pictures.get(data);
        if (number == null) {
            number = pictures.size();
            pictures.put(data, number);
            pictureRules.append(".p" + number + "{content:url(data:image/png;base64," + data + ")}\n");
        }
        start("img", "class", "p" + number, "alt", description);
        return this;
    }

    private void start(String tag, String... attributes) {
        body.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            body.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(attributes[i + 1]))
                    .append('"');
        }
        body.append('>');
    }

    /** The finished page, in UTF-8. */
    public byte[] page(String title, String styleSheet) {
        return ("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                        + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n"
                        + "<meta name=\"viewport\" content=\"width=device-width\">\n"
                        + "<title>" + escape(title) + "</title>\n<style>\n" + styleSheet + pictureRules
                        + "</style></head>\n<body>" + body + "</body></html>\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Safe between tags and in quoted attributes, in HTML and in XML. Characters that neither allows become U+FFFD. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                case '\n', '\t' -> escaped.append((char) c);
                default -> escaped.appendCodePoint(isAllowed(c) ? c : 0xfffd);
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int c) {
        return !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE && c != 0xfffe && c != 0xffff;
    }
}
