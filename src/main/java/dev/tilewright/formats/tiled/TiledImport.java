package dev.tilewright.formats.tiled;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.tiled.file.TiledFile;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads Tiled's maps and tilesets. Every failure is a {@link BadInputException} that names the file. */
public final class TiledImport {
    private TiledImport() {}

    public static boolean isMap(Path file) {
        return List.of("tmx", "tmj").contains(Disk.extension(file)) || isJsonWith(file, "orientation");
    }

    public static boolean isTileset(Path file) {
        return List.of("tsx", "tsj").contains(Disk.extension(file)) || (isJsonWith(file, "tilewidth") && !isMap(file));
    }

    /** Before Tiled 1.8, its JSON files ended in .json. */
    private static boolean isJsonWith(Path file, String key) {
        if (!Disk.extension(file).equals("json") || !Files.isRegularFile(file)) {
            return false;
        }
        Json document = Disk.naming(file, () -> Json.parse(Disk.read(file)));
        return document.isObject() && document.find(key).isPresent();
    }

    /** The rules of a tileset's Wang set: the one named, or else the one with the most tiles. */
    public static Tileset tileset(Path file, Optional<String> wangSet) {
        return Disk.naming(file, () -> WangTileset.of(TileSheet.of(TiledFile.read(file)), wangSet));
    }

    /** A map as an example, each stack of tiles being one symbol. */
    public static Lesson lesson(Path file) {
        return Disk.naming(file, () -> {
            TiledMap map = new TiledMap(TiledFile.read(file));
            return lesson(map, map.isInfinite() ? map.filledBounds() : map.bounds());
        });
    }

    private static Lesson lesson(TiledMap map, Box bounds) {
        String name = Disk.stem(map.file().path());
        return Lesson.ofMaps(name, List.of(new CellStacks(map, bounds).example(name)))
                .with(Lesson.Option.EMPTY_TILE, true);
    }

    /** A map to work on: on the tileset learned from it, and as if that had generated its cells. */
    public static Document document(Path file) {
        return Disk.naming(file, () -> {
            TiledMap map = new TiledMap(TiledFile.read(file));
            Lesson lesson = lesson(map, map.bounds())
                    .hostedBy(new Lesson.Host(
                            map.file().path().toString(), map.file().text()));
            return new Document(asGenerated(lesson.examples().get(0), Learner.learn(lesson)));
        });
    }

    private static TileMap asGenerated(Example example, Tileset tileset) {
        MetaTree tree = tileset.tree();
        Map<String, Integer> states = new HashMap<>();
        tree.edges(tree.root())
                .forEach(edge -> states.put(
                        tree.name(tree.child(edge)), Cell.of(tileset.paths().along(Cell.BLANK, edge), 0, false)));
        // The one tile that is no symbol of the example stands for its empty cells.
        Set<String> empty = new HashSet<>(states.keySet());
        example.symbols().forEach(symbol -> empty.remove(symbol.name()));
        Topology topology = Topology.flat(example.width(), example.height());
        return TileMap.of(
                tileset,
                topology,
                Settings.of(tileset, 0),
                cell -> Objects.requireNonNull(states.get(example.at(topology.x(cell), topology.y(cell))
                        .map(Symbol::name)
                        .orElseGet(() -> empty.iterator().next()))));
    }
}
