package dev.tilewright.formats.map;

import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.recipe.RecipeSyntax;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Parcel;
import dev.tilewright.layers.Recipe;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Sheet;
import dev.tilewright.layers.Stage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A map's layers: its recipe, the sheets other than the ground, and what happened to single regions. */
final class LayersJson {
    static final String KEY = "layers";

    private static final Names KEYS = new Names("key of the layers", List.of("recipe", "hidden", "sheets", "regions"));
    private static final Names REGION_KEYS = new Names("key of a region", List.of("first", "roll", "fellBack"));

    private LayersJson() {}

    static Map<String, Object> write(LayeredMap layers, Map<String, Object> sheets, Function<Tileset, String> parts) {
        Map<String, Object> regions = new LinkedHashMap<>();
        for (Stage stage : layers.recipe().stages()) {
            Sheet sheet = layers.sheet(stage.sheet());

            regions.put(
                    stage.name(),
                    sheet.parcelsOf(stage.name()).stream()
                            .filter(parcel -> parcel.roll() != 0 || parcel.fellBack())
                            .map(LayersJson::write)
                            .toList());
        }
        Map<String, Object> object = JsonText.object("recipe", RecipeSyntax.write(layers.recipe(), parts));
        object.put("hidden", layers.hidden().stream().sorted().toList());
        object.put("sheets", sheets);
        object.put("regions", regions);
        return object;
    }

    private static Map<String, Object> write(Parcel parcel) {
        Map<String, Object> object = JsonText.object("first", parcel.first());
        object.put("roll", parcel.roll());
        object.put("fellBack", parcel.fellBack());
        return object;
    }

    /** Returns the ground with its layers. */
    static TileMap read(
            Json written, TileMap ground, Function<String, Tileset> parts, BiFunction<Json, Tileset, TileMap> maps) {
        Json object = written.withKeys(KEYS);
        Recipe recipe = RecipeSyntax.read(
                object.get("recipe"),
                "recipe",
                generator -> parts.apply(generator.get("tileset").text()));
        if (!recipe.ground().equals(ground.tileset())) {
            throw object.get("recipe").error("the recipe's ground must have the map's own tileset.");
        }
        Map<String, TileMap> sheets = new HashMap<>();
        Map<List<Object>, Json> regions = new HashMap<>();
        for (Stage stage : recipe.stages()) {
            TileMap sheet = stage.role() == Role.GROUND
                    ? ground
                    : maps.apply(object.get("sheets").get(stage.name()), stage.tileset());
            if (!sheet.topology().equals(LayeredMap.coarsened(ground.topology(), stage.scale()))) {
                throw object.error(
                        "the sheet of " + Names.quote(stage.name()) + " is not of the map's size and shape.");
            }
            sheets.put(stage.sheet(), sheet);
            object.get("regions").itemsOf(stage.name()).stream()
                    .map(region -> region.withKeys(REGION_KEYS))
                    .forEach(region -> regions.put(
                            List.of(stage.name(), region.get("first").whole(0, Limits.CELLS)), region));
        }
        return LayeredMap.restored(
                recipe,
                sheets,
                object.itemsOf("hidden").stream().map(Json::text).collect(Collectors.toSet()),
                (stage, parcel) -> Optional.ofNullable(regions.get(List.<Object>of(stage, parcel.first())))
                        .map(region -> parcel.with(
                                region.get("roll").whole(0, Integer.MAX_VALUE),
                                region.get("fellBack").flag()))
                        .orElse(parcel));
    }
}
