package dev.tilewright.formats.json;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Text;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON value and the place where it stood. Every accessor that finds something else complains with that place. */
public final class Json {
    private static final Pattern COLOR = Pattern.compile("#?(\\p{XDigit}{6})");

    private final @Nullable Object value;
    private final int line;
    private final int column;

    /** @param value null, a Boolean, BigDecimal or String, or else {@link Items} or {@link Members} */
    Json(@Nullable Object value, int line, int column) {
        this.value = value;
        this.line = line;
        this.column = column;
    }

    record Items(List<Json> list) {}

    record Members(Map<String, Json> map) {}

    /** Reads a document in any Unicode encoding. Comments and trailing commas are allowed; a repeated key is not. */
    public static Json parse(byte[] bytes) {
        return parse(Text.decode(bytes));
    }

    public static Json parse(String text) {
        return JsonReader.read(text);
    }

    /** The value without its places, as {@link JsonText} writes it again. */
    public Object plain() {
        if (isObject()) {
            Map<String, Object> object = new LinkedHashMap<>();
            members().forEach((key, member) -> object.put(key, member.plain()));
            return object;
        }
        if (isList()) {
            return items().stream().map(Json::plain).toList();
        }
        return value == null ? new JsonText.Raw("null") : value;
    }

    public BadInputException error(String complaint) {
        return new BadInputException(complaint).in(place());
    }

    /** Runs a check, and leads any complaint of its with this value's place. */
    public <T> T blaming(Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInputException e) {
            throw e.in(place());
        }
    }

    public String place() {
        return JsonReader.place(line, column);
    }

    public boolean isNull() {
        return value == null;
    }

    public boolean isList() {
        return value instanceof Items;
    }

    public boolean isObject() {
        return value instanceof Members;
    }

    public String text() {
        return as(String.class, "text in quotes");
    }

    /** The one of the names that this text means. */
    public String spelledAs(Names names) {
        String typed = text();
        return blaming(() -> names.spelling(typed));
    }

    public boolean flag() {
        return as(Boolean.class, "true or false");
    }

    public double number() {
        return as(BigDecimal.class, "a number").doubleValue();
    }

    public long whole() {
        try {
            return as(BigDecimal.class, "a whole number").longValueExact();
        } catch (ArithmeticException e) {
            throw mismatch("a whole number");
        }
    }

    public int whole(int least, int most) {
        long number = whole();
        if (number < least || number > most) {
            throw mismatch("a whole number from " + least + " to " + most);
        }
        return (int) number;
    }

    /** The RGB of text such as "#33aa00". */
    public int color() {
        Matcher color = COLOR.matcher(text().strip());
        if (!color.matches()) {
            throw error(Names.quote(text()) + " is not a colour. Write it as \"#rrggbb\".");
        }
        return Integer.parseInt(color.group(1), 16);
    }

    public List<Json> items() {
        return as(Items.class, "a list in [ ]").list();
    }

    /** The items of a list, or else this value alone. */
    public List<Json> oneOrMany() {
        return isList() ? items() : List.of(this);
    }

    /** In the order of the file. */
    public Map<String, Json> members() {
        return as(Members.class, "an object in { }").map();
    }

    /** This object with no keys but these. One that differs only in letter case or spacing is put right. */
    public Json withKeys(Names keys) {
        Map<String, Json> known = new LinkedHashMap<>();
        members().forEach((key, member) -> {
            if (known.put(member.blaming(() -> keys.spelling(key)), member) != null) {
                throw member.error("the key " + Names.quote(key) + " is given twice.");
            }
        });
        return new Json(new Members(known), line, column);
    }

    public Optional<Json> find(String key) {
        return Optional.ofNullable(members().get(key));
    }

    public Json get(String key) {
        return find(key).orElseThrow(() -> missing(key));
    }

    /** For other programs' files, whose keys are an open set: a member in any letter case, unless it is null. */
    public Optional<Json> given(String key) {
        return find(key)
                .or(() -> members().entrySet().stream()
                        .filter(member -> member.getKey().strip().equalsIgnoreCase(key))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .filter(member -> !member.isNull());
    }

    /** As {@link #given}, for a member that must be there. */
    public Json need(String key) {
        return given(key).orElseThrow(() -> missing(key));
    }

    private BadInputException missing(String key) {
        return error("the key \"" + key + "\" is missing from this object.");
    }

    /** The items of a list that may be left out. */
    public List<Json> itemsOf(String key) {
        return find(key).map(Json::items).orElse(List.of());
    }

    private <T> T as(Class<T> type, String expected) {
        if (value == null || !type.isInstance(value)) {
            throw mismatch(expected);
        }
        return type.cast(value);
    }

    private BadInputException mismatch(String expected) {
        String found = value instanceof String text ? Names.quote(text) : String.valueOf(value);
        return error("expected " + expected + ", but found " + (isList() ? "a list" : isObject() ? "an object" : found)
                + ".");
    }
}
