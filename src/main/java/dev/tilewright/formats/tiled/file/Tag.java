package dev.tilewright.formats.tiled.file;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A part of a Tiled file, named and nested as in TMX. It keeps what we do not understand too, so that the file can be
 * written again. Names match in any letter case.
 */
public final class Tag {
    /** An XML comment or processing instruction, to be written as it stands. */
    record Markup(String xml) {}

    private final String name;
    private final String place;
    /** Strings from XML; values of any type from JSON. */
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    /** Tags, strings and {@link Markup}. */
    private final List<Object> content = new ArrayList<>();

    public Tag(String name) {
        this(name, "<" + name + ">");
    }

    Tag(String name, String place) {
        this.name = name;
        this.place = place;
    }

    String name() {
        return name;
    }

    /** The name in lower case. */
    public String kind() {
        return name.toLowerCase(Locale.ROOT);
    }

    Map<String, Object> attributes() {
        return attributes;
    }

    List<Object> content() {
        return content;
    }

    private String spelling(String attribute) {
        return attributes.keySet().stream()
                .filter(attribute::equalsIgnoreCase)
                .findFirst()
                .orElse(attribute);
    }

    /** An empty attribute counts as missing. */
    public Optional<String> find(String attribute) {
        return Optional.ofNullable(attributes.get(spelling(attribute)))
                .flatMap(Tmx::textOf)
                .filter(value -> !value.isBlank());
    }

    public String get(String attribute) {
        return find(attribute).orElseThrow(() -> error("this " + kind() + " needs a \"" + attribute + "\"."));
    }

    /** One of a few words, in lower case. */
    public String word(String attribute, String fallback) {
        return find(attribute).orElse(fallback).strip().toLowerCase(Locale.ROOT);
    }

    public boolean flag(String attribute, boolean fallback) {
        return !List.of("0", "false").contains(word(attribute, String.valueOf(fallback)));
    }

    public int whole(String attribute, int least, int most) {
        // Scripts that write JSON often give whole numbers a point.
        String typed = get(attribute).strip().replaceFirst("\\.0*$", "");
        return blaming(attribute, () -> (int) Numbers.whole(typed, least, most));
    }

    public int whole(String attribute, int least, int most, int fallback) {
        return find(attribute).isPresent() ? whole(attribute, least, most) : fallback;
    }

    public double decimal(String attribute, double fallback) {
        return find(attribute)
                .map(typed -> blaming(attribute, () -> Numbers.decimal(typed)))
                .orElse(fallback);
    }

    /** As ARGB, from "#rrggbb" or "#aarrggbb". The # may be left out. */
    public Optional<Integer> color(String attribute) {
        return find(attribute).map(typed -> {
            String digits = typed.strip().replaceFirst("^#", "");
            if (!digits.matches("(\\p{XDigit}{2}){3,4}")) {
                throw error(attribute + ": " + Names.quote(typed) + " is not a colour such as #ff00ff.");
            }
            return Integer.parseUnsignedInt(digits, 16) | (digits.length() == 6 ? 0xFF000000 : 0);
        });
    }

    public Tag set(String attribute, Object value) {
        attributes.put(spelling(attribute), value);
        return this;
    }

    /** Adds to a number without rounding it. A missing one counts as 0. */
    public Tag increase(String attribute, long added) {
        return added == 0
                ? this
                : set(
                        attribute,
                        BigDecimal.valueOf(decimal(attribute, 0))
                                .add(BigDecimal.valueOf(added))
                                .doubleValue());
    }

    void unset(String attribute) {
        attributes.remove(spelling(attribute));
    }

    public List<Tag> children() {
        return content.stream()
                .filter(Tag.class::isInstance)
                .map(Tag.class::cast)
                .toList();
    }

    public List<Tag> children(String kind) {
        return children().stream().filter(tag -> tag.kind().equals(kind)).toList();
    }

    public Optional<Tag> child(String kind) {
        return children(kind).stream().findFirst();
    }

    /** The items of a list such as {@code <wangsets><wangset/></wangsets>}; none if the list is left out. */
    public List<Tag> items(String list, String item) {
        return child(list).map(found -> found.children(item)).orElse(List.of());
    }

    /** This tag and all within it, each before its children. */
    public List<Tag> withDescendants() {
        List<Tag> all = new ArrayList<>(List.of(this));
        children().forEach(child -> all.addAll(child.withDescendants()));
        return all;
    }

    /** Where a map's tilesets belong. */
    public void addBeforeLayers(Tag child) {
        Optional<Tag> first = children().stream()
                .filter(tag -> JsonShape.LAYER_TYPES.containsKey(tag.kind()))
                .findFirst();
        content.add(first.map(content::indexOf).orElse(content.size()), child);
    }

    public Tag add(Tag child) {
        content.add(child);
        return this;
    }

    public void remove(Tag child) {
        content.remove(child);
    }

    public String text() {
        return content.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .collect(Collectors.joining());
    }

    /** Replaces all the content. */
    Tag setText(String text) {
        content.clear();
        content.add(text);
        return this;
    }

    public BadInputException error(String complaint) {
        return new BadInputException(complaint).in(place);
    }

    /** Runs a check, and leads any complaint of its with this tag's place and the subject. */
    public <T> T blaming(String subject, Supplier<T> check) {
        return Disk.naming(place + ": " + subject, check);
    }
}
