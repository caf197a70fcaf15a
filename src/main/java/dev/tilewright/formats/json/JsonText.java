package dev.tilewright.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers and booleans as JSON that reads and diffs well, the same on every JDK. */
public final class JsonText {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";

    /** Text that is written as it stands. */
    public record Raw(String json) {}

    private JsonText() {}

    /** An object that keeps its keys in order, to which more may be put. */
    public static Map<String, Object> object(String key, Object value) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(key, value);
        return object;
    }

    /** The value on one line. */
    public static String line(@Nullable Object value) {
        return line(value, Integer.MAX_VALUE);
    }

    /** Breaks off some time after the line has reached this length, since only its not fitting matters then. */
    private static String line(@Nullable Object value, int enough) {
        StringBuilder line = new StringBuilder();
        append(value, line, enough);
        return line.toString();
    }

    private static void append(@Nullable Object value, StringBuilder line, int enough) {
        if (value instanceof String text) {
            JsonStringEncoder.getInstance().quoteAsString(text, line.append('"'));
            line.append('"');
        } else if (value instanceof Map<?, ?> map) {
            appendAll(map.entrySet(), line.append('{'), enough).append('}');
        } else if (value instanceof List<?> list) {
            appendAll(list, line.append('['), enough).append(']');
        } else if (value instanceof Map.Entry<?, ?> member) {
            append(member.getKey(), line, enough);
            append(member.getValue(), line.append(": "), enough);
        } else if (value instanceof Double number) {
            line.append(
                    number == number.longValue()
                            ? Long.toString(number.longValue())
                            : NumberOutput.toString(number, true));
        } else {
            line.append(value instanceof Raw raw ? raw.json() : value);
        }
    }

    private static StringBuilder appendAll(Collection<?> items, StringBuilder line, int enough) {
        String comma = "";
        for (Object item : items) {
            if (line.length() >= enough) {
                break;
            }
            append(item, line.append(comma), enough);
            comma = ", ";
        }
        return line;
    }

    /** A whole file: a line for each key and for each object in a list, and more where that would be too long. */
    public static String document(Map<String, Object> object) {
        return spread(object.entrySet(), "{", "}", "") + "\n";
    }

    private static String layOut(@Nullable Object item, String indent) {
        String line = line(item, WIDTH);
        String key = item instanceof Map.Entry<?, ?> member ? line(member.getKey()) + ": " : "";
        Object value = item instanceof Map.Entry<?, ?> member ? member.getValue() : item;
        boolean fits = indent.length() + line.length() < WIDTH;
        if (value instanceof Map<?, ?> map && !fits) {
            return key + spread(map.entrySet(), "{", "}", indent);
        }
        if (value instanceof List<?> list && (!fits || (indent.equals(INDENT) && holdsObjects(list)))) {
            return key + spread(list, "[", "]", indent);
        }
        return line;
    }

    private static boolean isSmall(@Nullable Object item) {
        return item instanceof String || line(item, WIDTH).length() < WIDTH / 3;
    }

    private static boolean holdsObjects(Collection<?> items) {
        return items.stream().anyMatch(item -> item instanceof Map);
    }

    /** Puts each item on a line of its own, except that small ones in a nested list share lines. */
    private static String spread(Collection<?> items, String open, String close, String indent) {
        StringBuilder text = new StringBuilder(open);
        int lineStart = -WIDTH;
        String comma = "";
        boolean shareLines = items instanceof List<?>
                && !indent.equals(INDENT)
                && items.stream().allMatch(JsonText::isSmall);
        for (Object item : items) {
            String next = layOut(item, indent + INDENT);
            text.append(comma);
            if (shareLines && text.length() - lineStart + next.length() + 1 < WIDTH) {
                text.append(' ');
            } else {
                lineStart = text.append('\n').length();
                text.append(indent).append(INDENT);
            }
            text.append(next);
            comma = ",";
        }
        return text.append('\n').append(indent).append(close).toString();
    }
}
