package dev.tilewright.layers;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.formats.Recipes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small recipe for tests: a coarse layout of sea and land, with huts on the land and flowers between them. */
final class Realm {
    static final String JSON = """
            {"format": "tilewright-recipe", "version": 1, "size": [48, 36], "generators": [
              {"name": "layout", "role": "plan", "scale": 2,
               "tileset": {"tileSize": 4,
                 "tiles": [{"name": "sea", "color": "#0000ff"}, {"name": "land", "color": "#00ff00"}],
                 "metaTiles": [{"name": "root", "patch": 6, "children": {"sea": 3, "land": 2}}],
                 "rules": [{"tiles": "root", "beside": "root"}]},
               "border": {"tile": "sea", "fade": 2},
               "children": [
                 {"name": "waters", "on": {"sea": "water"}, "tileset": "realm-tiles.json", "neutral": "grass"},
                 {"name": "farms", "on": {"land": "farm"}, "tileset": "realm-tiles.json", "neutral": "grass",
                  "weights": {"farm": {"west wing": 3}}, "minimum": 12, "fallback": "rock",
                  "children": [
                    {"name": "flowers", "role": "decoration", "on": "grass", "neutral": "none",
                     "tileset": {"tileSize": 4,
                       "tiles": [{"name": "none", "color": "#000000"}, {"name": "rose", "color": "#ff0000"}],
                       "rules": [{"tiles": "none", "beside": "root"}]}}]}]}]}
            """;

    /** A hut is a west wing and an east wing, so one that was cut off would show. */
    static final String TILES = """
            {"format": "tilewright-tileset", "version": 1, "tileSize": 4,
             "tiles": [{"name": "grass", "color": "#00aa00"}, {"name": "water", "color": "#0000aa"},
               {"name": "rock", "color": "#888888"},
               {"name": "west wing", "color": "#aa0000"}, {"name": "east wing", "color": "#aa5500"}],
             "metaTiles": [{"name": "farm", "children": ["grass", "west wing", "east wing"]},
               {"name": "plain", "children": ["grass", "water", "rock"]}],
             "rules": [{"tiles": "plain", "beside": "plain"}, {"left": "west wing", "right": "east wing"},
               {"left": "plain", "right": "west wing"}, {"left": "east wing", "right": "plain"},
               {"top": "root", "bottom": "root"}]}
            """;

    private Realm() {}

    static Path write(Path folder, String json) throws IOException {
        Files.writeString(folder.resolve("realm-tiles.json"), TILES);
        return Files.writeString(folder.resolve("realm.json"), json);
    }

    static Recipe read(Path folder, String json) throws IOException {
        return Recipes.find(write(folder, json)).orElseThrow();
    }

    static LayeredMap layers(TileMap map) {
        return LayeredMap.of(map.settings()).orElseThrow();
    }
}
