package dev.tilewright.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds {@link Json} values with Jackson's streaming parser, which starts far sooner than its object mapper. */
final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            // The size of the file is limited already, and one string may hold a whole layer.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();
    private static final int BYTES_PER_VALUE = 120;

    private final JsonParser parser;
    private long values;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    static Json read(String text) {
        if (text.isBlank()) {
            throw new BadInputException("the file is empty.");
        }
        try (JsonParser parser = FACTORY.createParser(text.toCharArray())) {
            return new JsonReader(parser).document(text.length());
        } catch (IOException e) {
            throw Disk.failure("read", e);
        }
    }

    private Json document(int length) throws IOException {
        try {
            parser.nextToken();
            Json document = value(parser.currentTokenLocation());
            if (parser.nextToken() != null) {
                throw error(
                        parser.currentTokenLocation(), "more follows after the end of the JSON. Check the brackets.");
            }
            return document;
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            boolean cutShort = parser.currentLocation().getCharOffset() >= length
                    && !parser.getParsingContext().inRoot();
            throw error(
                    place,
                    cutShort ? "the JSON ends too early. Is the file cut short, or a bracket missing?" : plainly(e));
        } catch (NumberFormatException e) {
            throw error(parser.currentTokenLocation(), "this number is too large.");
        }
    }

    /** Jackson's message without its asides to programmers. */
    private static String plainly(JsonProcessingException fault) {
        String message = fault.getOriginalMessage()
                .replaceAll("(?s) \\((for \\w+ starting|start marker|not recognized).*|: enable `.*", "")
                .replaceAll(" \\(code [^)]*\\)|, from `[^`]*`", "");
        return "this is not valid JSON. " + message + ".";
    }

    /** Reads the value at the current token. A member of an object is placed at its key. */
    private Json value(JsonLocation place) throws IOException {
        if (++values % (1 << 16) == 0) {
            Limits.requireHeapSoFar("reading it", values * BYTES_PER_VALUE);
        }
        JsonToken token = parser.currentToken();
        Object value = token == null
                ? null
                : switch (token) {
                    case START_OBJECT -> members();
                    case START_ARRAY -> items();
                    case VALUE_STRING -> parser.getText();
                    case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
                    case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                    default -> null;
                };
        return new Json(value, place.getLineNr(), place.getColumnNr());
    }

    private Json.Items items() throws IOException {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser.currentTokenLocation()));
        }
        return new Json.Items(items);
    }

    private Json.Members members() throws IOException {
        Map<String, Json> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            JsonLocation place = parser.currentTokenLocation();
            parser.nextToken();
            if (members.put(key, value(place)) != null) {
                throw error(place, "the key " + Names.quote(key) + " is given twice.");
            }
        }
        return new Json.Members(members);
    }

    private static BadInputException error(JsonLocation place, String complaint) {
        return new BadInputException(complaint).in(place(place.getLineNr(), place.getColumnNr()));
    }

    static String place(int line, int column) {
        return "line " + line + ", column " + column;
    }
}
