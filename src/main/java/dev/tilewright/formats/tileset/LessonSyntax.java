package dev.tilewright.formats.tileset;

import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Words;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import dev.tilewright.learn.Symmetries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a learned tileset keeps its lesson. An example's row is a string of its symbols' numbers. */
final class LessonSyntax {
    private static final Names KEYS = new Names(
            "key of a lesson",
            List.of("patternSize", "transforms", "options", "switchedOff", "symbols", "examples", "host"));
    private static final Names HOST_KEYS = new Names("key of a host", List.of("file", "absolute", "text"));
    private static final Names SYMBOL_KEYS = new Names(
            "key of a symbol",
            List.of("name", "at", "image", "color", "slices", "weight", "turning", "faces", "stack"));
    private static final Names EXAMPLE_KEYS = new Names("key of an example", List.of("name", "role", "floors", "rows"));
    private static final String EMPTY = ".";
    private static final String UNKNOWN = "?";

    private LessonSyntax() {}

    static Map<String, Object> write(Lesson lesson, Atlas atlas, PieceWriter pieces) {
        Map<String, Integer> numbers = new HashMap<>();
        lesson.symbols().forEach(symbol -> numbers.put(symbol.name(), numbers.size()));
        Map<String, Object> object = JsonText.object("patternSize", lesson.patternSize());
        object.put(
                "transforms",
                Symmetries.ALL.stream()
                        .filter(lesson.transforms()::contains)
                        .map(Symmetries::name)
                        .toList());
        object.put("options", lesson.options().stream().sorted().map(Words::of).toList());
        object.put("switchedOff", lesson.switchedOff().stream().sorted().toList());
        object.put(
                "symbols",
                lesson.symbols().stream()
                        .map(symbol -> write(symbol, atlas, pieces))
                        .toList());
        object.put(
                "examples",
                lesson.examples().stream()
                        .map(example -> write(example, numbers))
                        .toList());
        lesson.host().ifPresent(host -> {
            Map<String, Object> map = pieces.link(host.file());
            map.put("text", host.text());
            object.put("host", map);
        });
        return object;
    }

    private static Map<String, Object> write(Symbol symbol, Atlas atlas, PieceWriter pieces) {
        Map<String, Object> object = JsonText.object("name", symbol.name());
        object.putAll(atlas.describe(symbol.picture()));
        if (symbol.weight() != 1) {
            object.put("weight", symbol.weight());
        }
        if (symbol.turning() != Symbol.Turning.FREE) {
            object.put("turning", Words.of(symbol.turning()));
        }
        if (!symbol.faces().isEmpty()) {
            object.put("faces", symbol.faces());
        }
        if (!symbol.pieces().isEmpty()) {
            object.put("stack", pieces.stack(symbol.pieces()));
        }
        return object;
    }

    private static Map<String, Object> write(Example example, Map<String, Integer> numbers) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < example.height(); y++) {
            StringJoiner row = new StringJoiner(" ");
            for (int x = 0; x < example.width(); x++) {
                row.add(example.at(x, y)
                        .map(symbol -> String.valueOf(numbers.get(symbol.name())))
                        .orElse(example.isKnown(x, y) ? EMPTY : UNKNOWN));
            }
            rows.add(row.toString());
        }
        Map<String, Object> object = JsonText.object("name", example.name());
        object.put("role", Words.of(example.role()));
        if (example.floors() > 1) {
            object.put("floors", example.floors());
        }
        object.put("rows", rows);
        return object;
    }

    static Lesson read(Json written, String name, Pictures pictures, PieceReader pieces) {
        Json lesson = written.withKeys(KEYS);
        List<Symbol> symbols = lesson.get("symbols").items().stream()
                .map(symbol -> symbol(symbol.withKeys(SYMBOL_KEYS), pictures, pieces))
                .toList();
        List<Example> examples = lesson.get("examples").items().stream()
                .map(example -> example(example.withKeys(EXAMPLE_KEYS), symbols))
                .toList();
        int size = lesson.get("patternSize").whole(Lesson.PAIRS, Lesson.LARGEST_PATTERN);
        Names ways = new Names("transform", Symmetries.NAMES);
        Set<Flips> transforms = set(lesson.get("transforms").items(), way -> Symmetries.named(way.spelledAs(ways)));
        Set<Lesson.Option> options = set(lesson.itemsOf("options"), option -> word(option, Lesson.Option.class));
        Set<String> off = set(lesson.itemsOf("switchedOff"), Json::text);
        Optional<Lesson.Host> host = lesson.find("host")
                .map(map -> map.withKeys(HOST_KEYS))
                .map(map -> new Lesson.Host(pieces.link(map), map.get("text").text()));
        return lesson.blaming(() -> new Lesson(name, symbols, examples, size, transforms, options, off, host));
    }

    private static <T> Set<T> set(List<Json> items, Function<Json, T> reader) {
        return items.stream().map(reader).collect(Collectors.toSet());
    }

    private static <E extends Enum<E>> E word(Json written, Class<E> type) {
        String text = written.text();
        return written.blaming(() -> Words.parse(text, type));
    }

    private static Symbol symbol(Json object, Pictures pictures, PieceReader pieces) {
        return new Symbol(
                object.get("name").text(),
                pictures.looksOf(object).get(0).picture(),
                object.find("weight")
                        .map(weight -> Pictures.weight(weight, "a symbol"))
                        .orElse(1.0),
                pieces.stackOf(object),
                object.find("turning")
                        .map(turning -> word(turning, Symbol.Turning.class))
                        .orElse(Symbol.Turning.FREE),
                object.itemsOf("faces").stream().map(Json::text).toList());
    }

    private static Example example(Json object, List<Symbol> symbols) {
        List<Json> rows = object.get("rows").items();
        List<String[]> cells =
                rows.stream().map(row -> row.text().strip().split("\\s+", -1)).toList();
        int width = cells.isEmpty() ? 0 : cells.get(0).length;
        for (int y = 0; y < rows.size(); y++) {
            if (cells.get(y).length != width) {
                throw rows.get(y)
                        .error("this row has " + cells.get(y).length + " cells, but the first has " + width + ".");
            }
        }
        String name = object.get("name").text();
        int floors = object.find("floors")
                .map(count -> count.whole(1, Limits.EXAMPLE_CELLS))
                .orElse(1);
        return object.blaming(() -> Example.of(name, width, rows.size(), (x, y) -> cell(cells.get(y)[x], y, symbols))
                        .inFloors(floors))
                .as(word(object.get("role"), Example.Role.class))
                .knownOnly((x, y) -> !cells.get(y)[x].equals(UNKNOWN));
    }

    private static @Nullable Symbol cell(String written, int y, List<Symbol> symbols) {
        return written.equals(EMPTY) || written.equals(UNKNOWN)
                ? null
                : symbols.get(Disk.naming("row " + (y + 1), () -> (int) Numbers.whole(written, 0, symbols.size() - 1)));
    }
}
