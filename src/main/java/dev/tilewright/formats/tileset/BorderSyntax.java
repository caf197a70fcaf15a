package dev.tilewright.formats.tileset;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import java.util.List;
import java.util.Map;

/** How a border is written: an edge, its tiles and, if any stand nowhere else, "confined": true or their names. */
final class BorderSyntax {
    private static final Names KEYS = new Names("key of a border", List.of("edge", "tiles", "confined", "wrapped"));
    private static final Names EDGES = new Names("edge", Side.EDGES);

    private BorderSyntax() {}

    static Border read(Json written, Names names) {
        Json border = written.withKeys(KEYS);
        List<String> tiles = RuleSyntax.names(border.get("tiles"), names);
        List<String> confined = border.find("confined")
                .map(some -> some.isList() ? RuleSyntax.names(some, names) : some.flag() ? tiles : List.<String>of())
                .orElse(List.of());
        return new Border(
                Side.EDGES.indexOf(border.get("edge").spelledAs(EDGES)),
                tiles,
                confined,
                border.find("wrapped").map(Json::flag).orElse(!confined.isEmpty()));
    }

    static Map<String, Object> write(Border border) {
        Map<String, Object> object = JsonText.object("edge", Side.EDGES.get(border.side()));
        object.put("tiles", border.tiles());
        if (!border.confined().isEmpty()) {
            object.put("confined", border.confined().equals(border.tiles()) ? true : border.confined());
        }
        if (border.wrapped() == border.confined().isEmpty()) {
            object.put("wrapped", border.wrapped());
        }
        return object;
    }
}
