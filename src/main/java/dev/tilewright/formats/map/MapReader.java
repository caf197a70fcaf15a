package dev.tilewright.formats.map;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Wave;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Nodes;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.objects.ObjectsJson;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.formats.tileset.TilesetReader;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Unpacks a document. Whether its cells obey the rules is found out when it is opened for editing or generated. */
final class MapReader {
    private static final Names KEYS = new Names("key of a map file", List.of("format", "version", "map", "snapshots"));
    private static final Names SNAPSHOT_KEYS = new Names("key of a snapshot", List.of("name", "map"));
    private static final Names MAP_KEYS = new Names(
            "key of a map",
            List.of(
                    "size",
                    "wrap",
                    "seed",
                    "rolls",
                    "weights",
                    "patches",
                    "mixes",
                    MapRuleSyntax.KEY,
                    "weightMaps",
                    "objects",
                    LayersJson.KEY,
                    "cells",
                    "states"));
    private static final Names AXES =
            new Names("axis", Stream.of(Axis.values()).map(Axis::name).toList());
    /** A state, and the topology's byte. */
    private static final int BYTES_PER_CELL = 5;

    private final Archive archive;
    private final Map<String, Tileset> tilesets = new HashMap<>();

    private MapReader(Archive archive) {
        this.archive = archive;
    }

    static Document read(Archive archive) {
        if (!archive.has(MapFile.MANIFEST)) {
            throw new BadInputException("this zip is not a Tilewright map: it has no " + MapFile.MANIFEST + ".");
        }
        Json manifest = Disk.naming(MapFile.MANIFEST, () -> {
            Json document = Json.parse(archive.read(MapFile.MANIFEST));
            MapFile.SIGNATURE.check(document);
            return document.withKeys(KEYS);
        });
        MapReader reader = new MapReader(archive);
        Tileset tileset = reader.tileset(MapFile.TILESET);
        return Disk.naming(MapFile.MANIFEST, () -> reader.document(manifest, tileset));
    }

    private Tileset tileset(String part) {
        return tilesets.computeIfAbsent(
                part, unread -> Disk.naming(part, () -> TilesetReader.read(archive.read(part), "tileset", archive)));
    }

    private Document document(Json manifest, Tileset tileset) {
        List<Json> snapshots = manifest.itemsOf("snapshots").stream()
                .map(snapshot -> snapshot.withKeys(SNAPSHOT_KEYS))
                .toList();
        Wave.requireHeap(grid(manifest.get("map")));
        // A small file can claim a great many large snapshots, so they are weighed before any is unpacked.
        long cells = Stream.concat(Stream.of(manifest), snapshots.stream())
                .mapToLong(owner -> IntStream.of(size(owner.get("map"))).reduce(1, Math::multiplyExact))
                .sum();
        Limits.requireHeap("the map with its snapshots", cells * BYTES_PER_CELL);
        return new Document(
                withLayers(manifest.get("map"), tileset),
                snapshots.stream()
                        .map(snapshot ->
                                new Snapshot(snapshot.get("name").text(), withLayers(snapshot.get("map"), tileset)))
                        .toList());
    }

    private static int[] size(Json map) {
        Json size = map.get("size");
        int[] sides = size.items().stream()
                .mapToInt(side -> side.whole(1, Limits.CELLS))
                .toArray();
        if (sides.length != Axis.values().length) {
            throw size.error("expected [width, height, floors].");
        }
        if ((double) sides[0] * sides[1] * sides[2] > Limits.CELLS) {
            throw size.error("the map is past the limit of 4096x4096 cells.");
        }
        return sides;
    }

    private TileMap withLayers(Json written, Tileset tileset) {
        TileMap ground = map(written, tileset);
        return written.given(LayersJson.KEY)
                .map(layers -> LayersJson.read(layers, ground, this::tileset, this::map))
                .orElse(ground);
    }

    private TileMap map(Json written, Tileset tileset) {
        Json object = written.withKeys(MAP_KEYS);
        Topology grid = grid(object);
        Settings settings = new SettingsJson(tileset)
                .read(object)
                .withWeightMaps(weightMaps(object, grid, tileset))
                .withOverlay(ObjectsJson.read(object, archive));
        StateJson stateJson = new StateJson(tileset);
        int[] states = object.get("states").items().stream()
                .mapToInt(state -> stateJson.read(state, settings.mixes().size()))
                .toArray();
        String part = object.get("cells").text();
        return Disk.naming(part, () -> {
            IntUnaryOperator stateAt =
                    Plane.read(archive.read(part, grid.size() * Plane.bytesPerCell(states.length)), states);
            Topology topology = IntStream.of(states).anyMatch(state -> state == StateJson.HOLE)
                    ? grid.maskedTo(Cells.where(grid.cells(), cell -> stateAt.applyAsInt(cell) != StateJson.HOLE))
                    : grid;
            return TileMap.of(tileset, topology, settings, stateAt);
        });
    }

    private Map<Integer, WeightMap> weightMaps(Json map, Topology grid, Tileset tileset) {
        Map<String, Json> parts = map.find("weightMaps").map(Json::members).orElse(Map.of());
        Limits.requireHeap("the map with its weight maps", (long) grid.size() * (BYTES_PER_CELL + parts.size()));
        Nodes nodes = new Nodes(tileset.tree());
        Map<Integer, WeightMap> maps = new HashMap<>();
        parts.forEach((name, part) -> {
            byte[] levels = Disk.naming(part.text(), () -> archive.read(part.text(), grid.size()));
            maps.put(
                    part.blaming(() -> nodes.keyed(name)),
                    WeightMap.of(grid, cell -> Byte.toUnsignedInt(levels[cell])));
        });
        return maps;
    }

    private static Topology grid(Json map) {
        int[] size = size(map);
        Set<Axis> wrapped = EnumSet.noneOf(Axis.class);
        map.itemsOf("wrap").forEach(axis -> wrapped.add(Axis.valueOf(axis.spelledAs(AXES))));
        return Topology.solid(size[0], size[1], size[2]).wrapping(wrapped);
    }
}
