package org.d3d4j.replay.dump;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;

/** Prints maps, collections, numbers, booleans and strings as JSON, in ASCII. */
public final class Json {
    private final StringBuilder text = new StringBuilder();

    private Json() {}

    /** Any other object is printed as its string. The text ends with a line break. */
    public static String print(Object value) {
        Json json = new Json();
        json.value(value, "\n");
        return json.text.append('\n').toString();
    }

    private void value(Object value, String indent) {
        if (value instanceof Map<?, ?> map) {
            String separator = "";
            text.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                text.append(separator).append(indent).append("  ");
                string(String.valueOf(entry.getKey()));
                text.append(": ");
                value(entry.getValue(), indent + "  ");
                separator = ",";
            }
            text.append(map.isEmpty() ? "" : indent).append('}');
        } else if (value instanceof Collection<?> list) {
            array(list, indent);
        } else if (value instanceof Boolean
                || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
            text.append(value);
        } else {
            string(String.valueOf(value));
        }
    }

    private void array(Collection<?> list, String indent) {
        boolean inline = list.isEmpty() || list.iterator().next() instanceof Number;
        String separator = inline ? "" : indent + "  ";
        text.append('[');
        for (Object element : list) {
            text.append(separator);
            value(element, indent + "  ");
            separator = inline ? ", " : "," + indent + "  ";
        }
        text.append(inline ? "" : indent).append(']');
    }

    private void string(String value) {
        text.append('"');
        for (int i = 0; i < value.length(); i++) {
            char letter = value.charAt(i);
            if (letter == '"' || letter == '\\') {
                text.append('\\').append(letter);
            } else if (letter == '\n') {
                text.append("\\n");
            } else if (letter < ' ' || letter > '~') {
                text.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                text.append(letter);
            }
        }
        text.append('"');
    }
}
