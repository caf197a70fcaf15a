package dev.tilewright.formats.recipe;

import dev.tilewright.core.Limits;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Nodes;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.layers.Filling;
import dev.tilewright.layers.Planting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys of a generator that say how it fills a region. */
final class FillingSyntax {
    private static final Names BORDER_KEYS = new Names("key of a border", List.of("tile", "fade"));
    private static final Names PLANTING_KEYS =
            new Names("key of a placement", List.of("tile", "size", "round", "count", "apart", "central"));
    private static final int MOST_PLANTINGS = 64;

    private FillingSyntax() {}

    static Filling read(Json object, Tileset tileset) {
        Names tiles = Names.of(tileset.tree());
        Nodes nodes = new Nodes(tileset.tree());
        Map<String, Map<String, Double>> weights = new LinkedHashMap<>();
        members(object, "weights")
                .forEach((parent, children) -> children.members().forEach((child, written) -> {
                    double weight = written.number();
                    written.blaming(() -> nodes.edge(parent, child));
                    weights.computeIfAbsent(tiles.spelling(parent), first -> new LinkedHashMap<>())
                            .put(
                                    tiles.spelling(child),
                                    written.blaming(() -> Weights.check(weight, parent + "/" + child)));
                }));
        Map<String, Integer> patches = new LinkedHashMap<>();
        members(object, "patches")
                .forEach((name, size) -> patches.put(
                        tileset.tree().name(size.blaming(() -> nodes.metaTile(name))),
                        size.whole(0, Limits.PATCH_SIZE)));
        Optional<String> neutral = object.find("neutral").map(tile -> tile.spelledAs(tiles));
        object.find("neutral").ifPresent(tile -> tile.blaming(() -> new Filling(tileset, neutral)));
        return new Filling(
                tileset,
                neutral,
                weights,
                patches,
                object.find("border").map(border -> border(border, tiles)),
                items(object, "place", MOST_PLANTINGS).stream()
                        .map(each -> planting(each.withKeys(PLANTING_KEYS), tiles))
                        .toList(),
                rules(object, tiles),
                StepSyntax.read(object, tiles),
                new Filling.Fallback(
                        object.find("fallback").map(tile -> tile.spelledAs(tiles)),
                        whole(object, "minimum", 1, Limits.CELLS)));
    }

    private static Filling.Fringe border(Json written, Names tiles) {
        if (!written.isObject()) {
            return new Filling.Fringe(written.spelledAs(tiles), 0);
        }
        Json object = written.withKeys(BORDER_KEYS);
        return new Filling.Fringe(object.get("tile").spelledAs(tiles), whole(object, "fade", 0, Planting.LARGEST));
    }

    private static Planting planting(Json object, Names tiles) {
        int[] size =
                object.find("size").map(sides -> size(sides, Planting.LARGEST)).orElse(new int[] {1, 1});
        int apart = whole(object, "apart", 0, Planting.LARGEST);
        return new Planting(
                object.get("tile").spelledAs(tiles),
                size[0],
                size[1],
                flag(object, "round"),
                object.find("count").map(count -> count.whole(1, Limits.CELLS)).orElse(apart > 0 ? 0 : 1),
                apart,
                flag(object, "central"));
    }

    static void write(Filling filling, Map<String, Object> object) {
        filling.neutral().ifPresent(tile -> object.put("neutral", tile));
        if (!filling.weights().isEmpty()) {
            object.put("weights", filling.weights());
        }
        if (!filling.patches().isEmpty()) {
            object.put("patches", filling.patches());
        }
        filling.border().ifPresent(border -> {
            Map<String, Object> written = JsonText.object("tile", border.tile());
            written.put("fade", border.fade());
            object.put("border", written);
        });
        putAny(
                object,
                "place",
                filling.plantings().stream().map(FillingSyntax::write).toList());
        putAny(object, "rules", MapRuleSyntax.write(filling.rules()));
        putAny(object, "steps", StepSyntax.write(filling.steps()));
        filling.fallback().tile().ifPresent(tile -> object.put("fallback", tile));
        object.put("minimum", filling.fallback().minimum());
    }

    private static Map<String, Object> write(Planting planting) {
        Map<String, Object> object = JsonText.object("tile", planting.tile());
        object.put("size", List.of(planting.width(), planting.height()));
        object.put("round", planting.round());
        if (planting.count() > 0) {
            object.put("count", planting.count());
        }
        object.put("apart", planting.count() == 0 ? Math.max(1, planting.apart()) : planting.apart());
        object.put("central", planting.central());
        return object;
    }

    static void putAny(Map<String, Object> object, String key, List<?> items) {
        if (!items.isEmpty()) {
            object.put(key, items);
        }
    }

    static List<MapRule> rules(Json object, Names tiles) {
        return object.find("rules")
                .map(rules -> MapRuleSyntax.read(rules, tiles))
                .orElse(List.of());
    }

    /** One number for a square, or width and height. */
    static int[] size(Json written, int most) {
        List<Json> sides = written.oneOrMany();
        if (sides.isEmpty() || sides.size() > 2) {
            throw written.error("expected [width, height].");
        }
        return new int[] {
            sides.get(0).whole(1, most), sides.get(sides.size() - 1).whole(1, most)
        };
    }

    static List<Json> items(Json object, String key, int most) {
        List<Json> items = object.find(key).map(Json::oneOrMany).orElse(List.of());
        if (items.size() > most) {
            throw items.get(most).error("\"" + key + "\" is past the limit of " + most + " entries.");
        }
        return items;
    }

    /** The least, if it is left out. */
    static int whole(Json object, String key, int least, int most) {
        return object.find(key).map(number -> number.whole(least, most)).orElse(least);
    }

    static boolean flag(Json object, String key) {
        return object.find(key).map(Json::flag).orElse(false);
    }

    private static Map<String, Json> members(Json object, String key) {
        return object.find(key).map(Json::members).orElse(Map.of());
    }
}
