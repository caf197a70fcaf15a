package dev.tilewright.formats.tileset;

import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.workshop.ExampleLayer;
import dev.tilewright.workshop.Mark;
import dev.tilewright.workshop.Spot;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** How an example layer is written: rows of cells, each a name, {"transient": name} or null. */
final class LayerSyntax {
    private static final String TRANSIENT = "transient";
    private static final Names KEYS = new Names("key of an example", List.of("scoped", "rows"));
    private static final Names CELL_KEYS = new Names("key of an example's cell", List.of(TRANSIENT));

    private LayerSyntax() {}

    /** @param children hears of each name that becomes a child, and of its place */
    static ExampleLayer read(Json written, Names names, BiConsumer<String, Json> children) {
        Json layer = written.withKeys(KEYS);
        List<Json> rows = layer.get("rows").items();
        int width = rows.stream().mapToInt(row -> row.items().size()).max().orElse(0);
        layer.get("rows").blaming(() -> ExampleLayer.blank(width, rows.size()));
        Map<Spot, Mark> marks = new HashMap<>();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).items().size(); x++) {
                Json cell = rows.get(y).items().get(x);
                if (cell.isObject()) {
                    marks.put(
                            new Spot(x, y),
                            new Mark(cell.withKeys(CELL_KEYS).get(TRANSIENT).spelledAs(names), true));
                } else if (!cell.isNull() && !cell.text().isEmpty()) {
                    String name = cell.spelledAs(names);
                    marks.put(new Spot(x, y), new Mark(name));
                    children.accept(name, cell);
                }
            }
        }
        return new ExampleLayer(
                width, rows.size(), layer.find("scoped").map(Json::flag).orElse(false), marks);
    }

    static Map<String, Object> write(ExampleLayer layer) {
        Map<String, Object> object = new LinkedHashMap<>();
        if (layer.scoped()) {
            object.put("scoped", true);
        }
        object.put(
                "rows",
                IntStream.range(0, layer.height()).mapToObj(y -> row(layer, y)).toList());
        return object;
    }

    /** Raw, so that a row stays on one line however long it is. */
    private static JsonText.Raw row(ExampleLayer layer, int y) {
        return new JsonText.Raw(JsonText.line(IntStream.range(0, layer.width())
                .mapToObj(x -> layer.at(x, y).map(LayerSyntax::cell).orElse(new JsonText.Raw("null")))
                .toList()));
    }

    private static Object cell(Mark mark) {
        return mark.isTransient() ? Map.of(TRANSIENT, mark.name()) : mark.name();
    }
}
